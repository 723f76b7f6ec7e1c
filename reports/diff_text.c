#include "reports/diff_text.h"

#include "reports/text/table.h"
#include "reports/verdicts.h"
#include "verify/results/figures.h"

typedef enum { OF_TEXTS, OF_NUMBERS } content;

typedef struct {
  const char *list, *title, *id, *name; /* a column without a heading is left out */
  content content;
  int digits, most_rows;
} section;

static const section sections[] = {{"provenance", "Provenance", NULL, "what", OF_TEXTS, 0, 20},
                                   {"runs", "Runs", "run", NULL, OF_TEXTS, 0, 40},
                                   {"settings", "Settings", "run", "key", OF_TEXTS, 15, 10},
                                   {"values", "Values", "run", "value", OF_NUMBERS, 10, 60},
                                   {"verdicts", "Verdicts", "check", NULL, OF_TEXTS, 0, 40},
                                   {"iterations", "Iterations", "run", "count", OF_NUMBERS, 10, 20},
                                   {"times", "Times in seconds", "run", NULL, OF_NUMBERS, 3, 10}};

static void add_cell(json_t *table, arena *pool, const json_t *cell, int digits) {
  table_text(table, json_is_number(cell)    ? arena_format(pool, "%.*g", digits, number_of(cell))
                    : json_is_boolean(cell) ? (json_is_true(cell) ? "true" : "false")
                                            : json_string_value(cell));
}

static json_t *tabulate(arena *pool, const section *s, const json_t *items) {
  const notation style = s->content == OF_NUMBERS ? GENERAL : WORDS;
  json_t *table = json_pack("{ss s[] s[]}", "title", s->title, "columns", "rows");
  if (s->id)
    table_column(table, NULL, s->id, WORDS, 0);
  if (s->name)
    table_column(table, NULL, s->name, WORDS, 0);
  table_column(table, NULL, "old", style, 0);
  table_column(table, NULL, "new", style, 0);
  if (s->content == OF_NUMBERS)
    table_column(table, NULL, "change", style, 0);
  for (size_t row = 0; row < json_array_size(items) && row < (size_t)s->most_rows; row++) {
    const json_t *item = json_array_get(items, row);
    const double change = number_at(item, "change");
    if (s->id)
      table_text(table, text_at(item, "id"));
    if (s->name)
      table_text(table, text_at(item, "name"));
    add_cell(table, pool, json_object_get(item, "old"), s->digits);
    add_cell(table, pool, json_object_get(item, "new"), s->digits);
    if (s->content == OF_NUMBERS)
      table_text(table, isnan(change) ? "" : arena_format(pool, "%+.3g%%", 100 * change));
  }
  return table;
}

static int count_of(const json_t *changes, const char *list) {
  return (int)json_array_size(json_object_get(changes, list));
}

void print_changes(FILE *out, const json_t *changes) {
  arena pool = {0};
  for (const section *s = sections; s < sections + COUNT(sections); s++) {
    const int count = count_of(changes, s->list);
    if (count == 0)
      continue;
    json_t *table = tabulate(&pool, s, json_object_get(changes, s->list));
    table_as_text(out, table);
    json_decref(table);
    if (count > s->most_rows)
      fprintf(out, "  and %d more; --json lists all\n", count - s->most_rows);
    fputc('\n', out);
  }
  const int values = count_of(changes, "values"), verdicts = count_of(changes, "verdicts"),
            runs = count_of(changes, "runs"), counts = count_of(changes, "iterations");
  fprintf(out, "Changed: %d of %.0f values, %d %s, %d iteration %s and the status of %d %s.\n",
          values, values + number_at(changes, "unmoved"), verdicts,
          plural(verdicts, "verdict", "verdicts"), counts, plural(counts, "count", "counts"), runs,
          plural(runs, "run", "runs"));
  arena_release(&pool);
}
