#include "verify/table/delimited.h"

#include "verify/base/text.h"
#include "verify/base/typography.h"

#include <string.h>
#include <strings.h>

const char all_delimiters[] = "\t;|, ";

static bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r'; }

span span_of(const char *text) { return (span){text, text + strlen(text)}; }

int span_length(span s) { return (int)(s.end - s.start); }

span span_trimmed(span s) {
  while (s.start < s.end && is_blank(*s.start))
    s.start++;
  while (s.start < s.end && is_blank(s.end[-1]))
    s.end--;
  return s;
}

bool spans_are_equal(span a, span b) {
  return span_length(a) == span_length(b) && memcmp(a.start, b.start, span_length(a)) == 0;
}

bool span_is_among(span s, const char *words) {
  for (;; words++) {
    const size_t length = strcspn(words, "|");
    if (length == (size_t)span_length(s) && strncasecmp(words, s.start, length) == 0)
      return true;
    words += length;
    if (!*words)
      return false;
  }
}

/* Returns the length of what `from` starts with, and appends its plain form. */
static size_t copy_plainly(const char *from, char **to) {
  const typographic_character *c = typographic_at(from);
  if (c && c->in_table) {
    *to = stpcpy(*to, c->in_table);
    return strlen(c->typeset);
  }
  *(*to)++ = *from;
  return 1;
}

/* The quote that closes the one at `opening`, or NULL. Doubled quotes stand for themselves. */
static const char *closing_quote(const char *opening, const char *end) {
  for (const char *c = opening + 1; c < end; c++)
    if (*c == '"' && (++c == end || *c != '"'))
      return c - 1;
  return NULL;
}

/* A quote that ends its line opens nothing: it may be a ditto mark. */
static void join_quoted_lines(char *text, const char *end) {
  static const char borders[] = ",;\t\n";
  for (char *c = text; (c = strchr(c, '"')); c++) {
    const bool opens = (c == text || strchr(borders, c[-1])) && c[1] != '\n';
    const char *closing = opens ? closing_quote(c, end) : NULL;
    if (closing && strchr(borders, closing[1]))
      for (; c < closing; c++)
        if (*c == '\n')
          *c = '\r';
  }
}

char *plain_text(arena *pool, const char *text) {
  char *plain = arena_allocate(pool, strlen(text) + 1, 1), *end = plain;
  while (*text)
    text += copy_plainly(text, &end);
  join_quoted_lines(plain, end);
  return plain;
}

/* Such as #N/A or #DIV/0!, which may start a row. */
static bool is_spreadsheet_error(const char *text) {
  const char after = text[1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
  return starts_with(text, "#N/A") || after == '!' || after == '?';
}

static size_t comment_mark_length(const char *text) {
  if (*text == '#' && is_spreadsheet_error(text))
    return 0;
  return starts_with(text, "//") ? strspn(text, "/") : strspn(text, "#%!");
}

bool read_line(line_reader *reader, text_line *line) {
  while (*reader->rest) {
    const char *start = reader->rest, *end = start + strcspn(start, "\n");
    const char *first = start + strspn(start, " \t");
    const size_t mark = comment_mark_length(first);
    *line = (text_line){{mark ? first + mark : start, end}, mark > 0, ++reader->lines_read};
    for (const char *c = start; c < end; c++)
      reader->lines_read += *c == '\r';
    reader->rest = end + (*end == '\n');
    if (first + mark + strspn(first + mark, " \t\r,;|\"-=+:_~`") < end)
      return true;
  }
  *line = (text_line){{reader->rest, reader->rest}};
  return false;
}

span without_remark(span line) {
  bool is_quoted = false;
  for (const char *c = line.start; line.end - c >= 3; c++) {
    is_quoted ^= *c == '"';
    if (!is_quoted && is_blank(c[0]) && c[1] == '#' && c[2] == ' ')
      return (span){line.start, c};
  }
  return line;
}

static bool ends_field(char c, char delimiter) {
  return delimiter == ' ' ? is_blank(c) : c == delimiter;
}

static const char *past_padding(const char *c, const char *end, char delimiter) {
  while (c < end && is_blank(*c) && (delimiter == ' ' || *c != delimiter))
    c++;
  return c;
}

/* Moves the start of `rest` to the field's delimiter. Quotes count only around a whole field. */
static span take_field(span *rest, char delimiter) {
  const char *start = rest->start, *end = rest->end;
  const char *closing = start < end && *start == '"' ? closing_quote(start, end) : NULL;
  if (closing) {
    const char *after = delimiter == ' ' ? closing + 1 : past_padding(closing + 1, end, delimiter);
    if (after == end || ends_field(*after, delimiter)) {
      rest->start = after;
      return span_trimmed((span){start + 1, closing});
    }
  }
  while (rest->start < end && !ends_field(*rest->start, delimiter))
    rest->start++;
  return span_trimmed((span){start, rest->start});
}

void split_line(span line, char delimiter, text_record *r) {
  span rest = delimiter == ' ' ? span_trimmed(line) : line;
  r->count = r->filled = 0;
  for (;; rest.start++) {
    rest.start = past_padding(rest.start, rest.end, delimiter);
    if (r->count == 0)
      r->starts_quoted = rest.start < rest.end && *rest.start == '"';
    const span field = take_field(&rest, delimiter);
    if (r->count < MOST_FIELDS)
      r->fields[r->count] = field;
    r->count++;
    if (span_length(field) > 0)
      r->filled = r->count;
    if (rest.start == rest.end)
      return;
  }
}

span field_at(const text_record *r, int index) {
  return index < r->count && index < MOST_FIELDS ? r->fields[index] : span_of("");
}

char *field_text(arena *pool, span field) {
  char *text = arena_allocate(pool, span_length(field) + 1, 1), *to = text;
  for (const char *c = field.start; c < field.end; c++) {
    *to++ = *c;
    c += c + 1 < field.end && c[0] == '"' && c[1] == '"';
  }
  return make_printable(text);
}
