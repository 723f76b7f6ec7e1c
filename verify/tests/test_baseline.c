/* Baselines: what is recorded comes back and holds, and what is malformed is refused. */
#include "solver/tests/testing.h"
#include "verify/study/baseline.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef enum { RECORD, COMPARE } action;

/* Does that with a run that has one value, and returns how many checks fail. */
static int apply(action what, json_t *baseline, const char *name, double value, double scale) {
  json_t *results = json_pack("{s[{ss ss si si s{so} s{sf}}]}", "runs", "id", "c", "status",
                              "converged", "iterations", 8, "factorisations", 2, "values", name,
                              json_of_number(value), "scales", name, scale);
  json_t *changes = json_array();
  study_record record = study_record_open(results, "c", "", "");
  const plan p = {.count = 1, .jobs = &(job){"", .recorded = true}};
  if (what == RECORD)
    baseline_update(baseline, OF_CASES, &record, &p, changes);
  const bool is_renamed =
      !json_object_get(json_object_get(baseline_runs(baseline, OF_CASES), "c"), name);
  baseline_judge(baseline, OF_CASES, &record, &p);
  ck_assert_uint_eq(top_level_count(results, TOP_CHECKS), 3 + is_renamed);
  int failures = 0;
  FOR_CHECKS(check, all_checks(results))
    failures += check.verdict != VERDICT_PASS;
  study_record_release(&record);
  json_decref(changes);
  json_decref(results);
  return failures;
}

static json_t *through_a_file(json_t *baseline) {
  char path[] = "baseline-XXXXXX";
  arena pool = {0};
  failure why = {0};
  file_content content;
  close(mkstemp(path));
  ck_assert(baseline_save(baseline, path, &why));
  ck_assert(read_file(&pool, NULL, path, 1 << 20, (place){0}, &content, &why));
  json_t *copy = baseline_parse(&content, &why);
  ck_assert_msg(copy, "%s", why.message);
  remove(path);
  arena_release(&pool);
  json_decref(baseline);
  return copy;
}

START_TEST(a_value_of_any_size_and_name_is_judged_on_its_scale) {
  static const char *const names[] = {"drag", "value", "null", "1e3",      "a: b #c", "'\"é*",
                                      " ",    "~",     "<<",   "a\u2028b", "a\nb"};
  uint64_t seed = 4;
  for (int k = 0; k < 200; k++) {
    const char *name = names[k % LENGTH(names)];
    const double scale = pow(10, 200 * random_signed(&seed));
    const double value =
        k % 10 ? scale * random_signed(&seed) * pow(10, -random_below(&seed, 14)) : 0;
    const double tolerance = fmax(1e-7 * fabs(value), 1e-10 * scale);
    json_t *baseline = baseline_create();
    ck_assert_int_eq(apply(RECORD, baseline, name, value, scale), 0);
    baseline = through_a_file(baseline);
    for (int side = -1; side <= 1; side += 2) {
      ck_assert_int_eq(apply(COMPARE, baseline, name, value + side * tolerance / 2, scale), 0);
      ck_assert_int_eq(apply(COMPARE, baseline, name, value + side * tolerance * 2, scale), 1);
    }
    ck_assert_int_eq(apply(COMPARE, baseline, name, k % 2 ? NAN : INFINITY, scale), 1);
    json_decref(baseline);
  }
}

static json_t *baseline_of(json_t *entries) {
  json_t *baseline = baseline_create();
  json_object_set_new(baseline_runs(baseline, OF_CASES), "c", entries);
  return baseline;
}

START_TEST(a_name_that_yaml_would_take_for_something_else_is_quoted) {
  char path[] = "baseline-XXXXXX";
  arena pool = {0};
  file_content content;
  json_t *baseline =
      baseline_of(json_pack("{si si si si si}", "010", 1, "No", 2, "~", 3, "<<", 4, "note", 5));
  close(mkstemp(path));
  ck_assert(baseline_save(baseline, path, &(failure){0}));
  ck_assert(read_file(&pool, NULL, path, 1 << 20, (place){0}, &content, &(failure){0}));
  remove(path);
  ck_assert_str_eq(
      strstr(content.bytes, "  c:"),
      "  c:\n    \"010\": 1\n    \"No\": 2\n    \"~\": 3\n    \"<<\": 4\n    note: 5\n");
  arena_release(&pool);
  json_decref(baseline);
}

/* It is longer than the emitter's buffer, so the write fails within an event. */
START_TEST(a_full_disk_is_the_systems_failure) {
  arena pool = {0};
  json_t *entries = json_object();
  for (int k = 0; k < 2000; k++)
    json_object_set_new(entries, arena_format(&pool, "v%d", k),
                        json_pack("{si si}", "value", k, "within", 1));
  json_t *baseline = baseline_of(entries);
  failure why = {0};
  ck_assert(!baseline_save(baseline, "/dev/full", &why));
  ck_assert_int_eq(why.status, EXIT_SYSTEM);
  ck_assert_str_eq(why.message, "cannot write /dev/full: No space left on device");
  arena_release(&pool);
  json_decref(baseline);
}

#define WITH_ENTRY(entry) "format: 1\ncases:\n  c:\n    drag: " entry "\n"

static const struct {
  const char *text, *message;
} malformed[] = {
    {"cases: {}", "b.yaml:1: not a baseline: there is no format number"},
    {"[1, 2]", "not a baseline"},
    {"format: 2", "b.yaml:1: format 2 is newer"},
    {"format: 1\ncasse: {}", "b.yaml:2: not a baseline: it has the key 'casse'; did you mean"},
    {"format: 1\ncases: 3", "b.yaml:2: cases must hold keys"},
    {WITH_ENTRY("1"), "b.yaml:4: drag needs a value, and either within or below"},
    {WITH_ENTRY("{value: 1}"), "either within or below"},
    {WITH_ENTRY("{value: 1, within: 1, below: 2}"), "either within or below"},
    {WITH_ENTRY("{value: nan, within: 1}"), "b.yaml:4: drag: value must be a finite number"},
    {WITH_ENTRY("{value: 1, within: 1e999}"), "within must be a finite number"},
    {WITH_ENTRY("{value: [1], within: 1}"), "value must be a finite number"},
    {WITH_ENTRY("{value: 1, within: -1}"), "within must not be negative"},
    {WITH_ENTRY("{value: 1, within: 1, allow: lots}"), "allow must be"},
    {WITH_ENTRY("{value: 1, witin: 1}"), "did you mean 'within'?"},
    {WITH_ENTRY("{value: 1, within: 1}\n    drag: {value: 2, within: 1}"), "b.yaml:5: "},
    {WITH_ENTRY("{value: 1, wit"), "b.yaml:"}};

START_TEST(a_malformed_baseline_is_refused) {
  failure why = {0};
  const file_content content = {"b.yaml", malformed[_i].text, strlen(malformed[_i].text)};
  ck_assert_ptr_null(baseline_parse(&content, &why));
  ck_assert_int_eq(why.status, EXIT_BAD_INPUT);
  ck_assert_msg(strstr(why.message, malformed[_i].message), "%s", why.message);
}

START_TEST(a_value_that_has_vanished_fails_as_well_as_a_new_one) {
  json_t *baseline = baseline_create();
  apply(RECORD, baseline, "drag", 1, 1);
  ck_assert_int_eq(apply(COMPARE, baseline, "lift", 1, 1), 2);
  json_decref(baseline);
}

/* The first scale gives the tolerance 0.01, and the second 1e-7. */
START_TEST(an_update_narrows_a_tolerance_that_has_become_too_wide) {
  json_t *baseline = baseline_create();
  apply(RECORD, baseline, "drag", 1, 1e8);
  ck_assert_int_eq(apply(COMPARE, baseline, "drag", 1.001, 1), 0);
  apply(RECORD, baseline, "drag", 1, 1);
  ck_assert_int_eq(apply(COMPARE, baseline, "drag", 1.001, 1), 1);
  json_decref(baseline);
}

/* The baseline is empty, or has the run with a wrong energy and without its two counts. */
START_TEST(an_added_run_is_compared_only_if_the_baseline_has_it) {
  const bool is_addition = _i % 2, is_known = _i / 2;
  json_t *results = json_pack("{s[{ss ss s{sf}}]}", "runs", "id", "c", "status", "converged",
                              "values", "energy", 2.0);
  json_t *baseline =
      is_known ? baseline_of(json_pack("{s{sf sf}}", "energy", "value", 1.0, "within", 0.1))
               : baseline_create();
  study_record record = study_record_open(results, "c", "", "");
  const plan p = {.count = 1, .jobs = &(job){"", .recorded = true, .is_addition = is_addition}};
  baseline_judge(baseline, OF_CASES, &record, &p);
  int failures = 0;
  FOR_CHECKS(check, all_checks(results))
    failures += check.verdict != VERDICT_PASS;
  ck_assert_int_eq(failures, is_known ? 3 : !is_addition);
  study_record_release(&record);
  json_decref(baseline);
  json_decref(results);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, an_added_run_is_compared_only_if_the_baseline_has_it, 0, 4);
  tcase_add_test(tests, an_update_narrows_a_tolerance_that_has_become_too_wide);
  tcase_add_test(tests, a_value_that_has_vanished_fails_as_well_as_a_new_one);
  tcase_add_test(tests, a_value_of_any_size_and_name_is_judged_on_its_scale);
  tcase_add_test(tests, a_name_that_yaml_would_take_for_something_else_is_quoted);
  tcase_add_test(tests, a_full_disk_is_the_systems_failure);
  tcase_add_loop_test(tests, a_malformed_baseline_is_refused, 0, LENGTH(malformed));
}
