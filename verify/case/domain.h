/* The domain that a case's mesh covers, for comparing the meshes of a family. */
#ifndef VERIFY_CASE_DOMAIN_H
#define VERIFY_CASE_DOMAIN_H

#include "verify/case/case.h"

/* For two cases with the same dimension and boundaries: NULL, or a clause that says how their
 * domains differ by more than faces of their sizes can miss a curve. */
const char *domain_difference(arena *pool, const flow_case *one, const flow_case *other);

/* For each boundary, the longest edge of its faces before any refinement. */
const double *longest_edges(arena *pool, const flow_case *c);

#endif
