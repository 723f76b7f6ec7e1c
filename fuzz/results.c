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

static void write_exhibits(arena *pool, const json_t *study, FILE *out) {
  FOR_ITEMS(table, json_object_get(study, "tables"))
    for (int i = 0; i < TABLE_FORMATS; i++)
      table_formats[i].write(out, table);
  FOR_ITEMS(figure, json_object_get(study, "figures"))
    write_plot(pool, figure, out, out);
}

static void write_columns(const json_t *run, FILE *out) {
  columns_as_csv(out, json_object_get(run, "history"));
  const char *name = NULL;
  json_t *profile = NULL;
  json_object_foreach(json_object_get(run, "profiles"), name, profile)
    columns_as_csv(out, profile);
}

static void write_report(arena *pool, const json_t *results, FILE *out) {
  drawing *drawings = NULL;
  int count = 0;
  report_print(results, out);
  report_print_failures(results, out);
  FOR_ITEMS(run, json_object_get(results, "runs"))
    write_columns(run, out);
  FOR_ITEMS(study, json_object_get(results, "studies")) {
    write_exhibits(pool, study, out);
    FOR_ITEMS(figure, json_object_get(study, "figures"))
      *APPEND(pool, drawings, count) = (drawing){.name = "figure", .ending = "svg"};
  }
  page_write(out, results, drawings, json_object_get(results, "runs"));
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
