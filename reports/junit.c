#include "reports/check_summary.h"
#include "reports/text/escape.h"
#include "reports/verdicts.h"
#include "verify/base/text.h"

#include <math.h>

static void put_attribute(FILE *out, const char *name, const char *text) {
  fprintf(out, " %s=\"", name);
  put_html(out, text);
  fputc('"', out);
}

static double seconds_of(const json_t *run) { return fmax(number_at(run, "seconds"), 0); }

static void put_problem(FILE *out, const char *tag, const char *message, const char *text) {
  fprintf(out, "><%s", tag);
  put_attribute(out, "message", message);
  fputc('>', out);
  put_html(out, text);
  fprintf(out, "</%s></testcase>\n", tag);
}

/* A run's time goes to the check that it converges. */
static void put_check(FILE *out, const json_t *check, const json_t *runs) {
  const json_t *run = find_by(runs, "id", text_at(check, "run"));
  fputs("    <testcase", out);
  put_attribute(out, "classname", text_at(check, "study"));
  put_attribute(out, "name", text_at(check, "id"));
  fprintf(out, " time=\"%.3f\"", text_is(check, "kind", "solve") ? seconds_of(run) : 0);
  if (!text_is(check, "verdict", "fail")) {
    fputs("/>\n", out);
    return;
  }
  arena pool = {0};
  const char *status = run ? status_in_words(&pool, run) : NULL;
  const char *message =
      status ? arena_format(&pool, "It did not converge (%s). %s", text_at(run, "status"), status)
             : arena_format(&pool, "%s: %s", name_in_run(check), miss_in_words(&pool, check));
  put_problem(out, "failure", message,
              arena_format(&pool, "%s\n%s\nRepeat with: %s", text_at(check, "claim"), message,
                           text_at(check, "repeat")));
  arena_release(&pool);
}

static void put_counts(FILE *out, const json_t *results, const char *study, int errors) {
  const tally t = results_tally(results, study);
  double seconds = 0;
  FOR_ITEMS(run, json_object_get(results, "runs"))
    seconds += !study || text_is(run, "study", study) ? seconds_of(run) : 0;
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
  FOR_ITEMS(study, json_object_get(results, "studies")) {
    fputs("  <testsuite", out);
    put_attribute(out, "name", text_at(study, "id"));
    put_counts(out, results, text_at(study, "id"), 0);
    FOR_ITEMS(check, json_object_get(results, "checks"))
      if (text_is(check, "study", text_at(study, "id")))
        put_check(out, check, json_object_get(results, "runs"));
    fputs("  </testsuite>\n", out);
  }
  if (refusal)
    put_refusal(out, *refusal);
  fputs("</testsuites>\n", out);
}
