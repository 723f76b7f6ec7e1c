/* The names of the values that a case will have. */
#ifndef VERIFY_RUN_VALUE_NAMES_H
#define VERIFY_RUN_VALUE_NAMES_H

#include "verify/case/case.h"

/* Checks, before any solve, that `outputs` and `expect` speak of values that will exist. */
bool check_value_names(flow_case *c, failure *why);

/* Whether an entry of `expect` bounds anything. */
bool check_bounds(const node *expect, failure *why);

#endif
