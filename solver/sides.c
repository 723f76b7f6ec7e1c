#include "solver/sides.h"

#include "solver/element.h"

#include <stdlib.h>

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

wf_side *wf_sides_sorted(const wf_cell cells[], int cell_count, int *count) {
  wf_side *sides = calloc(cell_count, WF_MAX_SIDES * sizeof *sides);
  if (!sides)
    return NULL;
  *count = 0;
  for (int cell = 0; cell < cell_count; cell++) {
    const wf_element *element = wf_element_of(cells[cell].shape);
    const int *nodes = cells[cell].nodes;
    for (int s = 0; s < element->sides; s++) {
      wf_side *side = &sides[(*count)++];
      *side = wf_side_between(nodes[element->side[s][0]], nodes[element->side[s][1]]);
      side->cell = cell;
      side->side = s;
    }
  }
  qsort(sides, *count, sizeof *sides, wf_side_compare);
  return sides;
}
