#include "verify/accuracy/refinement_from_table.h"

/* A table has no scale, so its errors are taken as relative. */
static const double round_off = 1e-14;

static level_series finest_rows(const level_series *s) {
  const int rows = s->rows < MAX_LEVELS ? s->rows : MAX_LEVELS;
  return (level_series){s->name, s->first + s->rows - rows, rows};
}

static series series_of(const level_table *table, const level_column *column, level_series rows) {
  series s = {.name = rows.name, .quantity = column->name, .formal_order = NAN};
  for (int row = rows.first; row < rows.first + rows.rows; row++)
    if (!isnan(column->numbers[row].value)) {
      const double size = s.cells[s.levels] = table->size.numbers[row].value;
      s.h[s.levels] = table->measure == BY_SIZE ? size : pow(size, -1.0 / table->dimension);
      s.values[s.levels++] = column->numbers[row].value;
    }
  return s;
}

/* ---- Errors and values ---- */

/* It falls steadily towards a limit that is lost in its error bar; or it has fallen tenfold, or to
 * round-off, as an error does before it levels off. */
static bool tends_to_zero(const series *s) {
  if (s->levels < 2)
    return false;
  const double finest = s->values[s->levels - 1];
  const double order = converge_errors(s->levels, s->h, s->values).order;
  const double limit = converge_values(s->levels, s->h, s->values).extrapolated;
  return (order > (s->levels > 2 ? 0.25 : 0.5) && !(limit > finest / 2)) ||
         finest < s->values[0] / 10 || finest < 100 * round_off;
}

typedef struct {
  bool has_negative, vanishes;
} column_trend;

static column_trend trend_of_column(const level_table *table, const level_column *c) {
  column_trend trend = {0};
  FOR_SERIES(rows, table) {
    const series s = series_of(table, c, finest_rows(rows));
    for (int k = 0; k < s.levels; k++)
      trend.has_negative |= s.values[k] < 0;
    trend.vanishes |= tends_to_zero(&s);
  }
  return trend;
}

/* The columns of which a finding says how they were taken. */
typedef struct {
  name_list errors, norms, vanishing, signed_errors;
} guesses;

/* A norm that stalls would pass as a value that converges. */
static bool is_expected_norm(const study_record *record, const level_column *c) {
  FOR_EXPECTED_ORDERS(expected, record)
    if (c->kind == COLUMN_NORM && strcmp(expected.quantity, c->name) == 0)
      return true;
  return false;
}

static bool holds_errors(study_record *record, const level_table *table, const level_column *c,
                         const column_choice *choice, guesses *made) {
  arena *pool = &record->pool;
  const column_trend trend = trend_of_column(table, c);
  if (c->is_chosen_error && trend.has_negative)
    name_list_add(pool, &made->signed_errors, c->name, 0);
  if (choice->error_count > 0 || trend.has_negative)
    return c->is_chosen_error;
  if (c->kind == COLUMN_ERROR)
    return true;
  const bool is_norm = c->kind == COLUMN_NORM;
  const bool is_error = is_norm + c->has_rate + trend.vanishes >= 2 || is_expected_norm(record, c);
  if (is_error || is_norm)
    name_list_add(pool, is_error ? &made->errors : &made->norms, c->name, 0);
  else if (trend.vanishes && c->numbers[0].value > 100 * round_off)
    name_list_add(pool, &made->vanishing, c->name, 0);
  return is_error;
}

static void add_quantity(study_record *record, refinement_series *to, const level_table *table,
                         const level_column *c, level_series rows, bool is_error) {
  quantity q = {series_of(table, c, rows), is_error ? AN_ERROR : AN_OUTPUT,
                is_error ? round_off : 0};
  if (q.at.levels == 0 && table->series_count > 1)
    return;
  if (q.at.levels < rows.rows)
    add_finding(record, "%s has values in only %d of the %d rows%s%s.", c->name, q.at.levels,
                rows.rows, *rows.name ? " of " : "", rows.name);
  for (int k = 0; is_error && k < q.at.levels; k++)
    q.at.values[k] = fabs(q.at.values[k]);
  for (int row = rows.first + rows.rows - q.at.levels; row < rows.first + rows.rows; row++)
    q.has_gaps |= isnan(c->numbers[row].value);
  q.digits = last_digit_of(c->numbers + rows.first, rows.rows);
  refinement_add(record, to, q);
}

/* ---- What was assumed ---- */

static void find_list(study_record *record, const char *before, const name_list *list,
                      const char *after) {
  enum { MOST_NAMED = 12 };
  if (list->count > 0)
    add_finding(record, "%s: %s.%s", before, name_list_in_words(&record->pool, list, MOST_NAMED),
                after);
}

static void find_size(study_record *record, const level_table *table, const column_choice *choice) {
  const level_column *size = &table->size;
  const char *reason = table->has_dimension_of_rates ? ", as the table's own rates are" : "";
  if (size->kind > COLUMN_CELLS && !choice->size && !choice->cells)
    add_finding(record, "The column %s is taken as %s; --size or --cells names another.",
                size->name,
                size->kind == COLUMN_TIME_STEP  ? "the step of a refinement in time"
                : table->measure == BY_SIZE     ? "the mesh size"
                : table->dimension == 1         ? "a count per side"
                : size->kind == COLUMN_UNKNOWNS ? "a count of cells, which sways the orders of "
                                                  "coarse meshes"
                                                : "a count of all the cells");
  if (table->measure == BY_SIZE || (size->kind == COLUMN_PER_SIDE && table->dimension == 1))
    return;
  if (table->dimension == 1)
    add_finding(record, "The orders are for h = 1/%s%s; --dimension changes that.", size->name,
                reason);
  else
    add_finding(record, "The orders are for meshes in %dD%s; --dimension changes that%s.",
                table->dimension, reason,
                size->kind == COLUMN_N ? ", and is 1 for a count per side" : "");
}

static void find_passed_over(study_record *record, const level_table *table) {
  FOR_SERIES(s, table)
    if (s->rows > MAX_LEVELS)
      add_finding(record, "Of %d rows%s%s, only the finest %d are used.", s->rows,
                  *s->name ? " of " : "", s->name, MAX_LEVELS);
  for (int k = 0; k < table->ignored.count; k++)
    add_finding(record, "The column %s has no plain numbers, and is passed over.",
                table->ignored.names[k]);
  find_list(record, "Passed over as sizes, counts or costs", &table->bookkeeping, "");
  find_list(record, "Passed over as the table's own rates or estimates", &table->rates, "");
}

/* The finest of the sizes in any series, coarsest first. */
static void gather_sizes(const level_table *table, refinement_series *to) {
  const double sign = table->measure == BY_CELLS ? 1 : -1;
  for (double limit = INFINITY; to->levels < MAX_LEVELS; to->levels++) {
    double fineness = -INFINITY;
    for (int row = 0; row < table->rows; row++)
      if (sign * table->size.numbers[row].value < limit)
        fineness = fmax(fineness, sign * table->size.numbers[row].value);
    if (isinf(fineness))
      return;
    memmove(to->sizes + 1, to->sizes, to->levels * sizeof *to->sizes);
    to->sizes[0] = sign * fineness;
    limit = fineness;
  }
}

refinement_series refinement_of_table(study_record *record, const level_table *table,
                                      const column_choice *choice) {
  const level_column *size = &table->size;
  const char *name = size->kind == COLUMN_H       ? "h"
                     : size->kind == COLUMN_CELLS ? "cells"
                                                  : size->name;
  refinement_series made = {.size_name = name, .h_name = name, .formal_order = NAN};
  if (table->measure == BY_CELLS)
    made.h_name = TEXT(record, "h = %s^(-1/%d)", name, table->dimension);
  gather_sizes(table, &made);
  find_size(record, table, choice);
  find_passed_over(record, table);
  guesses guessed = {0};
  for (const level_column *c = table->columns; c < table->columns + table->column_count; c++) {
    const bool is_error = holds_errors(record, table, c, choice, &guessed);
    FOR_SERIES(s, table)
      add_quantity(record, &made, table, c, finest_rows(s), is_error);
  }
  find_list(record, "Taken as errors, which tend to zero", &guessed.errors,
            " --errors names others, or none.");
  find_list(record, "Named like norms, but taken as values since they do not tend to zero",
            &guessed.norms, " --errors names the columns that hold errors.");
  find_list(record, "Taken as values, although they may tend to zero", &guessed.vanishing,
            " --errors names the columns that hold errors.");
  find_list(record, "Errors whose signs are dropped", &guessed.signed_errors, "");
  return made;
}
