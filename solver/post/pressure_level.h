/* The solver's pressures are gauge pressures: p less the level of the instant. A solution gets that
 * level back only when it is handed out. */
#ifndef WF_POST_PRESSURE_LEVEL_H
#define WF_POST_PRESSURE_LEVEL_H

#include "solver/assembly/system.h"

/* Gives a solution its arrays, without values. Release it whatever the outcome. */
wf_error wf_solution_allocate(const wf_mesh *mesh, wf_solution *solution);

/* Fills the arrays and the numbers of `absolute`, for a gauge solution at the system's instant. If
 * there is a level, `absolute` then points to that solution. */
void wf_add_pressure_level(const wf_system *system, wf_solution *gauge, wf_solution *absolute);

#endif
