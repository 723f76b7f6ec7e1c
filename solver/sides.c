#include "solver/sides.h"

#include "solver/lanes.h"
#include "solver/memory.h"

wf_side wf_side_between(int from, int to) {
  return from < to ? (wf_side){.nodes = {from, to}}
                   : (wf_side){.nodes = {to, from}, .reversed = true};
}

int wf_side_compare(const void *left, const void *right) {
  const wf_side *a = left, *b = right;
  for (int k = 0; k < WF_MAX_FACE_CORNERS; k++)
    if (a->nodes[k] != b->nodes[k])
      return a->nodes[k] < b->nodes[k] ? -1 : 1;
  return 0;
}

static wf_side side_of(const wf_cell cells[], int cell, int s) {
  const int *nodes = cells[cell].nodes, *corners = wf_element_of(cells[cell].shape)->side[s];
  const wf_side ends = wf_side_between(nodes[corners[0]], nodes[corners[1]]);
  return (wf_side){
      .nodes = {ends.nodes[0], ends.nodes[1]}, .cell = cell, .side = s, .reversed = ends.reversed};
}

/* A counting sort by the first node leaves only a few sides at a time to compare. */
WF_FLATTEN wf_side *wf_sides_sorted(const wf_mesh *mesh, int *count) {
  const wf_cell *cells = mesh->cells;
  wf_side *sides = wf_allocate(mesh->cell_count, WF_MAX_SIDES * sizeof *sides);
  int *start = wf_allocate(mesh->node_count + 1, sizeof *start);
  if (!sides || !start) {
    free(sides);
    free(start);
    return NULL;
  }
  for (int cell = 0; cell < mesh->cell_count; cell++)
    for (int s = 0; s < wf_cell_element(mesh, cell)->sides; s++)
      start[side_of(cells, cell, s).nodes[0] + 1]++;
  for (int node = 0; node < mesh->node_count; node++)
    start[node + 1] += start[node];
  for (int cell = 0; cell < mesh->cell_count; cell++)
    for (int s = 0; s < wf_cell_element(mesh, cell)->sides; s++) {
      const wf_side side = side_of(cells, cell, s);
      sides[start[side.nodes[0]]++] = side;
    }
  *count = 0;
  for (int node = 0; node < mesh->node_count; *count = start[node++])
    qsort(&sides[*count], start[node] - *count, sizeof *sides, wf_side_compare);
  free(start);
  return sides;
}
