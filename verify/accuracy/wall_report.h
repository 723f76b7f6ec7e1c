/* What the study of a user's case says and shows of its walls. */
#ifndef VERIFY_ACCURACY_WALL_REPORT_H
#define VERIFY_ACCURACY_WALL_REPORT_H

#include "verify/study/study.h"

/* Runs on one mesh, each with its label. */
typedef struct {
  int count;
  const run_view *runs;
  const char *const *labels; /* NULL for a single run */
} labelled_runs;

/* The pressure and the shear along the walls, and where the flow separates. */
void report_walls(study_record *record, labelled_runs all);

#endif
