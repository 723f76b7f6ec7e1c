#include "reports/text/csv.h"

#include "reports/text/escape.h"
#include "verify/base/numbers.h"
#include "verify/results/figures.h"

#include <stdlib.h>

json_t *file_stems(const json_t *entries) {
  json_t *stems = json_object(), *uses = json_object();
  arena pool = {0};
  FOR_ITEMS(entry, entries) {
    const char *id = id_of(entry), *stem = file_name_for(&pool, id);
    const int number = (int)json_integer_value(json_object_get(uses, stem)) + 1;
    json_object_set_new(uses, stem, json_integer(number));
    json_object_set_new(
        stems, id, json_string(number > 1 ? arena_format(&pool, "%s.%d", stem, number) : stem));
  }
  arena_release(&pool);
  json_decref(uses);
  return stems;
}

const char *stem_of(const json_t *stems, const char *id) {
  return string_of(json_object_get(stems, id));
}

/* A long history has a hundred million numbers, so they are gathered for few and large writes. */
static void history_file_as_csv(FILE *out, const json_t *description) {
  enum { ROOM = 1 << 20 };
  const history_file_view file = view_history_file(description);
  FOR_ITEMS(name, file.columns) {
    put_csv(out, string_of(name));
    fputc((int)name_index + 1 < file.column_count ? ',' : '\n', out);
  }
  char *text = allocate(ROOM + DECIMAL_ROOM), *end = text;
  history_reader reader;
  history_open(&reader, &file);
  for (const double *row; !ferror(out) && (row = history_next_row(&reader));)
    for (int k = 0; k < file.column_count; k++) {
      end = put_15_digits(end, row[k]);
      *end++ = k + 1 < file.column_count ? ',' : '\n';
      if (end - text >= ROOM) {
        fwrite(text, 1, end - text, out);
        end = text;
      }
    }
  fwrite(text, 1, end - text, out);
  history_close(&reader);
  free(text);
}

/* The files are numbered, since names may differ only in what a file's name drops. */
static void add_files(arena *pool, csv_file_list *list, const char *start, const json_t *named) {
  int number = 0;
  FOR_NAMES(name, named)
    *APPEND(pool, list->at, list->count) = (csv_file){
        name, arena_format(pool, "%s-%d-%.80s.csv", start, ++number, file_name_for(pool, name)),
        columns_as_csv, json_object_get(named, name)};
}

csv_file_list csv_files_of(arena *pool, const run_view *run, const json_t *stems) {
  const char *stem = stem_of(stems, run->id);
  csv_file_list list = {0};
  if (run->history)
    *APPEND(pool, list.at, list.count) =
        (csv_file){"history", arena_format(pool, "histories/%s.csv", stem),
                   run->history_file ? history_file_as_csv : columns_as_csv,
                   run->history_file ? run->history_file : run->history};
  add_files(pool, &list, arena_format(pool, "profiles/%s", stem), run->profiles);
  add_files(pool, &list, arena_format(pool, "surfaces/%s", stem), run->surfaces);
  return list;
}

void columns_as_csv(FILE *out, const json_t *columns) {
  json_t *all = (json_t *)columns, *entries = NULL; /* Jansson iterates only over mutable objects */
  const size_t rows = json_array_size(json_object_iter_value(json_object_iter(all)));
  for (size_t line = 0; line <= rows; line++) {
    const char *name = NULL, *before = "";
    json_object_foreach(all, name, entries) {
      fputs(before, out);
      if (line == 0) {
        put_csv(out, name);
      } else {
        char number[DECIMAL_ROOM];
        put_15_digits(number, number_of(json_array_get(entries, line - 1)));
        fputs(number, out);
      }
      before = ",";
    }
    fputc('\n', out);
  }
}

json_t *comparison_table(const json_t *results) {
  if (top_level_count(results, TOP_COMPARISONS) == 0)
    return NULL;
  json_t *t = table_create((heading){
      "weak-against-strong", "Weak against strong enforcement",
      "The two solves of a row differ only in method.enforcement; strong fixes the normal velocity "
      "at the nodes. Smaller is better, and within 10% the two count as alike. Where the aim is "
      "round-off, both or neither may reach it."});
  table_column(t, NULL, "Measure", WORDS, 0);
  table_column(t, NULL, "Weak", GENERAL, 3);
  table_column(t, NULL, "Strong", GENERAL, 3);
  table_column(t, NULL, "Better", WORDS, 0);
  bool has_marks = false;
  FOR_COMPARISONS(row, results)
    has_marks |= row.depends_on != NULL;
  if (has_marks)
    table_column(t, NULL, "Depends on", WORDS, 0);
  arena pool = {0};
  FOR_COMPARISONS(row, results) {
    table_text(t, arena_format(&pool, "%s: %s", row.study, row.measure));
    table_number(t, row.weak);
    table_number(t, row.strong);
    table_text(t, better_of(&row));
    if (has_marks)
      table_text(t, joined_strings(&pool, row.depends_on, ", "));
  }
  arena_release(&pool);
  return t;
}
