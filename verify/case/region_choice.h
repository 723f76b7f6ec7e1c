/* The key mesh.regions: which cells of a mesh file are solved. */
#ifndef VERIFY_CASE_REGION_CHOICE_H
#define VERIFY_CASE_REGION_CHOICE_H

#include "verify/case/case.h"
#include "verify/meshio/raw_mesh.h"

/* Cuts the mesh down to the regions that the case lists. If it lists none, warns of several. */
bool choose_regions(flow_case *c, arena *pool, raw_mesh *raw, failure *why);

/* "the regions 'a' and 'b'", of those that have cells. NULL unless some cell lacks one of them. */
const char *describe_regions(arena *pool, const raw_mesh *raw);

#endif
