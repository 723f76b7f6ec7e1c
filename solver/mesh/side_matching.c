#include "solver/mesh/side_matching.h"

#include "solver/base/memory.h"
#include "solver/base/simd.h"

#include <limits.h>

/* An edge is reversed if it descends, and a polygon if its least corner is followed by the greater
 * of its two neighbours. */
wf_side wf_side_through(int count, const int corners[]) {
  wf_side side = {.nodes = {-1, -1, -1, -1}};
  int least = 0;
  for (int k = 0; k < count; k++) {
    int place = k;
    for (; place > 0 && side.nodes[place - 1] > corners[k]; place--)
      side.nodes[place] = side.nodes[place - 1];
    side.nodes[place] = corners[k];
    least = place == 0 ? k : least;
  }
  side.reversed =
      count == 2 ? least == 1 : corners[(least + 1) % count] > corners[(least + count - 1) % count];
  return side;
}

int wf_side_compare(const void *left, const void *right) {
  const wf_side *a = left, *b = right;
  for (int k = 0; k < WF_MAX_FACE_CORNERS; k++)
    if (a->nodes[k] != b->nodes[k])
      return a->nodes[k] < b->nodes[k] ? -1 : 1;
  return 0;
}

static int least_corner(const wf_mesh *mesh, int cell, int s) {
  int least = INT_MAX;
  for (int k = 0; k < wf_cell_element(mesh, cell)->side[s].corners; k++) {
    const int node = wf_face_node(mesh, &(wf_face){cell, s}, k);
    least = node < least ? node : least;
  }
  return least;
}

static wf_side side_of(const wf_mesh *mesh, int cell, int s) {
  const int count = wf_cell_element(mesh, cell)->side[s].corners;
  int corners[WF_MAX_FACE_CORNERS] = {0};
  for (int k = 0; k < count; k++)
    corners[k] = wf_face_node(mesh, &(wf_face){cell, s}, k);
  /* With a constant count an edge's loops unroll. */
  wf_side side = count == 2 ? wf_side_through(2, corners) : wf_side_through(count, corners);
  side.cell = cell;
  side.side = s;
  return side;
}

/* By insertion if there are few, since qsort then spends more on setting out than on sorting. */
static void sort(wf_side sides[], int count) {
  if (count > 16) {
    qsort(sides, count, sizeof *sides, wf_side_compare);
    return;
  }
  for (int k = 1; k < count; k++) {
    const wf_side next = sides[k];
    int place = k;
    for (; place > 0 && wf_side_compare(&sides[place - 1], &next) > 0; place--)
      sides[place] = sides[place - 1];
    sides[place] = next;
  }
}

/* A counting sort by the first node leaves only a few sides at a time to compare. */
WF_FLATTEN wf_side *wf_sides_sorted(const wf_mesh *mesh, int *count) {
  wf_side *sides = wf_allocate(mesh->cell_count, 2 * sizeof *sides * mesh->dim);
  int *start = wf_allocate(mesh->node_count + 1, sizeof *start);
  if (!sides || !start) {
    free(sides);
    free(start);
    return NULL;
  }
  for (int cell = 0; cell < mesh->cell_count; cell++)
    for (int s = 0; s < wf_cell_element(mesh, cell)->sides; s++)
      start[least_corner(mesh, cell, s) + 1]++;
  for (int node = 0; node < mesh->node_count; node++)
    start[node + 1] += start[node];
  for (int cell = 0; cell < mesh->cell_count; cell++)
    for (int s = 0; s < wf_cell_element(mesh, cell)->sides; s++) {
      const wf_side side = side_of(mesh, cell, s);
      sides[start[side.nodes[0]]++] = side;
    }
  *count = 0;
  for (int node = 0; node < mesh->node_count; *count = start[node++])
    sort(&sides[*count], start[node] - *count);
  free(start);
  return sides;
}
