/* What a case's `statistics` section asks for. */
#ifndef VERIFY_MEASURE_STATISTICS_WINDOW_H
#define VERIFY_MEASURE_STATISTICS_WINDOW_H

#include "verify/case/case.h"
#include "verify/signal/verdict.h"

static inline bool takes_statistics(const flow_case *c) {
  return node_child(c->root, "statistics");
}

/* Refuses a section that does not suit the case's time. */
bool check_statistics_window(const flow_case *c, failure *why);

/* The first step at or after statistics.from, and its time. The initial state solves no equation,
 * and is never among them. The step is 0 without the section. */
int first_step_of_statistics(const flow_case *c);
double statistics_start(const flow_case *c);

/* Whether a value other than an output is one of the signals. */
bool has_statistics(const char *value);

const char *name_of_statistic(arena *pool, const char *signal, statistic which);

#endif
