#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const trial trials[] = {
    {"bdf2", RECORDED, {"mesh.refine=4", "time.end=1"}},
    {"euler",
     RECORDED,
     {"mesh.refine=4", "time.end=1", "time.scheme=euler", "method.cell_size=diameter"}}};

static void plan_runs(plan *p) {
  plan_trials(p, "benchmarks/vortex/case.yaml", trials, COUNT(trials));
}

static void judge(ledger *l) {
  ledger_judge(l,
               (claim){"euler/energy-falls",
                       "Between walls the energy never rises: its largest rate of change",
                       "Theorem 2", BELOW, .expected = 0, .basis = "The estimate gives the sign.",
                       .measured = ledger_most(l, "euler", "energy.rate"), .needs = "euler",
                       .kind = IDENTITY});
}

const study vortex_check = {
    .name = "vortex", .title = "The standing vortex", .plan = plan_runs, .judge = judge};
