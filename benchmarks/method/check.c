#include "benchmarks/method/parts.h"
#include "benchmarks/studies.h"

static void plan_runs(plan *p) {
  method_plan_mixed(p);
  method_plan_exact(p);
  method_plan_orders(p);
}

static void judge(ledger *l) {
  method_judge_mixed(l);
  method_judge_exact(l);
  method_judge_orders(l);
}

const study method_check = {
    .name = "method", .title = "The method's terms", .plan = plan_runs, .judge = judge};
