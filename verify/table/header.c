/* Titles and comments may hold anything, so the header is recognised by the row below it.
 * Split at some delimiter, that row has a field for each name, and a number under h or cells. */
#include "verify/table/internal.h"

#include <string.h>
#include <strings.h>

enum { MOST_LINES_SEARCHED = 1000 };

/* How much a line looks like the header. The lesser ones serve only to say what is wrong. */
typedef enum { NO_HEADER, NAMES_A_SIZE, ABOVE_NUMBERS, SIZE_ABOVE_NUMBERS, FITS } header_match;

typedef struct {
  const char *delimiters;
  int count;
  text_line candidates[MOST_LINES_SEARCHED]; /* the last line that is no comment, and all since */
  table_header best;
  header_match match; /* of the best */
  int other_line;     /* that fits too, with other names */
} search;

static bool is_bracketed(span s) {
  return span_length(s) >= 2 &&
         ((*s.start == '[' && s.end[-1] == ']') || (*s.start == '(' && s.end[-1] == ')'));
}

/* Without Markdown's and LaTeX's marks, or a # for "number of". */
static span without_markup(span s) {
  while (s.start < s.end && strchr("*`$'# \r", *s.start))
    s.start++;
  while (s.start < s.end && strchr("*`$' \r", s.end[-1]))
    s.end--;
  return s;
}

bool names_measure(span name, level_measure measure) {
  name = without_markup(name);
  span unit = name;
  while (unit.start < unit.end && !strchr("[(", *unit.start))
    unit.start++;
  for (const char *c = unit.start; c + 1 < unit.end; c++)
    if (strchr("])", *c))
      return false;
  return (unit.start == unit.end || is_bracketed(unit)) &&
         span_is_among(without_markup((span){name.start, unit.start}),
                       measure == BY_SIZE ? "h" : "cells");
}

static int stored_fields(const text_record *r) {
  return r->filled < MOST_FIELDS ? r->filled : MOST_FIELDS;
}

int count_numerals(const text_record *r) {
  int count = 0;
  for (int k = 0; k < stored_fields(r); k++)
    count += is_numeral(r->fields[k]);
  return count;
}

static void find_size_column(table_header *h) {
  for (h->measure = BY_SIZE; h->measure <= BY_CELLS; h->measure++)
    for (h->size_column = 0; h->size_column < stored_fields(&h->names); h->size_column++)
      if (names_measure(h->names.fields[h->size_column], h->measure))
        return;
  h->size_column = -1;
}

/* Between spaces, `h [m]` is one name. */
static void attach_units(text_record *names) {
  if (names->count > MOST_FIELDS)
    return;
  int count = 0;
  for (int k = 0; k < names->count; k++)
    if (count > 0 && is_bracketed(names->fields[k]))
      names->fields[count - 1].end = names->fields[k].end;
    else
      names->fields[count++] = names->fields[k];
  names->count = names->filled = count;
}

/* R and pandas write a row's label under no name at all. */
static void allow_for_row_labels(text_record *names, const text_record *row, char delimiter) {
  const bool is_label =
      (row->starts_quoted && names->starts_quoted && span_is_among(field_at(row, 0), "1")) ||
      (delimiter == ' ' && span_is_among(field_at(row, 0), "0"));
  if (!is_label || row->filled != names->count + 1 || names->count >= MOST_FIELDS)
    return;
  memmove(names->fields + 1, names->fields, names->count * sizeof *names->fields);
  names->fields[0].end = names->fields[0].start;
  names->count++;
  names->filled++;
}

static bool is_prose(const text_record *words) {
  for (int k = 0; k < stored_fields(words); k++)
    if (span_is_among(words->fields[k], "against|and|are|for|is|of|the|versus|vs|vs.|with|="))
      return true;
  return false;
}

static bool is_aligned(const table_header *h, const text_record *row) {
  return row->filled <= h->names.filled && h->names.filled <= row->count;
}

static header_match match_of(const table_header *h, const text_record *row) {
  int values = 0;
  for (int k = 0; k < h->names.filled && k < row->count; k++)
    values += is_numeral(field_at(row, k)) || is_missing_value(field_at(row, k));
  const bool is_table = h->names.filled > 1 && count_numerals(row) > 0;
  if (h->size_column < 0)
    return is_table && is_aligned(h, row) && values > 1 && count_numerals(&h->names) == 0
               ? ABOVE_NUMBERS
               : NO_HEADER;
  if (is_table && is_aligned(h, row) && values > 1 && is_numeral(field_at(row, h->size_column)))
    return FITS;
  if (is_table && row->filled > 1 && count_numerals(&h->names) == 0)
    return SIZE_ABOVE_NUMBERS;
  return h->delimiter != ' ' ? NAMES_A_SIZE : NO_HEADER;
}

static bool have_same_names(const text_record *a, const text_record *b) {
  if (a->filled != b->filled)
    return false;
  for (int k = 0; k < stored_fields(a); k++)
    if (span_length(a->fields[k]) != span_length(b->fields[k]) ||
        memcmp(a->fields[k].start, b->fields[k].start, span_length(a->fields[k])) != 0)
      return false;
  return true;
}

static void consider(search *s, const table_header *h, header_match match) {
  if (match == FITS && s->match == FITS && h->line != s->best.line &&
      !have_same_names(&h->names, &s->best.names))
    s->other_line = h->line;
  if (match > s->match) {
    s->best = *h;
    s->match = match;
  }
}

static void split_names(table_header *h, const text_line *line, char delimiter,
                        const text_record *row) {
  h->line = line->number;
  split_line(line->text, delimiter, &h->names);
  if (delimiter == ' ')
    attach_units(&h->names);
  if (delimiter == ' ' && is_prose(&h->names))
    h->names.count = h->names.filled = 0;
  allow_for_row_labels(&h->names, row, h->delimiter);
  find_size_column(h);
}

/* numpy writes a header as it is given, whatever the delimiter of the rows. */
static void try_candidates(search *s, table_header *h, const text_record *row) {
  const bool is_all_numbers = count_numerals(row) == row->filled;
  for (const text_line *line = s->candidates; line < s->candidates + s->count; line++) {
    split_names(h, line, h->delimiter, row);
    consider(s, h, match_of(h, row));
    if (line->is_comment && is_all_numbers && h->size_column < 0) {
      split_names(h, line, h->delimiter == ' ' ? ',' : ' ', row);
      consider(s, h, match_of(h, row) == FITS ? FITS : NO_HEADER);
    }
  }
}

/* `rows` stands at the line, which is tried as the first row. */
static void try_first_row(search *s, const text_line *line, line_reader rows) {
  table_header h = {.rows = rows};
  text_record row;
  for (const char *delimiter = s->delimiters; *delimiter; delimiter++) {
    h.delimiter = *delimiter;
    split_line(without_remark(line->text), h.delimiter, &row);
    try_candidates(s, &h, &row);
  }
}

/* A line of units has no number and no h or cells, but brackets, a dash or a unit of length. */
static bool is_units(const search *s, const text_line *line) {
  bool has_units = false;
  text_record r;
  for (const char *delimiter = s->delimiters; *delimiter; delimiter++) {
    split_line(line->text, *delimiter, &r);
    if (count_numerals(&r) > 0)
      return false;
    for (int k = 0; k < stored_fields(&r); k++) {
      if (names_measure(r.fields[k], BY_SIZE) || names_measure(r.fields[k], BY_CELLS))
        return false;
      has_units = has_units || (r.count > 1 && k == 0 && is_bracketed(r.fields[k])) ||
                  span_is_among(r.fields[k], "-|[-]|(-)|m|cm|mm|µm|μm|[m]|(m)|[mm]|(mm)");
    }
  }
  return has_units;
}

static void search_lines(search *s, const char *text) {
  line_reader reader = {text};
  bool has_more = true;
  for (int k = 0; has_more && s->match < FITS && k < MOST_LINES_SEARCHED; k++) {
    const line_reader before = reader;
    text_line line;
    has_more = read_line(&reader, &line);
    if (!line.is_comment && s->count > 0 && is_units(s, &line))
      continue;
    if (!line.is_comment) {
      try_first_row(s, &line, before);
      s->count = 0;
    }
    s->candidates[s->count++] = line;
  }
}

/* Excel's first line `sep=;` leaves one delimiter. */
static const char *delimiters_of(arena *pool, const char *text) {
  text += *text == '"';
  const bool is_stated = strncasecmp(text, "sep=", 4) == 0 && text[4] && text[4] != '\n';
  return is_stated ? arena_copy(pool, text + 4, 1) : "\t;|, ";
}

static const char *hint_at_size(arena *pool, const text_record *names) {
  static const char synonyms[] = "dx|delta|Δx|size|spacing|hmax|h_max|mesh size|cell size|cell|n|"
                                 "ncells|n_cells|num_cells|elements|nelem";
  name_list list = {0};
  for (int k = 0; k < stored_fields(names); k++) {
    if (span_is_among(names->fields[k], synonyms))
      return arena_format(pool, "; did you mean '%.*s'? Then rename it", SHOWN(names->fields[k]));
    if (span_length(names->fields[k]) > 0)
      name_list_add(pool, &list, field_text(pool, names->fields[k]), k);
  }
  const char *hint = name_list_hint(pool, &list, "cells"), *listed = strchr(hint, ':');
  return strstr(hint, "; expected") == hint ? arena_format(pool, "; rename one of%s", listed)
                                            : hint;
}

bool find_header(arena *pool, const file_content *plain, table_header *header, failure *why) {
  search *s = arena_allocate(pool, 1, sizeof *s);
  s->delimiters = delimiters_of(pool, plain->bytes);
  search_lines(s, plain->bytes);
  *header = s->best;
  const place where = {plain->path, header->line};
  if (s->match == NO_HEADER)
    return FAIL_INPUT(why, where,
                      "no header in the first %d lines; a table starts with the names of its "
                      "columns, one of them h or cells, such as: h,drag,lift",
                      MOST_LINES_SEARCHED);
  if (s->other_line)
    return FAIL_INPUT(why, where, "this line and line %d could both be the header; remove one",
                      s->other_line);
  if (header->names.filled > MOST_FIELDS)
    return FAIL_INPUT(why, where, "%d columns are more than the limit of %d", header->names.filled,
                      MOST_FIELDS);
  return header->size_column >= 0 || FAIL_INPUT(why, where, "no column is named h or cells%s",
                                                hint_at_size(pool, &header->names));
}
