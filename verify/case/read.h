/* From a case file to the solver's problem, options and unrefined mesh. */
#ifndef VERIFY_CASE_READ_H
#define VERIFY_CASE_READ_H

#include "verify/case/case.h"

/* Release the case whatever the outcome. */
bool case_read(const case_source *source, flow_case *c, failure *why);

/* Its first step, which needs no mesh: sets only c->root, the constants and some warnings. */
bool case_read_keys(const case_source *source, flow_case *c, failure *why);

/* Reads a case for its flow alone, as another solver needs it. Only `fluid` is required, and no
 * mesh is read. Besides what case_read_keys sets, this sets
 *
 *   dim             that of exact.velocity, or else of the probes or profiles; 0 if there are none
 *   problem         its density, viscosity, coordinates and method
 *   exact.field     v, p and then ∂v_i/∂x_j by rows; NULL without `exact`
 *   exact_velocity  and exact_pressure, each NULL unless it is given
 *   time.end        0 without a time section; there are no steps
 *
 * Release the case whatever the outcome. */
bool case_read_flow(const case_source *source, flow_case *c, failure *why);

bool exact_varies_in_time(const flow_case *c);

#endif
