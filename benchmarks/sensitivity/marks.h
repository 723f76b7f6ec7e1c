/* The marks of the claims that turn under another choice. The study `sensitivity` finds them, and
 * scripts/record-marks keeps them in marks.csv and marks-quick.csv for the runs that do without it.
 */
#ifndef BENCHMARKS_SENSITIVITY_MARKS_H
#define BENCHMARKS_SENSITIVITY_MARKS_H

#include "verify/results/study_record.h"

/* The keys that are recorded for a claim or a comparison of the study, with spaces between them. */
const char *recorded_mark(arena *pool, const study_view *entry, const char *id);

/* How many of the study's claims and comparisons have a recorded mark. */
int recorded_mark_count(arena *pool, const study_view *entry);

/* The keys that the study is varied with, likewise. */
const char *varied_keys(arena *pool, const char *name);

/* For the end of a paper study's judge. It names the choices that we made for the study, and gives
 * its claims their recorded marks, unless the user has changed the set-up that those are for. */
void state_choices(study_record *record);

#endif
