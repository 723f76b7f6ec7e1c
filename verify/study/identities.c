#include "verify/study/identities.h"

#include "verify/results/results.h"

#include <string.h>

job *plan_trial(plan *p, const char *case_file, const trial *t) {
  job *j = plan_add(p, t->name, case_file);
  j->examined = true;
  j->recorded = t->recording == RECORDED;
  PLAN_SET(p, j, "solver.max_iterations=100"); /* so that a broken solver fails soon */
  for (int k = 0; k < COUNT(t->settings) && t->settings[k]; k++)
    PLAN_SET(p, j, "%s", t->settings[k]);
  return j;
}

void plan_trials(plan *p, const char *case_file, const trial trials[], int count) {
  for (int k = 0; k < count; k++)
    plan_trial(p, case_file, &trials[k]);
}

void judge_identity(ledger *l, const char *run, const char *name, const char *text, double miss) {
  ledger_judge(l, (claim){name_under(l, run, name), text, "identity", BELOW,
                          .expected = noise_of(ledger_run(l, run)),
                          .basis = "The identity is exact for the discrete solution, so the bound "
                                   "is a hundred times the solver's tolerance.",
                          .measured = miss, .needs = run, .kind = IDENTITY});
}

static double largest_imbalance(ledger *l, const char *run, const char *value) {
  return json_object_get(ledger_run(l, run), "history") ? ledger_most(l, run, value)
                                                        : ledger_value(l, run, value);
}

void judge_solve(ledger *l, const job *j) {
  const json_t *run = ledger_run(l, j->name);
  ledger_judge(l, (claim){name_under(l, j->name, "converges"), "The solve converges: 1 if it does",
                          "solver", WITHIN, .expected = 1,
                          .measured = text_is(run, "status", "converged"), .needs = j->name,
                          .kind = SOLVE});
  judge_identity(l, j->name, "energy-budget", "The energy budget closes: its largest relative miss",
                 largest_imbalance(l, j->name, "energy.imbalance"));
  judge_identity(l, j->name, "momentum-budget",
                 "The momentum balance closes: its largest relative miss",
                 largest_imbalance(l, j->name, "momentum.imbalance"));
  if (j->examined)
    ledger_judge(
        l,
        (claim){name_under(l, j->name, "jacobian"),
                "The Jacobian agrees with differences of the residual: its largest relative miss",
                "identity", BELOW, .expected = 1e-7,
                .basis = "The differences are good to about 1e-9.",
                .measured = number_at(run, "jacobian_miss"), .needs = j->name, .kind = IDENTITY});
}

double miss_of_value(ledger *l, const char *run, const char *value, double expected) {
  return fabs(ledger_value(l, run, value) - expected) / ledger_scale(l, run, value);
}

double miss_of_outputs(ledger *l, const char *run, const char *original) {
  const json_t *entry = ledger_run(l, original);
  const char *name = NULL;
  json_t *value = NULL;
  double miss = -INFINITY; /* which fails, should there be no outputs */
  json_object_foreach(json_object_get(entry, "values"), name, value) {
    if (is_output(l, entry, name))
      miss = worse(miss, miss_of_value(l, original, name, ledger_value(l, run, name)));
  }
  return miss;
}

void judge_exactness(ledger *l, const char *run) {
  judge_identity(l, run, "exact",
                 TEXT(l, "A %s flow is reproduced: its larger relative error",
                      degree_of(ledger_run(l, run)) == 1 ? "linear" : "quadratic"),
                 worse(miss_of_value(l, run, "error.velocity_l2", 0),
                       miss_of_value(l, run, "error.pressure_l2", 0)));
}

void judge_order_of_error(ledger *l, const char *coarse, const char *fine, const char *error,
                          double theory) {
  const double measured =
      observed_order(2, ledger_value(l, coarse, error), 1, ledger_value(l, fine, error));
  ledger_judge(l, (claim){name_under(l, fine, TEXT(l, "order/%s", error)),
                          TEXT(l, "%s converges with order %g or better", error, theory), "order",
                          ABOVE, .expected = theory - 0.25,
                          .basis = "Orders differ by halves, and an inconsistent term costs one or "
                                   "more. The bound lies midway to the next.",
                          .measured = measured, .needs = fine, .kind = ORDER});
}

void judge_orders_in_space(ledger *l, const char *coarse, const char *fine) {
  const int degree = degree_of(ledger_run(l, fine));
  judge_order_of_error(l, coarse, fine, "error.velocity_l2", degree + 1);
  judge_order_of_error(l, coarse, fine, "error.velocity_h1", degree);
  judge_order_of_error(l, coarse, fine, "error.pressure_l2", degree);
}
