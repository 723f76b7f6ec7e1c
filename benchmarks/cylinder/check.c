#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run check_runs[] = {
    {"long", RECORDED, {"mesh.refine=2"}},
    {"short", RECORDED, {"mesh.refine=3", "mesh.file=outlet-4.msh"}},
    {"strong", RECORDED, {"mesh.refine=2", "mesh.file=outlet-4.msh", "method.enforcement=strong"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/cylinder/case.yaml", check_runs, COUNT(check_runs));
}

static void judge(study_record *record) {
  judge_identity(record, "strong", "mass", "Strong enforcement lets no mass through a curved wall",
                 miss_of_value(record, "strong", "flux.cylinder", 0));
}

const study cylinder_check = {
    .name = "cylinder", .title = "Flow past a cylinder", .plan = plan_runs, .judge = judge};
