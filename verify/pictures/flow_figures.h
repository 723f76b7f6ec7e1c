/* The pictures of a user's case: its flow and its mesh, as a whole and in each close view. */
#ifndef VERIFY_PICTURES_FLOW_FIGURES_H
#define VERIFY_PICTURES_FLOW_FIGURES_H

#include "verify/results/run_entry.h"
#include "verify/results/study_record.h"

/* At each of its saved times. */
void picture_run(study_record *record, const run_view *run);

/* Side by side at their last times, each under its variant's name, and their differences. */
void picture_variants(study_record *record, int count, const run_view runs[]);

#endif
