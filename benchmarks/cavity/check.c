#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const trial trials[] = {
    {"weak", RECORDED, {"mesh.refine=1"}},
    {"triangles",
     RECORDED,
     {"mesh.refine=1", "mesh.simplices=true", "method.enforcement=dirichlet"}}};

static void plan_runs(plan *p) {
  plan_trials(p, "benchmarks/cavity/case.yaml", trials, COUNT(trials));
}

const study cavity_check = {.name = "cavity", .title = "The lid-driven cavity", .plan = plan_runs};
