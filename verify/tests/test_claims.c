/* The ready-made claims, on runs whose values are made up to lie on either side of each bound. */
#include "solver/tests/testing.h"
#include "verify/results/results.h"
#include "verify/study/identities.h"
#include "verify/study/published_claims.h"

static json_t *results;
static study_record record;

static void open_study(void) {
  results = results_create();
  record = study_record_open(results, "s", "", "");
}

static void close_study(void) {
  study_record_release(&record);
  json_decref(results);
}

/* Takes the values over, and gives each the scale 1. */
static json_t *add_run(const char *name, json_t *values) {
  json_t *scales = json_object();
  FOR_NAMES(value, values)
    json_object_set_new(scales, value, json_real(1));
  return top_level_append(results, TOP_RUNS,
                          json_pack("{ss ss si so so}", "id", id_in_study(&record, name), "status",
                                    "converged", "cells", 1, "values", values, "scales", scales));
}

static void assert_passes(const char *id, bool is_wanted) {
  const check_view check = view_check(top_level_find(results, TOP_CHECKS, id));
  ck_assert_str_eq(check.verdict_name, is_wanted ? "pass" : "fail");
}

START_TEST(order_may_be_a_quarter_too_low) {
  add_run("coarse", json_pack("{sf}", "e", pow(2, _i ? 1.76 : 1.74)));
  add_run("fine", json_pack("{sf}", "e", 1.0));
  judge_order_of_error(&record, "coarse", "fine", "e", 2);
  assert_passes("s/fine/order/e", _i);
}

START_TEST(budgets_must_close_at_every_step) {
  json_t *run =
      add_run("r", json_pack("{sf sf}", "energy.imbalance", 0.0, "momentum.imbalance", 0.0));
  json_object_set_new(run, "history",
                      json_pack("{s[fff] s[fff]}", "energy.imbalance", 0.0, _i ? 1e-3 : 0.0, 0.0,
                                "momentum.imbalance", 0.0, _i ? 0.0 : 1e-3, 0.0));
  judge_solve(&record, &(job){"r"});
  assert_passes("s/r/energy-budget", !_i);
  assert_passes("s/r/momentum-budget", _i);
}

START_TEST(exact_flow_needs_both_its_velocity_and_its_pressure) {
  add_run("r", json_pack("{sf sf}", "error.velocity_l2", _i == 1 ? 1e-3 : 0.0, "error.pressure_l2",
                         _i == 2 ? 1e-3 : 0.0));
  judge_exactness(&record, "r");
  assert_passes("s/r/exact", _i == 0);
}

START_TEST(published_value_has_a_relative_tolerance) {
  const double published = _i / 2 ? -200 : 0.005;
  const bool is_within = _i % 2;
  const benchmark b = {"b", "", "", "", "", .references = {{"drag", "", published, 0.01}}};
  add_run(run_name(&record.pool, "b", 0),
          json_pack("{sf}", "drag", published * (is_within ? 1.009 : 1.011)));
  benchmark_judge(&record, &b);
  assert_passes("s/b/drag", is_within);
}

void add_tests(TCase *tests) {
  tcase_add_checked_fixture(tests, open_study, close_study);
  tcase_add_loop_test(tests, order_may_be_a_quarter_too_low, 0, 2);
  tcase_add_loop_test(tests, budgets_must_close_at_every_step, 0, 2);
  tcase_add_loop_test(tests, exact_flow_needs_both_its_velocity_and_its_pressure, 0, 3);
  tcase_add_loop_test(tests, published_value_has_a_relative_tolerance, 0, 4);
}
