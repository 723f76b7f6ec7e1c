/* The studies of a user's own case. */
#ifndef VERIFY_SINGLE_CASE_H
#define VERIFY_SINGLE_CASE_H

#include "verify/study/study.h"

/* The case file's name without its folder and ending. */
const char *single_case_name(arena *pool, const char *case_file);

/* Of one job, named "": its values and its flow. */
void single_case_judge(ledger *l);

/* Of the jobs of plan_levels: their convergence, and the finest flow. */
void levels_judge(ledger *l);

/* A user's case tells its own title and problem. A sentence may be added to that. */
void describe_case(ledger *l, const json_t *run);
void extend_problem(ledger *l, const char *sentence);

/* Whether fluid may slide along a boundary that the mesh has only as a polygon. */
bool slips_on_circle(ledger *l, const json_t *run, const char *boundary);

/* The coordinate that changes most along a run's profile. */
const char *profile_axis(ledger *l, const char *run, const char *name);

/* The caption of streamlines in three dimensions. */
extern const char lines_in_slice[];

#endif
