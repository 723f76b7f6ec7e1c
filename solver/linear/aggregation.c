/* Smoothed aggregation, after Vaněk, Mandel and Brezina, but guided by the places of the nodes and
 * not by the matrix, in which convection and pressure hide the strength of a coupling. Only near
 * neighbours are linked, so stretched cells coarsen across their short sides first. */
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/linear/coarsening.h"

#include <string.h>

/* ---- Links: the pairs of neighbours that lie close together ---- */

typedef struct {
  const wf_vector *x;
  const wf_periods *periods;
} places;

typedef struct {
  wf_row_source source;
  const wf_matrix *matrix;
  places nodes;
  double *nearest; /* the squared distance of each node's nearest neighbour */
} link_finder;

static inline double squared_distance(places of, int node, int other) {
  const double *a = of.x[node], *b = of.x[other];
  wf_vector span = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  wf_shorten_span(of.periods, span);
  return wf_dot(span, span);
}

/* Those at most √3 times as far as the nearest neighbour of either end, and always the nearest. */
static void list_links(const wf_row_source *self, int node, wf_rows *rows) {
  const link_finder *f = (const link_finder *)self;
  for (const wf_blocks *b = f->matrix->triangle; b < f->matrix->triangle + WF_TRIANGLES; b++)
    WF_FOR_ROW(at, &b->pattern, node) {
      const int other = b->pattern.index[at];
      const double square = squared_distance(f->nodes, node, other);
      const double limit = 3 * wf_min(f->nearest[node], f->nearest[other]);
      if (other != node && square <= wf_max(limit, f->nearest[node]))
        wf_rows_insert(rows, other);
    }
}

static wf_error find_links(const wf_matrix *matrix, places nodes, wf_graph *links) {
  const link_finder f = {
      {list_links}, matrix, nodes, wf_allocate(matrix->rows.node_count, sizeof *f.nearest)};
  if (!f.nearest)
    return WF_NO_MEMORY;
  WF_PARALLEL_FOR(&matrix->rows)
  for (int node = 0; node < matrix->rows.node_count; node++) {
    double nearest = INFINITY;
    for (const wf_blocks *b = matrix->triangle; b < matrix->triangle + WF_TRIANGLES; b++)
      WF_FOR_ROW(at, &b->pattern, node)
        if (b->pattern.index[at] != node)
          nearest = wf_min(nearest, squared_distance(nodes, node, b->pattern.index[at]));
    f.nearest[node] = nearest;
  }
  const wf_error error = wf_graph_build(links, matrix->rows, &f.source);
  free(f.nearest);
  return error;
}

/* ---- Aggregates ---- */

enum { FREE = -1 };

typedef struct {
  wf_row_source source;
  const wf_matrix *fine;
  places nodes;
  wf_graph links;
  int *aggregate; /* by fine node */
  double pressure_smoothing;
} grouping;

static bool has_free_links(const grouping *g, int node) {
  WF_FOR_ROW(at, &g->links, node)
    if (g->aggregate[g->links.index[at]] != FREE)
      return false;
  return true;
}

/* A free node whose links are all free begins an aggregate with them. */
static int begin_aggregates(const grouping *g, wf_range nodes, int count) {
  for (int node = nodes.first; node < nodes.end; node++)
    if (g->aggregate[node] == FREE && has_free_links(g, node)) {
      g->aggregate[node] = count;
      WF_FOR_ROW(at, &g->links, node)
        g->aggregate[g->links.index[at]] = count;
      count++;
    }
  return count;
}

/* A node that is left over joins its nearest link that is not. Until all have chosen, the choice is
 * kept as a negative number. */
static void join_leftovers(const grouping *g) {
  const int nodes = g->fine->rows.node_count;
  for (int node = 0; node < nodes; node++) {
    if (g->aggregate[node] != FREE)
      continue;
    double nearest = INFINITY;
    WF_FOR_ROW(at, &g->links, node) {
      const int other = g->links.index[at];
      const double square = squared_distance(g->nodes, node, other);
      if (g->aggregate[other] >= 0 && square < nearest) {
        nearest = square;
        g->aggregate[node] = FREE - 1 - g->aggregate[other];
      }
    }
  }
  for (int node = 0; node < nodes; node++)
    if (g->aggregate[node] < 0)
      g->aggregate[node] = FREE - 1 - g->aggregate[node];
}

/* The aggregates are numbered in the order of the fine level's sweep. Returns their count. */
static int group_nodes(const grouping *g) {
  const wf_partition *fine = &g->fine->rows;
  memset(g->aggregate, FREE, fine->node_count * sizeof *g->aggregate);
  int count = 0;
  for (const wf_part *part = fine->parts; part < fine->parts + fine->part_count; part++) {
    count = begin_aggregates(g, part->separator, count);
    count = begin_aggregates(g, part->interior, count);
  }
  join_leftovers(g);
  return count;
}

/* ---- The weights: one step of Jacobi's iteration on the links' Laplacian ---- */

enum { MOST_SHARES = 12 };

typedef struct {
  int count, aggregate[MOST_SHARES];
  double share[MOST_SHARES];
} shares;

/* What a node takes from other aggregates than its own. It is the mean over itself and its links,
 * which gives aggregates of three in a line the weights of linear interpolation. Small shares
 * would only widen the coarse matrix. */
static shares shares_of(const grouping *g, int node) {
  const double least = 0.07;
  const int links = g->links.start[node + 1] - g->links.start[node];
  const double omega = wf_max(links / (links + 1.0), 2.0 / 3);
  shares all = {0}, kept = {0};
  double sum = 0;
  WF_FOR_ROW(at, &g->links, node) {
    const int other = g->links.index[at];
    const double weight = 1 / squared_distance(g->nodes, node, other);
    int k = 0;
    while (k < all.count && all.aggregate[k] != g->aggregate[other])
      k++;
    sum += weight;
    if (k < MOST_SHARES && g->aggregate[other] != g->aggregate[node]) {
      all.count += k == all.count;
      all.aggregate[k] = g->aggregate[other];
      all.share[k] += weight;
    }
  }
  for (int k = 0; k < all.count; k++)
    if (omega * all.share[k] >= least * sum) {
      kept.aggregate[kept.count] = all.aggregate[k];
      kept.share[kept.count++] = omega * all.share[k] / sum;
    }
  return kept;
}

static void list_aggregates(const wf_row_source *self, int node, wf_rows *rows) {
  const grouping *g = (const grouping *)self;
  const shares others = shares_of(g, node);
  wf_rows_insert(rows, g->aggregate[node]);
  for (int k = 0; k < others.count; k++)
    wf_rows_insert(rows, others.aggregate[k]);
}

static void weigh_row(const grouping *g, int node, const wf_interpolation *W) {
  const int dim = g->fine->width - 1;
  const shares others = shares_of(g, node);
  wf_nodal *own = &W->weights[wf_graph_place(&W->pattern, node, g->aggregate[node])];
  for (int i = 0; i <= dim; i++)
    own->at[i] = 1;
  for (int k = 0; k < others.count; k++) {
    wf_nodal *to = &W->weights[wf_graph_place(&W->pattern, node, others.aggregate[k])];
    for (int i = 0; i <= dim; i++) {
      to->at[i] = (float)(i < dim ? others.share[k] : g->pressure_smoothing * others.share[k]);
      own->at[i] -= to->at[i];
    }
  }
}

static wf_error find_weights(const grouping *g, wf_interpolation *W) {
  const wf_partition *fine = &g->fine->rows;
  const wf_error error = wf_graph_build(&W->pattern, *fine, &g->source);
  if (error)
    return error;
  W->weights = wf_allocate(W->pattern.start[fine->node_count], sizeof *W->weights);
  if (!W->weights)
    return WF_NO_MEMORY;
  WF_PARALLEL_FOR(fine)
  for (int node = 0; node < fine->node_count; node++)
    weigh_row(g, node, W);
  return WF_OK;
}

/* A coarse node lies at the mean of its members. */
static wf_error place_nodes(const grouping *g, wf_coarsening *c) {
  int *members = wf_allocate(c->node_count, sizeof *members);
  c->x = wf_allocate(c->node_count, sizeof *c->x);
  const bool is_allocated = members && c->x;
  for (int node = 0; is_allocated && node < g->fine->rows.node_count; node++) {
    double *mean = c->x[g->aggregate[node]];
    const int count = ++members[g->aggregate[node]];
    const double *x = g->nodes.x[node];
    wf_vector span = {x[0] - mean[0], x[1] - mean[1], x[2] - mean[2]};
    if (count > 1)
      wf_shorten_span(g->nodes.periods, span);
    for (int i = 0; i < WF_MAX_DIM; i++)
      mean[i] += span[i] / count;
  }
  free(members);
  return is_allocated ? WF_OK : WF_NO_MEMORY;
}

wf_error wf_aggregate(const wf_matrix *fine, const wf_vector x[], const wf_periods *periods,
                      double pressure_smoothing, wf_coarsening *c) {
  grouping g = {{list_aggregates},
                fine,
                {x, periods},
                .aggregate = wf_allocate(fine->rows.node_count, sizeof *g.aggregate),
                .pressure_smoothing = pressure_smoothing};
  wf_error error = g.aggregate ? find_links(fine, g.nodes, &g.links) : WF_NO_MEMORY;
  if (!error) {
    c->node_count = group_nodes(&g);
    error = find_weights(&g, &c->prolongation);
  }
  if (!error)
    error = place_nodes(&g, c);
  wf_graph_release(&g.links);
  free(g.aggregate);
  return error;
}
