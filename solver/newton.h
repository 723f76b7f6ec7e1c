/* Damped Newton iteration on one mesh. */
#ifndef WF_NEWTON_H
#define WF_NEWTON_H

#include "solver/direct.h"
#include "solver/system.h"

typedef struct {
  wf_system system;
  const wf_options *options;
  wf_matrix jacobian;
  wf_direct *direct;
  double *step, *trial, *next_step;
  int iterations, factorisations; /* over all calls of wf_newton_solve */
} wf_newton;

/* Release it whatever the outcome. */
wf_error wf_newton_init(wf_newton *newton, const wf_problem *problem, const wf_options *options,
                        wf_fault *fault);
void wf_newton_release(wf_newton *newton);

/* Iterates from u, and replaces it by the solution. Unless *status is WF_CONVERGED, u holds some
 * iterate. It gives up early, since continuation does better than a long damped iteration. */
wf_error wf_newton_solve(wf_newton *newton, double tolerance, double u[], wf_status *status);

#endif
