/* The way from rest to a steady flow, where no coarser mesh gives a guess. */
#ifndef WF_SOLVE_PICARD_H
#define WF_SOLVE_PICARD_H

#include "solver/solve/continuation.h"

/* As wf_continue, for a best state that is zero and a goal in the viscosity. It takes Stokes flow,
 * Picard's steps and then Newton's, and turns to continuation only if those fail. */
wf_error wf_solve_from_rest(wf_newton *newton, wf_goal goal, wf_continuation_state *best,
                            wf_status *status);

#endif
