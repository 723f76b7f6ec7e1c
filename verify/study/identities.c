#include "verify/study/identities.h"

#include <string.h>

job *plan_check_run(plan *p, const char *case_file, const check_run *t) {
  job *j = plan_add(p, t->name, case_file);
  j->examined = true;
  j->recorded = t->recording != UNRECORDED;
  j->is_addition = t->recording == OPTIONAL;
  PLAN_SET(p, j, "solver.max_iterations=100"); /* so that a broken solver fails soon */
  for (int k = 0; k < COUNT(t->settings) && t->settings[k]; k++)
    PLAN_SET(p, j, "%s", t->settings[k]);
  return j;
}

void plan_check_runs(plan *p, const char *case_file, const check_run check_runs[], int count) {
  for (int k = 0; k < count; k++)
    plan_check_run(p, case_file, &check_runs[k]);
}

void judge_identity(study_record *record, const char *run, const char *name, const char *text,
                    double miss) {
  const run_view entry = run_named(record, run);
  judge_claim(record,
              (claim){name_under(record, run, name), text, "identity", BELOW,
                      .expected = noise_of(&entry),
                      .basis = "The identity is exact for the discrete solution, so the bound "
                               "is a hundred times the solver's tolerance.",
                      .measured = miss, .needs = run, .kind = IDENTITY});
}

static double largest_imbalance(study_record *record, const char *run, const char *value) {
  return run_named(record, run).history ? history_max(record, run, value)
                                        : run_value(record, run, value);
}

void judge_solve(study_record *record, const job *j) {
  const run_view run = run_named(record, j->name);
  judge_claim(record,
              (claim){name_under(record, j->name, "converges"), "The solve converges: 1 if it does",
                      "solver", WITHIN, .expected = 1, .measured = run.status == RUN_CONVERGED,
                      .needs = j->name, .kind = SOLVE});
  judge_identity(record, j->name, "energy-budget",
                 "The energy budget closes: its largest relative miss",
                 largest_imbalance(record, j->name, "energy.imbalance"));
  judge_identity(record, j->name, "momentum-budget",
                 "The momentum balance closes: its largest relative miss",
                 largest_imbalance(record, j->name, "momentum.imbalance"));
  if (j->examined)
    judge_claim(
        record,
        (claim){name_under(record, j->name, "jacobian"),
                "The Jacobian agrees with differences of the residual: its largest relative miss",
                "identity", BELOW, .expected = 1e-7,
                .basis = "The differences are good to about 1e-9.", .measured = run.jacobian_miss,
                .needs = j->name, .kind = IDENTITY});
}

double miss_of_value(study_record *record, const char *run, const char *value, double expected) {
  return fabs(run_value(record, run, value) - expected) / run_scale(record, run, value);
}

double miss_of_outputs(study_record *record, const char *run, const char *original) {
  const run_view entry = run_named(record, original);
  double miss = -INFINITY; /* which fails, should there be no outputs */
  FOR_NAMES(name, entry.values) {
    if (is_output(&entry, name))
      miss = worse(miss, miss_of_value(record, original, name, run_value(record, run, name)));
  }
  return miss;
}

void judge_exactness(study_record *record, const char *run) {
  judge_identity(record, run, "exact",
                 TEXT(record, "A %s flow is reproduced: its larger relative error",
                      run_named(record, run).settings.degree == 1 ? "linear" : "quadratic"),
                 worse(miss_of_value(record, run, "error.velocity_l2", 0),
                       miss_of_value(record, run, "error.pressure_l2", 0)));
}

void judge_order_of_error(study_record *record, const char *coarse, const char *fine,
                          const char *error, double theory) {
  const double measured =
      observed_order(2, run_value(record, coarse, error), 1, run_value(record, fine, error));
  judge_claim(record,
              (claim){name_under(record, fine, TEXT(record, "order/%s", error)),
                      TEXT(record, "%s converges with order %g or better", error, theory), "order",
                      ABOVE, .expected = theory - 0.25,
                      .basis = "Orders differ by halves, and an inconsistent term costs one or "
                               "more. The bound lies midway to the next.",
                      .measured = measured, .needs = fine, .kind = ORDER});
}

void judge_orders_in_space(study_record *record, const char *coarse, const char *fine) {
  const int degree = run_named(record, fine).settings.degree;
  judge_order_of_error(record, coarse, fine, "error.velocity_l2", degree + 1);
  judge_order_of_error(record, coarse, fine, "error.velocity_h1", degree);
  judge_order_of_error(record, coarse, fine, "error.pressure_l2", degree);
}
