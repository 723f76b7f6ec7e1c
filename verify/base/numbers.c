/* printf would take longer over a long history than its solve does. */
#include "verify/base/numbers.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_POWER = 27 };

static const uint64_t powers_of_five[LARGEST_POWER + 1] = {1,
                                                           5,
                                                           25,
                                                           125,
                                                           625,
                                                           3125,
                                                           15625,
                                                           78125,
                                                           390625,
                                                           1953125,
                                                           9765625,
                                                           48828125,
                                                           244140625,
                                                           1220703125,
                                                           6103515625,
                                                           30517578125,
                                                           152587890625,
                                                           762939453125,
                                                           3814697265625,
                                                           19073486328125,
                                                           95367431640625,
                                                           476837158203125,
                                                           2384185791015625,
                                                           11920928955078125,
                                                           59604644775390625,
                                                           298023223876953125,
                                                           1490116119384765625,
                                                           7450580596923828125};

static const uint64_t powers_of_ten[DBL_DECIMAL_DIG + 1] = {1,
                                                            10,
                                                            100,
                                                            1000,
                                                            10000,
                                                            100000,
                                                            1000000,
                                                            10000000,
                                                            100000000,
                                                            1000000000,
                                                            10000000000,
                                                            100000000000,
                                                            1000000000000,
                                                            10000000000000,
                                                            100000000000000,
                                                            1000000000000000,
                                                            10000000000000000,
                                                            100000000000000000};

/* bits · 2^exponent, with the highest bit set */
typedef struct {
  uint64_t bits;
  int exponent;
} binary;

/* Keeps the high half of the product, which is too small by less than 2^−62 of itself. */
static inline binary times_power_of_ten(binary x, int power) {
  const int zeros = __builtin_clzll(powers_of_five[power]);
  const uint64_t factor = powers_of_five[power] << zeros;
  const uint64_t a = x.bits >> 32, b = (uint32_t)x.bits, c = factor >> 32, d = (uint32_t)factor;
  const uint64_t middle = a * d + (b * d >> 32);
  const uint64_t high = a * c + (middle >> 32) + (((uint32_t)middle + b * c) >> 32);
  const int lead = !(high >> 63);
  return (binary){high << lead, x.exponent + power - zeros + 64 - lead};
}

/* |x| = (digits + (miss ± doubt) / unit) · 10^(exponent + 1 − count) */
typedef struct {
  uint64_t digits;
  int count, exponent;
  int64_t miss, doubt, unit;
} decimal;

/* Other numbers, and those that the doubt leaves undecided, are left to printf. */
static bool is_ordinary(double x) { return fabs(x) >= DBL_MIN && fabs(x) < 1e14; }

static inline decimal round_to_digits(double x, int count) {
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  const int log_2 = (int)(bits >> 52 & 0x7ff) - 1023;
  /* 78913 / 2^18 is log10(2), so this is the exponent or one less. The 400 keeps it positive. */
  for (int exponent = ((log_2 * 78913 + (400 << 18)) >> 18) - 400;; exponent++) {
    binary scaled = {bits << 11 | UINT64_C(1) << 63, log_2 - 63};
    int64_t doubt = 4;
    int power = count - 1 - exponent;
    for (; power > LARGEST_POWER; power -= LARGEST_POWER, doubt += 4)
      scaled = times_power_of_ten(scaled, LARGEST_POWER);
    scaled = times_power_of_ten(scaled, power);
    const int shift = -scaled.exponent;
    const uint64_t digits = ((scaled.bits >> (shift - 1)) + 1) >> 1;
    if (digits < powers_of_ten[count])
      return (decimal){digits,   count,
                       exponent, (int64_t)(scaled.bits - (digits << shift)),
                       doubt,    INT64_C(1) << shift};
  }
}

static inline void put_four_digits(char *to, uint32_t number) {
  static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                              "25262728293031323334353637383940414243444546474849"
                              "50515253545556575859606162636465666768697071727374"
                              "75767778798081828384858687888990919293949596979899";
  memcpy(to, &pairs[(size_t)(number / 100) * 2], 2);
  memcpy(to + 2, &pairs[(size_t)(number % 100) * 2], 2);
}

static inline void put_eight_digits(char *to, uint32_t number) {
  put_four_digits(to, number / 10000);
  put_four_digits(to + 4, number % 10000);
}

/* Writes 17 digits, moves those before the point, and drops the zeros at the end. */
static inline char *put_decimal(char *to, bool is_negative, decimal d) {
  const bool has_exponent = d.exponent < -4;
  const int before_point = has_exponent ? 1 : d.exponent + 1;
  const uint64_t padded = d.digits * powers_of_ten[DBL_DECIMAL_DIG - d.count], eight = 100000000;
  *to = '-';
  to += is_negative;
  memcpy(to, "0.000", sizeof "0.000");
  char *digits = to + (before_point > 0 ? 1 : 2 - before_point), *end = digits + d.count;
  digits[0] = (char)('0' + padded / eight / eight);
  put_eight_digits(digits + 1, padded / eight % eight);
  put_eight_digits(digits + 9, padded % eight);
  for (int k = 0; k < before_point; k++) {
    to[k] = to[k + 1];
    to[k + 1] = '.';
  }
  while (end[-1] == '0')
    end--;
  end -= end[-1] == '.';
  if (has_exponent) {
    char exponent[sizeof "0000"] = "";
    put_four_digits(exponent, -d.exponent);
    return stpcpy(stpcpy(end, "e-"), exponent + (d.exponent > -100 ? 2 : 1));
  }
  *end = '\0';
  return end;
}

static char *put_by_printf(char *to, double x, int digits) {
  if (x == 0 || isnan(x))
    return stpcpy(to, isnan(x) ? "nan" : signbit(x) ? "-0" : "0");
  return to + snprintf(to, DECIMAL_ROOM, "%.*g", digits, x);
}

char *put_15_digits(char *to, double x) {
  if (is_ordinary(x)) {
    const decimal d = round_to_digits(x, DBL_DIG);
    if (2 * (llabs(d.miss) + d.doubt) < d.unit)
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
    const double half_gap = gap / fabs(x) * (double)d.digits * (double)d.unit / 2;
    if ((double)(llabs(d.miss) + d.doubt) < half_gap)
      return put_decimal(to, x < 0, d);
    if ((double)(llabs(d.miss) - d.doubt) <= half_gap)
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
