#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const trial trials[] = {
    {"long", RECORDED, {"mesh.refine=2"}},
    {"short", RECORDED, {"mesh.refine=3", "mesh.file=outlet-4.msh"}},
    {"strong", RECORDED, {"mesh.refine=2", "mesh.file=outlet-4.msh", "method.enforcement=strong"}}};

static void plan_runs(plan *p) {
  plan_trials(p, "benchmarks/cylinder/case.yaml", trials, COUNT(trials));
}

static void judge(ledger *l) {
  judge_identity(l, "strong", "mass", "Strong enforcement lets no mass through a curved wall",
                 miss_of_value(l, "strong", "flux.cylinder", 0));
}

const study cylinder_check = {
    .name = "cylinder", .title = "Flow past a cylinder", .plan = plan_runs, .judge = judge};
