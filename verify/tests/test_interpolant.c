/* Functions through points, their periods, and their part in formulas. */
#include "solver/tests/testing.h"
#include "verify/formula/formula.h"
#include "verify/tabulated/period.h"

enum { MOST = 12, METHODS = PIECEWISE_LINEAR + 1 };

static knots random_points(arena *pool, uint64_t *seed, bool is_closed) {
  const knots p = {2 + random_below(seed, MOST - 1), arena_allocate(pool, MOST, sizeof(double)),
                   arena_allocate(pool, MOST, sizeof(double))};
  for (int k = 0; k < p.count; k++) {
    p.x[k] = (k ? p.x[k - 1] : -3) + 1 + 0.8 * random_signed(seed);
    p.y[k] = is_closed && k == p.count - 1 ? p.y[0] : random_signed(seed);
  }
  return p;
}

/* The third derivatives are below 1e4, so over 2e-10 nothing that is continuous moves by 1e-5. */
START_TEST(it_meets_its_points_and_is_as_smooth_as_promised) {
  const interpolation method = _i % METHODS;
  const bool repeats = _i / METHODS;
  const int smoothness = method == CUBIC_SPLINE ? 2 : method == MONOTONE_CUBIC;
  uint64_t seed = 7;
  for (int trial = 0; trial < 200; trial++) {
    arena pool = {0};
    const knots p = random_points(&pool, &seed, repeats);
    const interpolant *f =
        interpolant_through(&pool, "q", p, method, repeats ? BEYOND_REPEATED : BEYOND_UNDEFINED);
    for (int k = 0; k < p.count; k++) {
      const double x = p.x[k] + repeats * (trial % 5 - 2) * (p.x[p.count - 1] - p.x[0]);
      assert_close(interpolant_at(f, 0, x), p.y[k], 1e-12);
      for (int order = 0; order <= smoothness; order++)
        assert_close(interpolant_at(f, order, x - 1e-10), interpolant_at(f, order, x + 1e-10),
                     1e-5);
    }
    for (int k = 1; method != CUBIC_SPLINE && k < p.count; k++) {
      const double share = fabs(random_signed(&seed));
      const double y = interpolant_at(f, 0, p.x[k - 1] + share * (p.x[k] - p.x[k - 1]));
      ck_assert((y - p.y[k - 1]) * (y - p.y[k]) <= 1e-14);
    }
    arena_release(&pool);
  }
}
END_TEST

static const formula *parse(arena *pool, const interpolant *f, const char *text, failure *why) {
  name_list variables = {0};
  name_list_add(pool, &variables, "x", 0);
  name_list_add(pool, &variables, "t", 0);
  table_list tables = {.functions = &f};
  name_list_add(pool, &tables.names, "q", 0);
  return formula_parse(pool, text, (formula_scope){.variables = &variables, .tables = &tables},
                       (place){"f", 3}, "key", why);
}

/* Within a piece, central differences over 1e-5 are good to about 1e-7. */
START_TEST(derivatives_of_a_formula_match_differences) {
  uint64_t seed = 11;
  for (int trial = 0; trial < 100; trial++) {
    arena pool = {0};
    const knots p = random_points(&pool, &seed, false);
    const interpolant *q = interpolant_through(&pool, "q", p, trial % METHODS, BEYOND_UNDEFINED);
    const formula *f = parse(&pool, q, "t*q(2*x - 1)^2", &(failure){0});
    const double x = (0.3 * p.x[0] + 0.7 * p.x[1] + 1) / 2, h = 1e-5;
    for (int order = 1; order <= 2; order++) {
      const formula *slope = formula_derivative(&pool, f, 0);
      const double difference = (formula_evaluate(f, (const double[]){x + h, 3}) -
                                 formula_evaluate(f, (const double[]){x - h, 3})) /
                                (2 * h);
      assert_close(formula_evaluate(slope, (const double[]){x, 3}), difference,
                   1e-5 * (1 + fabs(difference)));
      f = slope;
    }
    arena_release(&pool);
  }
}
END_TEST

static const interpolant *line(arena *pool, extension beyond) {
  static double x[] = {1, 3}, y[] = {10, 20};
  return interpolant_through(pool, "q", (knots){2, x, y}, MONOTONE_CUBIC, beyond);
}

START_TEST(beyond_its_points_it_is_undefined_or_held) {
  arena pool = {0};
  const interpolant *bounded = line(&pool, BEYOND_UNDEFINED), *held = line(&pool, BEYOND_HELD);
  assert_close(interpolant_at(bounded, 0, 3 + 1e-6), 20, 0);
  assert_close(interpolant_at(bounded, 1, 1 - 1e-6), 5, 0);
  ck_assert(isnan(interpolant_at(bounded, 0, 3 + 3e-6)) && isnan(interpolant_at(bounded, 1, 0)));
  assert_close(interpolant_at(held, 0, -5), 10, 0);
  assert_close(interpolant_at(held, 1, 4), 0, 0);
  ck_assert(isnan(interpolant_at(held, 0, NAN)));
  const knots steep = {2, (double[]){0, 1e-300}, (double[]){0, 1e300}};
  ck_assert_ptr_null(interpolant_through(&pool, "q", steep, CUBIC_SPLINE, BEYOND_HELD));
  arena_release(&pool);
}
END_TEST

/* With t = 4, and x unknown. */
static const struct {
  const char *text;
  double argument; /* 0 if none is out of reach */
} reaches[] = {{"q(t)", 4},
               {"q(t/2)", 0},
               {"x*q(t + 1)", 5},
               {"q(x + t)", 0},
               {"if(t < 3, q(t), 0)", 0},
               {"if(t > 3, q(t), 0)", 4},
               {"if(x > 3, q(t), 0)", 0},
               {"q(q(t - 3))", 10},
               {"min(1, q(-t))", -4}};

START_TEST(only_a_certain_overreach_is_found) {
  arena pool = {0};
  const formula *f = parse(&pool, line(&pool, BEYOND_UNDEFINED), reaches[_i].text, &(failure){0});
  const overreach found = formula_overreach(f, (const double[]){NAN, 4});
  ck_assert(!found.table == (reaches[_i].argument == 0));
  assert_close(found.argument, reaches[_i].argument, 0);
  arena_release(&pool);
}
END_TEST

START_TEST(a_constant_argument_is_judged_at_once) {
  arena pool = {0};
  const interpolant *q = line(&pool, BEYOND_UNDEFINED);
  failure why = {0};
  const formula *f = parse(&pool, q, "if(1, q(2), q(9))", &why);
  ck_assert(formula_is_constant(f));
  assert_close(formula_evaluate(f, NULL), 15, 0);
  ck_assert_ptr_null(parse(&pool, q, "x*q(9)", &why));
  ck_assert_ptr_nonnull(strstr(why.message, "q(9) is needed, but the table goes only from 1 to 3"));
  ck_assert_ptr_null(parse(&pool, q, "2*q", &why));
  ck_assert_ptr_nonnull(strstr(why.message, "expected '(' after q"));
  arena_release(&pool);
}
END_TEST

static const struct {
  double x[4], y[4], given, period;
  bool is_doubted;
  const char *refusal;
} periods[] = {{{1, 2, 4, 5}, {3, 7, 1, 3}, .period = 4},
               {{1, 2, 3, 4}, {0, 1, -1, 2e-16}, .period = 3},
               {{1, 2, 3, 4}, {3, 7, 1, 2}, .period = 4, .is_doubted = true},
               {{1, 2, 3, 4}, {0, 7, 0, 0}, .period = 3, .is_doubted = true},
               {{1, 2, 4, 5}, {3, 7, 1, 2}, .refusal = "not evenly spaced"},
               {{1, 2, 3, 4}, {3, 7, 1, 3.1}, .refusal = "'period: 3' if it is meant to"},
               {{1, 2, 3, 4}, {3, 7, 1, 3.1}, .given = 3, .period = 3},
               {{1, 2, 3, 4}, {3, 7, 1, 3}, .given = 4.5, .period = 4.5},
               {{1, 2, 3, 4}, {3, 7, 1, 4}, .given = 3, .refusal = "has the value 4 and not 3"},
               {{1, 2, 3, 4}, {3, 7, 1, 3}, .given = 2.9, .refusal = "more than the period"}};

START_TEST(the_period_is_found_or_asked_for) {
  arena pool = {0};
  failure why = {0};
  const samples s = {4, (double *)periods[_i].x, (double *)periods[_i].y};
  period p = {periods[_i].given};
  knots closed = {0};
  if ((p.length > 0 || find_period(&s, &p, &why)) &&
      close_period(&pool, &s, p.length, &closed, &why)) {
    assert_close(closed.x[closed.count - 1] - closed.x[0], periods[_i].period, 0);
    assert_close(closed.y[closed.count - 1], closed.y[0], 0);
    ck_assert(!p.doubt == !periods[_i].is_doubted);
  } else {
    ck_assert_msg(periods[_i].refusal && strstr(why.message, periods[_i].refusal), "%s",
                  why.message);
  }
  arena_release(&pool);
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, it_meets_its_points_and_is_as_smooth_as_promised, 0, 2 * METHODS);
  tcase_add_test(tests, derivatives_of_a_formula_match_differences);
  tcase_add_test(tests, beyond_its_points_it_is_undefined_or_held);
  tcase_add_loop_test(tests, only_a_certain_overreach_is_found, 0, LENGTH(reaches));
  tcase_add_test(tests, a_constant_argument_is_judged_at_once);
  tcase_add_loop_test(tests, the_period_is_found_or_asked_for, 0, LENGTH(periods));
}
