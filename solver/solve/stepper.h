/* All that one time step hands to the next. What is added here, or to the linear solver's memory,
 * must also join the saved state in stepper_restart.c. */
#ifndef WF_SOLVE_STEPPER_H
#define WF_SOLVE_STEPPER_H

#include "solver/solve/extrapolation.h"
#include "solver/solve/newton.h"

struct wf_stepper {
  wf_newton newton;
  wf_options options;
  wf_time time;
  wf_solution solution, absolute; /* with gauge pressures, and as it is handed out */
  wf_extrapolation
      extrapolation; /* without the first state, which need not be on the flow's path */
  size_t unknowns;
  double *previous;    /* the unknowns one step before the solution */
  double *past, *next; /* work space of the same size */
  double supplied;     /* the first energy, and all that the data have put in or taken out since */
  double made;         /* the energy that the equations have made from nothing */
  double given_speed;  /* the largest of the start and of the boundary data so far */
};

/* Gives the system the data of the solution's own time. */
wf_error wf_stepper_set_present(wf_stepper *s, wf_fault *fault);

/* Whether the next step starts from an extrapolation, and with the last step's preconditioner. */
static inline bool wf_stepper_inherits(const wf_stepper *s) {
  return s->solution.steps > 0 && s->solution.status == WF_CONVERGED;
}

#endif
