/* Curved cells of degree 2, in two dimensions and in three. */
#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run planar[] = {
    {"2d-1", RECORDED, {"mesh.refine=1"}},
    {"strong", RECORDED, {"mesh.refine=0", "method.enforcement=strong"}}};
static const check_run spatial = {"3d-1z", RECORDED, {"mesh.refine=0"}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/dfg/case.yaml", planar, COUNT(planar));
  plan_check_run(p, "benchmarks/dfg/duct.yaml", &spatial);
}

static void judge(study_record *record) {
  const char *text = "The outlet lets out what the inflow's data bring in";
  const double height = 0.41, mean_speed = 0.2;
  judge_identity(record, "2d-1", "mass", text,
                 miss_of_value(record, "2d-1", "flux.outlet", mean_speed * height));
  judge_identity(record, "3d-1z", "mass", text,
                 miss_of_value(record, "3d-1z", "flux.outlet", mean_speed * height * height));
}

const study dfg_check = {
    .name = "dfg", .title = "The DFG benchmarks", .plan = plan_runs, .judge = judge};
