/* The domain that a case's mesh covers, for telling whether two meshes are of the same one. */
#ifndef VERIFY_CASE_DOMAIN_H
#define VERIFY_CASE_DOMAIN_H

#include "verify/case/case.h"

/* For two cases with the same dimension and boundaries: NULL, or a clause that says how their
 * domains differ by more than faces of their sizes can miss a curve. */
const char *domain_difference(arena *pool, const flow_case *one, const flow_case *other);

#endif
