/* A body of revolution with curved cells. */
#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run runs[] = {
    {"re-100", OPTIONAL, {"mesh.refine=0", "expect=null"}},
    {"do-nothing",
     UNRECORDED,
     {"mesh.refine=0", "expect=null", "constants.Re=20", "boundaries.outlet=do-nothing"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/sphere/case.yaml", runs, COUNT(runs));
}

static void judge(study_record *record) {
  const double domain_radius = 50;
  judge_identity(
      record, "do-nothing", "mass",
      "The outlet lets out the stream through the domain's whole disc",
      miss_of_value(record, "do-nothing", "flux.outlet", M_PI * domain_radius * domain_radius));
}

const study sphere_check = {
    .name = "sphere", .title = "Flow past a sphere", .plan = plan_runs, .judge = judge};
