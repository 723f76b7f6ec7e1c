#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run check_runs[] = {{"steps-4", RECORDED, {"mesh.refine=3", "time.step=1/4"}},
                                       {"steps-8", UNRECORDED, {"mesh.refine=3", "time.step=1/8"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/taylor-green/case.yaml", check_runs, COUNT(check_runs));
}

static void judge(study_record *record) {
  judge_order_of_error(record, check_runs[0].name, check_runs[1].name, "error.velocity_l2", 2);
}

const study taylor_green_check = {.name = "taylor-green",
                                  .title = "Taylor and Green's vortex",
                                  .plan = plan_runs,
                                  .judge = judge};
