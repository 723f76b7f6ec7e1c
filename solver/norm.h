/* The size of a Newton step relative to the solution, free of units and of the mesh's position. */
#ifndef WF_NORM_H
#define WF_NORM_H

#include "solver/system.h"

/* The scales of u and of u − step, whichever are larger. They are raised where a change of
 * `tolerance` times the scale would be lost in round-off. */
wf_scales wf_scales_of(const wf_system *system, const double u[], const double step[],
                       double tolerance);

typedef struct {
  double largest, mean; /* over the nodes; the mean is the root mean square */
} wf_step_size;

/* Infinite if the step is not finite. */
wf_step_size wf_step_size_of(const wf_mesh *mesh, const double step[], wf_scales scales);

#endif
