/* The values that only a solve gives, and no file. */
#ifndef VERIFY_JUDGE_SOLVER_VALUES_H
#define VERIFY_JUDGE_SOLVER_VALUES_H

#include "verify/case/case.h"

/* Whether the name is that of a force, a statistic or the like, or of an output that is passed over
 * for using one. */
bool needs_solve(const flow_case *c, const name_list *passed_over, const char *name);

#endif
