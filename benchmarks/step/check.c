#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const trial trials[] = {
    {"outflow", RECORDED, {"mesh.refine=2", "time.end=2"}},
    {"do-nothing", RECORDED, {"mesh.refine=2", "time.end=2", "boundaries.outlet=do-nothing"}}};

static void plan_runs(plan *p) {
  plan_trials(p, "benchmarks/step/case.yaml", trials, COUNT(trials));
}

static void judge(ledger *l) {
  /* The outflow condition has a term in χ of its own, and so no such identity. */
  judge_identity(l, "do-nothing", "mass", "The outlet lets out what the inflow's data bring in",
                 miss_of_value(l, "do-nothing", "flux.outlet", 2.0 / 3));
}

const study step_check = {
    .name = "step", .title = "The backward-facing step", .plan = plan_runs, .judge = judge};
