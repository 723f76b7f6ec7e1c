/* The part of the slip check that is about forces and wall stresses. */
#ifndef BENCHMARKS_SLIP_LOADS_H
#define BENCHMARKS_SLIP_LOADS_H

#include "verify/study/study.h"

void slip_plan_loads(plan *p);
void slip_judge_loads(study_record *record);

#endif
