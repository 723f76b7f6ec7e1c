/* The flow at evenly spaced points of a line. A probe is such a line of one point. */
#ifndef VERIFY_MEASURE_PROFILE_H
#define VERIFY_MEASURE_PROFILE_H

#include "verify/case/case.h"

typedef struct {
  const node *origin;
  int dim, count;
  wf_vector *x;
  wf_location *locations;         /* the cell is −1 outside the domain */
  double *values[1 + WF_MAX_DIM]; /* NaN there */
} profile;

profile profile_of_probe(arena *pool, const node *probe);
bool profile_of_line(arena *pool, const node *line, profile *p, failure *why);

/* Fails if no point is in the domain. */
bool profile_locate(profile *p, const wf_mesh *mesh, failure *why);

void profile_sample(profile *p, const wf_mesh *mesh, const double u[]);

typedef struct {
  double least, most;
  double variation; /* the sum of the rises and falls between neighbouring points */
} profile_summary;

profile_summary profile_summarise(const profile *p, int component);
double profile_top_speed(const profile *p);

/* The largest difference in speed between two points that are equally far from the middle, over the
 * largest speed. */
double profile_asymmetry(const profile *p);

/* The coordinates and the components, an array for each. */
json_t *profile_describe(const profile *p);

#endif
