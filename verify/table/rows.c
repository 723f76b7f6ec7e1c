/* Every line below the header is a row, a comment or part of a footer. A line that may be a damaged
 * row is never taken for a footer. */
#include "verify/table/internal.h"

#include <ctype.h>
#include <string.h>

static bool has_label(const text_record *r, const char *labels) {
  for (int k = 0; k < stored_fields(r); k++) {
    span label = r->fields[k];
    label.end -= span_length(label) > 0 && label.end[-1] == ':';
    if (span_is_among(label, labels))
      return true;
  }
  return false;
}

/* Counts words that start as a number does, under any delimiter. */
static int count_numeric_words(span line) {
  int count = 0;
  bool is_word_start = true;
  for (const char *c = line.start; c < line.end; c++) {
    count += is_word_start && isdigit((unsigned char)*c);
    is_word_start = strchr(" \t,;|", *c) || (is_word_start && strchr("\"+-.", *c));
  }
  return count;
}

static bool is_row(const raw_table *raw, span line, const text_record *r, int numbers_per_row) {
  const table_header *h = &raw->header;
  if (raw->row_count == 0)
    return true;
  if (has_label(r, "total|sum|mean|average")) /* the sizes may have been summed too */
    return false;
  if (is_numeral(field_at(r, h->size_column)))
    return true;
  if (has_label(r, "order|rate|slope|gci|extrapolated|exact|reference"))
    return false;
  const bool has_a_value = h->delimiter != ' ' || r->count == h->names.filled;
  return isdigit((unsigned char)*span_trimmed(line).start) ||
         count_numeric_words(line) >= numbers_per_row || (has_a_value && count_numerals(r) > 0);
}

static const char *advice_on_width(const table_header *h, const text_record *r) {
  if (h->delimiter == ' ')
    return "between spaces, quote a name of several words and write NA for a missing value";
  if (h->delimiter == ',' && r->filled > h->names.filled)
    return "between commas, a number with a comma needs quotes";
  return "a line that is no row must start with #";
}

table_row *new_row(arena *pool, raw_table *raw, int line, int width, failure *why) {
  const int most = raw->holds_samples ? MOST_SAMPLES : MOST_ROWS;
  if (raw->row_count == most) {
    describe_failure(why, EXIT_BAD_INPUT, (place){raw->path, line},
                     "more rows than the limit of %d%s", most,
                     raw->holds_samples ? "" : "; give one for each mesh");
    return NULL;
  }
  table_row *row = APPEND(pool, raw->rows, raw->row_count);
  *row = (table_row){line, arena_allocate(pool, width, sizeof *row->fields)};
  for (int k = 0; k < width; k++)
    row->fields[k] = span_of("");
  return row;
}

/* The first row has no rates, and may leave their places blank. So may the second, if an order
 * needs three levels, but only at its end, since no field then shifts. */
static void restore_blank_rates(const raw_table *raw, text_record *r) {
  const text_record *names = &raw->header.names;
  const bool is_first = raw->row_count == 0, may_shift = is_first && raw->header.delimiter == ' ';
  text_record full = {names->filled, names->filled};
  int taken = 0;
  for (int k = 0; k < names->filled; k++) {
    const bool is_rate = (k > 0 && span_length(names->fields[k]) == 0) || names_a_rate(names, k);
    const bool is_blank = is_rate && (may_shift || taken == r->count) &&
                          (is_first || span_length(raw->rows[0].fields[k]) == 0);
    full.fields[k] = is_blank ? span_of("") : field_at(r, taken++);
  }
  if (taken == r->count)
    *r = full;
}

static bool add_row(arena *pool, raw_table *raw, text_record *r, int line, failure *why) {
  const int width = raw->header.names.filled;
  if (r->count < width && raw->row_count < 2 && !raw->holds_samples)
    restore_blank_rates(raw, r);
  const int count = r->count < width ? r->count : r->filled;
  if ((r->count < width || r->filled > width) && raw->header.is_unnamed)
    return FAIL_INPUT(why, ((place){raw->path, line}),
                      "this row has %d field%s, but others have %d; %s", count,
                      count == 1 ? "" : "s", width, advice_on_width(&raw->header, r));
  if (r->count < width || r->filled > width)
    return FAIL_INPUT(why, ((place){raw->path, line}),
                      "this row has %d field%s, but the header in line %d has %d; %s", count,
                      count == 1 ? "" : "s", raw->header.line, width,
                      advice_on_width(&raw->header, r));
  const table_row *row = new_row(pool, raw, line, width, why);
  if (row)
    memcpy(row->fields, r->fields, width * sizeof *row->fields);
  return row != NULL;
}

bool gather_rows(arena *pool, raw_table *raw, failure *why) {
  text_line line, footer = {0};
  int numbers_per_row = 0;
  text_record r;
  for (line_reader reader = raw->header.rows; read_line(&reader, &line);) {
    if (line.is_comment)
      continue;
    line.text = without_remark(line.text);
    split_line(line.text, raw->header.delimiter, &r);
    if (!is_row(raw, line.text, &r, numbers_per_row)) {
      footer = footer.number ? footer : line;
      continue;
    }
    if (footer.number)
      return FAIL_INPUT(why, ((place){raw->path, footer.number}),
                        "'%.*s' is no row, but line %d below it looks like one; keep one table in "
                        "a file, and start other lines with #",
                        SHOWN(footer.text), line.number);
    if (!add_row(pool, raw, &r, line.number, why))
      return false;
    numbers_per_row = count_numerals(&r);
  }
  return true;
}
