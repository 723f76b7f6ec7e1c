#include "benchmarks/studies.h"
#include "verify/study/identities.h"

/* So coarse a mesh resolves only a slower flow. */
static const check_run slower = {"re-200", RECORDED, {"mesh.refine=1", "fluid.viscosity=1/200"}};

static void plan_runs(plan *p) { plan_check_run(p, "benchmarks/gartling/case.yaml", &slower); }

const study gartling_check = {
    .name = "gartling", .title = "Gartling's backward-facing step", .plan = plan_runs};
