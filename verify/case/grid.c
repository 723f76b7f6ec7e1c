#include "verify/case/grid.h"

#include <string.h>

static const node *lines_of(const node *section, int axis) {
  return node_child(node_child(section, "grid"), axis_names[axis]);
}

wf_shape grid_shape(const node *section) {
  const bool is_cut = node_child(section, "simplices")->choice;
  if (lines_of(section, 2))
    return is_cut ? WF_TETRAHEDRON : WF_HEXAHEDRON;
  return is_cut ? WF_TRIANGLE : WF_QUADRILATERAL;
}

/* The grid, as yet without the places of its lines. */
static wf_grid outline_of(const node *section) {
  wf_grid grid = {grid_shape(section)};
  for (int i = 0; i < WF_MAX_DIM && lines_of(section, i); i++)
    grid.line_count[i] = node_count(lines_of(section, i));
  return grid;
}

double grid_cells(const node *section) {
  const wf_grid grid = outline_of(section);
  return wf_grid_count(&grid).cells;
}

static const double *numbers_of(arena *pool, const node *list) {
  double *numbers = arena_allocate(pool, node_count(list), sizeof *numbers), *next = numbers;
  FOR_CHILDREN(item, list)
    *next++ = item->number;
  return numbers;
}

raw_mesh make_grid(arena *pool, const node *section) {
  static const char *const sides[] = {
      [WF_LEFT] = "left", [WF_RIGHT] = "right", [WF_BOTTOM] = "bottom",
      [WF_TOP] = "top",   [WF_BACK] = "back",   [WF_FRONT] = "front"};
  wf_grid grid = outline_of(section);
  const wf_grid_counts count = wf_grid_count(&grid);
  raw_mesh mesh = {.origin = node_child(section, "grid")->where,
                   .dim = count.dim,
                   .node_count = (int)count.nodes,
                   .cell_count = (int)count.cells,
                   .face_count = (int)count.tags};
  mesh.x = arena_allocate(pool, mesh.node_count, sizeof *mesh.x);
  mesh.cells = arena_allocate(pool, mesh.cell_count, sizeof *mesh.cells);
  mesh.faces = arena_allocate(pool, mesh.face_count, sizeof *mesh.faces);
  wf_face_tag *tags = arena_allocate(pool, mesh.face_count, sizeof *tags);
  for (int i = 0; i < mesh.dim; i++)
    grid.lines[i] = numbers_of(pool, lines_of(section, i));
  wf_grid_fill(&grid, mesh.x, mesh.cells, tags);
  for (int f = 0; f < mesh.face_count; f++) {
    mesh.faces[f] = (raw_face){tags[f].boundary, mesh.origin.line, tags[f].corners};
    memcpy(mesh.faces[f].nodes, tags[f].nodes, sizeof mesh.faces[f].nodes);
  }
  for (int side = 0; side < 2 * mesh.dim; side++)
    name_list_add(pool, &mesh.groups, sides[side], NO_NUMBER);
  return mesh;
}
