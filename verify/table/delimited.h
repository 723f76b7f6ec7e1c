/* Delimited text, as lines and their fields. Nothing is copied: all points into the text. */
#ifndef VERIFY_TABLE_DELIMITED_H
#define VERIFY_TABLE_DELIMITED_H

#include "verify/base/arena.h"

#include <stdbool.h>

enum { MOST_FIELDS = 200 };

typedef struct {
  const char *start, *end;
} span;

/* For "%.*s" in a message. */
#define SHOWN(s) span_length(s) < 60 ? span_length(s) : 60, (s).start

span span_of(const char *text);
int span_length(span s);
span span_trimmed(span s);
bool spans_are_equal(span a, span b);

/* Blind to letter case. The words are separated by bars. */
bool span_is_among(span s, const char *words);

/* A copy of decoded text with plain spaces, minus signs and quotes for typographic ones. A line end
 * within a quoted field becomes \r, so that each line is a whole record. */
char *plain_text(arena *pool, const char *text);

typedef struct {
  span text; /* of a comment, what follows its mark */
  bool is_comment;
  int number;
} text_line;

/* A place in plain text, and the number of lines before it. */
typedef struct {
  const char *rest;
  int lines_read;
} line_reader;

/* Passes over lines with nothing but delimiters and rules. At the end the line is empty. */
bool read_line(line_reader *reader, text_line *line);

/* The line up to a " # " that is not in quotes. */
span without_remark(span line);

/* The fields are trimmed and without their quotes. Those past `count` are empty. */
typedef struct {
  int count, filled; /* all fields, and those up to the last that is not empty */
  span fields[MOST_FIELDS];
  bool starts_quoted;
} text_record;

/* Those that a table may have without saying so, the least ambiguous first. */
extern const char all_delimiters[];

/* The delimiter ' ' stands for any run of spaces and tabs. Fields past the limit are only counted.
 */
void split_line(span line, char delimiter, text_record *r);
span field_at(const text_record *r, int index);

/* Those up to the last that is not empty, as far as they are kept. */
static inline int stored_fields(const text_record *r) {
  return r->filled < MOST_FIELDS ? r->filled : MOST_FIELDS;
}

/* A field as printable text, with single quotes for doubled ones. */
char *field_text(arena *pool, span field);

#endif
