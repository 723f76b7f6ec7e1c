#include "verify/meshio/scanner.h"

#include "verify/base/text.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The bound lets a reader negate an integer, or add to it. */
static const double largest_integer = 1e18;

static bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

static void advance(scanner *s) {
  const bool ends_line = *s->at++ == '\n';
  s->where.line += ends_line && s->where.line > 0 && s->at < s->end;
}

static void skip_blanks(scanner *s) {
  while (*s->at != '\n' && is_space(*s->at))
    s->at++;
}

static void skip_blank_lines(scanner *s) {
  while (is_space(*s->at))
    advance(s);
}

scanner scanner_start(const file_content *content, failure *why) {
  const char *start = content->bytes;
  scanner s = {start, start, start + content->size, {content->path, 1}, .why = why};
  if (starts_with(s.at, "\xEF\xBB\xBF"))
    s.at += 3;
  skip_blank_lines(&s);
  return s;
}

void scan_fail(scanner *s, const char *format, ...) {
  if (s->failed)
    return;
  s->failed = true;
  arena pool = {0};
  va_list arguments;
  va_start(arguments, format);
  const char *cause = arena_vformat(&pool, format, arguments);
  va_end(arguments);
  const char *byte = s->where.line ? "" : arena_format(&pool, "byte %td: ", s->at - s->start);
  describe_failure(s->why, EXIT_BAD_INPUT, s->where, "%s%s", byte, cause);
  arena_release(&pool);
}

static void fail_truncated(scanner *s, const char *what) {
  scan_fail(s, "the file ends where %s should be; it is truncated", what);
}

/* ---- Text ---- */

static bool at_line_end(scanner *s) {
  skip_blanks(s);
  return s->at == s->end || *s->at == '\n';
}

static void fail_expecting(scanner *s, const char *what) {
  const size_t length = strcspn(s->at, " \t\r\n");
  if (s->at + length == s->end)
    fail_truncated(s, what);
  else if (at_line_end(s))
    scan_fail(s, "the line ends where %s should be", what);
  else
    scan_fail(s, "expected %s, not '%.*s'", what, length < 40 ? (int)length : 40, s->at);
}

/* Moves to `end` if a whole, valid word was read up to there. */
static bool take_word(scanner *s, const char *end, bool valid, const char *what) {
  if (end && end > s->at && valid && is_space(*end))
    s->at = end;
  else
    fail_expecting(s, what);
  return !s->failed;
}

/* Appends the digits at `at` to a number, which wraps if they are too many. Returns their end. */
static const char *add_digits(const char *at, uint64_t *number) {
  uint64_t sum = *number;
  for (; *at >= '0' && *at <= '9'; at++)
    sum = 10 * sum + (uint64_t)(*at - '0');
  *number = sum;
  return at;
}

/* Nearly all of a mesh is plain numbers with one space between them. These two take those several
 * times as fast as the C library, and leave it everything else. */
static bool take_plain_integer(scanner *s, long *value) {
  enum { MOST_DIGITS = 9 }; /* that any long holds */
  uint64_t number = 0;
  const char *first = s->at + (*s->at == ' '), *end = add_digits(first, &number);
  if (s->failed || end == first || end - first > MOST_DIGITS || !is_space(*end))
    return false;
  s->at = end;
  *value = (long)number;
  return true;
}

/* The quotient of two exact doubles is rounded correctly, as strtod's result is. */
static bool take_plain_real(scanner *s, double *value) {
  static const double powers[] = {1,    1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8, 1e9,
                                  1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18};
  uint64_t number = 0;
  const char *sign = s->at + (*s->at == ' '), *first = sign + (*sign == '-');
  const char *point = add_digits(first, &number), *fraction = point + (*point == '.');
  const char *end = add_digits(fraction, &number);
  const bool is_exact = FLT_EVAL_METHOD == 0 && number >> DBL_MANT_DIG == 0 &&
                        (point - first) + (end - fraction) <= COUNT(powers);
  if (s->failed || point == first || !is_exact || !is_space(*end))
    return false;
  s->at = end;
  *value = (first > sign ? -1.0 : 1.0) * ((double)number / powers[end - fraction]);
  return true;
}

static long text_integer(scanner *s, const char *what) {
  long plain = 0;
  if (take_plain_integer(s, &plain))
    return plain;
  char *end = NULL;
  errno = 0;
  const long value = s->failed || at_line_end(s) ? 0 : strtol(s->at, &end, 10);
  const bool valid = errno == 0 && fabs((double)value) < largest_integer;
  return take_word(s, end, valid, what) ? value : 0;
}

static double text_real(scanner *s, bool must_be_finite, const char *what) {
  double plain = 0;
  if (take_plain_real(s, &plain))
    return plain;
  char *end = NULL;
  const double value = s->failed || at_line_end(s) ? 0 : strtod(s->at, &end);
  return take_word(s, end, isfinite(value) || !must_be_finite, what) ? value : 0;
}

static void go_to_line_end(scanner *s) {
  const char *line_end = *s->at == '\n' ? s->at : memchr(s->at, '\n', s->end - s->at);
  s->at = line_end ? line_end : s->end;
}

const char *scan_rest(scanner *s, arena *pool) {
  skip_blanks(s);
  size_t length = strcspn(s->at, "\n");
  while (length > 0 && is_space(s->at[length - 1]))
    length--;
  return arena_copy(pool, s->at, length);
}

/* ---- Binary ---- */

static bool take_bytes(scanner *s, size_t count, const char *what) {
  if ((size_t)(s->end - s->at) < count)
    fail_truncated(s, what);
  if (!s->failed)
    s->at += count;
  return !s->failed;
}

/* Compilers make one instruction of each. */
static uint64_t four_bytes(const unsigned char b[], bool is_big_endian) {
  return is_big_endian ? (uint32_t)b[0] << 24 | b[1] << 16 | b[2] << 8 | b[3]
                       : (uint32_t)b[3] << 24 | b[2] << 16 | b[1] << 8 | b[0];
}

/* Of 4 or 8 bytes. */
static uint64_t binary_word(scanner *s, int bytes, const char *what) {
  const unsigned char *at = (const unsigned char *)s->at;
  const bool is_big_endian = s->layout.is_big_endian;
  if (!take_bytes(s, bytes, what))
    return 0;
  const uint64_t first = four_bytes(at, is_big_endian);
  if (bytes == 4)
    return first;
  const uint64_t second = four_bytes(at + 4, is_big_endian);
  return is_big_endian ? first << 32 | second : second << 32 | first;
}

static long binary_size(scanner *s, const char *what) {
  const uint64_t word = binary_word(s, s->layout.size_bytes, what);
  if ((double)word >= largest_integer)
    scan_fail(s, "expected %s, not %.3g", what, (double)word);
  return s->failed ? 0 : (long)word;
}

static double binary_real(scanner *s, const char *what) {
  const union {
    uint64_t word;
    double value;
  } real = {binary_word(s, REAL_BYTES, what)};
  if (!isfinite(real.value))
    scan_fail(s, "expected %s, not %g", what, real.value);
  return s->failed ? 0 : real.value;
}

/* ---- Either ---- */

long scan_int(scanner *s, const char *what) {
  return s->in_binary ? (int32_t)binary_word(s, INT_BYTES, what) : text_integer(s, what);
}

long scan_size(scanner *s, const char *what) {
  return s->in_binary ? binary_size(s, what) : text_integer(s, what);
}

double scan_real(scanner *s, const char *what) {
  return s->in_binary ? binary_real(s, what) : text_real(s, true, what);
}

void scan_skip_real(scanner *s, const char *what) {
  if (s->in_binary)
    take_bytes(s, REAL_BYTES, what);
  else
    text_real(s, false, what);
}

static int as_count(scanner *s, long count, const char *what) {
  if (count < 0 || count > s->end - s->at)
    scan_fail(s, "%s is %ld, which the rest of the file cannot hold; is it truncated?", what,
              count);
  return s->failed ? 0 : (int)count;
}

int scan_int_count(scanner *s, const char *what) { return as_count(s, scan_int(s, what), what); }

int scan_size_count(scanner *s, const char *what) { return as_count(s, scan_size(s, what), what); }

void scan_begin_data(scanner *s) {
  go_to_line_end(s);
  s->in_binary = s->layout.size_bytes > 0;
  if (s->in_binary) {
    s->at += s->at < s->end;
    s->where.line = 0;
  } else {
    skip_blank_lines(s);
  }
}

void scan_end_data(scanner *s) {
  s->in_binary = false;
  skip_blank_lines(s);
}

void scan_skip_record(scanner *s, size_t bytes) {
  if (s->in_binary) {
    take_bytes(s, bytes, "the rest of a record");
  } else {
    go_to_line_end(s);
    skip_blank_lines(s);
  }
}

void scan_end_record(scanner *s) {
  if (!s->in_binary && !at_line_end(s))
    fail_expecting(s, "the end of the line");
  scan_skip_record(s, 0);
}

static bool is_rest_of_line(const scanner *s, const char *word) {
  if (*s->at != *word || !starts_with(s->at, word))
    return false;
  const char *rest = s->at + strlen(word);
  rest += strspn(rest, " \t\r");
  return rest == s->end || *rest == '\n';
}

void scan_to_line(scanner *s, const char *word) {
  for (bool is_first = true; s->at < s->end; advance(s)) {
    if ((is_first || s->layout.size_bytes > 0) && is_rest_of_line(s, word))
      return;
    is_first = *s->at == '\n' || (is_first && is_space(*s->at));
  }
}
