#include "benchmarks/studies.h"
#include "benchmarks/womersley/exact.h"
#include "verify/study/identities.h"

static const double alpha = 3;
enum { COARSE = 0, FINE = 1 };

static const char case_file[] = "benchmarks/womersley/case.yaml";
static const check_run start = {"start", OPTIONAL, {"mesh.refine=0", "time={step: 0.1, end: 0.3}"}};

static void plan_runs(plan *p) {
  plan_check_run(p, case_file, &start);
  for (int refine = COARSE; refine <= FINE; refine++) {
    const check_run run = {run_name(&p->pool, womersley_series(&p->pool, alpha), refine),
                           UNRECORDED};
    womersley_set(p, plan_check_run(p, case_file, &run), alpha, refine, 0);
  }
}

static void judge(study_record *record) {
  for (int k = 0; k < WOMERSLEY_RESPONSES; k++) {
    const response r = womersley_response(&record->pool, alpha, k, COARSE, FINE);
    judge_order_of_response(record, &r);
  }
}

const study womersley_check = {
    .name = "womersley", .title = "Womersley's flow in a pipe", .plan = plan_runs, .judge = judge};
