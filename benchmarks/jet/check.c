#include "benchmarks/studies.h"
#include "verify/results/history.h"
#include "verify/study/identities.h"

static const trial between_outflows[] = {
    {"weak", RECORDED, {"constants.n=4", "time.end=2"}},
    {"strong", RECORDED, {"constants.n=4", "time.end=2", "method.enforcement=strong"}}};

static const trial between_characteristics[] = {
    {"original", RECORDED, {"mesh.refine=2", "time.end=T"}},
    {"scaled", UNRECORDED, {"mesh.refine=2", "time.end=T", "constants.L=10"}},
    {"alternative",
     RECORDED,
     {"mesh.refine=2", "time.end=T", "method.enforcement=strong", "method.balanced=false"}}};

static void plan_runs(plan *p) {
  plan_trials(p, "benchmarks/jet/case.yaml", between_outflows, COUNT(between_outflows));
  plan_trials(p, "benchmarks/jet/scaled.yaml", between_characteristics,
              COUNT(between_characteristics));
}

static void judge(ledger *l) {
  const sequence scaled_back = sequence_times(l, ledger_profile(l, "scaled", "axis", "p"), 0.01);
  judge_identity(l, "scaled", "invariance",
                 "With ten times the lengths, the pressure is a hundred times as large",
                 sequence_distance(ledger_profile(l, "original", "axis", "p"), scaled_back));
}

const study jet_check = {
    .name = "jet", .title = "The jet on a wall", .plan = plan_runs, .judge = judge};
