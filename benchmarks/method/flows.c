/* Axisymmetric and periodic flows, and outlets with a Windkessel: their orders, and through the
 * checks of every solve their Jacobians and budgets. answers/flows has their closed forms. */
#include "benchmarks/method/parts.h"

#define TWO_WINDKESSELS                                                                            \
  "boundaries={left: {type: inflow, flow_rate: 1 + t}, bottom: axis, top: {type: outflow, "        \
  "resistance: 3, capacitance: 0.2, distal_resistance: 5, pressure: t^2}, "                        \
  "right: {type: do-nothing, resistance: 2}}"

static const check_run runs[] = {
    {"ring-coarse", OPTIONAL, {"mesh.refine=2"}},
    {"ring-fine", UNRECORDED, {"mesh.refine=3"}},
    {"ring-quadratic-coarse",
     OPTIONAL,
     {"mesh.refine=1", "method.degree=2", "method.enforcement=strong", "mesh.simplices=true"}},
    {"ring-quadratic-fine",
     UNRECORDED,
     {"mesh.refine=2", "method.degree=2", "method.enforcement=strong", "mesh.simplices=true"}},
    {"ring-periodic",
     OPTIONAL,
     {"mesh.refine=1",
      "boundaries={left: {type: periodic, with: right, flow_rate: 2}, bottom: axis, top: slip}"}},
    {"ring-windkessel",
     OPTIONAL,
     {"mesh.refine=1", "exact=null", "time={step: 0.1, end: 0.3}", TWO_WINDKESSELS}}};

void method_plan_flows(plan *p) {
  plan_check_runs(p, "benchmarks/method/ring.yaml", runs, COUNT(runs));
}

void method_judge_flows(study_record *record) {
  judge_orders_in_space(record, "ring-coarse", "ring-fine");
  judge_order_of_error(record, "ring-quadratic-coarse", "ring-quadratic-fine", "error.velocity_l2",
                       3);
  judge_order_of_error(record, "ring-quadratic-coarse", "ring-quadratic-fine", "error.velocity_h1",
                       2);
}
