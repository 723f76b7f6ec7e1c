#include "verify/scanner.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void skip_blanks(scanner *s) {
  while (*s->at != '\n' && isspace((unsigned char)*s->at))
    s->at++;
}

static void skip_blank_lines(scanner *s) {
  for (skip_blanks(s); *s->at == '\n'; skip_blanks(s))
    s->where.line += ++s->at < s->end;
}

scanner scanner_start(const file_content *content, failure *why) {
  scanner s = {content->bytes, content->bytes + content->size, {content->path, 1}, why, false};
  if (strncmp(s.at, "\xEF\xBB\xBF", 3) == 0)
    s.at += 3;
  skip_blank_lines(&s);
  return s;
}

static bool at_line_end(scanner *s) {
  skip_blanks(s);
  return s->at == s->end || *s->at == '\n';
}

static void fail_expecting(scanner *s, const char *what) {
  const size_t length = strcspn(s->at, " \t\r\n");
  if (s->at == s->end)
    SCAN_FAIL(s, "the file ends where %s should be; it is truncated", what);
  else if (at_line_end(s))
    SCAN_FAIL(s, "the line ends where %s should be", what);
  else
    SCAN_FAIL(s, "expected %s, not '%.*s'", what, length < 40 ? (int)length : 40, s->at);
}

/* Moves to `end` if a whole, valid word was read up to there. */
static bool take_word(scanner *s, const char *end, bool valid, const char *what) {
  if (end && end > s->at && valid && (end == s->end || isspace((unsigned char)*end)))
    s->at = end;
  else
    fail_expecting(s, what);
  return !s->failed;
}

long scan_integer(scanner *s, const char *what) {
  char *end = NULL;
  errno = 0;
  const long value = s->failed || at_line_end(s) ? 0 : strtol(s->at, &end, 10);
  /* The bound lets a reader negate the value, or add to it. */
  const bool valid = errno == 0 && fabs((double)value) < 1e18;
  return take_word(s, end, valid, what) ? value : 0;
}

double scan_real(scanner *s, const char *what) {
  char *end = NULL;
  const double value = s->failed || at_line_end(s) ? 0 : strtod(s->at, &end);
  return take_word(s, end, isfinite(value), what) ? value : 0;
}

int scan_count(scanner *s, const char *what) {
  const long count = scan_integer(s, what);
  if (count < 0 || count > s->end - s->at)
    SCAN_FAIL(s, "%s is %ld, which the rest of the file cannot hold; is it truncated?", what,
              count);
  return s->failed ? 0 : (int)count;
}

static size_t rest_length(scanner *s) {
  skip_blanks(s);
  size_t length = strcspn(s->at, "\n");
  while (length > 0 && isspace((unsigned char)s->at[length - 1]))
    length--;
  return length;
}

const char *scan_rest(scanner *s, arena *pool) {
  const size_t length = rest_length(s);
  return arena_copy(pool, s->at, length);
}

bool scan_line_is(scanner *s, const char *word) {
  return rest_length(s) == strlen(word) && strncmp(s->at, word, strlen(word)) == 0;
}

void scan_skip_line(scanner *s) {
  const char *line_end = memchr(s->at, '\n', s->end - s->at);
  s->at = line_end ? line_end : s->end;
  skip_blank_lines(s);
}

void scan_end_line(scanner *s) {
  if (!at_line_end(s))
    fail_expecting(s, "the end of the line");
  scan_skip_line(s);
}
