#include "verify/case/boundary_tags.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A group goes by its name, and by its number unless that is another's name. Returns the number
 * that a name stands for, or NaN. */
static double number_meant(arena *pool, const name_list *groups, const char *name) {
  const double number = strtod(name, NULL);
  const bool is_number = number > 0 && strcmp(name, arena_format(pool, "%.0f", number)) == 0;
  return is_number && name_list_find(groups, name) < 0 ? number : NAN;
}

static const char *partition_hint(const raw_mesh *raw) {
  return raw->is_partitioned ? ". If this file is one partition, save all in one" : "";
}

static bool explain_unknown(arena *pool, const raw_mesh *raw, const node *boundary, failure *why) {
  const int known = name_list_find(&raw->declared, boundary->name);
  if (known < 0)
    return FAIL_INPUT(why, boundary->where, "the mesh has no boundary '%s'%s", boundary->name,
                      name_list_hint(pool, &raw->groups, boundary->name));
  const int dim = (int)fmin(fmax(raw->declared.values[known], 0), WF_MAX_DIM);
  if (dim == raw->dim - 1)
    return FAIL_INPUT(why, boundary->where, "the mesh's physical %s '%s' has no elements%s",
                      group_kind(dim), boundary->name, partition_hint(raw));
  return FAIL_INPUT(why, boundary->where,
                    "the mesh's '%s' is a physical %s; a boundary must be a physical %s",
                    boundary->name, group_kind(dim), group_kind(raw->dim - 1));
}

/* Sets boundary_of[g] for each group: the index of its condition, or −1. */
static bool match_groups(const flow_case *c, arena *pool, const raw_mesh *raw, int boundary_of[],
                         failure *why) {
  for (int g = 0; g < raw->groups.count; g++)
    boundary_of[g] = -1;
  int index = 0;
  FOR_CHILDREN(boundary, node_child(c->root, "boundaries")) {
    const double number = number_meant(pool, &raw->groups, boundary->name);
    bool is_known = false;
    for (int g = 0; g < raw->groups.count; g++) {
      if (raw->groups.values[g] != number && strcmp(raw->groups.names[g], boundary->name) != 0)
        continue;
      if (boundary_of[g] >= 0)
        return FAIL_INPUT(why, boundary->where, "'%s' and '%s' are the same boundary of the mesh",
                          c->boundaries.names[boundary_of[g]], boundary->name);
      boundary_of[g] = index;
      is_known = true;
    }
    if (!is_known)
      return explain_unknown(pool, raw, boundary, why);
    index++;
  }
  return true;
}

bool tag_faces(const flow_case *c, arena *pool, tagging *t, failure *why) {
  const raw_mesh *raw = t->raw;
  int *boundary_of = arena_allocate(pool, raw->groups.count, sizeof *boundary_of);
  if (!match_groups(c, pool, raw, boundary_of, why))
    return false;
  wf_face_tag *tags = arena_allocate(pool, raw->face_count, sizeof *tags);
  t->source.tags = t->tags = tags;
  t->tagged = arena_allocate(pool, raw->face_count, sizeof(const raw_face *));
  for (int f = 0; f < raw->face_count; f++) {
    const raw_face *face = &raw->faces[f];
    const int boundary = boundary_of[face->group];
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
  return raw->dim == 2 ? "Surfaces must share their curves: add 'Coherence;' to the .geo file"
                       : "Volumes must share their surfaces: add 'Coherence;' to the .geo file";
}

static bool explain_untagged(const flow_case *c, const raw_mesh *raw, const wf_fault *fault,
                             failure *why) {
  const place where = place_of_cell(raw, fault->index);
  const int group = smallest_group(raw, fault);
  if (group >= 0)
    return FAIL_INPUT(why, node_child(c->root, "boundaries")->where,
                      "boundaries: the mesh's boundary '%s' has no condition",
                      raw->groups.names[group]);
  const written_point x = write_point(raw->dim, fault->x);
  if (raw->dim == 2 && touches_other_cell(raw, fault))
    return FAIL_INPUT(why, where, "two cells touch at %s without sharing their nodes. %s", x.text,
                      how_to_join(raw));
  if (raw->dim == 3 && halves_quadrilateral(raw, fault))
    return FAIL_INPUT(why, where,
                      "a quadrilateral side meets triangles at %s. Cells must share whole sides, "
                      "so a pyramid must join them",
                      x.text);
  return FAIL_INPUT(why, where,
                    "the cell's side at %s is on the boundary but in no physical %s, so "
                    "it has no condition%s%s%s",
                    x.text, group_kind(raw->dim - 1), partition_hint(raw),
                    raw->dim == 3 ? ". Is it between two volumes? " : "",
                    raw->dim == 3 ? how_to_join(raw) : "");
}

static bool explain_tag(const tagging *t, wf_error error, const wf_fault *fault, failure *why) {
  const raw_face *face = t->tagged[fault->index];
  const place where = {t->raw->origin.file, face->line};
  const char *const *names = t->raw->groups.names;
  const written_point x = write_point(t->raw->dim, fault->x);
  if (error == WF_INTERIOR_FACE)
    return FAIL_INPUT(why, where, "'%s' has a condition, but at %s it is not on the boundary",
                      names[face->group], x.text);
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
                      "the cell at %s is cut off from the rest; the mesh must be one piece. %s",
                      x.text, how_to_join(t->raw));
  case WF_UNTAGGED_FACE:
    return explain_untagged(c, t->raw, fault, why);
  case WF_AMBIGUOUS_FACE:
  case WF_INTERIOR_FACE:
    return explain_tag(t, error, fault, why);
  default:
    return case_explain(c, error, fault, why);
  }
}
