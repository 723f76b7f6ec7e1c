#include "benchmarks/studies.h"
#include "verify/study/identities.h"

#define SMALL "mesh.refine=2", "time.end=0.2"

static const struct {
  const char *case_file;
  check_run check_run;
} runs[] = {{"benchmarks/enforcement/case.yaml",
             {"straight", RECORDED, {SMALL, "method.enforcement=dirichlet"}}},
            {"benchmarks/enforcement/curved.yaml",
             {"curved", RECORDED, {SMALL, "method.enforcement=dirichlet"}}},
            {"benchmarks/enforcement/cornered.yaml", {"cornered", RECORDED, {SMALL}}},
            {"benchmarks/enforcement/layer.yaml", {"layer", RECORDED, {SMALL}}}};

static void plan_runs(plan *p) {
  for (int k = 0; k < COUNT(runs); k++)
    plan_check_run(p, runs[k].case_file, &runs[k].check_run);
}

const study enforcement_check = {
    .name = "enforcement", .title = "Weak, strong or Dirichlet", .plan = plan_runs};
