#include "solver/solve/continuation.h"

#include <stdlib.h>
#include <string.h>

wf_error wf_attempt(wf_newton *newton, wf_goal goal, double value, wf_continuation_state *best,
                    wf_status *status) {
  const size_t bytes = wf_unknown_count(newton->system.problem.mesh) * sizeof(double);
  double *u = malloc(bytes);
  if (!u)
    return WF_NO_MEMORY;
  memcpy(u, best->u, bytes);
  *goal.parameter = value;
  const double tolerance = value == goal.value ? goal.tolerance : wf_guess_tolerance;
  const wf_error error = wf_newton_solve(newton, tolerance, WF_NEW_FACTORS, u, status);
  if (!error && *status == WF_CONVERGED) {
    memcpy(best->u, u, bytes);
    best->value = value;
  }
  free(u);
  return error;
}

static wf_error follow_path(wf_newton *newton, wf_goal goal, wf_continuation_state *best,
                            wf_status *status) {
  enum { MAX_RAISES = 16, TENTATIVE_RAISES = 6 };
  const double raise = 4, least_factor = 1.02, start = best->value;
  wf_error error = WF_OK;
  *status = WF_STALLED;
  for (int k = 0; !error && k <= MAX_RAISES && *status != WF_CONVERGED; k++) {
    if (k == TENTATIVE_RAISES) /* the task is easy by now, so the linear solver is to blame */
      newton->is_tentative = false;
    error = wf_attempt(newton, goal, start * pow(raise, k), best, status);
  }
  if (error || *status != WF_CONVERGED)
    return error;
  for (double factor = 2; !error && best->value > goal.value;) {
    if (factor < least_factor)
      return WF_OK; /* the last attempt failed, and its status stands */
    const double from = best->value, to = fmax(from / factor, goal.value);
    error = wf_attempt(newton, goal, to, best, status);
    factor = *status == WF_CONVERGED ? pow(factor, 1.5) : sqrt(from / to);
  }
  return error;
}

/* Inexact steps take another path than exact ones, so a failure is final only if these fail too. */
wf_error wf_continue(wf_newton *newton, wf_goal goal, wf_continuation_state *best,
                     wf_status *status) {
  const size_t bytes = wf_unknown_count(newton->system.problem.mesh) * sizeof(double);
  const wf_continuation_state start = {malloc(bytes), best->value};
  if (!start.u)
    return WF_NO_MEMORY;
  memcpy(start.u, best->u, bytes);
  const int cycles = newton->effort.cycles;
  wf_error error = follow_path(newton, goal, best, status);
  if (!error && *status != WF_CONVERGED && newton->effort.cycles > cycles &&
      wf_linear_turn_direct(&newton->linear)) {
    memcpy(best->u, start.u, bytes);
    best->value = start.value;
    newton->first_iteration = newton->effort.iterations;
    error = follow_path(newton, goal, best, status);
  }
  free(start.u);
  return error;
}
