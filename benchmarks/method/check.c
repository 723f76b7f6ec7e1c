#include "benchmarks/method/parts.h"
#include "benchmarks/studies.h"

/* The Gauss rule finds a net flux in these data, which have none. The budgets close only if that is
 * spread over the domain. */
static const check_run closed = {
    "closed",
    RECORDED,
    {"mesh.refine=0", "definitions.a=pi*x + 1", "definitions.b=pi*y + 0.5",
     "boundaries={left: inflow, right: inflow, bottom: inflow, top: inflow}"}};

static void plan_runs(plan *p) {
  method_plan_mixed(p);
  method_plan_exact(p);
  method_plan_manufactured(p);
  method_plan_orders(p);
  plan_check_run(p, "benchmarks/method/smooth.yaml", &closed);
}

static void judge(study_record *record) {
  method_judge_mixed(record);
  method_judge_exact(record);
  method_judge_manufactured(record);
  method_judge_orders(record);
}

const study method_check = {
    .name = "method", .title = "The method's terms", .plan = plan_runs, .judge = judge};
