/* The size of a Newton step relative to the solution, free of units and of the mesh's position. */
#ifndef WF_ASSEMBLY_STEP_NORM_H
#define WF_ASSEMBLY_STEP_NORM_H

#include "solver/assembly/system.h"

/* The largest speed, range of the pressure and size of the pressure. */
typedef struct {
  double speed, range, level;
  double lumped; /* the largest size of a lumped pressure */
} wf_extremes;

/* Those of u and, if there is a step, of u − step: whichever are larger. */
wf_extremes wf_extremes_of(const wf_mesh *mesh, const double u[], const double step[]);

/* Scales are raised where a change of `tolerance` times the scale would be lost in round-off. */
wf_scales wf_scales_of(const wf_system *system, wf_extremes of, double tolerance);

typedef struct {
  double largest, mean; /* over the nodes; the mean is the root mean square */
} wf_step_size;

/* Infinite if the step is not finite. */
wf_step_size wf_step_size_of(const wf_mesh *mesh, const double step[], wf_scales scales);

#endif
