#include "reports/report.h"
#include "reports/text/csv.h"
#include "reports/text/table.h"
#include "reports/verdicts.h"

#include <string.h>

static void print_check(arena *pool, const json_t *check, FILE *out) {
  const char *verdict = text_at(check, "verdict"), *note = text_at(check, "note");
  const bool skipped = strcmp(verdict, "skipped") == 0;
  fprintf(out, "  %-8s%-48s", strcmp(verdict, "fail") == 0 ? "FAIL" : verdict,
          text_at(check, "id"));
  if (!skipped)
    fprintf(out, " %11s,", measured_in_words(pool, check));
  fprintf(out, "%*s expected %s\n", skipped ? 13 : 0, "", expected_in_words(pool, check));
  if (*note && !skipped)
    fprintf(out, "          %s\n", note);
}

static void print_unconverged(arena *pool, const json_t *results, FILE *out) {
  FOR_ITEMS(run, json_object_get(results, "runs"))
    if (status_in_words(pool, run))
      fprintf(out, "%s did not converge (%s). %s\n", text_at(run, "id"), text_at(run, "status"),
              status_in_words(pool, run));
}

void report_print(const json_t *results, FILE *out) {
  arena pool = {0};
  FOR_ITEMS(study, json_object_get(results, "studies")) {
    fprintf(out, "\n== %s\n\n", text_at(study, "title"));
    FOR_ITEMS(table, json_object_get(study, "tables")) {
      table_as_text(out, table);
      fputc('\n', out);
    }
    FOR_ITEMS(finding, json_object_get(study, "findings"))
      fprintf(out, "- %s\n", json_is_string(finding) ? json_string_value(finding) : "");
    fputs(json_object_get(study, "findings") ? "\n" : "", out);
    FOR_ITEMS(check, json_object_get(results, "checks"))
      if (text_is(check, "study", text_at(study, "id")))
        print_check(&pool, check, out);
  }
  fputs(json_array_size(json_object_get(results, "checks")) ? "\n" : "", out);
  json_t *comparison = comparison_table(results);
  if (comparison) {
    table_as_text(out, comparison);
    fputc('\n', out);
  }
  json_decref(comparison);
  FOR_ITEMS(run, json_object_get(results, "runs"))
    if (fallback_in_words(&pool, run))
      fprintf(out, "%s: %s\n", text_at(run, "id"), fallback_in_words(&pool, run));
  print_unconverged(&pool, results, out);
  if (json_array_size(json_object_get(results, "runs")) > 0)
    fprintf(out, "%s\n", tally_in_words(&pool, results_tally(results, NULL)));
  arena_release(&pool);
}

void report_print_failures(const json_t *results, FILE *out) {
  arena pool = {0};
  FOR_ITEMS(check, json_object_get(results, "checks"))
    if (text_is(check, "verdict", "fail"))
      print_check(&pool, check, out);
  print_unconverged(&pool, results, out);
  arena_release(&pool);
}
