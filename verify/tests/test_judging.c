/* Orders, extrapolation and verdicts. */
#include "solver/tests/testing.h"
#include "verify/results/figures.h"
#include "verify/results/results.h"

/* Table 1 of Celik et al. (2008), to the digits that they print. */
START_TEST(celiks_example_is_reproduced) {
  const double h[] = {1 / sqrt(4500), 1 / sqrt(8000), 1 / sqrt(18000)};
  const convergence c = converge_values(3, h, (double[]){5.863, 5.972, 6.063});
  ck_assert_int_eq(c.behaviour, MONOTONE);
  assert_close(c.order, 1.534, 5e-4);
  assert_close(c.extrapolated, 6.1685, 5e-5);
  assert_close(c.gci, 0.0217, 5e-5);
}

START_TEST(power_law_is_recovered_on_uneven_meshes) {
  uint64_t seed = 1;
  for (int trial = 0; trial < 100; trial++) {
    const double order = 2.25 + 1.75 * random_signed(&seed), limit = 3 * random_signed(&seed);
    double h[4], errors[4], values[4];
    for (int i = 0; i < 4; i++) {
      h[i] = i ? h[i - 1] / (2 + 0.7 * random_signed(&seed)) : 1;
      errors[i] = 0.4 * pow(h[i], order);
      values[i] = limit + (trial % 2 ? errors[i] : -errors[i]);
    }
    assert_close(converge_values(4, h, values).order, order, 1e-8);
    assert_close(converge_values(4, h, values).extrapolated, limit, 1e-8);
    assert_close(converge_errors(4, h, errors).order, order, 1e-12);
    assert_close(converge_errors(4, h, errors).fitted_order, order, 1e-12);
  }
}

START_TEST(levels_far_apart_have_an_order) {
  const convergence c = converge_values(3, (double[]){1e6, 2, 1}, (double[]){3e6 + 1, 7, 4});
  assert_close(c.order, 1, 1e-12);
  assert_close(c.extrapolated, 1, 1e-10);
}

static void assert_no_order(convergence c, const char *behaviour_text) {
  ck_assert_str_eq(behaviour_names[c.behaviour], behaviour_text);
  ck_assert(isnan(c.order) && isnan(c.extrapolated) && isnan(c.gci));
}

START_TEST(other_behaviour_has_no_order) {
  const double h[] = {4, 2, 1};
  assert_no_order(converge_values(3, h, (double[]){1, 2, 1.5}), "oscillatory");
  assert_no_order(converge_values(3, h, (double[]){1, 2, 4}), "divergent");
  assert_no_order(converge_values(3, h, (double[]){1, 1, 2}), "divergent");
  assert_no_order(converge_values(3, h, (double[]){1.7e308, -1.7e308, 1.7e308}), "divergent");
  assert_no_order(converge_values(3, h, (double[]){1, 1, 1 + 1e-15}), "converged");
  assert_no_order(converge_values(3, h, (double[]){1, NAN, 2}), "incomplete");
  assert_no_order(converge_values(2, h, (double[]){1, 2}), "incomplete");
  assert_no_order(converge_values(3, (double[]){1, 1, 1}, (double[]){4, 2, 1}), "incomplete");
  assert_no_order(converge_errors(2, h, (double[]){1, 2}), "divergent");
  assert_no_order(converge_errors(2, h, (double[]){1, 1}), "divergent");
  assert_no_order(converge_errors(2, h, (double[]){1, 0}), "converged");
  assert_no_order(converge_noisy_errors(2, h, (double[]){4e-9, 1e-9}, 1e-8), "converged");
  assert_no_order(converge_noisy_values(3, h, (double[]){1e-9, -2e-9, 1e-9}, 1e-8), "converged");
  assert_no_order(converge_noisy_values(3, h, (double[]){1e-9, 0, 1}, 1e-8), "divergent");
}

static const struct {
  claim claim;
  const char *verdict;
} rulings[] = {
    {{.expected = 2, .tolerance = 0.5, .measured = 1.5}, "pass"},
    {{.expected = 2, .tolerance = 0.5, .measured = 2.51}, "fail"},
    {{.expected = 2, .tolerance = 0.5, .measured = 1.49}, "fail"},
    {{.expected = 2, .tolerance = 0.5, .measured = NAN}, "fail"},
    {{.relation = BELOW, .expected = 2, .measured = 1}, "pass"},
    {{.relation = BELOW, .expected = 2, .measured = 2}, "fail"},
    {{.relation = BELOW, .expected = 2, .measured = -INFINITY}, "fail"},
    {{.relation = ABOVE, .expected = 2, .measured = 3}, "pass"},
    {{.relation = ABOVE, .expected = 2, .measured = 1}, "fail"},
    {{.expected = 2, .measured = 5, .differs = {"why", 4, 6}}, "differs"},
    {{.expected = 2, .measured = 7, .differs = {"why", 4, 6}}, "fail"},
    {{.expected = 2, .measured = 3, .differs = {"why", 4, 6}}, "fail"},
    {{.expected = 2, .measured = NAN, .differs = {"why", 4, 6}}, "fail"},
    {{.expected = 2, .measured = NAN, .needs = "left out"}, "skipped"},
    {{.expected = 2, .measured = NAN, .needs = "never solved"}, "fail"},
};

START_TEST(claim_gets_its_verdict) {
  json_t *results = results_create();
  study_record record = study_record_open(results, "study", "Title", "Problem");
  mark_left_out(&record, "left out");
  claim c = rulings[_i].claim;
  c.name = "claim";
  judge_claim(&record, c);
  const check_view check = view_check(top_level_find(results, TOP_CHECKS, "study/claim"));
  ck_assert_str_eq(check.verdict_name, rulings[_i].verdict);
  ck_assert_int_eq(tally_passes(results_tally(results, NULL)), rulings[_i].verdict[0] != 'f');
  ck_assert_double_nan(run_value(&record, "never solved", "drag"));
  study_record_release(&record);
  json_decref(results);
}

START_TEST(a_peak_lies_between_the_samples_and_roots_count_from_the_end) {
  const sequence x = {7, (double[]){0, 1, 2, 3, 4, 5, 6}};
  const sequence y = {7, (double[]){-1, 3, 1.5, -5.5, 5.5, -3, 1}};
  const peak top = sequence_peak(x, y, 0, 3); /* of −1 + 6.75 x − 2.75 x² */
  assert_close(top.x, 6.75 / 5.5, 1e-15);
  assert_close(top.y, 6.75 * 6.75 / 11 - 1, 1e-15);
  assert_close(sequence_peak(x, y, 5, 9).x, 6, 0);
  assert_close(sequence_last_root(x, y, 0), 5.75, 0);
  assert_close(sequence_last_root(x, y, 2), 0.25, 0);
  ck_assert(isnan(sequence_last_root(x, y, 3)) && isnan(sequence_peak(x, y, NAN, 3).y));
  y.at[2] = NAN;
  ck_assert(isnan(sequence_peak(x, y, 0, 6).y));
}

START_TEST(sequences_are_measured_and_gaps_fail) {
  const sequence x = {5, (double[]){0, 1, 2, 3, 4}}, y = {5, (double[]){2, -0.01, 1, -3, 1}};
  const sequence gap = {5, (double[]){2, NAN, 1, -3, 1}}, none = {0};
  assert_close(sequence_max(y), 2, 0);
  assert_close(sequence_min(y), -3, 0);
  assert_close(sequence_reversals(y, 0.1), 2, 0);
  assert_close(sequence_reversals(y, 0.001), 4, 0);
  assert_close(sequence_first_root(sequence_from(x, 2), sequence_from(y, 2)), 3.75, 0);
  assert_close(sequence_distance(y, x), 2, 0);
  ck_assert(isnan(sequence_max(gap)) && isnan(sequence_min(gap)) && isnan(sequence_max(none)));
  ck_assert(isnan(sequence_distance(y, gap)) && isnan(sequence_distance(y, none)));
  ck_assert(isnan(sequence_distance(none, none)) && isnan(sequence_reversals(none, 1)));
}

START_TEST(run_that_stopped_has_no_later_values) {
  json_t *results = results_create();
  study_record record = study_record_open(results, "s", "", "");
  append_to(results, "runs",
            json_pack("{ss ss sf s{s[fff]}}", "id", "s/r", "status", "blow-up", "time_step", 0.5,
                      "history", "e", 1.0, 2.0, 9.0));
  assert_close(run_value_at(&record, "r", "e", 0.6), 2, 0);
  assert_close(first_time_above(&record, "r", "e", 5), 1, 0);
  ck_assert(isinf(first_time_above(&record, "r", "e", 10)));
  ck_assert(isnan(run_value_at(&record, "r", "e", 1.5)) && isnan(history_max(&record, "r", "e")));
  ck_assert(!tally_passes(results_tally(results, NULL)));
  study_record_release(&record);
  json_decref(results);
}

START_TEST(thinned_curve_keeps_its_peaks) {
  enum { POINTS = 10007, PEAK = 4321 };
  static double x[POINTS], y[POINTS];
  for (int i = 0; i < POINTS; i++)
    x[i] = i;
  y[PEAK] = 7;
  json_t *plot = json_object();
  plot_sequences(plot, "", LINE, 0, (sequence){POINTS, x}, (sequence){POINTS, y});
  const json_t *points =
      json_object_get(json_array_get(json_object_get(plot, "curves"), 0), "points");
  double moment = 0;
  FOR_ITEMS(point, points)
    moment += number_of(json_array_get(point, 0)) * number_of(json_array_get(point, 1));
  ck_assert_int_le(json_array_size(points), 1200);
  assert_close(moment, 7 * PEAK, 0);
  json_decref(plot);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, celiks_example_is_reproduced);
  tcase_add_test(tests, power_law_is_recovered_on_uneven_meshes);
  tcase_add_test(tests, levels_far_apart_have_an_order);
  tcase_add_test(tests, other_behaviour_has_no_order);
  tcase_add_test(tests, a_peak_lies_between_the_samples_and_roots_count_from_the_end);
  tcase_add_test(tests, sequences_are_measured_and_gaps_fail);
  tcase_add_test(tests, run_that_stopped_has_no_later_values);
  tcase_add_test(tests, thinned_curve_keeps_its_peaks);
  tcase_add_loop_test(tests, claim_gets_its_verdict, 0, LENGTH(rulings));
}
