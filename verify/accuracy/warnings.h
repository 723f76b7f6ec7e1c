/* Traps that a user's case may have fallen into, and that its numbers would not show. */
#ifndef VERIFY_ACCURACY_WARNINGS_H
#define VERIFY_ACCURACY_WARNINGS_H

#include "verify/study/study.h"

/* Findings on what makes a run's numbers doubtful. */
void warn_of_run(study_record *record, const run_view *run);

/* Of a wall under the run's `jumps`: whether the data themselves jump there. */
bool has_true_jump(study_record *record, const run_view *run, const char *wall);

/* Whether inviscid fluid slides along a circle that the method takes for a polygon. */
bool slips_on_polygon(const run_view *run, const char *boundary);

#endif
