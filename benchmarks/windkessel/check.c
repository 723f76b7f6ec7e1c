#include "benchmarks/studies.h"
#include "benchmarks/windkessel/impedance.h"
#include "verify/study/identities.h"

static const double omega_tau = 0.5;
enum { COARSE = 0, FINE = 1 };

/* Its last steps are in the table's second period. */
static const check_run vessel = {
    "vessel", OPTIONAL, {"mesh.refine=0", "time={step: 0.13, end: 0.91}"}};

static void plan_runs(plan *p) {
  for (int level = COARSE; level <= FINE; level++) {
    const check_run run = {impedance_run(&p->pool, omega_tau, level), UNRECORDED};
    impedance_set(p, plan_check_run(p, impedance_case, &run), omega_tau, level);
  }
  plan_check_run(p, "benchmarks/windkessel/case.yaml", &vessel);
}

static void judge(study_record *record) {
  const response r = impedance_response(&record->pool, omega_tau, COARSE, FINE);
  judge_order_of_response(record, &r);
}

const study windkessel_check = {
    .name = "windkessel", .title = "A Windkessel outlet", .plan = plan_runs, .judge = judge};
