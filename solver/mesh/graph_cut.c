/* The nodes are cut into slabs along an axis, or in their own order, whichever leaves the least
 * work to the separators. A slab's separator is those of its nodes with a neighbour in an earlier
 * one. */
#include "solver/mesh/graph.h"

#include "solver/base/memory.h"

#include <math.h>

enum { OWN_ORDER = WF_MAX_DIM, DIRECTIONS };

typedef struct {
  double key;
  int node;
} ranked;

typedef struct {
  const wf_graph *graph;
  const wf_vector *x;
  int nodes;
  ranked *sorted;
  unsigned char *slab;
  bool *is_separator;
} slabs;

static int compare(const void *first, const void *second) {
  const ranked *a = first, *b = second;
  return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->node - b->node;
}

static void sort_along(const slabs *s, int direction) {
  for (int node = 0; node < s->nodes; node++)
    s->sorted[node] = (ranked){direction == OWN_ORDER ? 0 : s->x[node][direction], node};
  if (direction != OWN_ORDER)
    qsort(s->sorted, s->nodes, sizeof *s->sorted, compare);
}

static int degree_of(const wf_graph *graph, int node) {
  return graph->start[node + 1] - graph->start[node];
}

/* Cuts the sorted nodes so that each slab has as many entries. Returns the entries of the
 * separators, or infinity if two of them touch. */
static double separate(const slabs *s, int count) {
  const long long entries = s->graph->start[s->nodes];
  long long before = 0;
  for (const ranked *r = s->sorted; r < s->sorted + s->nodes; r++) {
    s->slab[r->node] = (unsigned char)(before * count / entries);
    before += degree_of(s->graph, r->node);
  }
  double work = 0;
  for (const ranked *r = s->sorted; r < s->sorted + s->nodes; r++) {
    s->is_separator[r->node] = false;
    WF_FOR_ROW(at, s->graph, r->node) {
      const int other = s->graph->index[at];
      if (s->slab[other] >= s->slab[r->node])
        continue;
      if (s->is_separator[other])
        return INFINITY;
      s->is_separator[r->node] = true;
    }
    work += s->is_separator[r->node] ? degree_of(s->graph, r->node) : 0;
  }
  return work;
}

/* Returns the count of the slabs. The own order is a sweep, which cuts no layer of stretched cells
 * across, so an axis must be much better. */
static int choose(const slabs *s, int count) {
  for (; count > 1; count /= 2) {
    sort_along(s, OWN_ORDER);
    double least = separate(s, count) / 2;
    if (least < 0.02 * s->graph->start[s->nodes])
      return count;
    int best = OWN_ORDER;
    for (int axis = 0; axis < WF_MAX_DIM; axis++) {
      sort_along(s, axis);
      const double work = separate(s, count);
      best = work < least ? axis : best;
      least = fmin(least, work);
    }
    if (isfinite(least)) {
      sort_along(s, best);
      separate(s, count);
      return count;
    }
  }
  sort_along(s, OWN_ORDER);
  separate(s, 1);
  return 1;
}

static void list_parts(const slabs *s, int count, wf_part parts[], int order[]) {
  int number = 0;
  for (int wanted = 0; wanted <= 1; wanted++)
    for (int k = 0; k < count; k++) {
      const int first = number;
      for (int node = 0; node < s->nodes; node++)
        if (s->slab[node] == k && s->is_separator[node] == wanted)
          order[number++] = node;
      *(wanted ? &parts[k].separator : &parts[k].interior) = (wf_range){first, number};
    }
}

wf_error wf_cut_graph(const wf_graph *graph, const wf_vector x[], wf_partition *of, wf_part parts[],
                      int order[]) {
  enum { LEAST_ENTRIES = 5000 }; /* for which a thread is worth waking */
  const slabs s = {graph,
                   x,
                   of->node_count,
                   wf_allocate(of->node_count, sizeof *s.sorted),
                   wf_allocate(of->node_count, sizeof *s.slab),
                   wf_allocate(of->node_count, sizeof *s.is_separator)};
  const bool is_allocated = s.sorted && s.slab && s.is_separator;
  if (is_allocated) {
    int count = of->part_count > 2 ? of->part_count / 2 : of->part_count;
    while (count > 1 && graph->start[s.nodes] < count * LEAST_ENTRIES)
      count /= 2;
    of->part_count = choose(&s, count);
    list_parts(&s, of->part_count, parts, order);
  }
  free(s.sorted);
  free(s.slab);
  free(s.is_separator);
  return is_allocated ? WF_OK : WF_NO_MEMORY;
}
