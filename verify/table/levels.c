/* Which column measures the levels, and which rows make a series. */
#include "verify/table/internal.h"

#include <math.h>
#include <stdlib.h>

/* ---- The column of sizes ---- */

static const char *chosen_size(const column_choice *choice) {
  return choice->size ? choice->size : choice->cells;
}

int size_column_of(const text_record *names, const column_choice *choice,
                   column_kind (*kind_of)(span name)) {
  if (chosen_size(choice))
    return find_column(names, chosen_size(choice));
  int best = -1;
  column_kind last = COLUMN_UNKNOWNS;
  for (int k = stored_fields(names) - 1; k >= 0; k--) {
    const column_kind kind = kind_of(names->fields[k]);
    if (kind <= last) {
      best = k;
      last = kind;
    }
  }
  return best;
}

bool refuse_sizeless(arena *pool, const raw_table *raw, failure *why) {
  const char *chosen = chosen_size(raw->choice);
  const char *hint = hint_at_column(pool, &raw->header.names, chosen ? chosen : "cells");
  if (chosen)
    return FAIL_INPUT(why, header_place(raw), "--%s: no column is named '%.60s'%s",
                      raw->choice->size ? "size" : "cells", chosen, hint);
  return FAIL_INPUT(why, header_place(raw),
                    "no column is named h or cells, so name the mesh size or time step with --size "
                    "COLUMN, or a count with --cells COLUMN%s",
                    hint);
}

static bool varies(const level_column *c, int rows) {
  for (int i = 1; i < rows; i++)
    if (c->numbers[i].value != c->numbers[0].value)
      return true;
  return false;
}

static bool numbers_the_rows(const level_column *c, int rows) {
  for (int i = 1; i < rows; i++)
    if (fabs(c->numbers[i].value - c->numbers[i - 1].value) != 1)
      return false;
  return true;
}

/* A fault in h or cells is for the user to mend, whereas another name may mean something else. */
static bool can_measure(const level_column *c, int rows) {
  if (c->kind <= COLUMN_CELLS)
    return varies(c, rows);
  for (int i = 0; i < rows; i++)
    if (!(c->numbers[i].value > 0))
      return false;
  return varies(c, rows) && !(c->kind == COLUMN_N && numbers_the_rows(c, rows));
}

/* Where the best by name is constant, as the mesh is in a study of time steps, the next serves. */
static bool guess_size_column(arena *pool, raw_table *raw, notation_evidence evidence,
                              failure *why) {
  table_header *h = &raw->header;
  const column_kind named = kind_of_name(h->names.fields[h->size_column]);
  for (int k = h->size_column + 1; k < h->names.filled; k++)
    if (named <= COLUMN_CELLS && kind_of_name(h->names.fields[k]) == named)
      return FAIL_INPUT(why, header_place(raw),
                        "columns %d and %d both give %s; rename one, or choose with --%s",
                        h->size_column + 1, k + 1, named == COLUMN_H ? "h" : "cells",
                        named == COLUMN_H ? "size" : "cells");
  column_kind best = COLUMN_OTHER;
  for (int k = 0; k < h->names.filled; k++) {
    const column_kind kind = kind_of_name(h->names.fields[k]);
    if (!is_size_kind(kind) || kind >= best)
      continue;
    const level_column c = read_column(pool, raw, k, evidence, &(failure){0});
    if (can_measure(&c, raw->row_count)) {
      best = kind;
      h->size_column = k;
    }
  }
  return best != COLUMN_OTHER || named != COLUMN_N || refuse_sizeless(pool, raw, why);
}

static bool has_valid_sizes(const raw_table *raw, const level_table *table, failure *why) {
  const int column = raw->header.size_column;
  const bool is_whole = table->measure == BY_CELLS && table->size.kind != COLUMN_PER_SIDE;
  for (int i = 0; i < raw->row_count; i++) {
    const double size = table->size.numbers[i].value;
    if (!(size > 0) || (is_whole && size != floor(size)))
      return FAIL_INPUT(why, field_place(raw, &raw->rows[i], column),
                        "%.60s must be a positive %snumber, not '%.*s'", table->size.name,
                        is_whole ? "whole " : "", SHOWN(raw->rows[i].fields[column]));
  }
  return true;
}

/* ---- Series ---- */

typedef struct {
  double fineness;
  int series, row;
} level;

static int compare_levels(const void *one, const void *other) {
  const level *a = one, *b = other;
  if (a->series != b->series)
    return a->series - b->series;
  return a->fineness == b->fineness ? a->row - b->row : a->fineness < b->fineness ? -1 : 1;
}

/* Returns the first level that repeats the one before it, or 0. */
static int sort_and_find_repeat(level levels[], int count) {
  qsort(levels, count, sizeof *levels, compare_levels);
  for (int i = 1; i < count; i++)
    if (levels[i].series == levels[i - 1].series && levels[i].fineness == levels[i - 1].fineness)
      return i;
  return 0;
}

/* Succeeds if the rows with each text in the column are of different sizes, and two on average. */
static bool split_by(arena *pool, raw_table *raw, int column, level levels[]) {
  span labels[MOST_SERIES];
  int count = 0, series[MOST_ROWS];
  for (int i = 0; i < raw->row_count; i++) {
    int k = 0;
    while (k < count && !spans_are_equal(labels[k], raw->rows[i].fields[column]))
      k++;
    if (k == MOST_SERIES || span_length(raw->rows[i].fields[column]) == 0)
      return false;
    count += k == count;
    labels[k] = raw->rows[i].fields[column];
    series[i] = k;
  }
  if (2 * count > raw->row_count)
    return false;
  level split[MOST_ROWS];
  for (int i = 0; i < raw->row_count; i++)
    split[i] = (level){levels[i].fineness, series[levels[i].row], levels[i].row};
  if (sort_and_find_repeat(split, raw->row_count))
    return false;
  memcpy(levels, split, raw->row_count * sizeof *levels);
  const char *name = field_text(pool, raw->header.names.fields[column]);
  for (int k = 0; k < count; k++) {
    const char *label = field_text(pool, labels[k]);
    name_list_add(pool, &raw->series,
                  is_numeral(labels[k]) ? arena_format(pool, "%s=%s", name, label) : label, k);
  }
  return true;
}

/* Unless its name says so, a column tells series apart only where sizes repeat. */
static bool may_label_series(const raw_table *raw, int column, bool sizes_repeat) {
  const span name = raw->header.names.fields[column];
  return span_is_among(name, "variant|series|zone") ||
         (sizes_repeat && !raw->column_lines &&
          (!has_numeral(raw, column) || span_is_among(name, "degree|order|p|k|Re|case")));
}

static bool refuse_repeat(const raw_table *raw, const level_table *table, const level *repeat,
                          failure *why) {
  const place where = {raw->path, raw->rows[repeat->row].line};
  const double size = fabs(repeat->fineness);
  if (raw->column_lines)
    return FAIL_INPUT(why, where,
                      "%.60s is %.15g in two columns, but an order needs a column for each mesh; "
                      "compare's table of variants holds only the finest level of each, and its "
                      "NAME-levels.csv has them all",
                      table->size.name, size);
  return FAIL_INPUT(why, where, "%.60s is %.15g, as in line %d; give each mesh once",
                    table->size.name, size, raw->rows[repeat[-1].row].line);
}

static void arrange_rows(arena *pool, raw_table *raw, const level levels[], level_table *table) {
  table_row *rows = arena_allocate(pool, raw->row_count, sizeof *rows);
  numeral *sizes = arena_allocate(pool, raw->row_count, sizeof *sizes);
  for (int i = 0; i < raw->row_count; i++) {
    rows[i] = raw->rows[levels[i].row];
    sizes[i] = table->size.numbers[levels[i].row];
    if (i == 0 || levels[i].series != levels[i - 1].series)
      *APPEND(pool, table->series, table->series_count) =
          (level_series){raw->series.count ? raw->series.names[levels[i].series] : "", i};
    table->series[table->series_count - 1].rows++;
  }
  raw->rows = rows;
  table->size.numbers = sizes;
}

bool sort_levels(arena *pool, raw_table *raw, notation_evidence evidence, level_table *table,
                 int *label, failure *why) {
  const column_choice *choice = raw->choice;
  if (!chosen_size(choice) && !guess_size_column(pool, raw, evidence, why))
    return false;
  table->size = read_column(pool, raw, raw->header.size_column, evidence, why);
  table->measure =
      choice->cells || (!choice->size && is_count_kind(table->size.kind)) ? BY_CELLS : BY_SIZE;
  if (why->status || !has_valid_sizes(raw, table, why))
    return false;
  level *levels = arena_allocate(pool, raw->row_count, sizeof *levels);
  for (int i = 0; i < raw->row_count; i++)
    levels[i] = (level){(table->measure == BY_CELLS ? 1 : -1) * table->size.numbers[i].value,
                        raw->rows[i].series, i};
  const int repeat = sort_and_find_repeat(levels, raw->row_count);
  *label = -1;
  for (int k = 0; k < raw->header.names.filled && raw->series.count == 0; k++)
    if (may_label_series(raw, k, repeat > 0) && split_by(pool, raw, k, levels))
      *label = k;
  if (repeat && *label < 0)
    return refuse_repeat(raw, table, &levels[repeat], why);
  arrange_rows(pool, raw, levels, table);
  return true;
}

/* ---- The dimension ---- */

/* A count per side starts small and about doubles, whereas a count in all grows fourfold in 2D and
 * eightfold in 3D. Returns 0 if it does none of these. */
static int dimension_of_growth(const level_table *table) {
  const numeral *n = table->size.numbers;
  double least = INFINITY, most = 0, coarsest = 0;
  FOR_SERIES(s, table) {
    coarsest = fmax(coarsest, n[s->first].value);
    for (int i = s->first + 1; i < s->first + s->rows; i++) {
      least = fmin(least, n[i].value / n[i - 1].value);
      most = fmax(most, n[i].value / n[i - 1].value);
    }
  }
  if (most <= 2.5 && coarsest <= 130)
    return 1;
  return least >= 3 && most <= 4.5 ? 2 : least >= 5.5 && most <= 8.5 ? 3 : 0;
}

bool settle_dimension(const raw_table *raw, level_table *table, failure *why) {
  const column_choice *choice = raw->choice;
  const bool is_per_side =
      table->size.kind == COLUMN_PER_SIDE && !(choice->cells && choice->dimension);
  table->has_dimension_of_rates = table->dimension && !choice->dimension && !is_per_side;
  if (is_per_side || choice->dimension)
    table->dimension = is_per_side ? 1 : choice->dimension;
  if (!table->dimension)
    table->dimension =
        table->size.kind == COLUMN_N && !chosen_size(choice) ? dimension_of_growth(table) : 2;
  return table->dimension ||
         FAIL_INPUT(why, header_place(raw),
                    "%.60s may count the cells per side or in all; give --cells %.60s with "
                    "--dimension 1 for the first, or with the meshes' dimension for the second",
                    table->size.name, table->size.name);
}
