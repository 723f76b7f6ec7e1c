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
  result->may_be_exact = decimals == 0 || (decimals == 1 && t.to[-1] == '0');
  result->significant_digits = significant_digits_of(plain);
  const long exponent = groups == 0 ? copy_exponent(&t, decimals > 0) : 0;
  result->unit = pow(10, (double)exponent - decimals);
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
  *result = (numeral){numerator.value / denominator.value, .may_be_exact = true};
  return isfinite(result->value);
}

/* A format prints so many decimals or so many digits, but may drop trailing zeros: 0.27 beside
 * 0.272 is 0.270. Round numbers, and those that would have dropped more zeros than chance gives,
 * are taken as exact, unless they have stopped changing. */
double last_digit_of(const numeral numbers[], int count) {
  numeral last[3] = {0};
  int found = 0, digits = 0;
  double unit = INFINITY, coarsest = 0;
  bool varies = false, may_be_exact = true;
  for (int i = count - 1; i >= 0; i--) {
    if (isnan(numbers[i].value))
      continue;
    if (found < COUNT(last))
      last[found++] = numbers[i];
    varies |= numbers[i].value != last[0].value;
  }
  for (int k = 0; k < found; k++) {
    unit = fmin(unit, last[k].unit);
    digits = last[k].significant_digits > digits ? last[k].significant_digits : digits;
    may_be_exact &= last[k].may_be_exact || last[k].value == 0;
  }
  int dropped = 0;
  for (int k = 0; k < found; k++)
    if (last[k].value != 0 && last[k].unit > unit)
      dropped += digits - last[k].significant_digits;
  may_be_exact |= dropped >= 5;
  if (found == 0 || unit == 0 || digits == 0 ||
      (may_be_exact && !(varies && last[0].value == last[1].value)))
    return 0;
  for (int k = 0; k < found; k++)
    if (last[k].value != 0)
      coarsest = fmax(coarsest, last[k].unit * pow(10, last[k].significant_digits - digits));
  return fmax(unit, coarsest);
}

bool is_numeral(span text) {
  numeral unused;
  return read_numeral(text, DECIMAL_POINT, &unused) || read_numeral(text, DECIMAL_COMMA, &unused);
}

bool is_missing_value(span text) {
  return span_is_among(text,
                       "|-|--|---|NA|N/A|#N/A|<NA>|NaN|-NaN|+NaN|-nan(ind)|null|none|missing");
}
