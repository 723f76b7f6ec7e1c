/* Orders in space on a smooth flow, and in time on a flow that has no error in space. */
#include "benchmarks/method/parts.h"

static const check_run in_space[] = {{"smooth/coarse", UNRECORDED},
                                     {"smooth/fine", UNRECORDED, {"mesh.refine=3"}}};

static const struct {
  const char *name;
  double order;
} schemes[] = {{"bdf2", 2}, {"euler", 1}};

enum { COARSE_STEPS = 16, FINE_STEPS = 32 };

static const char *name_of(arena *pool, int scheme, int steps) {
  return arena_format(pool, "%s/steps-%d", schemes[scheme].name, steps);
}

void method_plan_orders(plan *p) {
  static const check_run swinging = {"",
                                     UNRECORDED,
                                     {"constants.shear=1", "constants.u0=1", "constants.mu=0.5",
                                      "mesh.refine=0", "definitions.g=2 + sin(3*t)",
                                      "definitions.dg=3*cos(3*t)", "initial=exact"}};
  plan_check_runs(p, "benchmarks/method/smooth.yaml", in_space, COUNT(in_space));
  for (int k = 0; k < COUNT(schemes); k++)
    for (int steps = COARSE_STEPS; steps <= FINE_STEPS; steps *= 2) {
      job *j = plan_check_run(p, "benchmarks/method/linear.yaml", &swinging);
      j->name = name_of(&p->pool, k, steps);
      PLAN_SET(p, j, "time={scheme: %s, step: 0.8/%d, end: 0.8}", schemes[k].name, steps);
    }
}

void method_judge_orders(study_record *record) {
  judge_orders_in_space(record, in_space[0].name, in_space[1].name);
  for (int k = 0; k < COUNT(schemes); k++)
    judge_order_of_error(record, name_of(&record->pool, k, COARSE_STEPS),
                         name_of(&record->pool, k, FINE_STEPS), "error.pressure_l2",
                         schemes[k].order);
}
