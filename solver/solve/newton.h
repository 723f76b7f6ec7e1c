/* Damped Newton iteration on one mesh. */
#ifndef WF_SOLVE_NEWTON_H
#define WF_SOLVE_NEWTON_H

#include "solver/linear/newton_step.h"

typedef struct {
  wf_system system;
  const wf_options *options;
  wf_linear linear;
  double *estimate, *step, *trial;
  bool is_tentative;   /* far from a solution, it gives up rather than seek a safer linear solver */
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

/* Gives a guess the constraints' values, and the level of the pressure that the boundary asks for.
 */
void wf_prepare_guess(const wf_system *system, double u[]);

/* Sets newton->step to a step of Picard's iteration at u, roughly, unless the matrix is singular or
 * the iterations are used up. It counts as one of Newton's. */
wf_error wf_picard_step(wf_newton *newton, const double u[], bool *is_found);

/* to = from − λ step */
void wf_advance(const wf_mesh *mesh, double to[], const double from[], double lambda,
                const double step[]);

#endif
