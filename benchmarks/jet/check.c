#include "benchmarks/studies.h"
#include "verify/results/history.h"
#include "verify/study/identities.h"

static const check_run between_outflows[] = {
    {"weak", RECORDED, {"constants.n=4", "time.end=2"}},
    {"strong", RECORDED, {"constants.n=4", "time.end=2", "method.enforcement=strong"}}};

static const check_run between_characteristics[] = {
    {"original", RECORDED, {"mesh.refine=2", "time.end=T"}},
    {"scaled", UNRECORDED, {"mesh.refine=2", "time.end=T", "constants.L=10"}},
    {"alternative",
     RECORDED,
     {"mesh.refine=2", "time.end=T", "method.enforcement=strong", "method.balanced=false"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/jet/case.yaml", between_outflows, COUNT(between_outflows));
  plan_check_runs(p, "benchmarks/jet/scaled.yaml", between_characteristics,
                  COUNT(between_characteristics));
}

static void judge(study_record *record) {
  const sequence scaled_back =
      sequence_times(record, run_profile(record, "scaled", "axis", "p"), 0.01);
  judge_identity(record, "scaled", "invariance",
                 "With ten times the lengths, the pressure is a hundred times as large",
                 sequence_distance(run_profile(record, "original", "axis", "p"), scaled_back));
}

const study jet_check = {
    .name = "jet", .title = "The jet on a wall", .plan = plan_runs, .judge = judge};
