#include "reports/check_summary.h"
#include "reports/text/escape.h"
#include "reports/verdicts.h"
#include "verify/base/text.h"
#include "verify/results/study_record.h"

#include <math.h>

static void put_attribute(FILE *out, const char *name, const char *text) {
  fprintf(out, " %s=\"", name);
  put_html(out, text);
  fputc('"', out);
}

static double seconds_of(const run_view *run) { return fmax(run->seconds, 0); }

static void put_problem(FILE *out, const char *tag, const char *message, const char *text) {
  fprintf(out, "><%s", tag);
  put_attribute(out, "message", message);
  fputc('>', out);
  put_html(out, text);
  fprintf(out, "</%s></testcase>\n", tag);
}

/* A run's time goes to the check that it converges. */
static void put_check(FILE *out, const check_view *check, const json_t *results, const char *line) {
  const run_view run = run_with_id(results, check->run);
  fputs("    <testcase", out);
  put_attribute(out, "classname", check->study);
  put_attribute(out, "name", check->id);
  fprintf(out, " time=\"%.3f\"", check->kind == SOLVE ? seconds_of(&run) : 0);
  if (check->verdict != VERDICT_FAIL) {
    fputs(check->verdict == VERDICT_SKIPPED ? "><skipped/></testcase>\n" : "/>\n", out);
    return;
  }
  arena pool = {0};
  const char *status = run.json ? status_in_words(&pool, &run) : NULL;
  const char *message =
      status ? arena_format(&pool, "It did not converge (%s). %s", run.status_name, status)
             : arena_format(&pool, "%s: %s", name_in_run(check), miss_in_words(&pool, check));
  put_problem(out, "failure", message,
              arena_format(&pool, "%s\n%s\nRepeat with: %s", check->claim, message,
                           *check->repeat ? check->repeat : line));
  arena_release(&pool);
}

static bool is_unchecked_failure(const json_t *results, const run_view *run) {
  if (run_ended_as_expected(run))
    return false;
  FOR_CHECKS(check, checks_of_run(results, run->id))
    if (check.kind == SOLVE)
      return false;
  return true;
}

static void put_study(FILE *out, const json_t *results, const char *study, const char *line) {
  FOR_CHECKS(check, checks_of_study(results, study))
    put_check(out, &check, results, line);
  FOR_RUNS(run, runs_of_study(results, study))
    if (is_unchecked_failure(results, &run))
      put_check(out,
                &(check_view){.id = run.id,
                              .study = study,
                              .run = run.id,
                              .claim = "The solve converges",
                              .repeat = "",
                              .kind = SOLVE,
                              .verdict = VERDICT_FAIL},
                results, line);
}

static void put_counts(FILE *out, const json_t *results, const char *study, int errors) {
  tally t = results_tally(results, study);
  double seconds = 0;
  FOR_RUNS(run, runs_of_study(results, study)) {
    seconds += seconds_of(&run);
    t.fail += is_unchecked_failure(results, &run);
  }
  fprintf(out, " tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\">\n",
          t.pass + t.differs + t.missed + t.skipped + t.fail + errors, t.fail, errors, seconds);
}

static void put_refusal(FILE *out, const char *command, failure refusal) {
  fputs("  <testsuite name=\"weakflow\"", out);
  put_counts(out, NULL, NULL, 1);
  fprintf(out, "    <testcase classname=\"weakflow\" name=\"%s\" time=\"0\"", command);
  make_printable(refusal.message);
  put_problem(out, "error", refusal.message, refusal.message);
  fputs("  </testsuite>\n", out);
}

void write_junit(FILE *out, junit_source source, const json_t *results, const failure *refusal) {
  fprintf(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"weakflow %s\"",
          source.command);
  put_counts(out, results, NULL, refusal != NULL);
  FOR_STUDIES(study, results) {
    fputs("  <testsuite", out);
    put_attribute(out, "name", study.id);
    put_counts(out, results, study.id, 0);
    put_study(out, results, study.id, source.line);
    fputs("  </testsuite>\n", out);
  }
  if (refusal)
    put_refusal(out, source.command, *refusal);
  fputs("</testsuites>\n", out);
}
