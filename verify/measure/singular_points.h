/* The places on the boundary at which the true stress is infinite. */
#ifndef VERIFY_MEASURE_SINGULAR_POINTS_H
#define VERIFY_MEASURE_SINGULAR_POINTS_H

#include "verify/geometry/curves.h"
#include "verify/measure/values.h"

typedef struct {
  int count;
  singularity *at;
} singularity_list;

/* One for each kind and pair of boundaries, at the solution's time. The outline and its curves
 * are those of the unrefined mesh. */
singularity_list find_singularities(arena *pool, const measurements *m, const outline *o,
                                    const curve_list *curves, const wf_solution *solution);

#endif
