/* What the parts of the enforcement study share. */
#ifndef BENCHMARKS_ENFORCEMENT_PARTS_H
#define BENCHMARKS_ENFORCEMENT_PARTS_H

#include "verify/study/study.h"

/* The last, weak with other normals than the faces', is tried only on curved walls. */
typedef enum { WEAK, STRONG, DIRICHLET, WEAK_ON_CURVE, METHODS } method;
extern const char *const enforcement_names[METHODS];

typedef enum { STRAIGHT, CURVED, CORNERED, LAYER, SLIPPING, WALL_KINDS } wall_kind;

/* The name of a run of the sweep over viscosities. */
const char *enforcement_run(arena *pool, wall_kind kind, double viscosity, method m);

job *enforcement_job(plan *p, const char *name, wall_kind kind, double viscosity, method m);

/* The largest of a value, such as "leak", over the run's walls. */
double enforcement_on_walls(study_record *record, const char *run, const char *value);

void enforcement_plan_sweep(plan *p);
void enforcement_present_sweep(study_record *record);

void enforcement_plan_penalty(plan *p);
void enforcement_judge_penalty(study_record *record);

#endif
