/* The smoother's sweeps, and the transfers between two levels. */
#ifndef WF_LINEAR_KERNELS_ILU_SOLVE_H
#define WF_LINEAR_KERNELS_ILU_SOLVE_H

#include "solver/linear/ilu.h"
#include "solver/sparse/block_simd.h"

/* sum + a row of blocks × x */
static wf_column add_row(wf_column sum, const wf_blocks *blocks, int row, const wf_nodal x[]) {
  wf_prefetch(blocks, row, WF_FORWARD);
  for (int at = blocks->pattern.start[row], end = blocks->pattern.start[row + 1]; at < end; at++)
    sum = wf_plus(sum, wf_apply(wf_block_at(blocks, at), x[blocks->pattern.index[at]].at));
  return sum;
}

/* A row of F x, or of −A x if that is kept. */
static wf_column apply_kept(const wf_smoother *s, int row, const wf_nodal x[]) {
  if (s->keeps == WF_KEEP_DROPPED)
    return add_row(wf_times(wf_load(s->shift[row].at), wf_load(x[row].at)), &s->dropped, row, x);
  const wf_column lower = add_row(wf_repeat(0), &s->original[WF_LOWER], row, x);
  return wf_minus(wf_repeat(0), add_row(lower, &s->original[WF_UPPER], row, x));
}

/* change = (I + lower)⁻¹ (b + F x), or b − A x. The smoother is copied, so that no store can alias
 * it. */
static void sweep_forward(const wf_smoother *smoother, wf_range rows, bool is_first) {
  const wf_smoother s = *smoother;
  const wf_blocks *lower = &s.matrix.triangle[WF_LOWER];
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++) {
    wf_column sum = wf_load(s.b[row].at);
    wf_prefetch(lower, row, WF_FORWARD);
    if (is_first)
      wf_store(&s.x[row], wf_repeat(0));
    else
      sum = wf_plus(sum, apply_kept(&s, row, s.x));
    for (int at = lower->pattern.start[row], end = lower->pattern.start[row + 1]; at < end; at++)
      sum = wf_minus(sum, wf_apply(wf_block_at(lower, at), s.change[lower->pattern.index[at]].at));
    wf_store(&s.change[row], sum);
  }
  wf_restore_subnormals(mode);
}

WF_FLATTEN static void first_forward(const wf_smoother *s, wf_range rows) {
  sweep_forward(s, rows, true);
}

WF_FLATTEN static void forward(const wf_smoother *s, wf_range rows) {
  sweep_forward(s, rows, false);
}

/* (I + upper)⁻¹ D⁻¹ change is x', or x' − x if A is kept. Leaves change = x' − x. The newest
 * neighbour comes last. */
WF_FLATTEN static void backward(const wf_smoother *smoother, wf_range rows) {
  const wf_smoother s = *smoother;
  const wf_blocks *upper = &s.matrix.triangle[WF_UPPER];
  const bool is_increment = s.keeps == WF_KEEP_ORIGINAL;
  const wf_nodal *solved = is_increment ? s.change : s.x;
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.end - 1; row >= rows.first; row--) {
    const int diagonal = upper->pattern.start[row];
    wf_prefetch(upper, row, WF_BACKWARD);
    wf_column sum = wf_apply(wf_block_at(upper, diagonal), s.change[row].at);
    for (int at = upper->pattern.start[row + 1] - 1; at > diagonal; at--)
      sum = wf_minus(sum, wf_apply(wf_block_at(upper, at), solved[upper->pattern.index[at]].at));
    const wf_column x = wf_load(s.x[row].at);
    wf_store(&s.change[row], is_increment ? sum : wf_minus(sum, x));
    wf_store(&s.x[row], is_increment ? wf_plus(x, sum) : sum);
  }
  wf_restore_subnormals(mode);
}

/* A row of b − A x, after a step. */
static wf_column residual_of(const wf_smoother *s, int row) {
  return s->keeps == WF_KEEP_DROPPED ? apply_kept(s, row, s->change)
                                     : wf_plus(wf_load(s->b[row].at), apply_kept(s, row, s->x));
}

WF_FLATTEN static void find_residual(const wf_smoother *smoother, wf_range rows) {
  const wf_smoother s = *smoother;
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++)
    wf_store(&s.residual[row], residual_of(&s, row));
  wf_restore_subnormals(mode);
}

/* coarse_b += Pᵀ (b − A x), where P takes the mean of a node's parents. */
WF_FLATTEN static void restrict_residual(const wf_smoother *smoother, wf_range rows) {
  const wf_smoother s = *smoother;
  const int *parents = s.parents;
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++) {
    const wf_column share = wf_times(wf_repeat(1.0F / WF_PARENTS), residual_of(&s, row));
    for (int k = 0; k < WF_PARENTS; k++) {
      wf_nodal *to = &s.coarse_b[parents[(size_t)row * WF_PARENTS + k]];
      wf_store(to, wf_plus(wf_load(to->at), share));
    }
  }
  wf_restore_subnormals(mode);
}

/* x += P coarse_x */
WF_FLATTEN static void correct(const wf_smoother *smoother, wf_range rows) {
  const wf_smoother s = *smoother;
  const int *parents = s.parents;
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++) {
    wf_column sum = wf_load(s.coarse_x[parents[(size_t)row * WF_PARENTS]].at);
    for (int k = 1; k < WF_PARENTS; k++)
      sum = wf_plus(sum, wf_load(s.coarse_x[parents[(size_t)row * WF_PARENTS + k]].at));
    wf_store(&s.x[row], wf_plus(wf_load(s.x[row].at), wf_times(wf_repeat(1.0F / WF_PARENTS), sum)));
  }
  wf_restore_subnormals(mode);
}

#endif
