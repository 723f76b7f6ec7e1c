/* The refinement series of another solver's table. */
#include "verify/accuracy/refinement.h"

#include <ctype.h>
#include <strings.h>

static bool is_error_word(const char *word, size_t length) {
  static const char *const endings[] = {"err", "error", "errors"};
  for (int k = 0; k < COUNT(endings); k++) {
    const size_t size = strlen(endings[k]);
    if (length >= size && strncasecmp(word + length - size, endings[k], size) == 0)
      return true;
  }
  return strncasecmp(word, "err", 3) == 0;
}

/* Its name says so, as errL2 and relerr do, and no value is negative. */
static bool holds_errors(const series *s) {
  for (int k = 0; k < s->levels; k++)
    if (s->values[k] < 0)
      return false;
  for (const char *word = s->quantity; *word;) {
    size_t length = 0;
    while (isalpha((unsigned char)word[length]))
      length++;
    if (is_error_word(word, length))
      return true;
    word += length ? length : 1;
  }
  return false;
}

static series series_of(const level_table *table, const level_column *column, int first,
                        int dimension) {
  series s = {.name = "", .quantity = column->name};
  for (int row = first; row < table->rows; row++)
    if (!isnan(column->values[row])) {
      const double size = s.cells[s.levels] = table->sizes[row];
      s.h[s.levels] = table->measure == BY_SIZE ? size : pow(size, -1.0 / dimension);
      s.values[s.levels++] = column->values[row];
    }
  return s;
}

refinement_series refinement_of_table(study_record *record, const level_table *table,
                                      int dimension) {
  const int first = table->rows > MAX_LEVELS ? table->rows - MAX_LEVELS : 0;
  const bool has_cells = table->measure == BY_CELLS;
  refinement_series made = {.size_name = has_cells ? "cells" : "h",
                            .h_name =
                                has_cells ? TEXT(record, "h = cells^(-1/%d)", dimension) : "h",
                            .levels = table->rows - first,
                            .formal_order = NAN};
  memcpy(made.sizes, table->sizes + first, made.levels * sizeof *made.sizes);
  if (has_cells)
    add_finding(record, "The orders are for meshes in %dD; --dimension changes that.", dimension);
  if (first > 0)
    add_finding(record, "Of %d rows, only the finest %d are used.", table->rows, MAX_LEVELS);
  for (int k = 0; k < table->ignored.count; k++)
    add_finding(record, "The column %s has no plain numbers, and is passed over.",
                table->ignored.names[k]);
  for (const level_column *c = table->columns; c < table->columns + table->column_count; c++) {
    const series s = series_of(table, c, first, dimension);
    if (s.levels < made.levels)
      add_finding(record, "%s has values in only %d of the %d rows.", c->name, s.levels,
                  made.levels);
    const double round_off = 1e-14; /* a table has no scale, so its errors are taken as relative */
    refinement_add(record, &made,
                   holds_errors(&s) ? (quantity){s, AN_ERROR, round_off}
                                    : (quantity){s, AN_OUTPUT, .digits = c->resolution});
  }
  return made;
}
