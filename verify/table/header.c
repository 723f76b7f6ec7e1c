/* Titles and comments may hold anything, so the header is recognised by the row below it.
 * Split at some delimiter, that row has a field for each name, and a number under the size. */
#include "verify/table/internal.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* How much a line looks like the header. The lesser ones serve only to say what is wrong. */
typedef enum { NO_HEADER, NAMES_A_SIZE, ABOVE_NUMBERS, SIZE_ABOVE_NUMBERS, FITS } header_match;

typedef struct {
  const char *delimiters;
  const column_choice *choice;
  bool takes_any_size; /* and not only h or cells */
  int count;
  text_line candidates[MOST_LINES_SEARCHED]; /* the last line that is no comment, and all since */
  table_header best;
  header_match match; /* of the best */
  int other_line;     /* that fits too, with other names */
} search;

int count_numerals(const text_record *r) {
  int count = 0;
  for (int k = 0; k < stored_fields(r); k++)
    count += is_numeral(r->fields[k]);
  return count;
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

static header_match match_of(const table_header *h, const text_record *row, int width) {
  int values = 0;
  for (int k = 0; k < h->names.filled && k < row->count; k++)
    values += is_numeral(field_at(row, k)) || is_missing_value(field_at(row, k));
  const bool is_table = h->names.filled > 1 && count_numerals(row) > 0;
  if (h->size_column < 0)
    return is_table && is_aligned(h, row) && values > 1 && count_numerals(&h->names) == 0
               ? ABOVE_NUMBERS
               : NO_HEADER;
  const bool has_width = is_aligned(h, row) || h->names.filled == width;
  if (is_table && has_width && values > 1 && is_numeral(field_at(row, h->size_column)))
    return FITS;
  if (is_table && row->filled > 1 && count_numerals(&h->names) == 0)
    return SIZE_ABOVE_NUMBERS;
  return h->delimiter != ' ' ? NAMES_A_SIZE : NO_HEADER;
}

static bool have_same_names(const text_record *a, const text_record *b) {
  if (a->filled != b->filled)
    return false;
  for (int k = 0; k < stored_fields(a); k++)
    if (!spans_are_equal(a->fields[k], b->fields[k]))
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

/* The first rows may be short of their rates. */
typedef struct {
  text_record row;
  int width;  /* the first row's, or a greater one on which the next two agree */
  int widest; /* of the three */
} first_rows;

static void read_first_rows(const text_line *first, line_reader rows, char delimiter,
                            first_rows *f) {
  split_line(without_remark(first->text), delimiter, &f->row);
  f->widest = f->row.filled;
  const int numerals = count_numerals(&f->row);
  int widths[3] = {0};
  text_line line;
  text_record r;
  for (int k = 0; numerals > 0 && k < COUNT(widths) && read_line(&rows, &line); k++) {
    split_line(without_remark(line.text), delimiter, &r);
    widths[k] = !line.is_comment && count_numerals(&r) >= numerals ? r.filled : 0;
    f->widest = widths[k] > f->widest ? widths[k] : f->widest;
  }
  f->width = widths[1] == f->widest && widths[2] == f->widest ? f->widest : f->row.filled;
}

static header_match match_line(const search *s, table_header *h, const text_line *line,
                               char delimiter, const first_rows *f) {
  h->line = line->number;
  split_line(line->text, delimiter, &h->names);
  if (delimiter == ' ' && is_prose(&h->names))
    h->names.count = h->names.filled = 0;
  const int width = h->names.filled == f->widest ? f->widest : f->width;
  const bool has_numbers = count_numerals(&f->row) > 0;
  if (has_numbers)
    align_names(&h->names, delimiter, &f->row, width);
  const bool takes_any =
      s->takes_any_size && has_numbers && count_numerals(&h->names) < h->names.filled - 1;
  h->size_column =
      size_column_of(&h->names, s->choice, takes_any ? kind_of_name : plain_kind_of_name);
  return match_of(h, &f->row, width);
}

/* For gnuplot, deal.II gives each name a comment of its own, such as `# 1: cells`. */
static bool takes_numbered_names(search *s, table_header *h, const text_record *row) {
  h->names = (text_record){0};
  for (const text_line *line = s->candidates; line < s->candidates + s->count; line++) {
    char *end = NULL;
    const long number = strtol(span_trimmed(line->text).start, &end, 10);
    if (!line->is_comment || *end != ':' || number != h->names.count + 1 || number > MOST_FIELDS)
      continue;
    h->line = number == 1 ? line->number : h->line;
    h->names.fields[h->names.count] = span_trimmed((span){end + 1, line->text.end});
    h->names.filled = ++h->names.count;
  }
  h->size_column = size_column_of(&h->names, s->choice, kind_of_name);
  if (match_of(h, row, row->filled) != FITS)
    return false;
  consider(s, h, FITS);
  return true;
}

/* numpy writes a header as it is given, whatever the delimiter of the rows. */
static void try_candidates(search *s, table_header *h, const first_rows *f) {
  const bool is_all_numbers = count_numerals(&f->row) == f->row.filled;
  for (const text_line *line = s->candidates; line < s->candidates + s->count; line++) {
    consider(s, h, match_line(s, h, line, h->delimiter, f));
    if (line->is_comment && is_all_numbers && h->size_column < 0 &&
        match_line(s, h, line, h->delimiter == ' ' ? ',' : ' ', f) == FITS)
      consider(s, h, FITS);
  }
}

/* `rows` stands at the line, which is tried as the first row. */
static void try_first_row(search *s, const text_line *line, line_reader rows) {
  table_header h = {.rows = rows};
  first_rows f;
  for (const char *delimiter = s->delimiters; *delimiter; delimiter++) {
    h.delimiter = *delimiter;
    read_first_rows(line, rows, h.delimiter, &f);
    if (!takes_numbered_names(s, &h, &f.row))
      try_candidates(s, &h, &f);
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
      if (plain_kind_of_name(r.fields[k]) != COLUMN_OTHER)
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
  s->count = 0;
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
const char *delimiters_of(arena *pool, const char *text) {
  text += *text == '"';
  const bool is_stated = strncasecmp(text, "sep=", 4) == 0 && text[4] && text[4] != '\n';
  return is_stated ? arena_copy(pool, text + 4, 1) : all_delimiters;
}

/* A title is less likely to pass for the header by h or cells than by N or size, so those two are
 * sought first. */
bool find_header(arena *pool, const char *text, raw_table *raw, bool *fits, failure *why) {
  search *s = arena_allocate(pool, 1, sizeof *s);
  s->delimiters = delimiters_of(pool, text);
  s->choice = raw->choice;
  search_lines(s, text);
  s->takes_any_size = true;
  search_lines(s, text);
  *fits = s->match == FITS;
  raw->header = s->best;
  const table_header *header = &raw->header;
  const place where = header_place(raw);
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
  return header->size_column >= 0 || refuse_sizeless(pool, raw, why);
}
