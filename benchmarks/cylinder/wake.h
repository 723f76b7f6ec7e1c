/* The part of the cylinder study that looks at the flow, not at the drag. */
#ifndef BENCHMARKS_CYLINDER_WAKE_H
#define BENCHMARKS_CYLINDER_WAKE_H

#include "benchmarks/studies.h"

enum { PICTURED = 4 }; /* the refinement */

/* Keeps the job's field, and its profiles across and along the wake. */
void cylinder_watch_wake(plan *p, job *j, double outlet);

void cylinder_plan_wake(plan *p);
void cylinder_judge_wake(study_record *record);

#endif
