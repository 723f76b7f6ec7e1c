#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run check_runs[] = {
    {"bdf2", RECORDED, {"mesh.refine=4", "time.end=1"}},
    {"euler",
     RECORDED,
     {"mesh.refine=4", "time.end=1", "time.scheme=euler", "method.cell_size=diameter"}}};

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/vortex/case.yaml", check_runs, COUNT(check_runs));
}

static void judge(study_record *record) {
  judge_claim(record,
              (claim){"euler/energy-falls",
                      "Between walls the energy never rises: its largest rate of change",
                      "Theorem 2", BELOW, .expected = 0, .basis = "The estimate gives the sign.",
                      .measured = history_max(record, "euler", "energy.rate"), .needs = "euler",
                      .kind = IDENTITY});
}

const study vortex_check = {
    .name = "vortex", .title = "The standing vortex", .plan = plan_runs, .judge = judge};
