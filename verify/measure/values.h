/* The named values of a solution. */
#ifndef VERIFY_MEASURE_VALUES_H
#define VERIFY_MEASURE_VALUES_H

#include "verify/measure/measurements.h"

/* Learns the names by measuring nothing. */
bool name_values(measurements *m, flow_case *c, failure *why);

/* Checks that the probes lie in the refined mesh, and that the exact solution is finite on it. */
bool measurements_create(measurements *m, flow_case *c, failure *why);

bool measure_solution(measurements *m, const wf_solution *solution, failure *why);

/* The scale of each value of the last solution read. */
const double *measurement_scales(const measurements *m);

typedef struct {
  double value, gauge, scale;
} measured_value;

/* Adds a value after the outputs. No solution may then be measured, and the scales of the
 * others must have been found before. */
void append_value(measurements *m, const char *name, measured_value v);

#endif
