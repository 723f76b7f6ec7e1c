/* Manufactured flows through all types of boundary, with each enforcement and both equations. */
#include "benchmarks/method/parts.h"

static const char case_file[] = "benchmarks/method/manufactured.yaml";

static const check_run linear[] = {
    {"manufactured/weak", UNRECORDED},
    {"manufactured/strong", UNRECORDED, {"method.enforcement=strong"}},
    {"manufactured/dirichlet", UNRECORDED, {"method.enforcement=dirichlet"}},
    {"manufactured/inviscid", UNRECORDED, {"fluid.viscosity=0"}},
    {"manufactured/stokes", UNRECORDED, {"method.equations=stokes"}}};

#define WAVY "constants.wave=0.3", "time=null", "definitions.g=1"
static const check_run smooth[] = {{"manufactured/coarse", UNRECORDED, {WAVY, "mesh.refine=2"}},
                                   {"manufactured/fine", UNRECORDED, {WAVY, "mesh.refine=3"}}};

void method_plan_manufactured(plan *p) {
  plan_check_runs(p, case_file, linear, COUNT(linear));
  plan_check_runs(p, case_file, smooth, COUNT(smooth));
}

void method_judge_manufactured(study_record *record) {
  for (int k = 0; k < COUNT(linear); k++)
    judge_exactness(record, linear[k].name);
  judge_orders_in_space(record, smooth[0].name, smooth[1].name);
}
