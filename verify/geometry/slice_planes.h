/* Where the pictures of a flow in three dimensions cut its domain. */
#ifndef VERIFY_GEOMETRY_SLICE_PLANES_H
#define VERIFY_GEOMETRY_SLICE_PLANES_H

#include "verify/case/case.h"

/* Refuses a `slices` key whose planes would miss the mesh. */
bool check_slices(const flow_case *c, failure *why);

/* The case's own point; or else the middle of its first obstacle, or of its domain. */
void find_slices(const flow_case *c, wf_vector through);

/* The roundest number within 1% of the middle, since nodes miss a curved surface's extremes. */
double round_middle(double lower, double upper);

#endif
