/* Flows that the elements and the time schemes represent must come out to the solver's tolerance.
 */
#include "benchmarks/method/parts.h"

static const check_run flows[] = {
    {"couette", UNRECORDED, {"constants.shear=1"}},
    {"backflow",
     UNRECORDED,
     {"constants.shear=1", "constants.u0=-0.3", "boundaries.right.type=do-nothing"}},
    {"stagnation",
     UNRECORDED,
     {"constants.strain=1", "boundaries.left=symmetry", "boundaries.bottom=symmetry",
      "boundaries.top=inflow"}},
    {"stream",
     UNRECORDED,
     {"constants.u0=1", "constants.v0=0.4",
      "boundaries={left: characteristic, right: characteristic, bottom: inflow, top: outflow}"}},
    {"closed",
     UNRECORDED,
     {"constants.strain=0.5", "constants.shear=-1", "constants.turn=2", "constants.u0=0.2",
      "boundaries.right=inflow"}},
    {"rest", UNRECORDED, {"boundaries={left: wall, right: symmetry, bottom: wall, top: wall}"}}};

/* Each flow is solved in each manner. In time it grows, so that data of the wrong time show. */
static const struct {
  const char *name, *enforcement, *scheme;
} manners[] = {{"steady", "weak"}, {"bdf2", "weak", "bdf2"}, {"strong", "strong", "euler"}};

static const char *name_of(arena *pool, int flow, int manner) {
  return arena_format(pool, "exact/%s/%s", flows[flow].name, manners[manner].name);
}

void method_plan_exact(plan *p) {
  for (int k = 0; k < COUNT(flows); k++)
    for (int m = 0; m < COUNT(manners); m++) {
      job *j = plan_check_run(p, "benchmarks/method/linear.yaml", &flows[k]);
      j->name = name_of(&p->pool, k, m);
      PLAN_SET(p, j, "method.enforcement=%s", manners[m].enforcement);
      if (!manners[m].scheme)
        continue;
      PLAN_SET(p, j, "time={scheme: %s, step: 0.1, end: 0.3}", manners[m].scheme);
      PLAN_SET(p, j, "definitions.g=1 + 2*t");
      PLAN_SET(p, j, "definitions.dg=2");
      PLAN_SET(p, j, "initial=exact");
    }
}

void method_judge_exact(study_record *record) {
  for (int k = 0; k < COUNT(flows); k++)
    for (int m = 0; m < COUNT(manners); m++)
      judge_exactness(record, name_of(&record->pool, k, m));
}
