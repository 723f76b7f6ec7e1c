/* A table of samples need have no header, so it is recognised by its rows. A typical one is sought
 * first, and from there the first row and the names above it. */
#include "verify/table/internal.h"

#include <string.h>

typedef struct {
  text_line line;
  line_reader before;
} placed_line;

typedef struct {
  int count;
  placed_line lines[MOST_LINES_SEARCHED];
  char delimiter;
  text_record typical;
} opening;

/* A comment has no fields. */
static void split(const opening *o, int k, text_record *r) {
  const text_line *line = &o->lines[k].line;
  split_line(line->is_comment ? span_of("") : without_remark(line->text), o->delimiter, r);
}

/* The share of a line's fields that are numbers, if it has two. */
static double likeness_to_row(const opening *o, int k) {
  text_record r;
  split(o, k, &r);
  const int numerals = count_numerals(&r);
  return numerals >= 2 ? (double)numerals / r.filled : 0;
}

static double total_likeness(const opening *o) {
  double sum = 0;
  for (int k = 0; k < o->count; k++)
    sum += likeness_to_row(o, k);
  return sum;
}

/* Returns the total likeness with it. */
static double choose_delimiter(opening *o, const char *delimiters) {
  char best = *delimiters;
  double most = 0;
  for (; *delimiters; delimiters++) {
    o->delimiter = *delimiters;
    const double likeness = total_likeness(o);
    if (likeness > most) {
      most = likeness;
      best = *delimiters;
    }
  }
  o->delimiter = best;
  return most;
}

/* The middle row, which neither a title nor a footer with numbers in it is likely to be. */
static int find_typical_row(const opening *o, double total) {
  double sum = 0;
  for (int k = 0; k + 1 < o->count; k++) {
    sum += likeness_to_row(o, k);
    if (2 * sum >= total)
      return k;
  }
  return o->count - 1;
}

/* How many of the typical row's numbers have one in their place. */
static int numbers_in_place(const opening *o, int k) {
  text_record r;
  split(o, k, &r);
  int count = 0;
  for (int column = 0; column < stored_fields(&o->typical); column++)
    count += is_numeral(o->typical.fields[column]) && is_numeral(field_at(&r, column));
  return count;
}

static bool starts_with_number(const opening *o, int k) {
  text_record r;
  split(o, k, &r);
  if (!is_numeral(r.fields[0]))
    split_line(r.fields[0], ' ', &r);
  return is_numeral(r.fields[0]);
}

static bool lacks_all_values(const opening *o, int k) {
  text_record r;
  split(o, k, &r);
  for (int column = 0; column < stored_fields(&r); column++)
    if (!is_missing_value(r.fields[column]))
      return false;
  return r.filled > 0;
}

/* A damaged row counts, so that it is refused and not passed over as a title. */
static int find_first_row(const opening *o, int typical) {
  int first = typical;
  for (int k = typical - 1; k >= 0; k--)
    if (numbers_in_place(o, k) > 0 || lacks_all_values(o, k) ||
        (starts_with_number(o, k) && o->delimiter != ' '))
      first = k;
    else if (!o->lines[k].line.is_comment)
      break;
  return first;
}

static bool has_no_rows_above(const opening *o, int first, const char *path, failure *why) {
  int text = first - 1;
  while (text > 0 && o->lines[text].line.is_comment)
    text--;
  for (int k = text - 1; k >= 0; k--)
    if (numbers_in_place(o, k) == count_numerals(&o->typical) &&
        likeness_to_row(o, k) * o->typical.filled >= count_numerals(&o->typical) - 0.5)
      return FAIL_INPUT(why, ((place){path, o->lines[text].line.number}),
                        "'%.*s' is no row, but line %d above it looks like one; keep one table in "
                        "a file, and start other lines with #",
                        SHOWN(o->lines[text].line.text), o->lines[k].line.number);
  return true;
}

/* ---- The names ---- */

/* Fluent's report files have ("Time Step" "flow-time" "q"). */
static span without_list_marks(span line) {
  const span s = span_trimmed(line);
  const bool is_list = span_length(s) > 4 && strncmp(s.start, "(\"", 2) == 0 && s.end[-1] == ')';
  return is_list ? (span){s.start + 1, s.end - 1} : line;
}

static bool splits_into_names(const opening *o, int k, char delimiter, text_record *names) {
  split_line(without_list_marks(o->lines[k].line.text), delimiter, names);
  align_names(names, delimiter, &o->typical, o->typical.filled);
  if (names->filled < o->typical.filled || names->filled > o->typical.count ||
      names->count > MOST_FIELDS)
    return false;
  /* Between spaces an empty name is a guess of align_names, which only R's quotes bear out. */
  for (int column = names->starts_quoted; delimiter == ' ' && column < names->filled; column++)
    if (span_length(names->fields[column]) == 0)
      return false;
  return true;
}

/* numpy writes a header as it is given, whatever the delimiter of the rows. */
static bool has_names(const opening *o, int k, text_record *names) {
  return splits_into_names(o, k, o->delimiter, names) ||
         (o->lines[k].line.is_comment &&
          splits_into_names(o, k, o->delimiter == ' ' ? ',' : ' ', names));
}

static bool are_units(const text_record *r) {
  for (int k = 0; k < stored_fields(r); k++)
    if (is_bracketed(r->fields[k]) ||
        span_is_among(r->fields[k], "-|s|sec|seconds|ms|min|m|cm|mm|µm|μm|m/s|Pa|deg|rad|%"))
      return true;
  return false;
}

/* The nearest line that is no comment, or else the nearest comment; or −1. */
static int names_above(const opening *o, int line, text_record *names) {
  int k = line - 1;
  while (k >= 0 && o->lines[k].line.is_comment)
    k--;
  if (k >= 0 && has_names(o, k, names))
    return k;
  return line > 0 && has_names(o, line - 1, names) ? line - 1 : -1;
}

static void find_names(const opening *o, int first, table_header *h) {
  int line = names_above(o, first, &h->names);
  text_record higher;
  if (line > 0 && are_units(&h->names) && has_names(o, line - 1, &higher) &&
      o->lines[line - 1].line.is_comment == o->lines[line].line.is_comment) {
    h->names = higher;
    line--;
  }
  h->is_unnamed = line < 0;
  h->line = o->lines[h->is_unnamed ? first : line].line.number;
  if (!h->is_unnamed)
    return;
  h->names = o->typical;
  for (int k = 0; k < o->typical.filled; k++)
    h->names.fields[k] = span_of("");
}

bool find_samples(arena *pool, const char *text, raw_table *raw, text_record *typical,
                  failure *why) {
  opening *o = arena_allocate(pool, 1, sizeof *o);
  for (line_reader reader = {text}; o->count < MOST_LINES_SEARCHED; o->count++) {
    o->lines[o->count].before = reader;
    if (!read_line(&reader, &o->lines[o->count].line))
      break;
  }
  const double total = choose_delimiter(o, delimiters_of(pool, text));
  static const char advice[] = "a table has an argument and a value in each line, such as: 0.1,2.5";
  if (o->count == 0)
    return FAIL_INPUT(why, ((place){raw->path, 0}), "the file is empty; %s", advice);
  const text_line *example = &o->lines[o->count / 2].line;
  if (total == 0)
    return FAIL_INPUT(why, ((place){raw->path, example->number}),
                      "no row of two numbers, here '%.*s'; %s", SHOWN(example->text), advice);
  const int middle = find_typical_row(o, total);
  split(o, middle, &o->typical);
  if (o->typical.filled > MOST_FIELDS)
    return FAIL_INPUT(why, ((place){raw->path, o->lines[middle].line.number}),
                      "%d columns are more than the limit of %d", o->typical.filled, MOST_FIELDS);
  const int first = find_first_row(o, middle);
  raw->header = (table_header){.delimiter = o->delimiter, .rows = o->lines[first].before};
  find_names(o, first, &raw->header);
  *typical = o->typical;
  return has_no_rows_above(o, first, raw->path, why);
}
