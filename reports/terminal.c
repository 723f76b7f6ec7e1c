#include "reports/report.h"
#include "reports/text/csv.h"
#include "reports/text/table.h"
#include "reports/verdicts.h"
#include "verify/results/figures.h"

static void print_check(arena *pool, const check_view *check, FILE *out) {
  const bool skipped = check->verdict == VERDICT_SKIPPED;
  fprintf(out, "  %-8s%-48s", check->verdict == VERDICT_FAIL ? "FAIL" : check->verdict_name,
          check->id);
  if (!skipped)
    fprintf(out, " %11s,", measured_in_words(pool, check));
  fprintf(out, "%*s expected %s\n", skipped ? 13 : 0, "", expected_in_words(pool, check));
  if (*check->note && !skipped)
    fprintf(out, "          %s\n", check->note);
  if (check->depends_on)
    fprintf(out, "          Depends on %s.\n", joined_strings(pool, check->depends_on, ", "));
}

static void print_comparisons(arena *pool, const json_t *results, FILE *out) {
  json_t *comparison = comparison_table(results);
  if (!comparison)
    return;
  table_as_text(out, comparison);
  json_decref(comparison);
  FOR_COMPARISONS(row, results)
    if (advice_in_words(pool, &row))
      fprintf(out, "- %s\n", advice_in_words(pool, &row));
  fputc('\n', out);
}

static void print_differences(const json_t *results, FILE *out) {
  int count = 0;
  FOR_STUDIES(study, results)
    FOR_ITEMS(sentence, study.differences)
      fprintf(out, "%s- %s\n", count++ ? "" : "What differs from the paper\n", string_of(sentence));
  fputs(count ? "\n" : "", out);
}

static void print_unconverged(arena *pool, const json_t *results, FILE *out) {
  FOR_RUNS(run, all_runs(results))
    if (status_in_words(pool, &run))
      fprintf(out, "%s did not converge (%s). %s\n", run.id, run.status_name,
              status_in_words(pool, &run));
}

void report_print(const json_t *results, FILE *out) {
  arena pool = {0};
  FOR_STUDIES(study, results) {
    fprintf(out, "\n== %s\n\n", study.title);
    FOR_TABLES(table, &study)
      if (!table.is_folded) {
        table_as_text(out, table.json);
        fputc('\n', out);
      }
    FOR_ITEMS(finding, study.findings)
      fprintf(out, "- %s\n", string_of(finding));
    fputs(study.findings ? "\n" : "", out);
    FOR_CHECKS(check, checks_of_study(results, study.id))
      print_check(&pool, &check, out);
  }
  fputs(top_level_count(results, TOP_CHECKS) ? "\n" : "", out);
  print_comparisons(&pool, results, out);
  print_differences(results, out);
  FOR_RUNS(run, all_runs(results))
    if (fallback_in_words(&pool, &run))
      fprintf(out, "%s: %s\n", run.id, fallback_in_words(&pool, &run));
  print_unconverged(&pool, results, out);
  if (top_level_count(results, TOP_RUNS) > 0)
    fprintf(out, "%s\n", headline_in_words(&pool, results_tally(results, NULL)));
  arena_release(&pool);
}

void report_print_failures(const json_t *results, FILE *out) {
  arena pool = {0};
  FOR_CHECKS(check, checks_with_verdict(results, VERDICT_FAIL))
    print_check(&pool, &check, out);
  print_unconverged(&pool, results, out);
  arena_release(&pool);
}
