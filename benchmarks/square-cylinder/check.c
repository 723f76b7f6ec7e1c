/* Two periods of shedding on the coarsest mesh, for the statistics of a flow that sets its own
 * frequency. */
#include "benchmarks/studies.h"
#include "verify/study/identities.h"

static const check_run shedding = {"shedding",
                                   OPTIONAL,
                                   {"mesh.refine=0", "method.degree=1", "time.step=0.4",
                                    "time.end=24", "statistics.from=6",
                                    "boundaries.outlet=do-nothing", "solver.linear=direct"}};

static void plan_runs(plan *p) {
  plan_check_run(p, "benchmarks/square-cylinder/case.yaml", &shedding);
}

static void judge(study_record *record) {
  const double width = 20;
  judge_identity(record, "shedding", "mass",
                 "In the mean, the outlet lets out what the inflow's data bring in",
                 miss_of_value(record, "shedding", "flux.outlet.mean", width));
}

const study square_cylinder_check = {
    .name = "square-cylinder", .title = "The square cylinder", .plan = plan_runs, .judge = judge};
