#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run coarse = {"q2", RECORDED, {"mesh.refine=1", "time.end=0.03"}};

static void plan_runs(plan *p) {
  plan_check_run(p, "benchmarks/ethier-steinman/case.yaml", &coarse);
}

const study ethier_steinman_check = {
    .name = "ethier-steinman", .title = "Ethier and Steinman's flow", .plan = plan_runs};
