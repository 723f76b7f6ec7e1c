/* Whether a case's exact velocity is free of divergence, as a manufactured force presumes. */
#ifndef VERIFY_CASE_DIVERGENCE_H
#define VERIFY_CASE_DIVERGENCE_H

#include "verify/case/case.h"

/* The times at which an exact flow is tested: the end first, and then some before it. */
enum { SAMPLED_TIMES = 8 };
double sampled_time(double end, int k);

/* Refuses a divergence in the mesh. Raises *top_speed to the largest speed that it meets. */
bool check_divergence(const flow_case *c, double t, double *top_speed, failure *why);

/* Refuses a divergence within the case's grid. If there is none, the domain is not known, and a
 * formula with branches may be meant for a part of space. A box around the origin is then tested,
 * and a divergence in only a part of that gets a warning. */
bool check_divergence_without_mesh(flow_case *c, failure *why);

#endif
