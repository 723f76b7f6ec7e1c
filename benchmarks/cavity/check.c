#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run check_runs[] = {
    {"weak", RECORDED, {"mesh.refine=1"}},
    {"triangles",
     RECORDED,
     {"mesh.refine=1", "mesh.simplices=true", "method.enforcement=dirichlet"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/cavity/case.yaml", check_runs, COUNT(check_runs));
}

const study cavity_check = {.name = "cavity", .title = "The lid-driven cavity", .plan = plan_runs};
