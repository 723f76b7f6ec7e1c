/* A flow in space, in each variant, and again turned to oblique axes, moved and in other units. */
#include "benchmarks/method/parts.h"

static const char case_file[] = "benchmarks/method/chamber.yaml";

#define STEADY "time=null", "definitions.g=1"
static const check_run originals[] = {
    {"space/weak", OPTIONAL},
    {"space/strong", OPTIONAL, {"method.enforcement=strong", STEADY}},
    {"space/dirichlet", OPTIONAL, {"method.enforcement=dirichlet", "boundaries.ball.length=0"}},
    {"space/inviscid", OPTIONAL, {"constants.nu=0", "method.normals=smooth"}},
    {"space/undeclared", OPTIONAL, {"mesh.spheres=null", "mesh.cylinders=null", STEADY}},
    {"space/quadratic", OPTIONAL, {"method.degree=2", "method.enforcement=strong", STEADY}}};

static const char *name_of(arena *pool, int original) {
  return arena_format(pool, "%s/oblique", originals[original].name);
}

void method_plan_oblique(plan *p) {
  plan_check_runs(p, case_file, originals, COUNT(originals));
  for (int k = 0; k < COUNT(originals); k++) {
    job *j = plan_check_run(p, case_file, &originals[k]);
    j->name = name_of(&p->pool, k);
    j->recorded = j->examined = false;
    PLAN_SET(p, j, "mesh.file=oblique.msh");
    PLAN_SET(p, j, "constants.q=1");
    PLAN_SET(p, j, "constants.L=3e-3");
    PLAN_SET(p, j, "constants.V=70");
    PLAN_SET(p, j, "constants.rho=900");
  }
}

void method_judge_oblique(study_record *record) {
  for (int k = 0; k < COUNT(originals); k++) {
    const char *run = name_of(&record->pool, k);
    judge_identity(record, run, "invariance", "The flow turns, moves and scales with its mesh",
                   miss_of_outputs(record, run, originals[k].name));
  }
}
