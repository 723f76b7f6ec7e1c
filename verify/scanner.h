/* Reads words and numbers from a text, line by line. After the first failure every call does
 * nothing and returns zero, so a reader need look at `failed` only in its loops. */
#ifndef VERIFY_SCANNER_H
#define VERIFY_SCANNER_H

#include "verify/files.h"

typedef struct {
  const char *at, *end;
  place where;
  failure *why;
  bool failed;
} scanner;

scanner scanner_start(const file_content *content, failure *why);

#define SCAN_FAIL(s, ...)                                                                          \
  ((s)->failed ? (void)0                                                                           \
               : ((s)->failed = true,                                                              \
                  describe_failure((s)->why, EXIT_BAD_INPUT, (s)->where, __VA_ARGS__)))

/* `what` names the item in a message. Numbers are taken from the current line only. */
long scan_integer(scanner *s, const char *what);
double scan_real(scanner *s, const char *what);

/* A number of items, which the rest of the text must be long enough to hold. */
int scan_count(scanner *s, const char *what);

/* The rest of the line without the blanks around it. Stays on the line. */
const char *scan_rest(scanner *s, arena *pool);

/* True if the rest of the line is this word. */
bool scan_line_is(scanner *s, const char *word);

/* Moves to the next line that is not blank, or to the end. scan_end_line first insists that
 * nothing is left on this one. */
void scan_skip_line(scanner *s);
void scan_end_line(scanner *s);

#endif
