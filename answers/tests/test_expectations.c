/* Every kind of expectation holds when it should, and can fail. */
#include "answers/expectations.h"
#include "answers/output_files.h"
#include "solver/tests/testing.h"
#include "verify/results/results.h"

static const char outcomes_text[] =
    "{\"own\": {\"a\": 2, \"b\": 3, \"tiny\": 1e-12, \"none\": null, \"word\": \"fine\","
    "  \"x\": [1, 2, 4], \"y\": [2, 4, 8], \"gaps\": [null, 1], \"empty\": [],"
    "  \"list\": [{\"id\": \"p/q\", \"n\": 1}, {\"id\": \"r\", \"n\": 1, \"m\": 5}]},"
    " \"other\": {\"a\": 2, \"b\": 3.001, \"word\": \"poor\", \"x\": [1, 2], \"y\": [2, 4, 8],"
    "  \"list\": [{\"id\": \"p/q\", \"n\": 1}, {\"id\": \"r\", \"n\": 1}]}}";

static const struct {
  const char *holds, *fails;
} pairs[] = {
    {"a: b - 1", "a: 2.00000001"},
    {"tiny: 1e-12", "tiny: 2e-12"},
    {"a: 2", "missing: 2"},
    {"a: 2", "a: unknown"},
    {"none: null", "none: 0"},
    {"none: null", "missing: null"},
    {"missing: absent", "none: absent"},
    {"list/0/m: absent", "missing/m: absent"},
    {"word: fine", "word: fin"},
    {"y: 2*x", "y: 2*x + (k == 1)"},
    {"x: 2^k", "empty: 0"},
    {"gaps: if(k, 1, 0/0)", "gaps: 1"},
    {"x: [1, 2, 4]", "x: [1, 2]"},
    {"x/-1: 4", "x/3: 4"},
    {"=y - 2*x: 0", "=y - x: 1"},
    {"=a*b: 6", "=a*c: 6"},
    {"x: {above: 0, below: 5}", "x: {below: 4}"},
    {"a: {above: 1}", "a: {above: 2}"},
    {"a: {below: 3}", "none: {below: 3}"},
    {"empty: {length: 0}", "missing: {length: 0}"},
    {"list/*/n: 1", "list/*/m: 5"},
    {"list/*/n: 1", "empty/*/n: 1"},
    {"list/id=r/m: 5", "list/id=p/n: 1"},
    {"list/id~^p.q/n: 1", "list/id~^q/n: 1"},
    {"list: {has: [p/q, r], lacks: s}", "list: {has: [r, s]}"},
    {"word: {lacks: poor}", "missing: {lacks: poor}"},
    {"word: {has: in}", "word: {lacks: in}"},
    {"y: {as: other}", "x: {as: other}"},
    {"a: {as: other/y/0}", "b: {as: other}"},
    {"a: {as: other}", "word: {as: other}"},
    {"a: {as: other}", "missing: {as: other}"},
    {"list: {as: other, except: ^m$}", "list: {as: other}"},
    {"a: {value: 2.1, within: 5%, because: why}", "a: {value: 2.1, within: 4%, because: why}"},
    {"b: {as: other, within: 0.01, because: why}", "a: {value: 2, within: 1}"},
    {"a: {value: 2}", "a: {valeu: 2}"}};

static bool parse(arena *pool, const char *test, suite *s, failure *why) {
  const char *text = arena_format(pool, "title: T\ntests:\n  own:\n    %s\n", test);
  return suite_parse(pool, "suite", &(file_content){"tests.yaml", text, strlen(text)}, s, why);
}

static tally tally_of(const char *expectation, const char *outcomes_as_text) {
  arena pool = {0};
  suite s;
  failure why = {0};
  ck_assert_msg(
      parse(&pool, arena_format(&pool, "run: list\n    expect:\n      %s", expectation), &s, &why),
      "%s", why.message);
  json_t *results = results_create(), *outcomes = json_loads(outcomes_as_text, 0, NULL);
  study_record record = study_record_open(results, s.name, s.title, NULL);
  judge_outcome(&record, s.tests, outcomes);
  const tally found = results_tally(results, NULL);
  study_record_release(&record);
  json_decref(results);
  json_decref(outcomes);
  arena_release(&pool);
  return found;
}

START_TEST(expectation_holds_and_fails) {
  const tally good = tally_of(pairs[_i].holds, outcomes_text);
  ck_assert_msg(good.fail == 0 && good.pass > 1, "%s does not hold", pairs[_i].holds);
  ck_assert_msg(tally_of(pairs[_i].fails, outcomes_text).fail > 0, "%s holds", pairs[_i].fails);
}

START_TEST(test_without_a_good_outcome_fails) {
  ck_assert_int_eq(tally_of("a: absent", "{}").fail, 1);
  ck_assert_int_eq(tally_of("a: absent", "{\"own\": {\"problem\": \"It crashed\"}}").fail, 1);
}

START_TEST(mistake_in_a_suite_is_refused_with_its_line) {
  static const char *const tests[] = {"{run: list, expects: {a: 1}}", "{expect: {a: 1}}",
                                      "{run: list, copies: [answers/absent.msh]}"};
  arena pool = {0};
  failure why = {0};
  ck_assert(!parse(&pool, tests[_i], &(suite){0}, &why));
  ck_assert_msg(has_match(why.message, "^tests.yaml:[34]: "), "%s", why.message);
  arena_release(&pool);
}

/* The count of bytes is 8 in the first and 16 in the second, and both hold the number 1.5. */
START_TEST(array_whose_size_is_wrong_is_not_read) {
  static const char *const arrays[] = {"CAAAAAAAAAAAAAAAAAD4Pw==", "EAAAAAAAAAAAAAAAAAD4Pw=="};
  arena pool = {0};
  const char *text = arena_format(
      &pool, "<DataArray type=\"Float64\" Name=\"pressure\">\n%s\n</DataArray>", arrays[_i]);
  json_t *grid = parse_output_file(&(file_content){"field.vtu", text, strlen(text)});
  ck_assert_int_eq(number_of(json_array_get(json_object_get(grid, "p"), 0)) == 1.5, _i == 0);
  json_decref(grid);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, expectation_holds_and_fails, 0, LENGTH(pairs));
  tcase_add_test(tests, test_without_a_good_outcome_fails);
  tcase_add_loop_test(tests, mistake_in_a_suite_is_refused_with_its_line, 0, 3);
  tcase_add_loop_test(tests, array_whose_size_is_wrong_is_not_read, 0, 2);
}
