/* The input is a results.json. After a NUL may come another, for `weakflow diff`. */
#include "verify/results/results.h"
#include "fuzz/targets.h"
#include "reports/diff_text.h"
#include "reports/page.h"
#include "reports/plots/figures.h"
#include "reports/report.h"
#include "reports/text/csv.h"
#include "reports/text/table.h"
#include "verify/results/diff.h"

static void write_tables(const study_view *study, FILE *out) {
  FOR_TABLES(table, study)
    for (int i = 0; i < TABLE_FORMATS; i++)
      table_formats[i].write(out, table.json);
}

static void write_columns(const run_view *run, FILE *out) {
  columns_as_csv(out, run->history);
  FOR_NAMES(name, run->profiles)
    columns_as_csv(out, profile_in(run, name));
}

static void write_report(arena *pool, const json_t *results, FILE *out) {
  drawing *drawings = NULL;
  int count = 0;
  name_list exported = {0};
  report_print(results, out);
  report_print_failures(results, out);
  FOR_RUNS(run, all_runs(results)) {
    write_columns(&run, out);
    name_list_add(pool, &exported, run.id, 0);
  }
  FOR_STUDIES(study, results) {
    write_tables(&study, out);
    FOR_FIGURES(figure, &study) {
      write_plot(pool, &figure, out, out);
      *APPEND(pool, drawings, count) = (drawing){.name = "figure", .ending = "svg"};
    }
  }
  page_write(out, results, drawings, &exported);
}

static void write_changes(const json_t *old, const json_t *new, FILE *out) {
  json_t *changes = changes_between(old, new);
  print_changes(out, changes);
  results_print(out, changes);
  json_decref(changes);
}

bool fuzz_results(arena *pool, const file_content *input, FILE *out, failure *why) {
  file_content parts[2];
  split_input(pool, input, strlen(input->bytes), parts);
  json_t *old = results_parse(&parts[0], why), *new = NULL;
  if (!old)
    return false;
  if (parts[1].size > 0)
    new = results_parse(&(file_content){input->path, parts[1].bytes + 1, parts[1].size - 1},
                        &(failure){0});
  write_report(pool, old, out);
  results_print(out, old);
  write_changes(old, new ? new : old, out);
  json_decref(old);
  json_decref(new);
  return true;
}
