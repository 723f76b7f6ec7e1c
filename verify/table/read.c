#include "verify/base/encoding.h"
#include "verify/table/internal.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
  double fineness;
  int row;
} level;

typedef struct {
  arena *pool;
  raw_table raw;
  notation_evidence evidence;
  numeral *numerals; /* of the column in hand, in the file's order */
  level *levels;     /* coarsest first */
  level_table *table;
  failure *why;
} reading;

static place header_place(const reading *r) { return (place){r->raw.path, r->raw.header.line}; }

static place row_place(const reading *r, int row) {
  return (place){r->raw.path, r->raw.rows[row].line};
}

static bool has_distinct_names(const reading *r) {
  const table_header *h = &r->raw.header;
  name_list seen = {0};
  for (int k = 0; k < h->names.filled; k++) {
    const char *name = field_text(r->pool, h->names.fields[k]);
    if (k != h->size_column && names_measure(h->names.fields[k], h->measure))
      return FAIL_INPUT(r->why, header_place(r), "columns %d and %d both give %s; rename one",
                        h->size_column + 1, k + 1, h->measure == BY_SIZE ? "h" : "cells");
    if (*name && name_list_find(&seen, name) >= 0)
      return FAIL_INPUT(r->why, header_place(r), "two columns are named '%.60s'; rename one", name);
    name_list_add(r->pool, &seen, name, k);
  }
  return true;
}

static int compare_levels(const void *one, const void *other) {
  const level *a = one, *b = other;
  return a->fineness == b->fineness ? a->row - b->row : a->fineness < b->fineness ? -1 : 1;
}

static double *values_by_level(const reading *r) {
  double *values = arena_allocate(r->pool, r->raw.row_count, sizeof *values);
  for (int i = 0; i < r->raw.row_count; i++)
    values[i] = r->numerals[r->levels[i].row].value;
  return values;
}

static bool is_valid_size(const reading *r, int row) {
  const table_header *h = &r->raw.header;
  const double size = r->numerals[row].value;
  const bool is_count = h->measure == BY_CELLS;
  return (size > 0 && (!is_count || size == floor(size))) ||
         FAIL_INPUT(r->why, row_place(r, row), "%s must be a positive %snumber, not '%.*s'",
                    is_count ? "cells" : "h", is_count ? "whole " : "",
                    SHOWN(r->raw.rows[row].fields[h->size_column]));
}

static bool read_sizes(reading *r) {
  const table_header *h = &r->raw.header;
  if (!read_column(&r->raw, h->size_column, r->evidence, r->numerals, r->why))
    return false;
  for (int i = 0; i < r->raw.row_count; i++) {
    if (!is_valid_size(r, i))
      return false;
    r->levels[i] = (level){(h->measure == BY_CELLS ? 1 : -1) * r->numerals[i].value, i};
  }
  qsort(r->levels, r->raw.row_count, sizeof *r->levels, compare_levels);
  r->table->sizes = values_by_level(r);
  for (int i = 1; i < r->raw.row_count; i++)
    if (r->table->sizes[i] == r->table->sizes[i - 1])
      return FAIL_INPUT(r->why, row_place(r, r->levels[i].row),
                        "%s is %.15g, as in line %d; give each mesh once",
                        h->measure == BY_CELLS ? "cells" : "h", r->table->sizes[i],
                        r->raw.rows[r->levels[i - 1].row].line);
  return true;
}

/* A fixed format prints the same decimals or the same significant digits. Values that agree in
 * neither have lost trailing zeros. */
static double resolution_of(const reading *r) {
  enum { FINEST = 3 };
  const numeral *finest = NULL;
  bool same_unit = true, same_digits = true;
  double coarsest = 0;
  for (int i = r->raw.row_count - 1, count = 0; i >= 0 && count < FINEST; i--) {
    const numeral *n = &r->numerals[r->levels[i].row];
    if (isnan(n->value))
      continue;
    if (n->unit == 0)
      return 0;
    finest = count++ ? finest : n;
    same_unit = same_unit && n->unit == finest->unit;
    same_digits = same_digits && n->significant_digits == finest->significant_digits;
    coarsest = fmax(coarsest, n->unit);
  }
  return same_unit || same_digits ? coarsest : 0;
}

static bool has_numeral(const raw_table *raw, int column) {
  for (int i = 0; i < raw->row_count; i++)
    if (is_numeral(raw->rows[i].fields[column]))
      return true;
  return false;
}

/* Only digits, and left of every name. */
static bool is_index(const raw_table *raw, int column) {
  for (int k = 0; k < column; k++)
    if (span_length(raw->header.names.fields[k]) > 0)
      return false;
  for (int i = 0; i < raw->row_count; i++)
    for (span s = raw->rows[i].fields[column]; s.start < s.end; s.start++)
      if (*s.start < '0' || *s.start > '9')
        return false;
  return true;
}

static bool take_column(reading *r, int column) {
  const span heading = r->raw.header.names.fields[column];
  const char *name = field_text(r->pool, heading);
  if (!has_numeral(&r->raw, column)) {
    if (*name)
      name_list_add(r->pool, &r->table->ignored, name, column);
    return true;
  }
  if (span_is_among(heading, "|Unnamed: 0"))
    return is_index(&r->raw, column) ||
           FAIL_INPUT(r->why, header_place(r), "column %d has numbers but no name", column + 1);
  if (!read_column(&r->raw, column, r->evidence, r->numerals, r->why))
    return false;
  *APPEND(r->pool, r->table->columns, r->table->column_count) =
      (level_column){name, values_by_level(r), resolution_of(r)};
  return true;
}

static bool read_quantities(reading *r) {
  const table_header *h = &r->raw.header;
  for (int k = 0; k < h->names.filled; k++)
    if (k != h->size_column && !names_measure(h->names.fields[k], BY_CELLS) && !take_column(r, k))
      return false;
  return r->table->column_count > 0 ||
         FAIL_INPUT(r->why, header_place(r),
                    "no quantity: besides h or cells, a table needs a column of plain numbers");
}

bool read_levels(arena *pool, const file_content *content, level_table *table, failure *why) {
  file_content text = *content;
  if (!decode_text(pool, &text, why))
    return false;
  text.bytes = plain_text(pool, text.bytes);
  reading r = {pool, {content->path}, .table = table, .why = why};
  if (!find_header(pool, &text, &r.raw.header, why) || !has_distinct_names(&r) ||
      !gather_rows(pool, &r.raw, why))
    return false;
  *table = (level_table){r.raw.header.measure, r.raw.row_count};
  r.evidence = evidence_in_table(&r.raw);
  r.numerals = arena_allocate(pool, table->rows, sizeof *r.numerals);
  r.levels = arena_allocate(pool, table->rows, sizeof *r.levels);
  return read_sizes(&r) && read_quantities(&r);
}
