#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const char far_field[] = "boundaries={inlet: characteristic, outlet: characteristic, walls: "
                                "characteristic, disc: wall, floor: wall}";

static const check_run check_runs[] = {
    {"facet", RECORDED, {"mesh.refine=2", "time.end=0.5"}},
    {"curve/coarse",
     RECORDED,
     {"mesh.refine=2", "time.end=0.25", "method.normals=curve", "initial=exact", far_field}},
    {"curve/fine",
     UNRECORDED,
     {"mesh.refine=3", "time.end=0.25", "method.normals=curve", "initial=exact", far_field}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/fraenkel/case.yaml", check_runs, COUNT(check_runs));
}

static void judge(study_record *record) {
  judge_order_of_error(record, "curve/coarse", "curve/fine", "error.velocity_l2", 1.5);
}

const study fraenkel_check = {
    .name = "fraenkel", .title = "Fraenkel's flow", .plan = plan_runs, .judge = judge};
