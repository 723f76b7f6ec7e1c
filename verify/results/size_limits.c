/* Reports take whatever is missing as blank. They do need lists short enough to be searched for
 * each other's items, and no grid that is far larger than the cells which the file gives. */
#include "verify/results/results.h"

enum { MAX_DEPTH = 16, MAX_ID_BYTES = 4096 };
enum { MAX_STUDIES = 1000, MAX_RUNS = 5000, MAX_TABLES_AND_FIGURES = 5000, MAX_SLOPES = 16 };

static size_t count_at(const json_t *object, const char *key) {
  return json_array_size(json_object_get(object, key));
}

static bool at_most(size_t count, int limit, const char *what, place file, failure *why) {
  return count <= (size_t)limit || FAIL_INPUT(why, file, "more than %d %s", limit, what);
}

static bool is_modest(json_t *value, int depth, place file, failure *why) {
  if (!at_most(depth, MAX_DEPTH, "levels of nesting", file, why) ||
      !at_most(strlen(text_at(value, "id")), MAX_ID_BYTES, "bytes in an id", file, why))
    return false;
  const char *name = NULL;
  json_t *member = NULL;
  json_object_foreach(value, name, member)
    if (!is_modest(member, depth + 1, file, why))
      return false;
  for (size_t i = 0; i < json_array_size(value); i++)
    if (!is_modest(json_array_get(value, i), depth + 1, file, why))
      return false;
  return true;
}

static bool have_one_length(json_t *columns) {
  const size_t length = json_array_size(json_object_iter_value(json_object_iter(columns)));
  const char *name = NULL;
  json_t *column = NULL;
  json_object_foreach(columns, name, column)
    if (json_array_size(column) != length)
      return false;
  return true;
}

static bool check_run(const json_t *run, place file, failure *why) {
  bool ok = have_one_length(json_object_get(run, "history"));
  const char *name = NULL;
  json_t *profile = NULL;
  json_object_foreach(json_object_get(run, "profiles"), name, profile)
    ok = ok && have_one_length(profile);
  return ok || FAIL_INPUT(why, file, "the run '%.200s' has columns of different lengths",
                          text_at(run, "id"));
}

/* Cells are added one by one, so the last row may be short. */
static bool check_table(const json_t *table, place file, failure *why) {
  const json_t *rows = json_object_get(table, "rows");
  for (size_t row = 0; row + 1 < json_array_size(rows); row++)
    if (json_array_size(json_array_get(rows, row)) != count_at(table, "columns"))
      return FAIL_INPUT(why, file, "row %zu of the table '%.200s' does not have %zu cells", row + 1,
                        text_at(table, "id"), count_at(table, "columns"));
  return true;
}

static bool check_study(const json_t *study, place file, failure *why) {
  FOR_ITEMS(table, json_object_get(study, "tables"))
    if (!check_table(table, file, why))
      return false;
  FOR_ITEMS(figure, json_object_get(study, "figures"))
    if (!at_most(count_at(figure, "slopes"), MAX_SLOPES, "slopes in a figure", file, why))
      return false;
  return true;
}

bool results_check_shape(const json_t *results, place file, failure *why) {
  if (!is_modest((json_t *)results, 0, file, why))
    return false;
  FOR_ITEMS(run, json_object_get(results, "runs"))
    if (!check_run(run, file, why))
      return false;
  size_t items = 0;
  FOR_ITEMS(study, json_object_get(results, "studies")) {
    if (!check_study(study, file, why))
      return false;
    items += count_at(study, "tables") + count_at(study, "figures");
  }
  return at_most(count_at(results, "studies"), MAX_STUDIES, "studies", file, why) &&
         at_most(count_at(results, "runs"), MAX_RUNS, "runs", file, why) &&
         at_most(items, MAX_TABLES_AND_FIGURES, "tables and figures", file, why);
}
