#include "verify/meshio/regions.h"

#include <stdlib.h>

enum { LEFT_OUT = -1 };

/* The cells with a corner at node n are cells[k], for start[n] <= k < start[n + 1]. */
typedef struct {
  int *start, *cells;
} cells_at_nodes;

/* A side between a cell of the part and one that is left out. */
typedef struct {
  raw_face face; /* with its corners sorted */
  int region;    /* of the cell that is left out */
  bool has_group;
} interface_face;

typedef struct {
  arena *pool, scratch;
  const raw_mesh *whole;
  raw_mesh part;
  int *new_index; /* of each cell of the whole, or LEFT_OUT */
  cells_at_nodes at;
  int interface_count;
  interface_face *interfaces;
} cutting;

static void copy_cells(cutting *c, const bool is_chosen[]) {
  const raw_mesh *whole = c->whole;
  raw_mesh *part = &c->part;
  const region_member *const end = whole->members + whole->member_count;
  bool *is_kept = arena_allocate(&c->scratch, whole->cell_count, sizeof *is_kept);
  for (const region_member *m = whole->members; m < end; m++)
    is_kept[m->cell] |= is_chosen[m->region];
  c->new_index = arena_allocate(&c->scratch, whole->cell_count, sizeof *c->new_index);
  for (int k = 0; k < whole->cell_count; k++)
    c->new_index[k] = is_kept[k] ? part->cell_count++ : LEFT_OUT;
  part->cells = arena_allocate(c->pool, part->cell_count, sizeof *part->cells);
  part->cell_lines = arena_allocate(c->pool, part->cell_count, sizeof *part->cell_lines);
  for (int k = 0; k < whole->cell_count; k++)
    if (is_kept[k]) {
      part->cells[c->new_index[k]] = whole->cells[k];
      part->cell_lines[c->new_index[k]] = place_of_cell(whole, k).line;
    }
  part->members = arena_allocate(c->pool, whole->member_count, sizeof *part->members);
  for (const region_member *m = whole->members; m < end; m++)
    if (is_chosen[m->region])
      part->members[part->member_count++] = (region_member){c->new_index[m->cell], m->region};
}

static cells_at_nodes list_cells_at_nodes(arena *pool, const raw_mesh *mesh) {
  int *start = arena_allocate(pool, (size_t)mesh->node_count + 2, sizeof *start);
  for (int k = 0; k < mesh->cell_count; k++)
    for (int a = 0; a < wf_shape_nodes(mesh->cells[k].shape, 1); a++)
      start[mesh->cells[k].nodes[a] + 2]++;
  for (int n = 0; n < mesh->node_count; n++)
    start[n + 2] += start[n + 1];
  int *cells = arena_allocate(pool, start[mesh->node_count + 1], sizeof *cells);
  for (int k = 0; k < mesh->cell_count; k++)
    for (int a = 0; a < wf_shape_nodes(mesh->cells[k].shape, 1); a++)
      cells[start[mesh->cells[k].nodes[a] + 1]++] = k;
  return (cells_at_nodes){start, cells};
}

/* ---- Interfaces ---- */

static raw_face with_sorted_corners(raw_face face) {
  sort_nodes(face.corners, face.nodes);
  return face;
}

static int by_corners(const void *left, const void *right) {
  const raw_face *a = &((const interface_face *)left)->face,
                 *b = &((const interface_face *)right)->face;
  return a->corners != b->corners ? a->corners - b->corners
                                  : compare_nodes(a->corners, a->nodes, b->nodes);
}

/* Two cells share a side if they share as many corners as there are dimensions. */
static raw_face shared_corners(const wf_cell *cell, const wf_cell *other) {
  raw_face face = {.is_interface = true};
  for (int a = 0; a < wf_shape_nodes(cell->shape, 1) && face.corners < WF_MAX_FACE_CORNERS; a++)
    if (has_corner(other, cell->nodes[a]))
      face.nodes[face.corners++] = cell->nodes[a];
  return with_sorted_corners(face);
}

static void add_interfaces_of(cutting *c, int outside, int region) {
  const wf_cell *cell = &c->whole->cells[outside];
  const int dim = c->whole->dim, most_corners = dim == 2 ? 2 : WF_MAX_FACE_CORNERS;
  for (int a = 0; a < wf_shape_nodes(cell->shape, 1); a++) {
    const int node = cell->nodes[a];
    for (int k = c->at.start[node]; k < c->at.start[node + 1]; k++) {
      raw_face face = shared_corners(cell, &c->part.cells[c->at.cells[k]]);
      if (face.corners < dim || face.corners > most_corners || face.nodes[0] != node)
        continue;
      face.line = place_of_cell(c->whole, outside).line;
      face.is_bent = c->whole->geometry == WF_CURVED; /* which is safe if it is straight */
      *APPEND(&c->scratch, c->interfaces, c->interface_count) = (interface_face){face, region};
    }
  }
}

static void find_interfaces(cutting *c) {
  const raw_mesh *whole = c->whole;
  bool *is_done = arena_allocate(&c->scratch, whole->cell_count, sizeof *is_done);
  for (const region_member *m = whole->members; m < whole->members + whole->member_count; m++)
    if (c->new_index[m->cell] == LEFT_OUT && !is_done[m->cell]) {
      is_done[m->cell] = true;
      add_interfaces_of(c, m->cell, m->region);
    }
  if (c->interfaces)
    qsort(c->interfaces, c->interface_count, sizeof *c->interfaces, by_corners);
}

/* ---- Faces ---- */

static bool is_in_part(const cutting *c, const raw_face *face) {
  for (int k = c->at.start[face->nodes[0]]; k < c->at.start[face->nodes[0] + 1]; k++)
    if (is_side_of(face, &c->part.cells[c->at.cells[k]]))
      return true;
  return false;
}

static void copy_faces(cutting *c) {
  for (const raw_face *face = c->whole->faces; face < c->whole->faces + c->whole->face_count;
       face++) {
    if (!is_in_part(c, face))
      continue;
    interface_face *same =
        c->interfaces ? bsearch(&(interface_face){with_sorted_corners(*face)}, c->interfaces,
                                c->interface_count, sizeof *same, by_corners)
                      : NULL;
    raw_face *copy = APPEND(c->pool, c->part.faces, c->part.face_count);
    *copy = *face;
    if (same)
      same->has_group = copy->is_interface = true;
  }
  for (int g = 0; g < c->whole->groups.count; g++)
    name_list_add(c->pool, &c->part.groups, c->whole->groups.names[g], c->whole->groups.values[g]);
}

static int add_group_for(cutting *c, int region) {
  const name_list *own = &c->whole->groups;
  const char *name = c->whole->regions.names[region];
  arena pool = {0};
  if (mark_groups(own, name, arena_allocate(&pool, own->count, sizeof(bool))))
    name = arena_format(c->pool, "region %s", name);
  arena_release(&pool);
  name_list_add(c->pool, &c->part.groups, name, NO_NUMBER);
  return c->part.groups.count - 1;
}

static void name_interfaces(cutting *c) {
  int *group_of = arena_allocate(&c->scratch, c->whole->regions.count, sizeof *group_of); /* or 0 */
  for (int k = 0; k < c->interface_count; k++) {
    interface_face *side = &c->interfaces[k];
    if (side->has_group)
      continue;
    if (!group_of[side->region])
      group_of[side->region] = add_group_for(c, side->region);
    side->face.group = group_of[side->region];
    *APPEND(c->pool, c->part.faces, c->part.face_count) = side->face;
  }
}

raw_mesh part_of_mesh(arena *pool, const raw_mesh *whole, const bool is_chosen[]) {
  cutting c = {.pool = pool, .whole = whole, .part = *whole};
  c.part.cell_count = c.part.member_count = c.part.face_count = 0;
  c.part.faces = NULL;
  c.part.groups = (name_list){0};
  copy_cells(&c, is_chosen);
  c.at = list_cells_at_nodes(&c.scratch, &c.part);
  find_interfaces(&c);
  copy_faces(&c);
  name_interfaces(&c);
  arena_release(&c.scratch);
  return c.part;
}
