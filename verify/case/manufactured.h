/* `exact.manufacture`: the data that make any smooth flow without divergence the solution. */
#ifndef VERIFY_CASE_MANUFACTURED_H
#define VERIFY_CASE_MANUFACTURED_H

#include "verify/case/case.h"

/* Replaces the force and the boundary data of a case that has its problem and conditions. */
bool manufacture_data(flow_case *c, failure *why);

/* On the refined mesh: refuses a velocity with a divergence, and a boundary that is given another
 * velocity. Any case that is not manufactured passes. */
bool check_manufactured(const flow_case *c, failure *why);

#endif
