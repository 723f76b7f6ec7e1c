/* An axisymmetric flow of a given rate, in SI units. */
#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run coarse = {
    "re-500", OPTIONAL, {"mesh.refine=0", "expect=null", "boundaries.outlet=do-nothing"}};

static void plan_runs(plan *p) { plan_check_run(p, "benchmarks/nozzle/case.yaml", &coarse); }

static void judge(study_record *record) {
  const double flow_rate = 5.20624e-6;
  judge_identity(record, coarse.name, "mass", "The outlet lets out the inflow's rate",
                 miss_of_value(record, coarse.name, "flux.outlet", flow_rate));
}

const study nozzle_check = {
    .name = "nozzle", .title = "The FDA's nozzle", .plan = plan_runs, .judge = judge};
