/* Continuation in a parameter that makes Newton's task easier as it grows: the viscosity of a
 * steady problem, or the weight of the time derivative in a step. */
#ifndef WF_SOLVE_CONTINUATION_H
#define WF_SOLVE_CONTINUATION_H

#include "solver/solve/newton.h"

/* Enough for a state that only serves as the next guess. */
static const double wf_guess_tolerance = 1e-4;

/* The best state so far, and the parameter's value that it is a guess or a solution for. */
typedef struct {
  double *u;
  double value;
} wf_continuation_state;

typedef struct {
  double *parameter; /* within Newton's system */
  double value, tolerance;
} wf_goal;

/* Solves at one value of the parameter from the best state, which moves only if Newton converges.
 */
wf_error wf_attempt(wf_newton *newton, wf_goal goal, double value, wf_continuation_state *best,
                    wf_status *status);

/* Raises the parameter until Newton converges, then lowers it to the goal by a factor that grows
 * with each success and shrinks with each failure. WF_CONVERGED means that it arrived. */
wf_error wf_continue(wf_newton *newton, wf_goal goal, wf_continuation_state *best,
                     wf_status *status);

#endif
