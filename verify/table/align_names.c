/* A header may have fewer names than a row has fields, since deal.II and Lethe leave rates unnamed.
 * Between spaces it may also have more, since a name may have several words. */
#include "verify/table/internal.h"

typedef bool joins_words(span left, span right);

static bool has_unit(span left, span right) {
  return is_bracketed(right) || span_is_among(left, "#");
}

static bool is_phrase(span left, span right) {
  return span_is_among(right, "error|errors|err|norm") ||
         (span_is_among(left, "n|no.|num|active|time|mesh|cell") &&
          is_size_kind(kind_of_name((span){left.start, right.end})));
}

static bool is_phrase_or_rate(span left, span right) {
  return is_phrase(left, right) || span_is_among(right, "rate|order");
}

static bool is_one_space_apart(span left, span right) { return right.start == left.end + 1; }

static void join_words(text_record *names, joins_words *joins) {
  int count = 0;
  for (int k = 0; k < names->count; k++)
    if (count > 0 && joins(names->fields[count - 1], names->fields[k]))
      names->fields[count - 1].end = names->fields[k].end;
    else
      names->fields[count++] = names->fields[k];
  names->count = names->filled = count;
}

static void insert_empty_name(text_record *names, int column) {
  memmove(names->fields + column + 1, names->fields + column,
          (names->filled - column) * sizeof *names->fields);
  names->fields[column] = span_of("");
  names->count = ++names->filled;
}

/* R and pandas write a row's label under no name at all, and deal.II its cycle. */
static bool starts_with_label(const text_record *names, char delimiter, const text_record *row) {
  return (row->starts_quoted && names->starts_quoted && span_is_among(field_at(row, 0), "1")) ||
         (delimiter == ' ' && span_is_among(field_at(row, 0), "0"));
}

/* The first row has no rates, and marks their places. */
static bool is_gap(const text_record *row, int column) {
  return column > 1 && span_length(row->fields[column]) > 0 &&
         is_missing_value(row->fields[column]);
}

static bool fit_exactly(text_record *names, char delimiter, const text_record *row, int width) {
  int gaps = 0;
  for (int k = 0; k < row->filled; k++)
    gaps += is_gap(row, k);
  const int extra = width - names->filled;
  const bool has_label = (extra == 1 || extra == gaps + 1) && extra != gaps &&
                         starts_with_label(names, delimiter, row);
  if (has_label)
    insert_empty_name(names, 0);
  if (width - names->filled == gaps && row->filled == width)
    for (int k = 0; k < width; k++)
      if (is_gap(row, k))
        insert_empty_name(names, k);
  return names->filled == width;
}

/* `n cells` is one name if `cells` alone would stand over an error. */
static bool has_whole_cells(const text_record *names, const text_record *row) {
  numeral n;
  for (int k = 0; k < names->filled; k++)
    if (plain_kind_of_name(names->fields[k]) == COLUMN_CELLS &&
        read_numeral(field_at(row, k), DECIMAL_POINT, &n) && n.value < 1)
      return false;
  return true;
}

static bool fit_words(text_record *names, const text_record *row, int width) {
  static joins_words *const ways[] = {has_unit, is_phrase, is_phrase_or_rate, is_one_space_apart};
  for (int k = 0; k < COUNT(ways); k++) {
    text_record joined = *names;
    join_words(&joined, ways[k]);
    if (fit_exactly(&joined, ' ', row, width) && has_whole_cells(&joined, row)) {
      *names = joined;
      return true;
    }
  }
  return false;
}

void align_names(text_record *names, char delimiter, const text_record *first_row, int width) {
  if (names->count > MOST_FIELDS || width > MOST_FIELDS || names->filled == 0)
    return;
  if (delimiter != ' ') {
    fit_exactly(names, delimiter, first_row, width);
    if (names->filled < width && width <= names->count) /* the last names are empty */
      names->filled = width;
    return;
  }
  join_words(names, has_unit);
  if (fit_words(names, first_row, width))
    return;
  /* A guess that the numbers must bear out: each of the last columns has a rate. */
  const int named = names->filled, extra = width - named;
  for (int k = 0; k < extra && extra < named; k++)
    insert_empty_name(names, named - k);
}
