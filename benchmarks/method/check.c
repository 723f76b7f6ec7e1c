#include "benchmarks/method/parts.h"
#include "benchmarks/studies.h"

/* The Gauss rule finds a net flux in these data, which have none. The budgets close only if that is
 * spread over the domain. */
static const check_run closed = {
    "closed",
    RECORDED,
    {"mesh.refine=0", "definitions.a=pi*x + 1", "definitions.b=pi*y + 0.5",
     "boundaries={left: inflow, right: inflow, bottom: inflow, top: inflow}"}};

static const check_run steady_start = {
    "steady-start",
    UNRECORDED,
    {"definitions.g=1", "constants.nu=0.1", "initial=steady", "time={step: 1e-3, end: 3e-3}"}};

static void plan_runs(plan *p) {
  method_plan_mixed(p);
  method_plan_oblique(p);
  method_plan_signals(p);
  method_plan_restart(p);
  method_plan_level(p);
  method_plan_meshes(p);
  method_plan_exact(p);
  method_plan_manufactured(p);
  method_plan_orders(p);
  method_plan_flows(p);
  plan_check_run(p, "benchmarks/method/smooth.yaml", &closed);
  plan_check_run(p, "benchmarks/method/mixed.yaml", &steady_start);
}

static void judge(study_record *record) {
  method_judge_mixed(record);
  method_judge_oblique(record);
  method_judge_signals(record);
  method_judge_restart(record);
  method_judge_library(record);
  method_judge_states(record);
  method_judge_limits(record);
  method_judge_level(record);
  method_judge_meshes(record);
  method_judge_exact(record);
  method_judge_manufactured(record);
  method_judge_orders(record);
  method_judge_flows(record);
  judge_identity(record, steady_start.name, "steady", "A steady start stays steady in short steps",
                 miss_of_value(record, steady_start.name, "energy",
                               run_value(record, steady_start.name, "energy.initial")));
}

const study method_check = {
    .name = "method", .title = "The method's terms", .plan = plan_runs, .judge = judge};
