/* Whether a value of a flow in time has stopped changing. */
#ifndef VERIFY_ACCURACY_SETTLING_H
#define VERIFY_ACCURACY_SETTLING_H

#include "verify/results/study_record.h"

/* Whether what change is still to come is small beside the value's error, which the coarser run
 * shows. True also where the question is idle: for a steady flow, and for one whose exact solution
 * depends on time. */
bool has_settled(study_record *record, const run_view *run, const run_view *coarser,
                 const char *value);

#endif
