/* The part of the jet study that changes the units. */
#ifndef BENCHMARKS_JET_SCALING_H
#define BENCHMARKS_JET_SCALING_H

#include "benchmarks/studies.h"

void jet_plan_scaling(plan *p);
void jet_judge_scaling(study_record *record);

#endif
