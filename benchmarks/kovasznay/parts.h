/* What the parts of the Kovasznay study share. */
#ifndef BENCHMARKS_KOVASZNAY_PARTS_H
#define BENCHMARKS_KOVASZNAY_PARTS_H

#include "benchmarks/studies.h"

/* Refinements. The first two meshes do not resolve the flow. */
enum { FIRST = 2, LAST = 7, LAST_QUICK = 6, PICTURED = 5, FIRST_JUDGED_ROW = 2 };

job *kovasznay_job(plan *p, const char *series_name, double viscosity, int refine);

void kovasznay_plan_strong(plan *p);
void kovasznay_judge_strong(study_record *record);

void kovasznay_plan_unsteady(plan *p);
void kovasznay_picture_unsteady(study_record *record, json_t *figure);
void kovasznay_judge_unsteady(study_record *record);

#endif
