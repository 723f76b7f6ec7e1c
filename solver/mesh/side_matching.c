/* A counting sort by their least corners leaves only a few sides at a time to match. */
#include "solver/mesh/side_matching.h"

#include "solver/base/memory.h"
#include "solver/base/simd.h"

#include <limits.h>
#include <string.h>

wf_side wf_side_through(int count, const int corners[]) {
  wf_side side = {.nodes = {-1, -1, -1, -1}};
  for (int k = 0; k < count; k++) {
    int place = k;
    for (; place > 0 && side.nodes[place - 1] > corners[k]; place--)
      side.nodes[place] = side.nodes[place - 1];
    side.nodes[place] = corners[k];
  }
  return side;
}

int wf_side_compare(const void *left, const void *right) {
  const wf_side *a = left, *b = right;
  for (int k = 0; k < WF_MAX_FACE_CORNERS; k++)
    if (a->nodes[k] != b->nodes[k])
      return a->nodes[k] < b->nodes[k] ? -1 : 1;
  return 0;
}

/* A side's number is cell × STRIDE + side. */
enum { STRIDE = 8, SHARED = -1 };

/* The sides whose least corner is node n are those from start[n] up to start[n + 1]. */
typedef struct {
  int *start, *numbers;
} side_lists;

static int lesser(int a, int b) { return a < b ? a : b; }
static int greater(int a, int b) { return a > b ? a : b; }

/* An edge or a triangle repeats its last corner, so that the work on all sides is the same. */
static void find_corners(const wf_reference_side *side, const int nodes[], int corners[4]) {
  for (int k = 0; k < 4; k++)
    corners[k] = nodes[side->nodes[lesser(k, side->corners - 1)]];
}

static int least_corner(const wf_reference_side *side, const int nodes[]) {
  int c[4];
  find_corners(side, nodes, c);
  return lesser(lesser(c[0], c[1]), lesser(c[2], c[3]));
}

/* start[n + 1] moves from the first of node n's places to the end of them, as they are filled. */
WF_FLATTEN static bool list_sides(const wf_mesh *mesh, side_lists *lists) {
  int *start = lists->start = wf_allocate((size_t)mesh->node_count + 2, sizeof *start);
  if (!start)
    return false;
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(mesh, c);
    const int *nodes = wf_nodes_of(mesh, c);
    for (int s = 0; s < element->sides; s++)
      start[least_corner(&element->side[s], nodes) + 2]++;
  }
  for (int node = 0; node < mesh->node_count; node++)
    start[node + 2] += start[node + 1];
  int *numbers = lists->numbers = wf_allocate(start[mesh->node_count + 1], sizeof *numbers);
  for (int c = 0; numbers && c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(mesh, c);
    const int *nodes = wf_nodes_of(mesh, c);
    for (int s = 0; s < element->sides; s++)
      numbers[start[least_corner(&element->side[s], nodes) + 1]++] = c * STRIDE + s;
  }
  return numbers;
}

/* A side as seen from its least corner: the two corners beside that, and a quadrilateral's fourth.
 * Oriented neighbours run through their common side in opposite senses. */
typedef struct {
  int low, high, opposite;
  bool is_reversed;
} outline;

static outline outline_of(const wf_mesh *mesh, int number, int least) {
  const wf_reference_side *side = &wf_cell_element(mesh, number / STRIDE)->side[number % STRIDE];
  int c[4];
  find_corners(side, wf_nodes_of(mesh, number / STRIDE), c);
  const int count = side->corners;
  const int at = (c[0] != least) * (1 + (c[1] != least) * (1 + (c[2] != least)));
  const int next = c[at + 1 < count ? at + 1 : 0], before = c[(at > 0 ? at : count) - 1];
  return (outline){lesser(next, before), greater(next, before), count == 4 ? c[at ^ 2] : -1,
                   count == 2 ? at == 1 : next > before};
}

/* Room for a hash table of one node's sides. A slot holds 1 + a place in the list, or 0. */
typedef struct {
  outline *outlines;
  int *slots;
} workspace;

static size_t slots_for(int count) {
  size_t slots = 16;
  while (slots < 4 * (size_t)count)
    slots *= 2;
  return slots;
}

/* Replaces the numbers of the shared sides. Returns a cell that overlaps another, or INT_MAX. */
static int match_at_node(const wf_mesh *mesh, side_lists lists, int node, workspace w) {
  int *numbers = &lists.numbers[lists.start[node]];
  const int count = lists.start[node + 1] - lists.start[node];
  const size_t mask = slots_for(count) - 1;
  memset(w.slots, 0, (mask + 1) * sizeof *w.slots);
  for (int k = 0; k < count; k++)
    w.outlines[k] = outline_of(mesh, numbers[k], node);
  for (int k = 0; k < count; k++) {
    const outline *own = &w.outlines[k];
    size_t slot = (own->low * 0x9E3779B97F4A7C15U + own->high * 0xC2B2AE3D27D4EB4FU) >> 32 & mask;
    int other = w.slots[slot] - 1;
    for (; other >= 0; slot = (slot + 1) & mask, other = w.slots[slot] - 1)
      if (w.outlines[other].low == own->low && w.outlines[other].high == own->high &&
          w.outlines[other].opposite == own->opposite)
        break;
    if (other < 0)
      w.slots[slot] = k + 1;
    else if (numbers[other] == SHARED || w.outlines[other].is_reversed == own->is_reversed)
      return numbers[k] / STRIDE;
    else
      numbers[other] = numbers[k] = SHARED;
  }
  return INT_MAX;
}

/* A mesh generator scatters them all over memory. */
static void fetch_cells_at(const wf_mesh *mesh, side_lists lists, int node) {
  for (int k = lists.start[node]; k < lists.start[node + 1]; k++) {
    WF_PREFETCH(wf_nodes_of(mesh, lists.numbers[k] / STRIDE));
    WF_PREFETCH(&mesh->shapes[lists.numbers[k] / STRIDE]);
  }
}

/* As match_at_node, but −1 without memory. */
WF_FLATTEN static int match_at_nodes(const wf_mesh *mesh, side_lists lists, wf_range nodes) {
  int most = 1;
  for (int node = nodes.first; node < nodes.end; node++)
    most = greater(most, lists.start[node + 1] - lists.start[node]);
  const workspace w = {calloc(most, sizeof *w.outlines), calloc(slots_for(most), sizeof *w.slots)};
  int culprit = w.outlines && w.slots ? INT_MAX : -1;
  for (int node = nodes.first; culprit == INT_MAX && node < nodes.end; node++) {
    if (node + 1 < nodes.end)
      fetch_cells_at(mesh, lists, node + 1);
    culprit = match_at_node(mesh, lists, node, w);
  }
  free(w.outlines);
  free(w.slots);
  return culprit;
}

static wf_error match_sides(const wf_mesh *mesh, side_lists lists, wf_fault *fault) {
  enum { NODES_AT_ONCE = 1024 };
  int culprit = INT_MAX;
#pragma omp parallel for schedule(dynamic) reduction(min : culprit) if (wf_is_large(mesh))
  for (int first = 0; first < mesh->node_count; first += NODES_AT_ONCE) {
    const wf_range nodes = {first, first + lesser(NODES_AT_ONCE, mesh->node_count - first)};
    culprit = lesser(culprit, match_at_nodes(mesh, lists, nodes));
  }
  if (culprit < 0)
    return WF_NO_MEMORY;
  return culprit < INT_MAX ? wf_fail_at_cell(WF_OVERLAP, mesh, culprit, fault) : WF_OK;
}

static wf_side side_numbered(const wf_mesh *mesh, int number) {
  const wf_face face = {number / STRIDE, number % STRIDE};
  int corners[WF_MAX_FACE_CORNERS] = {0};
  for (int k = 0; k < wf_face_corners(mesh, &face); k++)
    corners[k] = wf_face_node(mesh, &face, k);
  wf_side side = wf_side_through(wf_face_corners(mesh, &face), corners);
  side.cell = face.cell;
  side.side = face.side;
  return side;
}

static wf_side *collect_unshared(const wf_mesh *mesh, side_lists lists, int *count) {
  size_t unshared = 0;
  for (int k = 0; k < lists.start[mesh->node_count]; k++)
    unshared += lists.numbers[k] != SHARED;
  wf_side *sides = wf_allocate(unshared, sizeof *sides);
  for (int node = 0; sides && node < mesh->node_count; node++) {
    const int first = *count;
    for (int k = lists.start[node]; k < lists.start[node + 1]; k++)
      if (lists.numbers[k] != SHARED)
        sides[(*count)++] = side_numbered(mesh, lists.numbers[k]);
    if (*count - first > 1)
      qsort(&sides[first], *count - first, sizeof *sides, wf_side_compare);
  }
  return sides;
}

wf_error wf_find_outer_sides(const wf_mesh *mesh, wf_side **sides, int *count, wf_fault *fault) {
  side_lists lists = {0};
  *count = 0;
  const wf_error error = list_sides(mesh, &lists) ? match_sides(mesh, lists, fault) : WF_NO_MEMORY;
  *sides = error ? NULL : collect_unshared(mesh, lists, count);
  free(lists.start);
  free(lists.numbers);
  return error || *sides ? error : WF_NO_MEMORY;
}
