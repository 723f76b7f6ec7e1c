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
static void put_check(FILE *out, const check_view *check, const json_t *results) {
  const run_view run = run_with_id(results, check->run);
  fputs("    <testcase", out);
  put_attribute(out, "classname", check->study);
  put_attribute(out, "name", check->id);
  fprintf(out, " time=\"%.3f\"", check->kind == SOLVE ? seconds_of(&run) : 0);
  if (check->verdict != VERDICT_FAIL) {
    fputs("/>\n", out);
    return;
  }
  arena pool = {0};
  const char *status = run.json ? status_in_words(&pool, &run) : NULL;
  const char *message =
      status ? arena_format(&pool, "It did not converge (%s). %s", run.status_name, status)
             : arena_format(&pool, "%s: %s", name_in_run(check), miss_in_words(&pool, check));
  put_problem(out, "failure", message,
              arena_format(&pool, "%s\n%s\nRepeat with: %s", check->claim, message, check->repeat));
  arena_release(&pool);
}

static void put_counts(FILE *out, const json_t *results, const char *study, int errors) {
  const tally t = results_tally(results, study);
  double seconds = 0;
  FOR_RUNS(run, runs_of_study(results, study))
    seconds += seconds_of(&run);
  fprintf(out, " tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\">\n",
          t.pass + t.fail + errors, t.fail, errors, seconds);
}

static void put_refusal(FILE *out, failure refusal) {
  fputs("  <testsuite name=\"weakflow\"", out);
  put_counts(out, NULL, NULL, 1);
  fputs("    <testcase classname=\"weakflow\" name=\"check\" time=\"0\"", out);
  make_printable(refusal.message);
  put_problem(out, "error", refusal.message, refusal.message);
  fputs("  </testsuite>\n", out);
}

void write_junit(FILE *out, const json_t *results, const failure *refusal) {
  fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"weakflow check\"", out);
  put_counts(out, results, NULL, refusal != NULL);
  FOR_STUDIES(study, results) {
    fputs("  <testsuite", out);
    put_attribute(out, "name", study.id);
    put_counts(out, results, study.id, 0);
    FOR_CHECKS(check, checks_of_study(results, study.id))
      put_check(out, &check, results);
    fputs("  </testsuite>\n", out);
  }
  if (refusal)
    put_refusal(out, *refusal);
  fputs("</testsuites>\n", out);
}
