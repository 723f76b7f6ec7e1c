#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run check_runs[] = {
    {"weak/coarse", RECORDED, {"mesh.refine=4"}},
    {"weak/fine", UNRECORDED, {"mesh.refine=5"}},
    {"strong/coarse", RECORDED, {"mesh.refine=4", "method.enforcement=strong"}},
    {"strong/fine", UNRECORDED, {"mesh.refine=5", "method.enforcement=strong"}},
    {"mu-0.00025", RECORDED, {"mesh.refine=4", "constants.mu=0.00025"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/kovasznay/case.yaml", check_runs, COUNT(check_runs));
}

static void judge(study_record *record) {
  judge_orders_in_space(record, "weak/coarse", "weak/fine");
  judge_orders_in_space(record, "strong/coarse", "strong/fine");
}

const study kovasznay_check = {
    .name = "kovasznay", .title = "Kovasznay's flow", .plan = plan_runs, .judge = judge};
