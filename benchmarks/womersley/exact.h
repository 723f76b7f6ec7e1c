/* Womersley's solution for the pipe of case.yaml, and the runs that are compared with it. */
#ifndef BENCHMARKS_WOMERSLEY_EXACT_H
#define BENCHMARKS_WOMERSLEY_EXACT_H

#include "verify/study/harmonics.h"

static const double pipe_radius = 0.5;

/* The velocity at the radius r is Re(this × e^(iωt)), where the rate is Re(e^(iωt)). */
double complex womersley_velocity(double alpha, double r);

enum { WOMERSLEY_RESPONSES = 3 };

/* The pressure gradient, the velocity on the axis and the wall's shear stress, each over the rate.
 */
response womersley_response(arena *pool, double alpha, int which, int first, int last);

const char *womersley_series(arena *pool, double alpha);

/* Makes the job that refinement, with 16 × 2^refine steps in a period. It ends so much of a period
 * after the flow has settled. */
void womersley_set(plan *p, job *j, double alpha, int refine, double phase);

#endif
