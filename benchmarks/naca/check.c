/* A mesh of second order, with a sharp edge. */
#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run coarse = {"5-degrees", OPTIONAL, {"mesh.refine=0", "expect=null"}};

static void plan_runs(plan *p) { plan_check_run(p, "benchmarks/naca/case.yaml", &coarse); }

const study naca_check = {.name = "naca", .title = "NACA 0012", .plan = plan_runs};
