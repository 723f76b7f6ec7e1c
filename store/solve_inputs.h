/* All that a solve's outcome depends on, as an object of texts by name. A title, comments, layout,
 * the paths of files and the way in which a key was set are not among them. */
#ifndef STORE_SOLVE_INPUTS_H
#define STORE_SOLVE_INPUTS_H

#include "verify/case/case.h"
#include "verify/run/outcome.h"

/* A new object. */
json_t *describe_inputs(const flow_case *c, run_options wanted, digest program);

/* What the shards of a command must agree on: all but the program, and the case's `expect` too. */
digest shared_inputs(const flow_case *c, run_options wanted);

/* Such as "time.end was 10 and is now 20"; empty if they are the same. */
const char *changed_inputs(arena *pool, const json_t *earlier, const json_t *now);

/* Of what a flow in time depends on, step by step: all but its end and its step, its snapshots, its
 * statistics, and the outputs and constants that only those use. Empty for a steady flow. */
const char *course_in(const json_t *inputs);

/* As text; empty for a steady flow. */
const char *end_time_in(const json_t *inputs);

#endif
