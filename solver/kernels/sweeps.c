/* The smoother's sweeps, and the transfers between two levels. */
#include "solver/kernels/blocks.h"

/* Row `row` of F x. */
static wf_column apply_dropped(const wf_blocks *dropped, const wf_nodal shift[], int row,
                               const wf_nodal x[]) {
  wf_column sum = wf_times(wf_load(shift[row].at), wf_load(x[row].at));
  wf_prefetch(dropped, row, WF_FORWARD);
  for (int at = dropped->pattern.start[row], end = dropped->pattern.start[row + 1]; at < end; at++)
    sum = wf_plus(sum, wf_apply(wf_block_at(dropped, at), x[dropped->pattern.index[at]].at));
  return sum;
}

/* change = (I + lower)⁻¹ (b + F x). The smoother is copied, so that no store can alias it. */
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
      sum = wf_plus(sum, apply_dropped(&s.dropped, s.shift, row, s.x));
    for (int at = lower->pattern.start[row], end = lower->pattern.start[row + 1]; at < end; at++)
      sum = wf_minus(sum, wf_apply(wf_block_at(lower, at), s.change[lower->pattern.index[at]].at));
    wf_store(&s.change[row], sum);
  }
  wf_restore_subnormals(mode);
}

WF_FLATTEN void WF_KERNEL(first_forward)(const wf_smoother *s, wf_range rows) {
  sweep_forward(s, rows, true);
}

WF_FLATTEN void WF_KERNEL(forward)(const wf_smoother *s, wf_range rows) {
  sweep_forward(s, rows, false);
}

/* x' = (I + upper)⁻¹ D⁻¹ change, and then change = x' − x. The newest neighbour comes last. */
WF_FLATTEN void WF_KERNEL(backward)(const wf_smoother *smoother, wf_range rows) {
  const wf_smoother s = *smoother;
  const wf_blocks *upper = &s.matrix.triangle[WF_UPPER];
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.end - 1; row >= rows.first; row--) {
    const int diagonal = upper->pattern.start[row];
    wf_prefetch(upper, row, WF_BACKWARD);
    wf_column sum = wf_apply(wf_block_at(upper, diagonal), s.change[row].at);
    for (int at = upper->pattern.start[row + 1] - 1; at > diagonal; at--)
      sum = wf_minus(sum, wf_apply(wf_block_at(upper, at), s.x[upper->pattern.index[at]].at));
    wf_store(&s.change[row], wf_minus(sum, wf_load(s.x[row].at)));
    wf_store(&s.x[row], sum);
  }
  wf_restore_subnormals(mode);
}

/* coarse_b += Pᵀ F change, where P takes the mean of a node's parents. */
WF_FLATTEN void WF_KERNEL(restrict_residual)(const wf_smoother *smoother, wf_range rows) {
  const wf_smoother s = *smoother;
  const wf_parents *parents = s.matrix.mesh->parents;
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++) {
    const wf_column share = wf_times(wf_repeat(1.0F / WF_MAX_CORNERS),
                                     apply_dropped(&s.dropped, s.shift, row, s.change));
    for (int k = 0; k < WF_MAX_CORNERS; k++) {
      wf_nodal *to = &s.coarse_b[parents[row].node[k]];
      wf_store(to, wf_plus(wf_load(to->at), share));
    }
  }
  wf_restore_subnormals(mode);
}

/* x += P coarse_x */
WF_FLATTEN void WF_KERNEL(correct)(const wf_smoother *smoother, wf_range rows) {
  const wf_smoother s = *smoother;
  const wf_parents *parents = s.matrix.mesh->parents;
  const unsigned mode = wf_flush_subnormals();
  for (int row = rows.first; row < rows.end; row++) {
    wf_column sum = wf_load(s.coarse_x[parents[row].node[0]].at);
    for (int k = 1; k < WF_MAX_CORNERS; k++)
      sum = wf_plus(sum, wf_load(s.coarse_x[parents[row].node[k]].at));
    wf_store(&s.x[row],
             wf_plus(wf_load(s.x[row].at), wf_times(wf_repeat(1.0F / WF_MAX_CORNERS), sum)));
  }
  wf_restore_subnormals(mode);
}
