/* The loops of galerkin.h. */
#ifndef WF_LINEAR_KERNELS_GALERKIN_LOOPS_H
#define WF_LINEAR_KERNELS_GALERKIN_LOOPS_H

#include "solver/linear/galerkin.h"
#include "solver/sparse/block_simd.h"

/* An aggregate may lie wholly within a boundary. This much of each direction is left there, or its
 * block would be singular. */
static const float least_share = 1e-3F;

/* ---- The near-kernel vector ---- */

/* The trace of a block's velocities, along the boundary if that slips. A trace is blind to the
 * velocity's gradient in Newton's terms, since that has none. */
static float coupling_of(const float block[], const wf_node_boundary *at) {
  float trace = 0;
  for (int i = 0; i < WF_DIM; i++)
    trace += block[i * WF_WIDTH + i];
  if (at->slips)
    for (int j = 0; j < WF_DIM; j++)
      for (int i = 0; i < WF_DIM; i++)
        trace -= at->normal.at[i] * block[j * WF_WIDTH + i] * at->normal.at[j];
  return trace;
}

/* A step of Jacobi's iteration on K b = 0, where K has those traces. Away from the boundary a row's
 * sum is only the fluid's inertia, which is left out. */
WF_FLATTEN static void relax(const wf_galerkin *g, wf_range rows, wf_transfer none) {
  (void)none;
  const float *b = g->near_kernel;
  for (int row = rows.first; row < rows.end; row++) {
    const wf_node_boundary *at_row = &g->boundary[row];
    const float level = at_row->is_closed ? 0 : b[row];
    float sum = 0, size = 0;
    for (const wf_blocks *A = g->fine->triangle; A < g->fine->triangle + WF_TRIANGLES; A++)
      WF_FOR_ROW(at, &A->pattern, row) {
        const float K = coupling_of(wf_block_at(A, at), at_row);
        sum += K * (b[A->pattern.index[at]] - level);
        size += fabsf(K);
      }
    g->relaxed[row] = (float)wf_min(wf_max(least_share, b[row] - sum / size), 1);
  }
}

/* ---- b (I − n nᵀ), which is its own transpose ---- */

static wf_column scale_of(const wf_galerkin *g, int node) {
  wf_nodal scale = {{1, 1, 1, 1}};
  for (int i = 0; i < WF_DIM; i++)
    scale.at[i] = g->near_kernel[node];
  return wf_load(scale.at);
}

static wf_column remove_normal_part(const wf_node_boundary *at, wf_column x) {
  wf_nodal entries;
  wf_store(&entries, x);
  float part = 0;
  for (int i = 0; i < WF_DIM; i++)
    part += at->normal.at[i] * entries.at[i];
  return wf_minus(x, wf_times(wf_repeat((1 - least_share) * part), wf_load(at->normal.at)));
}

static wf_column constrained(const wf_galerkin *g, int node, wf_column x) {
  const wf_node_boundary *at = &g->boundary[node];
  return wf_times(scale_of(g, node), at->slips ? remove_normal_part(at, x) : x);
}

/* ---- Pᵀ A P ---- */

typedef struct {
  wf_column column[WF_MAX_WIDTH];
} loaded_block;

/* The block of A at two nodes, with the constraints of both, and its rows times `left`. */
static loaded_block constrained_block(const wf_galerkin *g, const float block[], int row,
                                      int column, wf_column left) {
  const wf_node_boundary *at_row = &g->boundary[row], *at_column = &g->boundary[column];
  loaded_block out;
  for (int j = 0; j < WF_WIDTH; j++)
    out.column[j] = wf_column_of(block, j);
  if (at_column->slips) {
    const wf_column along = wf_apply(block, at_column->normal.at);
    for (int j = 0; j < WF_DIM; j++)
      out.column[j] = wf_minus(
          out.column[j], wf_times(along, wf_repeat((1 - least_share) * at_column->normal.at[j])));
  }
  if (at_row->slips)
    for (int j = 0; j < WF_WIDTH; j++)
      out.column[j] = remove_normal_part(at_row, out.column[j]);
  const wf_column both = wf_times(left, wf_repeat(g->near_kernel[column]));
  for (int j = 0; j < WF_WIDTH; j++)
    out.column[j] = wf_times(out.column[j], j < WF_DIM ? both : left);
  return out;
}

/* The sums of one coarse row are kept in a small table by their columns. One that loses its place
 * there is added to the matrix early. */
enum { SUMS = 256, NO_COLUMN = -1 };

typedef struct {
  int row, columns[SUMS];
  loaded_block sums[SUMS];
} coarse_row;

static void flush(const wf_galerkin *g, coarse_row *r, unsigned slot) {
  const int column = r->columns[slot];
  if (column == NO_COLUMN)
    return;
  const wf_blocks *to = &g->coarse->triangle[column < r->row ? WF_LOWER : WF_UPPER];
  float *block = wf_block_at(to, wf_graph_place(&to->pattern, r->row, column));
  /* A column of three is loaded with a fourth entry, which may be another thread's. */
  for (int j = 0; j < WF_WIDTH; j++) {
    wf_nodal sum;
    wf_store(&sum, r->sums[slot].column[j]);
    for (int i = 0; i < WF_WIDTH; i++)
      block[j * WF_WIDTH + i] += sum.at[i];
    r->sums[slot].column[j] = wf_repeat(0);
  }
  r->columns[slot] = NO_COLUMN;
}

static void add_fine_row(const wf_galerkin *g, int node, wf_column left, coarse_row *r) {
  const wf_interpolation W = g->coarsening.prolongation;
  for (const wf_blocks *A = g->fine->triangle; A < g->fine->triangle + WF_TRIANGLES; A++)
    WF_FOR_ROW(at, &A->pattern, node) {
      const int other = A->pattern.index[at];
      const loaded_block block = constrained_block(g, wf_block_at(A, at), node, other, left);
      WF_FOR_ROW(k, &W.pattern, other) {
        const unsigned slot = (unsigned)W.pattern.index[k] % SUMS;
        if (r->columns[slot] != W.pattern.index[k]) {
          flush(g, r, slot);
          r->columns[slot] = W.pattern.index[k];
        }
        wf_column *sum = r->sums[slot].column;
        for (int j = 0; j < WF_WIDTH; j++)
          sum[j] = wf_plus(sum[j], wf_times(block.column[j], wf_repeat(W.weights[k].at[j])));
      }
    }
}

WF_FLATTEN static void multiply_rows(const wf_galerkin *g, wf_range rows, wf_transfer none) {
  (void)none;
  const wf_interpolation *R = &g->coarsening.restriction;
  coarse_row r = {0};
  memset(r.columns, NO_COLUMN, sizeof r.columns);
  const unsigned mode = wf_flush_subnormals();
  for (r.row = rows.first; r.row < rows.end; r.row++) {
    WF_FOR_ROW(at, &R->pattern, r.row) {
      const int node = R->pattern.index[at];
      add_fine_row(g, node, wf_times(wf_load(R->weights[at].at), scale_of(g, node)), &r);
    }
    for (const wf_blocks *A = g->coarse->triangle; A < g->coarse->triangle + WF_TRIANGLES; A++)
      WF_FOR_ROW(at, &A->pattern, r.row)
        flush(g, &r, (unsigned)A->pattern.index[at] % SUMS);
  }
  wf_restore_subnormals(mode);
}

/* ---- The transfers ---- */

static wf_column interpolate(const wf_interpolation *by, int row, const wf_nodal from[]) {
  wf_column sum = wf_repeat(0);
  WF_FOR_ROW(at, &by->pattern, row)
    sum = wf_plus(sum,
                  wf_times(wf_load(by->weights[at].at), wf_load(from[by->pattern.index[at]].at)));
  return sum;
}

WF_FLATTEN static void constrain(const wf_galerkin *g, wf_range rows, wf_transfer t) {
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++)
    wf_store(&t.to[row], constrained(g, row, wf_load(t.from[row].at)));
  wf_restore_subnormals(mode);
}

WF_FLATTEN static void gather(const wf_galerkin *g, wf_range rows, wf_transfer t) {
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++)
    wf_store(&t.to[row], interpolate(&g->coarsening.restriction, row, t.from));
  wf_restore_subnormals(mode);
}

WF_FLATTEN static void prolong(const wf_galerkin *g, wf_range rows, wf_transfer t) {
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++) {
    const wf_column change = interpolate(&g->coarsening.prolongation, row, t.from);
    wf_store(&t.to[row], wf_plus(wf_load(t.to[row].at), constrained(g, row, change)));
  }
  wf_restore_subnormals(mode);
}

#endif
