/* The studies of a user's own case. */
#ifndef VERIFY_ACCURACY_USER_CASE_H
#define VERIFY_ACCURACY_USER_CASE_H

#include "verify/study/study.h"

/* The case file's name without its folder and ending. */
const char *user_case_name(arena *pool, const char *case_file);

/* Of one job, named "": its values and its flow. */
void user_case_judge(study_record *record);

/* Of the jobs of plan_levels: their convergence, and the finest flow. */
void levels_judge(study_record *record);

/* A user's case gives its own title and problem. A sentence may be added to that. */
void describe_case(study_record *record, const run_view *run);
void extend_problem(study_record *record, const char *sentence);

/* The coordinate that changes most along a run's profile. */
const char *profile_axis(study_record *record, const char *run, const char *name);

#endif
