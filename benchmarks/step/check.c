#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run check_runs[] = {
    {"outflow", RECORDED, {"mesh.refine=2", "time.end=2"}},
    {"do-nothing", RECORDED, {"mesh.refine=2", "time.end=2", "boundaries.outlet=do-nothing"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/step/case.yaml", check_runs, COUNT(check_runs));
}

static void judge(study_record *record) {
  /* The outflow condition has a term in χ of its own, and so no such identity. */
  judge_identity(record, "do-nothing", "mass",
                 "The outlet lets out what the inflow's data bring in",
                 miss_of_value(record, "do-nothing", "flux.outlet", 2.0 / 3));
}

const study step_check = {
    .name = "step", .title = "The backward-facing step", .plan = plan_runs, .judge = judge};
