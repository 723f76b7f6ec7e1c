/* What is measured on the two flows that shed vortices. Each is NaN if the run did not finish. */
#ifndef BENCHMARKS_DFG_SHEDDING_H
#define BENCHMARKS_DFG_SHEDDING_H

#include "verify/results/study_record.h"

/* Over the lift's last whole period. */
double dfg_periodic_drag(study_record *record, const char *run);
double dfg_periodic_lift(study_record *record, const char *run);
double dfg_strouhal_number(study_record *record, const char *run);

/* The relative change of the largest lift from the period before. */
double dfg_lift_drift(study_record *record, const char *run);

/* Over the whole run. */
double dfg_largest_drag(study_record *record, const char *run);
double dfg_largest_lift(study_record *record, const char *run);
double dfg_time_of_largest_drag(study_record *record, const char *run);
double dfg_time_of_largest_lift(study_record *record, const char *run);

#endif
