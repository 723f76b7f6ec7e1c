#include "solver/linear/coarsening.h"

#include "solver/base/memory.h"
#include "solver/mesh/graph.h"

#include <string.h>

/* ---- The pattern of Wᵀ A W ---- */

typedef struct {
  wf_row_source source;
  const wf_matrix *fine;
  const wf_coarsening *of;
} product;

/* Most nodes are met many times over, which two small tables spare. */
static void list_product(const wf_row_source *self, int row, wf_rows *rows) {
  const product *p = (const product *)self;
  const wf_graph *P = &p->of->prolongation.pattern, *R = &p->of->restriction.pattern;
  enum { SLOTS = 256 };
  int met_fine[SLOTS], met_coarse[SLOTS];
  memset(met_fine, -1, sizeof met_fine);
  memset(met_coarse, -1, sizeof met_coarse);
  WF_FOR_ROW(r, R, row)
    for (const wf_blocks *b = p->fine->triangle; b < p->fine->triangle + WF_TRIANGLES; b++)
      WF_FOR_ROW(at, &b->pattern, R->index[r]) {
        const int node = b->pattern.index[at];
        if (met_fine[(unsigned)node % SLOTS] == node)
          continue;
        met_fine[(unsigned)node % SLOTS] = node;
        WF_FOR_ROW(k, P, node)
          if (met_coarse[(unsigned)P->index[k] % SLOTS] != P->index[k])
            wf_rows_insert(rows, met_coarse[(unsigned)P->index[k] % SLOTS] = P->index[k]);
      }
}

/* ---- The final numbers ---- */

typedef struct {
  wf_row_source source;
  const wf_graph *graph;
  const int *order, *number;
  int triangle;
} renumbered;

static void list_renumbered(const wf_row_source *self, int row, wf_rows *rows) {
  const renumbered *r = (const renumbered *)self;
  WF_FOR_ROW(at, r->graph, r->order[row]) {
    const int column = r->number[r->graph->index[at]];
    if ((column < row ? WF_LOWER : WF_UPPER) == r->triangle)
      wf_rows_insert(rows, column);
  }
}

static wf_error transpose(wf_coarsening *c, int fine_nodes) {
  wf_graph_release(&c->restriction.pattern);
  return wf_graph_transpose(&c->restriction.pattern, c->node_count, &c->prolongation.pattern,
                            fine_nodes);
}

static wf_error renumber(wf_coarsening *c, int fine_nodes, const int number[]) {
  wf_vector *x = wf_allocate(c->node_count, sizeof *x);
  if (!x)
    return WF_NO_MEMORY;
  for (int node = 0; node < c->node_count; node++)
    memcpy(x[number[node]], c->x[node], sizeof *x);
  free(c->x);
  c->x = x;
  wf_graph *W = &c->prolongation.pattern;
  for (int at = 0; at < W->start[fine_nodes]; at++)
    W->index[at] = number[W->index[at]];
  return transpose(c, fine_nodes);
}

static wf_error make_matrix(wf_coarsening *c, const wf_matrix *fine, const wf_graph *graph,
                            wf_matrix *coarse) {
  int *order = wf_allocate(c->node_count, sizeof *order);
  int *number = wf_allocate(c->node_count, sizeof *number);
  wf_partition rows = {c->node_count, fine->rows.part_count, c->parts};
  wf_error error = order && number
                       ? wf_cut_graph(graph, (const wf_vector *)c->x, &rows, c->parts, order)
                       : WF_NO_MEMORY;
  if (!error) {
    for (int node = 0; node < c->node_count; node++)
      number[order[node]] = node;
    const renumbered lower = {{list_renumbered}, graph, order, number, WF_LOWER},
                     upper = {{list_renumbered}, graph, order, number, WF_UPPER};
    *coarse = (wf_matrix){rows, fine->width};
    error = wf_matrix_init_blocks(coarse, (const wf_row_source *[]){&lower.source, &upper.source},
                                  WF_SINGLE);
    if (!error)
      error = renumber(c, fine->rows.node_count, number);
  }
  free(order);
  free(number);
  return error;
}

static wf_error transpose_weights(wf_coarsening *c, const wf_partition *fine) {
  const wf_interpolation *W = &c->prolongation;
  wf_interpolation *R = &c->restriction;
  R->weights = wf_allocate(R->pattern.start[c->node_count], sizeof *R->weights);
  if (!R->weights)
    return WF_NO_MEMORY;
  WF_PARALLEL_FOR(fine)
  for (int node = 0; node < fine->node_count; node++)
    WF_FOR_ROW(at, &W->pattern, node)
      R->weights[wf_graph_place(&R->pattern, W->pattern.index[at], node)] = W->weights[at];
  return WF_OK;
}

wf_error wf_complete_coarsening(wf_coarsening *c, const wf_matrix *fine, wf_matrix *coarse) {
  wf_graph graph = {0};
  wf_error error = transpose(c, fine->rows.node_count);
  if (!error)
    error = wf_graph_build(&graph, (wf_partition){c->node_count, fine->rows.part_count},
                           &(product){{list_product}, fine, c}.source);
  if (!error)
    error = make_matrix(c, fine, &graph, coarse);
  wf_graph_release(&graph);
  return error ? error : transpose_weights(c, &fine->rows);
}

void wf_coarsening_release(wf_coarsening *c) {
  free(c->x);
  wf_graph_release(&c->prolongation.pattern);
  wf_graph_release(&c->restriction.pattern);
  free(c->prolongation.weights);
  free(c->restriction.weights);
}
