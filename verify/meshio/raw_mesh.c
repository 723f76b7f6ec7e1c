#include "verify/meshio/raw_mesh.h"

#include <math.h>
#include <stdlib.h>

place place_of_cell(const raw_mesh *raw, int cell) {
  return raw->cell_lines ? (place){raw->origin.file, raw->cell_lines[cell]} : raw->origin;
}

const char *group_kind(const raw_mesh *raw, int dim) {
  static const char *const of_gmsh[] = {"physical point", "physical curve", "physical surface",
                                        "physical volume"};
  return raw->format != SU2_MESH ? of_gmsh[dim] : dim < raw->dim ? "marker" : "zone";
}

/* Gmsh pads the names that it takes from a MED file with spaces. */
static bool is_padded(const char *name, const char *word) {
  return starts_with(name, word) && !name[strlen(word) + strspn(name + strlen(word), " ")];
}

bool mark_groups(const name_list *groups, const char *word, bool is_named[]) {
  const bool is_name = name_list_find(groups, word) >= 0;
  const bool is_number = *word && !word[strspn(word, "0123456789")] && (*word != '0' || !word[1]);
  const double number = is_number ? strtod(word, NULL) : NAN;
  bool is_known = false;
  for (int g = 0; g < groups->count; g++)
    if (is_name ? strcmp(groups->names[g], word) == 0
                : groups->values[g] == number || is_padded(groups->names[g], word))
      is_known = is_named[g] = true;
  return is_known;
}

/* The first `required` nodes must exist, and the others may be −1. */
static bool has_nodes(const raw_mesh *raw, const int nodes[], int required, int count) {
  for (int a = 0; a < count; a++)
    if (nodes[a] < (a < required ? 0 : -1) || nodes[a] >= raw->node_count)
      return false;
  return true;
}

bool check_raw_mesh(arena *pool, const raw_mesh *raw, failure *why) {
  if (raw->cell_count == 0 || raw->face_count == 0)
    return FAIL_INPUT(why, raw->origin, "the mesh has no %s",
                      raw->cell_count ? "named boundaries" : "cells");
  for (const raw_face *face = raw->faces; face < raw->faces + raw->face_count; face++)
    if (!has_nodes(raw, face->nodes, face->corners, face->corners))
      return FAIL_INPUT(why, ((place){raw->origin.file, face->line}),
                        "the face uses a node that the file does not define");
  int *cells_at = arena_allocate(pool, raw->node_count, sizeof *cells_at);
  for (int c = 0; c < raw->cell_count; c++) {
    const wf_cell *cell = &raw->cells[c];
    const int corners = wf_shape_nodes(cell->shape, 1);
    if (!has_nodes(raw, cell->nodes, corners,
                   raw->geometry == WF_CURVED ? wf_shape_nodes(cell->shape, 2) : corners))
      return FAIL_INPUT(why, place_of_cell(raw, c),
                        "the cell uses a node that the file does not define");
    for (int a = 0; a < corners; a++)
      if (++cells_at[cell->nodes[a]] > MOST_CELLS_AT_NODE)
        return FAIL_INPUT(why, place_of_cell(raw, c), "more than %d cells meet at the node at %s",
                          MOST_CELLS_AT_NODE, write_point(raw->dim, raw->x[cell->nodes[a]]).text);
  }
  return true;
}

bool has_corner(const wf_cell *cell, int node) {
  for (int a = wf_shape_nodes(cell->shape, 1) - 1; a >= 0; a--)
    if (cell->nodes[a] == node)
      return true;
  return false;
}

bool is_side_of(const raw_face *face, const wf_cell *cell) {
  for (int k = 0; k < face->corners; k++)
    if (!has_corner(cell, face->nodes[k]))
      return false;
  return true;
}

void sort_nodes(int count, int nodes[]) {
  for (int k = 1; k < count; k++) {
    const int next = nodes[k];
    int at = k;
    for (; at > 0 && nodes[at - 1] > next; at--)
      nodes[at] = nodes[at - 1];
    nodes[at] = next;
  }
}

int compare_nodes(int count, const int a[], const int b[]) {
  int k = 0;
  while (k < count - 1 && a[k] == b[k])
    k++;
  return (a[k] > b[k]) - (a[k] < b[k]);
}
