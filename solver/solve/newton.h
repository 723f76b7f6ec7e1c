/* Damped Newton iteration on one mesh. */
#ifndef WF_SOLVE_NEWTON_H
#define WF_SOLVE_NEWTON_H

#include "solver/linear/newton_step.h"

typedef struct {
  wf_system system;
  const wf_options *options;
  wf_linear linear;
  double *estimate, *step, *trial;
  wf_effort effort;    /* over all calls of wf_newton_solve */
  int first_iteration; /* from which max_iterations counts */
} wf_newton;

/* Release it whatever the outcome, and never move it. Its system has no data until it is given an
 * instant. */
wf_error wf_newton_init(wf_newton *newton, const wf_problem *problem, const wf_options *options);
void wf_newton_release(wf_newton *newton);

/* The last factors may serve again if the last solve converged and the equations changed little. */
typedef enum { WF_NEW_FACTORS, WF_LAST_FACTORS } wf_factors;

/* Iterates from u, and replaces it by the solution. Unless *status is WF_CONVERGED, u holds some
 * iterate. It gives up early, since continuation does better than a long damped iteration. */
wf_error wf_newton_solve(wf_newton *newton, double tolerance, wf_factors factors, double u[],
                         wf_status *status);

#endif
