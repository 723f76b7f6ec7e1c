/* The rounding that is found must cover the true one, and not be far above it. */
#include "verify/vtk/number_list.h"
#include "verify/vtk/rounding.h"
#include "verify/vtk/tests/texts.h"

#include <float.h>
#include <stdlib.h>

enum { VALUES = 500 };

static number_list read_numbers(arena *pool, const char *type, const char *text, size_t count) {
  failure why = {0};
  vtk_reading r = {.why = &why, .scratch = *pool, .bytes_read = 1e6, .most_numbers = INFINITY};
  number_list list = {"the text", *number_type_named(type), count};
  ck_assert_msg(numbers_from_whole_text(&r, text, &list), "%s", why.message);
  *pool = r.scratch;
  return list;
}

static const struct {
  int style; /* of printf, or r for fixed decimals without trailing zeros */
  int precision;
  bool is_from_float;
} formats[] = {{'g', 3}, {'g', 6}, {'g', 11}, {'g', 17},       {'e', 5},       {'e', 15},
               {'f', 4}, {'f', 8}, {'r', 6},  {'g', 17, true}, {'g', 12, true}};

static const char *written(arena *pool, int style, int precision, double x) {
  if (style == 'r')
    return arena_format(pool, "%.15g", round(x * pow(10, precision)) / pow(10, precision));
  return arena_format(pool, style == 'g' ? "%.*g" : style == 'e' ? "%.*e" : "%.*f", precision, x);
}

START_TEST(rounding_of_text_is_tight) {
  arena pool = {0};
  uint64_t seed = _i;
  for (int decade = -2; decade <= 3; decade++) {
    double exact[VALUES], expected[VALUES], worst = 0;
    const char *text = "";
    for (int k = 0; k < VALUES; k++) {
      exact[k] = random_signed(&seed) * pow(10, decade + random_signed(&seed));
      const char *word = written(&pool, formats[_i].style, formats[_i].precision,
                                 formats[_i].is_from_float ? (float)exact[k] : exact[k]);
      expected[k] = strtod(word, NULL);
      text = arena_format(&pool, "%s %s", text, word);
    }
    const number_list list = read_numbers(&pool, "double", text, VALUES);
    ck_assert(list.rounding.is_single == formats[_i].is_from_float);
    for (int k = 0; k < VALUES; k++) {
      assert_close(list.at[k], expected[k], 0);
      const double bound =
          (list.rounding.relative + DBL_EPSILON) * fabs(exact[k]) + list.rounding.absolute;
      worst = fmax(worst, fabs(list.at[k] - exact[k]) / bound);
    }
    ck_assert_msg(worst <= 1 && (worst > 0.3 || list.rounding.relative < DBL_EPSILON),
                  "in decade %d the error is %g of the bound", decade, worst);
  }
  arena_release(&pool);
}
END_TEST

static const struct {
  const char *type, *text;
  vtk_rounding rounding;
} samples[] = {
    {"double", "0 0.5 1.0 -2", {0}},
    {"double", "0.0125 0.025 0.0078125 1.01", {0}},
    {"double", "nan inf -0 1e999", {0}},
    {"int", "101325 99872 3 4", {0}},
    {"double", "101325 99872.4 3 4", {5e-6, 0, 6}},
    {"double", "0 0.5 0.333333 0.0666667", {5e-6, 0, 6}},
    {"double", "0.000000 0.500000 1.000000 0.250000", {0, 5e-7, 7}},
    {"float", "0 0.5 0.333333 1.33333", {5e-6 + 0x1p-24, 0, 6, true}},
    {"float", "0 0.5 0.333333333333 1.33333333333", {5e-12, 0, 12}},
};

START_TEST(short_numbers_may_be_exact) {
  arena pool = {0};
  const vtk_rounding found = read_numbers(&pool, samples[_i].type, samples[_i].text, 4).rounding;
  const vtk_rounding expected = samples[_i].rounding;
  assert_close(found.relative, expected.relative, 1e-12 * expected.relative);
  assert_close(found.absolute, expected.absolute, 1e-12 * expected.absolute);
  ck_assert(found.digits == expected.digits && found.is_single == expected.is_single);
  arena_release(&pool);
}
END_TEST

START_TEST(binary_numbers_show_their_past) {
  enum { FULL, DYADIC, FLOAT, TEXT, TEXT_AND_FLOAT, PASTS };
  arena pool = {0};
  double values[PASTS][VALUES];
  uint64_t seed = 1;
  for (int k = 0; k < VALUES; k++) {
    values[FULL][k] = random_signed(&seed);
    values[DYADIC][k] = k / 512.0;
    values[FLOAT][k] = (float)values[FULL][k];
    values[TEXT][k] = strtod(written(&pool, 'g', 6, values[FULL][k]), NULL);
    values[TEXT_AND_FLOAT][k] = (float)values[TEXT][k];
  }
  for (int past = 0; past < PASTS; past++) {
    const vtk_rounding found = estimate_rounding(values[past], VALUES, &(digit_tally){0}, false);
    ck_assert(found.is_single == (past == FLOAT || past == TEXT_AND_FLOAT));
    ck_assert_int_eq(found.digits, past >= TEXT ? 6 : 0);
    assert_close(found.relative, (found.digits ? 5e-6 : 0) + (found.is_single ? 0x1p-24 : 0),
                 1e-20);
  }
  arena_release(&pool);
}
END_TEST

START_TEST(rounding_of_a_spacing_adds_up) {
  arena pool = {0};
  const vtk_dataset d = dataset_of(
      &pool, FILES("f", "# vtk DataFile Version 2.0\n\nASCII\nDATASET STRUCTURED_POINTS\n"
                        "DIMENSIONS 31 2 1 ORIGIN 0 0 0 SPACING 0.0333333 0.01 0.01\n"));
  assert_close(d.x[30][0], 1, d.x_rounding.absolute);
  ck_assert(d.x_rounding.absolute < 1e-5);
  arena_release(&pool);
}
END_TEST

START_TEST(short_coordinates_beside_long_values_are_exact) {
  arena pool = {0};
  const char *text = edited(&pool, legacy_square, "1 1 0", "1 0.104 0");
  ck_assert_int_eq(dataset_of(&pool, FILES("f", text)).x_rounding.digits, 3);
  text = edited(&pool, text, "1 2 3 4", "1 2 3.14159 4");
  assert_close(dataset_of(&pool, FILES("f", text)).x_rounding.relative, 0, 0);
  arena_release(&pool);
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_test(tests, short_coordinates_beside_long_values_are_exact);
  tcase_add_loop_test(tests, rounding_of_text_is_tight, 0, LENGTH(formats));
  tcase_add_loop_test(tests, short_numbers_may_be_exact, 0, LENGTH(samples));
  tcase_add_test(tests, binary_numbers_show_their_past);
  tcase_add_test(tests, rounding_of_a_spacing_adds_up);
}
