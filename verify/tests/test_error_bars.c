/* Error bars, and the ranking that rests on them. */
#include "solver/tests/testing.h"
#include "verify/convergence/ranking.h"

#include <math.h>

static const double marin_h[] = {3, 2, 1.5, 1.2, 1}, halved[] = {16, 8, 4, 2, 1};

static limit_estimate estimate_of(int levels, const double h[], const double values[]) {
  return estimate_limit((level_values){levels, h, values, NAN});
}

/* The tutorial of wrapyNUA, and the flat plate's drag in NASA's Turbulence Modeling Resource. */
static const struct {
  const double *h;
  double values[5], order, uncertainty, last_digit;
} examples[] = {
    {marin_h, {0.1236, 0.1121, 0.1069, 0.1045, 0.1030}, 1.5121, 6.2564e-3, 1e-7},
    {marin_h, {0.4836, 0.3921, 0.3569, 0.3425, 0.3330}, 1.8933, 2.7887e-2, 1e-6},
    {halved, {2.95438152, 2.88437885, 2.86620917, 2.86130951, 2.85985288}, 1.9183, 7.889e-4, 1e-7},
    {halved, {2.773859, 2.822641, 2.840045, 2.847933, 2.852469}, 1.2538, 4.469e-3, 1e-6}};

START_TEST(worked_examples_are_reproduced) {
  const error_bar bar = estimate_of(5, examples[_i].h, examples[_i].values).bar;
  ck_assert(bar.procedure == BY_LEAST_SQUARES && bar.fit.model == FREE_ORDER &&
            bar.fit.is_weighted);
  assert_close(bar.fit.observed_order, examples[_i].order, 5e-5);
  assert_close(bar.half_width, examples[_i].uncertainty, examples[_i].last_digit / 2);
}

static limit_estimate estimate_power(int levels, double factor, double order, double formal_order) {
  const double *h = halved + 5 - levels;
  double values[5];
  for (int i = 0; i < levels; i++)
    values[i] = 7 + factor * pow(h[i], order);
  return estimate_limit((level_values){levels, h, values, formal_order});
}

START_TEST(the_model_follows_the_order_and_the_method) {
  ck_assert(estimate_power(4, 1, 1.9, 2).bar.fit.model == FREE_ORDER);
  const least_squares_fit slightly_high = estimate_power(4, 1, 2.05, 2).bar.fit;
  ck_assert(slightly_high.model == FIXED_ORDER && slightly_high.exponents[0] == 2 &&
            slightly_high.safety == 1.25);
  const least_squares_fit high = estimate_power(4, 1, 2.8, 2).bar.fit;
  ck_assert(high.model == FIXED_ORDER && high.safety == 3);
  const least_squares_fit low = estimate_power(5, 1, 0.3, 2).bar.fit;
  ck_assert(low.model == TWO_TERMS && low.safety == 3);
  assert_close(estimate_power(4, 1, 2.8, 3).bar.half_width, 1.25, 1e-4);
  ck_assert(estimate_power(4, 1, 4, 3).bar.fit.exponents[0] == 3);
  ck_assert(estimate_power(4, 1, 1.5, 1).bar.fit.safety == 3);
}

START_TEST(scatter_beyond_the_changes_widens_the_bar) {
  const double values[] = {1, -1, 1, -1, 1};
  const limit_estimate e = estimate_of(5, marin_h, values);
  const least_squares_fit *fit = &e.bar.fit;
  ck_assert(e.overall == OSCILLATORY && fit->deviation > 0.5 && fit->mean_change == 0.5);
  const double fitted = fit_at(fit, 1);
  assert_close(e.bar.half_width,
               6 * fit->deviation * (fabs(fitted - fit->limit) + fit->deviation + fabs(1 - fitted)),
               1e-12);
}

START_TEST(three_levels_are_trusted_only_at_the_methods_order) {
  const double *h = halved + 2;
  const error_bar plain = estimate_power(3, -2, 1.5, 2).bar, high = estimate_power(3, 1, 4, 2).bar;
  ck_assert(plain.procedure == BY_GCI && high.procedure == BY_WIDENED_GCI);
  assert_close(plain.half_width, 2.5, 1e-9);
  assert_close(high.half_width, 3 * 255.0 / 15, 1e-9);
  assert_close(estimate_power(3, 1, 0.3, 2).bar.half_width, 3, 1e-9);
  assert_close(estimate_of(3, h, (double[]){1, 1.5, 1.4}).bar.half_width, 1.5, 1e-12);
  ck_assert(estimate_of(3, h, (double[]){1, 2, 4}).bar.procedure == NO_BAR);
}

START_TEST(all_levels_tell_scatter_from_divergence) {
  const limit_estimate foil = estimate_of(5, (double[]){2.62, 2.11, 1.61, 1.31, 1},
                                          (double[]){0.17212, 0.16486, 0.16283, 0.16209, 0.16092});
  ck_assert(foil.trend.behaviour == DIVERGENT && foil.overall == MONOTONE);
  ck_assert(estimate_of(5, halved, (double[]){1, 2, 3, 4, 5}).overall == DIVERGENT);
  ck_assert(estimate_of(5, halved, (double[]){1, 2, 4, 8, 16}).overall == DIVERGENT);
  ck_assert(estimate_of(5, halved, (double[]){1, 0.99, 1.1, 1.4, 2.3}).overall == DIVERGENT);
}

START_TEST(missing_and_extreme_values_give_a_finite_bar_or_none) {
  ck_assert(estimate_of(5, halved, (double[]){1, NAN, 16, 4, 1}).bar.procedure == BY_GCI);
  ck_assert(estimate_of(5, halved, (double[]){256, 64, 16, 4, NAN}).bar.procedure == NO_BAR);
  ck_assert(estimate_of(5, halved, (double[]){3, 3, 3, 3, 3}).bar.procedure == BY_ROUND_OFF);
  ck_assert(estimate_of(4, halved, (double[]){1e308, -1e308, 1e308, -1e308}).bar.procedure ==
            NO_BAR);
  ck_assert(!isinf(estimate_of(4, (double[]){1e200, 1e100, 1, 1e-100}, (double[]){1, 3, 2, 2.5})
                       .bar.half_width));
}

START_TEST(a_tie_in_rounded_digits_is_not_convergence) {
  const limit_estimate e = estimate_limit(
      (level_values){3, halved, (double[]){0.272, 0.271, 0.271}, NAN, .digits = 1e-3});
  ck_assert(e.is_rounded && e.trend.behaviour == INCOMPLETE && e.bar.half_width > 1e-3);
}

/* Two terms and scatter, on meshes in any ratio. */
START_TEST(bars_hold_on_random_series_in_any_units) {
  enum { TRIALS = 300 };
  uint64_t seed = 21;
  int held = 0;
  for (int trial = 0; trial < TRIALS; trial++) {
    const int n = 4 + trial % 3;
    const double order = 1.5 + 0.5 * random_signed(&seed), second = 0.3 * random_signed(&seed);
    double h[6], values[6], other_h[6], others[6];
    for (int i = 0; i < n; i++) {
      h[i] = i ? h[i - 1] / (1.6 + 0.4 * random_signed(&seed)) : 1;
      values[i] = pow(h[i], order) * (1 + second * h[i] + 0.05 * random_signed(&seed));
      other_h[i] = 1e-5 * h[i];
      others[i] = 3e9 - 1e8 * values[i];
    }
    const double bar = estimate_of(n, h, values).bar.half_width;
    held += bar >= fabs(values[n - 1]);
    assert_close(estimate_of(n, other_h, others).bar.half_width / bar, 1e8, 1e4);
  }
  ck_assert_int_ge(held, TRIALS * 95 / 100);
}

static ranking rank_powers(double first, double second) {
  return rank_estimates(
      2, (limit_estimate[]){estimate_power(3, first, 2, 2), estimate_power(3, second, 2, 2)}, 0);
}

START_TEST(a_winner_is_named_only_where_the_limit_allows) {
  const ranking clear = rank_powers(4, 1), opposite = rank_powers(1, -5);
  ck_assert(clear.verdict == RANKED && !clear.wins[0] && clear.wins[1]);
  ck_assert(opposite.verdict == RANKED && opposite.wins[0] && !opposite.wins[1]);
  ck_assert(rank_powers(1.5, 1).verdict ==
            UNDECIDED); /* until a fourth level bears out the order */
  ck_assert(rank_estimates(
                2, (limit_estimate[]){estimate_power(4, 1.5, 2, 2), estimate_power(4, 1, 2, 2)}, 0)
                .verdict == RANKED);
  assert_close(clear.limit, 7, 1e-9);
  ck_assert(rank_powers(1, 1.02).verdict == ALIKE);
  ck_assert(rank_powers(1, -1.2).verdict == UNDECIDED);
}

/* The limits that they extrapolate to are 0.976 and 1.025, and the true one is 1.04. */
START_TEST(extrapolations_that_disagree_name_no_winner) {
  const double weak[] = {1.5774, 1.0802, 0.9941}, strong[] = {1.8104, 1.1998, 1.0642};
  const limit_estimate pair[] = {estimate_of(3, halved, weak), estimate_of(3, halved, strong)};
  ck_assert(rank_estimates(2, pair, 0).verdict == UNDECIDED);
}

START_TEST(winners_must_beat_all_the_others) {
  limit_estimate all[] = {estimate_power(3, 5, 2, 2), estimate_power(3, 1, 2, 2),
                          estimate_power(3, 1.01, 2, 2)};
  const ranking found = rank_estimates(3, all, 0);
  ck_assert(found.verdict == RANKED && !found.wins[0] && found.wins[1] && found.wins[2]);
  all[0] = estimate_of(3, halved, (double[]){116, 104, 101});
  ck_assert(rank_estimates(3, all, 0).verdict == LIMITS_DIFFER);
  all[0] = estimate_of(3, halved, (double[]){1, 2, 4});
  ck_assert(rank_estimates(3, all, 0).verdict == LACKS_BAR);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, worked_examples_are_reproduced, 0, LENGTH(examples));
  tcase_add_test(tests, the_model_follows_the_order_and_the_method);
  tcase_add_test(tests, scatter_beyond_the_changes_widens_the_bar);
  tcase_add_test(tests, three_levels_are_trusted_only_at_the_methods_order);
  tcase_add_test(tests, all_levels_tell_scatter_from_divergence);
  tcase_add_test(tests, missing_and_extreme_values_give_a_finite_bar_or_none);
  tcase_add_test(tests, a_tie_in_rounded_digits_is_not_convergence);
  tcase_add_test(tests, bars_hold_on_random_series_in_any_units);
  tcase_add_test(tests, a_winner_is_named_only_where_the_limit_allows);
  tcase_add_test(tests, extrapolations_that_disagree_name_no_winner);
  tcase_add_test(tests, winners_must_beat_all_the_others);
}
