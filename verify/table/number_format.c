#include "verify/table/number_format.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NUMERAL = 100 };

/* Rewrites a numeral as C has it. */
typedef struct {
  const char *from;
  char *to;
} numeral_copy;

static bool is_one_of(char c, const char *set) { return c && strchr(set, c); }

static int copy_digits(numeral_copy *t) {
  int count = 0;
  for (; isdigit((unsigned char)*t->from); count++)
    *t->to++ = *t->from++;
  return count;
}

static void copy_sign(numeral_copy *t) {
  if (is_one_of(*t->from, "+-"))
    *t->to++ = *t->from++;
}

/* Returns the number of groups after the first, or −1 if they are not thousands. */
static int copy_whole_part(numeral_copy *t, decimal_mark n) {
  const bool starts_with_zero = *t->from == '0';
  const int leading = copy_digits(t);
  const char mark = *t->from;
  if (!is_one_of(mark, n == DECIMAL_POINT ? ", '" : ". '"))
    return 0;
  int groups = 0;
  for (; *t->from == mark; groups++) {
    t->from++;
    if (copy_digits(t) != 3)
      return -1;
  }
  return leading >= 1 && leading <= 3 && !starts_with_zero ? groups : -1;
}

/* Fortran drops the letter from an exponent of three digits, as in 1.0-100. */
static long copy_exponent(numeral_copy *t, bool has_decimals) {
  if (is_one_of(*t->from, "eEdDqQ"))
    t->from++;
  else if (!has_decimals || !is_one_of(*t->from, "+-") || strlen(t->from) != 4)
    return 0;
  *t->to++ = 'e';
  const char *exponent = t->to;
  copy_sign(t);
  copy_digits(t);
  return strtol(exponent, NULL, 10);
}

static int significant_digits_of(const char *mantissa) {
  int count = 0;
  for (const char *c = mantissa + strspn(mantissa, "+-0."); *c; c++)
    count += *c != '.';
  return count;
}

static bool read_decimal(span text, decimal_mark n, numeral *result) {
  char given[LONGEST_NUMERAL + 1] = "", plain[LONGEST_NUMERAL + 2] = "", *end = NULL;
  if (span_length(text) > LONGEST_NUMERAL)
    return false;
  numeral_copy t = {memcpy(given, text.start, span_length(text)), plain};
  copy_sign(&t);
  const int groups = copy_whole_part(&t, n);
  int decimals = 0;
  if (*t.from == (n == DECIMAL_POINT ? '.' : ',')) {
    t.from++;
    *t.to++ = '.';
    decimals = copy_digits(&t);
  }
  const bool may_be_exact = decimals == 0 || (decimals == 1 && t.to[-1] == '0');
  result->significant_digits = significant_digits_of(plain);
  const long exponent = groups == 0 ? copy_exponent(&t, decimals > 0) : 0;
  result->unit = may_be_exact ? 0 : pow(10, (double)exponent - decimals);
  result->value = strtod(plain, &end);
  return groups >= 0 && !*t.from && end > plain && !*end && isfinite(result->value) &&
         isfinite(result->unit);
}

bool read_numeral(span text, decimal_mark n, numeral *result) {
  const char *slash = memchr(text.start, '/', span_length(text));
  if (!slash)
    return read_decimal(text, n, result);
  numeral numerator, denominator;
  if (!read_decimal(span_trimmed((span){text.start, slash}), n, &numerator) ||
      !read_decimal(span_trimmed((span){slash + 1, text.end}), n, &denominator) ||
      denominator.value == 0)
    return false;
  *result = (numeral){numerator.value / denominator.value};
  return isfinite(result->value);
}

bool is_numeral(span text) {
  numeral unused;
  return read_numeral(text, DECIMAL_POINT, &unused) || read_numeral(text, DECIMAL_COMMA, &unused);
}

bool is_missing_value(span text) {
  return span_is_among(text,
                       "|-|--|---|NA|N/A|#N/A|<NA>|NaN|-NaN|+NaN|-nan(ind)|null|none|missing");
}
