/* What the parts of the Fraenkel study share. */
#ifndef BENCHMARKS_FRAENKEL_PARTS_H
#define BENCHMARKS_FRAENKEL_PARTS_H

#include "benchmarks/studies.h"

enum { LAST = 4 }; /* the finest refinement */

job *fraenkel_job(plan *p, const char *name, int refine);

void fraenkel_plan_normals(plan *p);
void fraenkel_judge_normals(study_record *record);

void fraenkel_plan_whole(plan *p);
void fraenkel_judge_whole(study_record *record);

void fraenkel_plan_couette(plan *p);
void fraenkel_compare_couette(study_record *record);

/* An asymmetry above this shows in a picture. */
static const double visible_asymmetry = 0.1;
static const char visible_basis[] = "A tenth of the speed shows plainly in a picture.";

#endif
