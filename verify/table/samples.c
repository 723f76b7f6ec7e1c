#include "verify/table/samples.h"

#include "verify/base/encoding.h"
#include "verify/table/internal.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
  arena pool;
  raw_table raw;
  text_record typical; /* a row */
  failure *why;
} reading;

/* ---- The columns ---- */

/* pandas and R number their rows, in a first column without a name. */
static bool holds_data(const reading *r, int column) {
  const table_header *h = &r->raw.header;
  const bool is_index = column == 0 && !h->is_unnamed && count_numerals(&r->typical) > 2 &&
                        span_is_among(h->names.fields[0], "|Unnamed: 0");
  return !is_index && is_numeral(field_at(&r->typical, column));
}

/* Its name, or else its number. */
static const char *label_of(reading *r, int column) {
  const span name = r->raw.header.names.fields[column];
  return span_length(name) ? arena_format(&r->pool, "'%.60s'", field_text(&r->pool, name))
                           : arena_format(&r->pool, "%d", column + 1);
}

/* At least two hold data. */
static int first_data_column_but(const reading *r, int other) {
  int column = 0;
  while (column == other || !holds_data(r, column))
    column++;
  return column;
}

static name_list data_columns_but(reading *r, int other) {
  name_list columns = {0};
  for (int k = 0; k < r->typical.filled; k++)
    if (k != other && holds_data(r, k))
      name_list_add(&r->pool, &columns, label_of(r, k), k);
  return columns;
}

/* Gives −1 if none is wanted. */
static bool find_wanted(reading *r, const char *key, const char *wanted, int *column) {
  const table_header *h = &r->raw.header;
  *column = wanted ? find_column(&h->names, wanted) : -1;
  if (!wanted || *column >= 0)
    return true;
  char *end = NULL;
  const long number = strtol(wanted, &end, 10);
  if (end == wanted || *end)
    return FAIL_INPUT(r->why, header_place(&r->raw), "%s: no column is named '%.60s'%s", key,
                      wanted,
                      h->is_unnamed ? "; the table has no header, so give a number from 1"
                                    : hint_at_column(&r->pool, &h->names, wanted));
  if (number < 1 || number > h->names.filled)
    return FAIL_INPUT(r->why, header_place(&r->raw),
                      "%s: there is no column %.60s; they are numbered from 1 to %d", key, wanted,
                      h->names.filled);
  *column = (int)number - 1;
  return true;
}

/* Or −1. */
static int time_column(reading *r, int of_values) {
  static const char *const times[] = {"t", "time", "flow-time", "physical time", "time_s", "t_s"};
  for (int k = 0; k < COUNT(times); k++) {
    const int column = find_column(&r->raw.header.names, times[k]);
    /* T is more likely a temperature. */
    if (column >= 0 && column != of_values && holds_data(r, column) &&
        (k > 0 || *r->raw.header.names.fields[column].start == 't'))
      return column;
  }
  return -1;
}

static bool choose_columns(reading *r, sample_choice choice, int *of_x, int *of_y) {
  if (!find_wanted(r, "argument", choice.argument, of_x) ||
      !find_wanted(r, "column", choice.column, of_y))
    return false;
  if (*of_x >= 0 && *of_x == *of_y)
    return FAIL_INPUT(r->why, header_place(&r->raw),
                      "the column %s cannot be both the argument and the value",
                      label_of(r, *of_x));
  const int namesake = find_column(&r->raw.header.names, choice.name);
  if (*of_y < 0 && namesake != *of_x)
    *of_y = namesake;
  if (*of_x < 0)
    *of_x = time_column(r, *of_y);
  if (*of_x < 0)
    *of_x = first_data_column_but(r, *of_y);
  if (*of_y >= 0)
    return true;
  const name_list others = data_columns_but(r, *of_x);
  *of_y = first_data_column_but(r, *of_x);
  return others.count == 1 ||
         FAIL_INPUT(r->why, header_place(&r->raw),
                    "the columns %s could all be the values; choose one with the key 'column'%s",
                    name_list_in_words(&r->pool, &others, 8),
                    r->raw.header.is_unnamed && r->raw.header.delimiter == ','
                        ? ". Between commas, a number with a comma needs quotes"
                        : "");
}

/* ---- The numbers ---- */

static bool is_complete(reading *r, int column) {
  for (const table_row *row = r->raw.rows; row < r->raw.rows + r->raw.row_count; row++) {
    const span text = row->fields[column];
    const place where = field_place(&r->raw, row, column);
    if (span_length(text) == 0)
      return FAIL_INPUT(r->why, where,
                        "the column %s is empty here; fill it, or start the line with #",
                        label_of(r, column));
    if (!is_numeral(text))
      return FAIL_INPUT(r->why, where,
                        "'%.*s' in the column %s is not a finite number; correct it, or start the "
                        "line with #",
                        SHOWN(text), label_of(r, column));
  }
  return true;
}

/* NULL after a failure. */
static double *numbers_of(reading *r, arena *pool, int column, notation_evidence evidence) {
  failure fault = {0};
  span *name = &r->raw.header.names.fields[column];
  const span given = *name;
  if (span_length(given) == 0) /* for its messages */
    *name = span_of(label_of(r, column));
  const level_column read = read_column(&r->pool, &r->raw, column, evidence, &fault);
  *name = given;
  if (fault.status) {
    *r->why = fault;
    return NULL;
  }
  double *numbers = arena_allocate(pool, r->raw.row_count, sizeof *numbers);
  for (int i = 0; i < r->raw.row_count; i++)
    numbers[i] = read.numbers[i].value + 0.0; /* −0 is 0 */
  return numbers;
}

static bool ascends(reading *r, int column, const double x[]) {
  for (int i = 1; i < r->raw.row_count; i++) {
    const table_row *row = &r->raw.rows[i];
    if (x[i] == x[i - 1])
      return FAIL_INPUT(r->why, field_place(&r->raw, row, column),
                        "%.15g in the column %s is repeated from line %d; a function has one "
                        "value for each argument",
                        x[i], label_of(r, column), row[-1].line);
    if (x[i] < x[i - 1])
      return FAIL_INPUT(r->why, field_place(&r->raw, row, column),
                        "the column %s must ascend, but %.15g follows %.15g; sort the rows",
                        label_of(r, column), x[i], x[i - 1]);
  }
  return true;
}

/* Whether the column's numbers all rise, without a word of why not. */
static bool could_be_argument(reading *r, int column, notation_evidence evidence) {
  failure *why = r->why, unsaid = {0};
  r->why = &unsaid;
  const double *x = holds_data(r, column) && is_complete(r, column)
                        ? numbers_of(r, &r->pool, column, evidence)
                        : NULL;
  const bool rises = x && ascends(r, column, x);
  r->why = why;
  return rises;
}

/* Loggers and solvers number their rows, and give the time in a later column. */
static bool is_no_row_number(reading *r, const samples *s, int of_x, int of_y,
                             notation_evidence evidence) {
  for (int i = 0; i < s->count; i++)
    if (s->x[i] != round(s->x[0]) + i)
      return true;
  for (int k = 0; k < r->typical.filled; k++)
    if (k != of_x && k != of_y && could_be_argument(r, k, evidence))
      return FAIL_INPUT(r->why, header_place(&r->raw),
                        "the column %s may only count the rows, and %s ascends too; choose one "
                        "with the key 'argument'",
                        label_of(r, of_x), label_of(r, k));
  return true;
}

static bool read_text(reading *r, arena *pool, const char *text, sample_choice choice, samples *s) {
  raw_table *raw = &r->raw;
  int of_x = -1, of_y = -1;
  if (!find_samples(&r->pool, text, raw, &r->typical, r->why) ||
      !choose_columns(r, choice, &of_x, &of_y))
    return false;
  raw->header.size_column = of_x;
  if (!gather_rows(&r->pool, raw, r->why) || !is_complete(r, of_x) || !is_complete(r, of_y))
    return false;
  *s = (samples){raw->row_count, .last_row = {raw->path, raw->rows[raw->row_count - 1].line}};
  if (s->count < 2)
    return FAIL_INPUT(r->why, s->last_row, "only one row; at least two are needed");
  const notation_evidence evidence = evidence_in_table(raw);
  s->x = numbers_of(r, pool, of_x, evidence);
  s->y = s->x ? numbers_of(r, pool, of_y, evidence) : NULL;
  const bool is_guess = !choice.argument && time_column(r, of_y) < 0;
  return s->y && ascends(r, of_x, s->x) &&
         (!is_guess || is_no_row_number(r, s, of_x, of_y, evidence));
}

bool read_samples(arena *pool, const file_content *content, sample_choice choice, samples *result,
                  failure *why) {
  file_content text = *content;
  reading r = {.raw = {content->path, &(column_choice){0}, .holds_samples = true}, .why = why};
  const bool ok = decode_text(&r.pool, &text, why) &&
                  read_text(&r, pool, plain_text(&r.pool, text.bytes), choice, result);
  arena_release(&r.pool);
  return ok;
}
