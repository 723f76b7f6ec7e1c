#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run check_runs[] = {
    {"weak", RECORDED, {"mesh.refine=1"}},
    {"triangles",
     RECORDED,
     {"mesh.refine=1", "mesh.simplices=true", "method.enforcement=dirichlet"}},
    /* Stretched cells that no coarser mesh underlies: the algebraic multigrid, and Picard's steps.
     */
    {"unrefined",
     OPTIONAL,
     {"mesh={grid: {x: [0, 0.01, 0.03, 0.06, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.94, 0.97, "
      "0.99, 1], "
      "y: [0, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97, 0.99, 1]}, simplices: true}",
      "method.degree=1"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/cavity/case.yaml", check_runs, COUNT(check_runs));
}

const study cavity_check = {.name = "cavity", .title = "The lid-driven cavity", .plan = plan_runs};
