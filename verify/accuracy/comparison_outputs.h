/* Values with unknown limits in a comparison: their estimates, and which variant is nearest. */
#ifndef VERIFY_ACCURACY_COMPARISON_OUTPUTS_H
#define VERIFY_ACCURACY_COMPARISON_OUTPUTS_H

#include "verify/accuracy/variant_table.h"

/* Adds its rows, and a finding if it cannot be ranked. */
void add_output(variant_table *t, const char *name);

/* After all outputs: what their rankings rest on, and what would decide the others. */
void explain_rankings(const variant_table *t, const refinement_series *names);

#endif
