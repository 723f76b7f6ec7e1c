/* The energy estimates of the paper's §2 to §4, tried on a vortex that crosses the boundary. */
#ifndef BENCHMARKS_VORTEX_THEOREMS_H
#define BENCHMARKS_VORTEX_THEOREMS_H

#include "benchmarks/studies.h"

void vortex_plan_theorems(plan *p);
void vortex_judge_theorems(study_record *record);

#endif
