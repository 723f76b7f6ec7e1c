#include "reports/diff_text.h"

#include "reports/text/table.h"
#include "reports/verdicts.h"
#include "verify/results/diff.h"
#include "verify/results/figures.h"

typedef enum { OF_TEXTS, OF_NUMBERS } content;

typedef struct {
  const char *title, *id, *name; /* a column without a heading is left out */
  content content;
  int digits, most_rows;
} section;

static const section sections[DIFF_LISTS] = {
    [DIFF_PROVENANCE] = {"Provenance", NULL, "what", OF_TEXTS, 0, 20},
    [DIFF_RUNS] = {"Runs", "run", NULL, OF_TEXTS, 0, 40},
    [DIFF_SETTINGS] = {"Settings", "run", "key", OF_TEXTS, 15, 10},
    [DIFF_VALUES] = {"Values", "run", "value", OF_NUMBERS, 10, 60},
    [DIFF_VERDICTS] = {"Verdicts", "check", NULL, OF_TEXTS, 0, 40},
    [DIFF_ITERATIONS] = {"Iterations", "run", "count", OF_NUMBERS, 10, 20},
    [DIFF_TIMES] = {"Times in seconds", "run", NULL, OF_NUMBERS, 3, 10}};

static void add_cell(json_t *table, arena *pool, const json_t *cell, int digits) {
  table_text(table, json_is_number(cell)    ? arena_format(pool, "%.*g", digits, number_of(cell))
                    : json_is_boolean(cell) ? (json_is_true(cell) ? "true" : "false")
                                            : json_string_value(cell));
}

static json_t *tabulate(arena *pool, const json_t *changes, diff_list list) {
  const section *s = &sections[list];
  const notation style = s->content == OF_NUMBERS ? GENERAL : WORDS;
  json_t *table = table_create((heading){.title = s->title});
  if (s->id)
    table_column(table, NULL, s->id, WORDS, 0);
  if (s->name)
    table_column(table, NULL, s->name, WORDS, 0);
  table_column(table, NULL, "old", style, 0);
  table_column(table, NULL, "new", style, 0);
  if (s->content == OF_NUMBERS)
    table_column(table, NULL, "change", style, 0);
  for (int row = 0; row < change_count(changes, list) && row < s->most_rows; row++) {
    const change_view item = change_in(changes, list, row);
    if (s->id)
      table_text(table, item.id);
    if (s->name)
      table_text(table, item.name);
    add_cell(table, pool, item.old, s->digits);
    add_cell(table, pool, item.new, s->digits);
    if (s->content == OF_NUMBERS)
      table_text(table, isnan(item.change) ? "" : arena_format(pool, "%+.3g%%", 100 * item.change));
  }
  return table;
}

void print_changes(FILE *out, const json_t *changes) {
  arena pool = {0};
  for (diff_list list = 0; list < DIFF_LISTS; list++) {
    const int count = change_count(changes, list), shown = sections[list].most_rows;
    if (count == 0)
      continue;
    json_t *table = tabulate(&pool, changes, list);
    table_as_text(out, table);
    json_decref(table);
    if (count > shown)
      fprintf(out, "  and %d more; --json lists all\n", count - shown);
    fputc('\n', out);
  }
  const int values = change_count(changes, DIFF_VALUES),
            verdicts = change_count(changes, DIFF_VERDICTS),
            runs = change_count(changes, DIFF_RUNS),
            counts = change_count(changes, DIFF_ITERATIONS);
  fprintf(out, "Changed: %d of %d values, %d %s, %d iteration %s and the status of %d %s.\n",
          values, values + unmoved_count(changes), verdicts,
          plural(verdicts, "verdict", "verdicts"), counts, plural(counts, "count", "counts"), runs,
          plural(runs, "run", "runs"));
  arena_release(&pool);
}
