/* 1,234 and 1.234 are numbers in both notations. The other numbers of their column say which is
 * meant, or else those of the table. */
#include "verify/table/internal.h"

#include <math.h>
#include <string.h>

static bool is_bare_thousands(span text) {
  for (const char *c = text.start; c < text.end; c++)
    if (*c < '0' || *c > '9')
      return false;
  return span_length(text) > 3;
}

static void add_evidence(const raw_table *raw, int column, notation_evidence *e) {
  for (int i = 0; i < raw->row_count; i++) {
    numeral unused;
    const bool has_point = read_numeral(raw->rows[i].fields[column], DECIMAL_POINT, &unused);
    const bool has_comma = read_numeral(raw->rows[i].fields[column], DECIMAL_COMMA, &unused);
    if (has_point != has_comma)
      e->needs[has_point ? DECIMAL_POINT : DECIMAL_COMMA] = true;
    e->has_bare_thousands |= is_bare_thousands(raw->rows[i].fields[column]);
  }
}

static bool is_all_numbers(const raw_table *raw, int column) {
  for (int i = 0; i < raw->row_count; i++)
    if (!is_numeral(raw->rows[i].fields[column]) && !is_missing_value(raw->rows[i].fields[column]))
      return false;
  return true;
}

notation_evidence evidence_in_table(const raw_table *raw) {
  notation_evidence e = {0};
  for (int column = 0; column < raw->header.names.filled; column++)
    if (is_all_numbers(raw, column))
      add_evidence(raw, column, &e);
  return e;
}

/* Where no number needs a notation, the delimiter suggests one: semicolons go with decimal commas,
 * the others with points. The other mark groups thousands in a count of cells, and is decimal in a
 * table that writes its thousands bare. */
static bool choose_decimal_mark(const raw_table *raw, int column, span text, notation_evidence e,
                                decimal_mark *n) {
  const table_header *h = &raw->header;
  *n = e.needs[DECIMAL_COMMA] ? DECIMAL_COMMA : DECIMAL_POINT;
  if (e.needs[DECIMAL_POINT] || e.needs[DECIMAL_COMMA])
    return e.needs[DECIMAL_POINT] != e.needs[DECIMAL_COMMA];
  const bool has_comma = memchr(text.start, ',', span_length(text)) != NULL;
  const decimal_mark as_decimal = has_comma ? DECIMAL_COMMA : DECIMAL_POINT;
  const decimal_mark usual = h->delimiter == ';' ? DECIMAL_COMMA : DECIMAL_POINT;
  const column_kind kind = kind_of_name(h->names.fields[column]);
  const bool is_size = column == h->size_column;
  const bool is_count =
      (is_size && raw->choice->cells) || (is_count_kind(kind) && (kind != COLUMN_N || is_size));
  *n = is_count ? usual : as_decimal;
  return is_count || as_decimal == usual || e.has_bare_thousands;
}

static bool read_field(const raw_table *raw, const table_row *row, int column, notation_evidence e,
                       numeral *result, failure *why) {
  const span text = row->fields[column], name = raw->header.names.fields[column];
  const place where = field_place(raw, row, column);
  numeral as[DECIMAL_MARKS];
  const bool has_point = read_numeral(text, DECIMAL_POINT, &as[DECIMAL_POINT]);
  const bool has_comma = read_numeral(text, DECIMAL_COMMA, &as[DECIMAL_COMMA]);
  if (!has_point && !has_comma)
    return FAIL_INPUT(why, where,
                      "'%.*s' in the column '%.*s' is not a finite number; correct it, write NA "
                      "if a value is missing, or start the line with #",
                      SHOWN(text), SHOWN(name));
  decimal_mark n = has_point ? DECIMAL_POINT : DECIMAL_COMMA;
  if (has_point && has_comma && as[DECIMAL_POINT].value != as[DECIMAL_COMMA].value &&
      !choose_decimal_mark(raw, column, text, e, &n))
    return FAIL_INPUT(why, where,
                      "'%.*s' in the column '%.*s' could be %.15g or %.15g; add a 0 to its "
                      "decimals, or write thousands without a separator",
                      SHOWN(text), SHOWN(name), as[DECIMAL_POINT].value, as[DECIMAL_COMMA].value);
  *result = as[n];
  return true;
}

level_column read_column(arena *pool, const raw_table *raw, int column, notation_evidence in_table,
                         failure *why) {
  const span name = raw->header.names.fields[column];
  const level_column c = {field_text(pool, name), kind_of_name(name),
                          arena_allocate(pool, raw->row_count, sizeof *c.numbers)};
  notation_evidence e = {0};
  add_evidence(raw, column, &e);
  if (!e.needs[DECIMAL_POINT] && !e.needs[DECIMAL_COMMA])
    e = in_table;
  failure later;
  for (int i = 0; i < raw->row_count; i++) {
    c.numbers[i] = (numeral){NAN};
    if (!is_missing_value(raw->rows[i].fields[column]) &&
        !read_field(raw, &raw->rows[i], column, e, &c.numbers[i], why))
      why = &later;
  }
  return c;
}

bool has_numeral(const raw_table *raw, int column) {
  for (int i = 0; i < raw->row_count; i++)
    if (is_numeral(raw->rows[i].fields[column]))
      return true;
  return false;
}
