#include "verify/case/boundary_tags.h"

#include "verify/case/region_choice.h"
#include "verify/case/solver_errors.h"

#include <math.h>
#include <string.h>

static const char *partition_hint(const raw_mesh *raw) {
  if (raw->is_partitioned && raw->format == SU2_MESH)
    return ". The file has halo cells; use the mesh as it was before SU2 added them";
  return raw->is_partitioned ? ". If this file is one partition, save all in one" : "";
}

/* Why no group of faces goes by the name. `lack` starts the message if nothing else does either. */
static const char *describe_unknown(arena *pool, const raw_mesh *raw, const char *name,
                                    const char *lack) {
  const int known = name_list_find(&raw->declared, name);
  if (known < 0)
    return arena_format(pool, "%s boundary '%s'%s", lack, name,
                        name_list_hint(pool, &raw->groups, name));
  const int dim = (int)fmin(fmax(raw->declared.values[known], 0), WF_MAX_DIM);
  if (dim == raw->dim - 1)
    return arena_format(pool, "the mesh's %s '%s' has no elements%s", group_kind(raw, dim), name,
                        partition_hint(raw));
  return arena_format(pool, "the mesh's '%s' is a %s; a boundary must be a %s", name,
                      group_kind(raw, dim), group_kind(raw, raw->dim - 1));
}

static bool match_groups(const flow_case *c, arena *pool, tagging *t, failure *why) {
  const raw_mesh *raw = t->raw;
  const int groups = raw->groups.count;
  t->boundary_of = memset(arena_allocate(pool, groups, sizeof(int)), -1, groups * sizeof(int));
  bool *is_named = arena_allocate(pool, groups, sizeof *is_named);
  bool *has_faces = arena_allocate(pool, groups, sizeof *has_faces);
  for (int f = 0; f < raw->face_count; f++)
    has_faces[raw->faces[f].group] = true;
  int index = 0;
  FOR_CHILDREN(boundary, node_child(c->root, "boundaries")) {
    if (!mark_groups(&raw->groups, boundary->name, memset(is_named, 0, groups * sizeof *is_named)))
      return FAIL_INPUT(why, boundary->where, "%s",
                        describe_unknown(pool, raw, boundary->name, "the mesh has no"));
    bool is_in_domain = false;
    for (int g = 0; g < groups; g++) {
      if (!is_named[g])
        continue;
      if (t->boundary_of[g] >= 0)
        return FAIL_INPUT(why, boundary->where, "'%s' and '%s' are the same boundary of the mesh",
                          c->boundaries.names[t->boundary_of[g]], boundary->name);
      t->boundary_of[g] = index;
      is_in_domain |= has_faces[g];
    }
    if (!is_in_domain)
      return FAIL_INPUT(
          why, boundary->where,
          "the mesh's boundary '%s' lies wholly outside mesh.regions; remove its condition",
          boundary->name);
    index++;
  }
  return true;
}

bool explain_no_condition(const flow_case *c, arena *pool, const tagging *t, const node *given,
                          failure *why) {
  const char *name = given->name;
  const char *section = arena_copy(pool, given->path, strlen(given->path) - strlen(name) - 1);
  bool *is_named = arena_allocate(pool, t->raw->groups.count, sizeof *is_named);
  if (!mark_groups(&t->raw->groups, name, is_named))
    return FAIL_INPUT(why, given->where, "%s: %s", section,
                      describe_unknown(pool, t->raw, name, "there is no"));
  for (int g = 0; g < t->raw->groups.count; g++)
    if (is_named[g] && t->boundary_of[g] >= 0)
      return FAIL_INPUT(why, given->where,
                        "%s: '%s' is called '%s' under boundaries; use that name here too", section,
                        name, c->boundaries.names[t->boundary_of[g]]);
  return FAIL_INPUT(why, given->where,
                    "%s: the mesh's boundary '%s' has no condition; give it one under boundaries",
                    section, name);
}

bool tag_faces(const flow_case *c, arena *pool, tagging *t, failure *why) {
  const raw_mesh *raw = t->raw;
  if (!match_groups(c, pool, t, why))
    return false;
  wf_face_tag *tags = arena_allocate(pool, raw->face_count, sizeof *tags);
  t->source.tags = t->tags = tags;
  t->tagged = arena_allocate(pool, raw->face_count, sizeof(const raw_face *));
  for (int f = 0; f < raw->face_count; f++) {
    const raw_face *face = &raw->faces[f];
    const int boundary = t->boundary_of[face->group];
    if (boundary >= 0) {
      t->tagged[t->source.tag_count] = face;
      tags[t->source.tag_count] = (wf_face_tag){boundary, .corners = face->corners};
      memcpy(tags[t->source.tag_count++].nodes, face->nodes, sizeof face->nodes);
    }
  }
  return true;
}

/* Whether these are the face's corners, in any order. */
static bool has_corners(const raw_face *face, int count, const int corners[]) {
  int found = 0;
  for (int k = 0; k < count; k++)
    for (int j = 0; j < face->corners; j++)
      if (face->nodes[j] == corners[k]) {
        found++;
        break;
      }
  return found == count && count == face->corners;
}

static int corners_at_fault(const wf_fault *face) {
  int count = 0;
  while (count < WF_MAX_FACE_CORNERS && face->nodes[count] >= 0)
    count++;
  return count;
}

static bool lies_between(const wf_vector x, const wf_vector a, const wf_vector b) {
  const double slack = 1e-8; /* lets x stray by about 1e-4 of the length */
  return hypot(x[0] - a[0], x[1] - a[1]) + hypot(x[0] - b[0], x[1] - b[1]) <=
         (1 + slack) * hypot(a[0] - b[0], a[1] - b[1]);
}

/* In two dimensions, true if the middle of a boundary face lies on a side of another cell. */
static bool touches_other_cell(const raw_mesh *raw, const wf_fault *face) {
  for (int c = 0; c < raw->cell_count; c++) {
    const int *nodes = raw->cells[c].nodes, corners = wf_shape_nodes(raw->cells[c].shape, 1);
    if (c != face->index)
      for (int a = 0; a < corners; a++)
        if (lies_between(face->x, raw->x[nodes[a]], raw->x[nodes[(a + 1) % corners]]))
          return true;
  }
  return false;
}

/* Whether a boundary face is a triangle that covers half of another cell's quadrilateral, or the
 * reverse: any other cell with three of its corners would have matched it. */
static bool halves_quadrilateral(const raw_mesh *raw, const wf_fault *face) {
  const wf_shape own = raw->cells[face->index].shape;
  for (int c = 0; c < raw->cell_count; c++) {
    int shared = 0;
    for (int a = 0; a < wf_shape_nodes(raw->cells[c].shape, 1); a++)
      for (int k = 0; k < WF_MAX_FACE_CORNERS; k++)
        shared += raw->cells[c].nodes[a] == face->nodes[k];
    if (shared == 3 && raw->cells[c].shape != own)
      return true;
  }
  return false;
}

/* Of the groups that hold the face, the smallest is least likely to be one that only overlaps
 * others. −1 if there is none. */
static int smallest_group(const raw_mesh *raw, const wf_fault *fault) {
  arena pool = {0};
  int *sizes = arena_allocate(&pool, raw->groups.count, sizeof *sizes), smallest = -1;
  for (int f = 0; f < raw->face_count; f++)
    sizes[raw->faces[f].group]++;
  for (const raw_face *face = raw->faces; face < raw->faces + raw->face_count; face++)
    if (has_corners(face, corners_at_fault(fault), fault->nodes) &&
        (smallest < 0 || sizes[face->group] < sizes[smallest]))
      smallest = face->group;
  arena_release(&pool);
  return smallest;
}

static const char *how_to_join(const raw_mesh *raw) {
  if (raw->format == SU2_MESH)
    return "Neighbouring cells must share their points";
  return raw->dim == 2 ? "Surfaces must share their curves: add 'Coherence;' to the .geo file"
                       : "Volumes must share their surfaces: add 'Coherence;' to the .geo file";
}

static bool explain_untagged(const flow_case *c, const raw_mesh *raw, const wf_fault *fault,
                             failure *why) {
  const place where = place_of_cell(raw, fault->index);
  const int group = smallest_group(raw, fault);
  const written_point x = write_point(raw->dim, fault->x);
  const bool may_have_none = group >= 0 && raw->groups.values[group] == 0 && raw->zero_may_be_none;
  if (may_have_none)
    return FAIL_INPUT(
        why, node_child(c->root, "boundaries")->where,
        "boundaries: the mesh's boundary '%s' has no condition. In format 2.2 the number 0 "
        "may also mean that the side at %s is in no %s",
        raw->groups.names[group], x.text, group_kind(raw, raw->dim - 1));
  if (group >= 0)
    return FAIL_INPUT(why, node_child(c->root, "boundaries")->where,
                      "boundaries: the mesh's boundary '%s' has no condition",
                      raw->groups.names[group]);
  if (raw->dim == 2 && touches_other_cell(raw, fault))
    return FAIL_INPUT(why, where, "two cells touch at %s without sharing their nodes. %s", x.text,
                      how_to_join(raw));
  if (raw->dim == 3 && halves_quadrilateral(raw, fault))
    return FAIL_INPUT(why, where,
                      "a quadrilateral side meets triangles at %s. Cells must share whole sides, "
                      "so a pyramid must join them",
                      x.text);
  return FAIL_INPUT(why, where,
                    "the cell's side at %s is on the boundary but in no %s, so "
                    "it has no condition%s%s%s",
                    x.text, group_kind(raw, raw->dim - 1), partition_hint(raw),
                    raw->dim == 3 ? ". Is it between two volumes? " : "",
                    raw->dim == 3 ? how_to_join(raw) : "");
}

/* Gmsh's plugin Crack doubles the nodes of a group, and puts both sides into it. */
static const char *how_to_make_baffle(arena *pool, const raw_mesh *raw, int group) {
  if (raw->format != GMSH_MESH)
    return "A thin wall (a baffle) needs its own points on each side, as Gmsh's plugin Crack makes "
           "them";
  return arena_format(
      pool,
      "A thin wall (a baffle) needs its own nodes on each side: end the .geo file with 'Mesh %d; "
      "Plugin(Crack).Dimension = %d; Plugin(Crack).PhysicalGroup = %.0f; Plugin(Crack).Run;', and "
      "run gmsh with -save in place of -%d",
      raw->dim, raw->dim - 1, raw->groups.values[group], raw->dim);
}

static const char *describe_inner_face(arena *pool, const raw_mesh *raw, const raw_face *face) {
  bool is_side = false;
  for (int k = 0; k < raw->cell_count; k++)
    is_side |= is_side_of(face, &raw->cells[k]);
  const char *several = describe_regions(pool, raw),
             *baffle = how_to_make_baffle(pool, raw, face->group);
  if (several)
    return arena_format(pool, ". The mesh has %s; list only those of the fluid in mesh.regions. %s",
                        several, baffle);
  if (raw->format != GMSH_MESH)
    return is_side ? arena_format(pool, ". %s", baffle) : ", nor a side of any cell";
  if (is_side)
    return arena_format(pool, ". If it encloses an obstacle, leave that out of the %s. %s",
                        group_kind(raw, raw->dim), baffle);
  return arena_format(
      pool, ", nor a side of any cell. If it lies in the fluid, embed it as in '%s'. %s",
      raw->dim == 2 ? "Curve{5} In Surface{1};" : "Surface{7} In Volume{1};", baffle);
}

static bool explain_tag(const tagging *t, wf_error error, const wf_fault *fault, failure *why) {
  const raw_face *face = t->tagged[fault->index];
  const place where = {t->raw->origin.file, face->line};
  const char *const *names = t->raw->groups.names;
  const written_point x = write_point(t->raw->dim, fault->x);
  if (error == WF_INTERIOR_FACE) {
    arena pool = {0};
    describe_failure(why, EXIT_BAD_INPUT, where,
                     "'%s' has a condition, but at %s it is not on the boundary%s",
                     names[face->group], x.text, describe_inner_face(&pool, t->raw, face));
    arena_release(&pool);
    return false;
  }
  int first = 0;
  while (!has_corners(t->tagged[first], face->corners, face->nodes))
    first++;
  return FAIL_INPUT(why, where, "the face at %s has two conditions, from '%s' and '%s'", x.text,
                    names[t->tagged[first]->group], names[face->group]);
}

bool explain_mesh_fault(const flow_case *c, const tagging *t, wf_error error, const wf_fault *fault,
                        failure *why) {
  const written_point x = write_point(c->dim, fault->x);
  switch (error) {
  case WF_BAD_CELL:
  case WF_OVERLAP:
    return FAIL_INPUT(why, place_of_cell(t->raw, fault->index), "the cell at %s %s", x.text,
                      error == WF_BAD_CELL ? "is degenerate, twisted or not convex"
                                           : "overlaps a neighbour; one of them is inverted");
  case WF_DISCONNECTED:
    return FAIL_INPUT(why, place_of_cell(t->raw, fault->index),
                      "the cell at %s is cut off from the rest; the mesh must be one piece. %s%s",
                      x.text, how_to_join(t->raw),
                      t->raw->regions.count > 1 ? ". Or list regions that touch in mesh.regions"
                                                : "");
  case WF_UNTAGGED_FACE:
    return explain_untagged(c, t->raw, fault, why);
  case WF_AMBIGUOUS_FACE:
  case WF_INTERIOR_FACE:
    return explain_tag(t, error, fault, why);
  default:
    return case_explain(c, error, fault, why);
  }
}
