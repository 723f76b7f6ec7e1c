/* Reports take whatever is missing as blank. They do need lists short enough to be searched for
 * each other's items, and no grid that is far larger than the cells which the file gives. */
#include "verify/results/figures.h"
#include "verify/results/results.h"

enum { MAX_DEPTH = 16, MAX_ID_BYTES = 4096 };
enum { MAX_STUDIES = 1000, MAX_RUNS = 5000, MAX_TABLES_AND_FIGURES = 5000, MAX_SLOPES = 16 };

static bool at_most(size_t count, int limit, const char *what, place file, failure *why) {
  return count <= (size_t)limit || FAIL_INPUT(why, file, "more than %d %s", limit, what);
}

static bool is_within_limits(json_t *value, int depth, place file, failure *why) {
  if (!at_most(depth, MAX_DEPTH, "levels of nesting", file, why) ||
      !at_most(strlen(id_of(value)), MAX_ID_BYTES, "bytes in an id", file, why))
    return false;
  const char *name = NULL;
  json_t *member = NULL;
  json_object_foreach(value, name, member)
    if (!is_within_limits(member, depth + 1, file, why))
      return false;
  for (size_t i = 0; i < json_array_size(value); i++)
    if (!is_within_limits(json_array_get(value, i), depth + 1, file, why))
      return false;
  return true;
}

static bool have_one_length(const json_t *columns) {
  const size_t length =
      json_array_size(json_object_iter_value(json_object_iter((json_t *)columns)));
  FOR_NAMES(name, columns)
    if (json_array_size(json_object_get(columns, name)) != length)
      return false;
  return true;
}

static bool check_run(const run_view *run, place file, failure *why) {
  bool ok = have_one_length(run->history);
  FOR_NAMES(name, run->profiles)
    ok = ok && have_one_length(profile_in(run, name));
  FOR_NAMES(name, run->surfaces)
    ok = ok && have_one_length(json_object_get(run->surfaces, name));
  return ok || FAIL_INPUT(why, file, "the run '%.200s' has columns of different lengths", run->id);
}

/* Cells are added one by one, so the last row may be short. */
static bool check_table(const table_view *table, place file, failure *why) {
  for (int row = 0; row + 1 < table->row_count; row++)
    if (json_array_size(json_array_get(table->rows, row)) != (size_t)table->column_count)
      return FAIL_INPUT(why, file, "row %d of the table '%.200s' does not have %d cells", row + 1,
                        table->id, table->column_count);
  return true;
}

static bool check_study(const study_view *study, place file, failure *why) {
  FOR_TABLES(table, study)
    if (!check_table(&table, file, why))
      return false;
  FOR_FIGURES(figure, study)
    if (!at_most(json_array_size(figure.slopes), MAX_SLOPES, "slopes in a figure", file, why))
      return false;
  return true;
}

bool results_check_shape(const json_t *results, place file, failure *why) {
  if (!is_within_limits((json_t *)results, 0, file, why))
    return false;
  FOR_RUNS(run, all_runs(results))
    if (!check_run(&run, file, why))
      return false;
  size_t items = 0;
  FOR_STUDIES(study, results) {
    if (!check_study(&study, file, why))
      return false;
    items += json_array_size(study.tables) + json_array_size(study.figures);
  }
  return at_most(top_level_count(results, TOP_STUDIES), MAX_STUDIES, "studies", file, why) &&
         at_most(top_level_count(results, TOP_RUNS), MAX_RUNS, "runs", file, why) &&
         at_most(items, MAX_TABLES_AND_FIGURES, "tables and figures", file, why);
}
