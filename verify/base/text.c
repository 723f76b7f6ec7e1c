#include "verify/base/text.h"

#include "verify/base/typography.h"
#include "verify/base/utf8.h"

#include <ctype.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

char *make_printable(char *text) {
  for (char *at = text; *at;) {
    const character c = first_character(at);
    if (!c.is_valid)
      *at = '?';
    else if (iscntrl((unsigned char)*at))
      *at = ' ';
    at += c.bytes;
  }
  return text;
}

char *file_name_for(arena *pool, const char *text) {
  enum { LONGEST = 120 }; /* ids differ at their ends, so the end is kept */
  const size_t length = strlen(text);
  char *name = arena_format(pool, "%s", text + (length > LONGEST ? length - LONGEST : 0));
  for (char *c = name; *c; c++)
    if (!isalnum((unsigned char)*c))
      *c = c == name ? '_' : '-'; /* a leading hyphen would read as an option */
  return name;
}

const char decimal_comma_hint[] = "; write decimals with a point, not a comma";

const char *layout_hint(const char *text) {
  const char *colon = strchr(text, ':');
  if (*typography_hint(text))
    return typography_hint(text);
  if (colon && colon[1] && !isspace((unsigned char)colon[1]))
    return "; put a space after the colon";
  return !colon && strchr(text, '=') ? "; write a colon, not '='" : "";
}

const char *const axis_names[] = {"x", "y", "z"};
const char *const component_names[] = {"p", "vx", "vy", "vz"};

written_point write_point(int dim, const double x[]) {
  written_point point;
  if (dim == 2)
    snprintf(point.text, sizeof point.text, "(%g, %g)", x[0], x[1]);
  else
    snprintf(point.text, sizeof point.text, "(%g, %g, %g)", x[0], x[1], x[2]);
  return point;
}

/* ---- Numbers ---- */

enum { LARGEST_EXACT_POWER = 27 }; /* of ten, in 64 bits */

static const long double powers_of_ten[LARGEST_EXACT_POWER + 1] = {
    1e0L,  1e1L,  1e2L,  1e3L,  1e4L,  1e5L,  1e6L,  1e7L,  1e8L,  1e9L,
    1e10L, 1e11L, 1e12L, 1e13L, 1e14L, 1e15L, 1e16L, 1e17L, 1e18L, 1e19L,
    1e20L, 1e21L, 1e22L, 1e23L, 1e24L, 1e25L, 1e26L, 1e27L};

/* |x| = (digits + miss ± doubt) · 10^(exponent + 1 − count) */
typedef struct {
  uint64_t digits;
  int count, exponent;
  double miss, doubt;
} decimal;

/* Other numbers, and those that the doubt leaves undecided, are left to printf. */
static bool is_ordinary(double x) { return fabs(x) >= DBL_MIN && fabs(x) < 1e14; }

static inline decimal round_to_digits(double x, int count) {
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  const int binary_exponent = (int)(bits >> 52 & 0x7ff) - 1023;
  /* log10(2) times that is the exponent, or one less. The 400 makes the cast round down. */
  for (int exponent = (int)(binary_exponent * 0.30102999566398120 + 400) - 400;; exponent++) {
    long double scaled = fabs(x);
    int power = count - 1 - exponent, products = 1;
    for (; power > LARGEST_EXACT_POWER; power -= LARGEST_EXACT_POWER, products++)
      scaled *= powers_of_ten[LARGEST_EXACT_POWER];
    scaled *= powers_of_ten[power];
    if (scaled >= powers_of_ten[count] - 0.5L)
      continue;
    const long long digits = llrintl(scaled);
    return (decimal){digits, count, exponent, (double)(scaled - digits),
                     (double)digits * products * (double)LDBL_EPSILON};
  }
}

static inline void put_four_digits(char *to, size_t number) {
  static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                              "25262728293031323334353637383940414243444546474849"
                              "50515253545556575859606162636465666768697071727374"
                              "75767778798081828384858687888990919293949596979899";
  memcpy(to, &pairs[number / 100 * 2], 2);
  memcpy(to + 2, &pairs[number % 100 * 2], 2);
}

/* Copies have a fixed length, which is faster, and what they write too much is overwritten. */
static inline char *put_decimal(char *to, bool is_negative, decimal d) {
  enum { PLACES = 20, COPIED = 24 };
  char places[PLACES + COPIED] = "";
  for (int k = PLACES - 4; k >= 0; k -= 4, d.digits /= 10000)
    put_four_digits(&places[k], d.digits % 10000);
  const char *digits = &places[PLACES - d.count];
  const bool has_exponent = d.exponent < -4;
  const int before_point = has_exponent ? 1 : d.exponent + 1;
  *to = '-';
  to += is_negative;
  if (before_point > 0) {
    memcpy(to, digits, COPIED);
    to[before_point] = '.';
    memcpy(to + before_point + 1, digits + before_point, COPIED);
    to += d.count + 1;
  } else {
    memcpy(to, "0.000", sizeof "0.000");
    memcpy(to + 2 - before_point, digits, COPIED);
    to += d.count + 2 - before_point;
  }
  while (to[-1] == '0')
    to--;
  to -= to[-1] == '.';
  if (has_exponent) {
    const int length = d.exponent > -100 ? 2 : 3;
    put_four_digits(places, -d.exponent);
    memcpy(to, "e-", sizeof "e-");
    memcpy(to + 2, &places[4 - length], 3);
    to += 2 + length;
  }
  *to = '\0';
  return to;
}

static char *put_by_printf(char *to, double x, int digits) {
  if (x == 0 || isnan(x))
    return stpcpy(to, isnan(x) ? "nan" : signbit(x) ? "-0" : "0");
  return to + snprintf(to, DECIMAL_ROOM, "%.*g", digits, x);
}

char *put_15_digits(char *to, double x) {
  if (is_ordinary(x)) {
    const decimal d = round_to_digits(x, DBL_DIG);
    if (fabs(d.miss) + d.doubt < 0.5)
      return put_decimal(to, x < 0, d);
  }
  return put_by_printf(to, x, DBL_DIG);
}

/* A decimal reads back as x if it is less than half way to the next double on its side. */
char *put_exact_decimal(char *to, double x) {
  int count = DBL_DIG;
  for (; is_ordinary(x) && count <= DBL_DECIMAL_DIG; count++) {
    const decimal d = round_to_digits(x, count);
    const double gap = fabs(nextafter(x, d.miss > -d.doubt ? 0 : 2 * x) - x);
    const double half_gap = gap / fabs(x) * (double)d.digits / 2;
    if (fabs(d.miss) + d.doubt < half_gap)
      return put_decimal(to, x < 0, d);
    if (fabs(d.miss) - d.doubt <= half_gap)
      break;
  }
  for (;; count++) {
    char *end = put_by_printf(to, x, count);
    if (count >= DBL_DECIMAL_DIG || strtod(to, NULL) == x)
      return end;
  }
}

double intended_decimal(double x) {
  char text[DECIMAL_ROOM];
  put_by_printf(text, x, DBL_DIG - 1);
  const double rounded = strtod(text, NULL);
  return fabs(rounded - x) <= 2 * DBL_EPSILON * fabs(x) ? rounded : x;
}
