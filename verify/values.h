/* The named values of a solution, and what a case expects of them. */
#ifndef VERIFY_VALUES_H
#define VERIFY_VALUES_H

#include "verify/case.h"

/* Checks, before any solve, that `outputs` and `expect` speak of values that will exist. */
bool check_value_names(flow_case *c, failure *why);

/* Checks that the probes lie in the refined mesh, and that the exact solution is finite on it. */
bool check_measurable(flow_case *c, failure *why);

/* The list lives as long as the case. */
bool measure_values(flow_case *c, const double u[], name_list *values, failure *why);

#endif
