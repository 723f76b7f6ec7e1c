/* A solution's budgets of energy and momentum, and its values on the boundaries. */
#ifndef WF_POST_BUDGETS_H
#define WF_POST_BUDGETS_H

#include "solver/assembly/system.h"

/* Fills all that follows `u` in the solution. `previous` holds the unknowns one step earlier, and
 * the solution still that step's energy. For a steady solution it is u itself; for a state that
 * solves nothing it is NULL, and the budgets get only their totals. */
wf_error wf_compute_budgets(const wf_system *system, double tolerance, const double previous[],
                            wf_solution *solution);

#endif
