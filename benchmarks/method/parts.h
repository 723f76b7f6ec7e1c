/* The parts of the check that belongs to no study. */
#ifndef BENCHMARKS_METHOD_PARTS_H
#define BENCHMARKS_METHOD_PARTS_H

#include "verify/study/identities.h"

void method_plan_mixed(plan *p);
void method_judge_mixed(study_record *record);

void method_plan_oblique(plan *p);
void method_judge_oblique(study_record *record);

void method_plan_signals(plan *p);
void method_judge_signals(study_record *record);

void method_plan_restart(plan *p);
void method_judge_restart(study_record *record);

void method_judge_library(study_record *record);
void method_judge_states(study_record *record);
void method_judge_limits(study_record *record);

/* An identity of the library, which needs no run. The miss may be a count of wrong answers. */
void method_judge_miss(study_record *record, const char *name, const char *text, double miss);

void method_plan_level(plan *p);
void method_judge_level(study_record *record);

void method_plan_meshes(plan *p);
void method_judge_meshes(study_record *record);

void method_plan_exact(plan *p);
void method_judge_exact(study_record *record);

void method_plan_manufactured(plan *p);
void method_judge_manufactured(study_record *record);

void method_plan_flows(plan *p);
void method_judge_flows(study_record *record);

void method_plan_orders(plan *p);
void method_judge_orders(study_record *record);

#endif
