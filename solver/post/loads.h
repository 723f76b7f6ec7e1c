/* The forces and moments on the boundaries, and the stress along the walls. */
#ifndef WF_POST_LOADS_H
#define WF_POST_LOADS_H

#include "solver/assembly/system.h"

/* Sets those in a solution whose boundaries and stresses are zero. `residual` is R(u) before the
 * constraints, or NULL to leave the reactions out. */
wf_error wf_measure_loads(const wf_system *system, const double residual[], wf_solution *solution);

#endif
