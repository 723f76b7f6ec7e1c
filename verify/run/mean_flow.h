/* The flow's mean in time, gathered step by step.
 *
 * The period is not known until the run ends, and the flows of all steps cannot be kept. So the sum
 * is set aside each time that the velocity comes back to what it was at the first step: the last
 * such sum is one over whole periods. Nothing here depends on when the run will end. */
#ifndef VERIFY_RUN_MEAN_FLOW_H
#define VERIFY_RUN_MEAN_FLOW_H

#include "verify/results/saved_field.h"

enum { MEAN_FLOW_ARRAYS = 4 };

/* Times are counted in steps. A zeroed one has gathered nothing. */
typedef struct {
  struct mean_progress {
    int first_step, flows; /* added since then */
    double distances[2];   /* squared, from the first velocity: two steps ago, and one */
    double farthest;       /* the largest of those so far */
    double last_return;    /* since the first step; 0 if there has been none */
  } so_far;
  /* The first and the latest unknowns, their integral, and that at the last return. */
  double *arrays;
} mean_flow;

/* Takes the unknowns of the next step. */
void mean_flow_add(arena *pool, mean_flow *m, wf_mesh_extent mesh, int step, const double u[]);

/* It has no unknowns unless two flows have been added. */
time_average mean_flow_result(arena *pool, const mean_flow *m, wf_mesh_extent mesh, wf_time time);

#endif
