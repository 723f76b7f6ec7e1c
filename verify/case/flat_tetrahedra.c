#include "verify/case/flat_tetrahedra.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  int ascending[3];
  wf_face_tag *tag;
} listed_face;

typedef struct {
  const raw_mesh *raw;
  const wf_mesh_source *source;
  listed_face *faces; /* the tagged triangles with all corners on curves, sorted */
  int face_count;
  bool *is_touched; /* by node: the list is out of date there */
} search;

static int by_nodes(const void *left, const void *right) {
  const listed_face *a = left, *b = right;
  return compare_nodes(3, a->ascending, b->ascending);
}

static listed_face face_through(int a, int b, int c) {
  listed_face face = {{a, b, c}};
  sort_nodes(3, face.ascending);
  return face;
}

static listed_face face_opposite(const int corners[], int k) {
  return face_through(corners[(k + 1) % 4], corners[(k + 2) % 4], corners[(k + 3) % 4]);
}

/* Six times the signed volume of the tetrahedron that x makes with the face. */
static double side_of(const raw_mesh *raw, const listed_face *face, const wf_vector x) {
  wf_vector e[3];
  for (int k = 0; k < 3; k++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      e[k][i] = raw->x[face->ascending[k]][i] - x[i];
  double volume = 0;
  for (int i = 0; i < 3; i++)
    volume +=
        e[0][i] * (e[1][(i + 1) % 3] * e[2][(i + 2) % 3] - e[1][(i + 2) % 3] * e[2][(i + 1) % 3]);
  return volume;
}

/* Whether the face parts a corner from the nearest point of the circle's centre or axis. */
static bool faces_hole(const search *s, const listed_face *face, int corner) {
  const wf_circle *circle = &s->source->circles[face->tag->boundary];
  const double *x = s->raw->x[corner];
  double along = 0, square = 0;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    along += (x[i] - circle->centre[i]) * circle->axis[i];
    square += circle->axis[i] * circle->axis[i];
  }
  wf_vector centre;
  for (int i = 0; i < WF_MAX_DIM; i++)
    centre[i] = circle->centre[i] + (square > 0 ? along / square * circle->axis[i] : 0);
  return circle->radius > 0 &&
         (side_of(s->raw, face, x) > 0) != (side_of(s->raw, face, centre) > 0);
}

/* If just two of the cell's faces are tagged, both of one hole, moves their tags to the others. */
static bool retag_sliver(search *s, const int corners[]) {
  wf_face_tag *outer[4];
  listed_face inner[4];
  int outers = 0, inners = 0;
  for (int k = 0; k < 4; k++) {
    const listed_face face = face_opposite(corners, k);
    const listed_face *found = bsearch(&face, s->faces, s->face_count, sizeof face, by_nodes);
    if (s->is_touched[corners[k]] || (found && !faces_hole(s, found, corners[k])))
      return false;
    if (found)
      outer[outers++] = found->tag;
    else
      inner[inners++] = face;
  }
  if (outers != 2 || outer[0]->boundary != outer[1]->boundary)
    return false;
  for (int k = 0; k < 2; k++)
    memcpy(outer[k]->nodes, inner[k].ascending, sizeof inner[k].ascending);
  for (int k = 0; k < 4; k++)
    s->is_touched[corners[k]] = true;
  return true;
}

static bool all_marked(const bool is_marked[], int count, const int nodes[]) {
  for (int k = 0; k < count; k++)
    if (!is_marked[nodes[k]])
      return false;
  return true;
}

/* Returns whether there were any. It never leaves the mesh empty. */
static bool drop_layer(raw_mesh *raw, tagging *t) {
  arena pool = {0};
  search s = {raw, &t->source, arena_allocate(&pool, t->source.tag_count, sizeof *s.faces), 0,
              arena_allocate(&pool, raw->node_count, sizeof *s.is_touched)};
  wf_face_tag *const end = t->tags + t->source.tag_count;
  bool *is_on_curve = arena_allocate(&pool, raw->node_count, sizeof *is_on_curve);
  for (const wf_face_tag *tag = t->tags; tag < end; tag++)
    for (int k = 0; k < tag->corners; k++)
      is_on_curve[tag->nodes[k]] |= t->source.circles[tag->boundary].radius > 0;
  for (wf_face_tag *tag = t->tags; tag < end; tag++)
    if (tag->corners == 3 && all_marked(is_on_curve, 3, tag->nodes)) {
      s.faces[s.face_count] = face_through(tag->nodes[0], tag->nodes[1], tag->nodes[2]);
      s.faces[s.face_count++].tag = tag;
    }
  qsort(s.faces, s.face_count, sizeof *s.faces, by_nodes);
  const int before = raw->cell_count;
  int kept = 0;
  for (int c = 0; c < before; c++) {
    const wf_cell *cell = &raw->cells[c];
    const bool may_go = cell->shape == WF_TETRAHEDRON && all_marked(is_on_curve, 4, cell->nodes) &&
                        (kept > 0 || c < before - 1);
    if (may_go && retag_sliver(&s, cell->nodes))
      continue;
    if (kept < c) {
      raw->cell_lines[kept] = raw->cell_lines[c];
      raw->cells[kept] = *cell;
    }
    kept++;
  }
  raw->cell_count = t->source.cell_count = kept;
  arena_release(&pool);
  return kept < before;
}

void drop_flat_tetrahedra(raw_mesh *raw, tagging *t) {
  enum { MOST_LAYERS = 8 };
  bool may_have_more = false;
  for (int b = 0; b < t->source.boundary_count; b++)
    may_have_more |= t->source.circles[b].radius > 0 && raw->dim == 3 && raw->cell_lines;
  for (int layer = 0; may_have_more && layer < MOST_LAYERS; layer++)
    may_have_more = drop_layer(raw, t);
}
