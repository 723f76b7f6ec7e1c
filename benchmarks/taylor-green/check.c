#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const trial trials[] = {{"steps-4", RECORDED, {"mesh.refine=3", "time.step=1/4"}},
                               {"steps-8", UNRECORDED, {"mesh.refine=3", "time.step=1/8"}}};

static void plan_runs(plan *p) {
  plan_trials(p, "benchmarks/taylor-green/case.yaml", trials, COUNT(trials));
}

static void judge(ledger *l) {
  judge_order_of_error(l, trials[0].name, trials[1].name, "error.velocity_l2", 2);
}

const study taylor_green_check = {.name = "taylor-green",
                                  .title = "Taylor and Green's vortex",
                                  .plan = plan_runs,
                                  .judge = judge};
