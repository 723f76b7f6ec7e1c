/* The case's outputs: formulas in the values that come before them. */
#ifndef VERIFY_MEASURE_OUTPUTS_H
#define VERIFY_MEASURE_OUTPUTS_H

#include "verify/measure/measurements.h"

/* Names the outputs after the other values. Those that use statistics are only listed as final. */
bool parse_outputs(measurements *m, failure *why);

/* Of the output f, which is value number `at`. */
void put_output_with_level(measurements *m, const formula *f, int at);
double scale_of_output(const measurements *m, const formula *f, int at);

/* Adds a final output, as append_value adds a value. */
bool append_output(measurements *m, const node *output, failure *why);

#endif
