#include "verify/vtk/rounding.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Those of %g and of C++ streams. */
enum { USUAL_DIGITS = 6 };

/* Halving a short decimal gives ones that end in 5, whereas rounding gives any last digit. */
static bool is_tidy(written_digits n) {
  const int digits = n.digits - n.zeros;
  const bool is_in_hundredths = n.decimals >= 0 && n.decimals - n.zeros <= 2;
  return n.last_digit == 5 || digits <= 2 || (digits == 3 && is_in_hundredths);
}

void tally_digits(digit_tally *t, written_digits n) {
  if (n.digits > t->digits) {
    t->digits = n.digits;
    t->longest = 0;
    t->decimals_of_longest = n.decimals;
  }
  if (n.decimals > t->decimals || t->count == 0) {
    t->decimals = n.decimals;
    t->finest = 0;
  }
  if (n.digits == t->digits && n.decimals > t->decimals_of_longest)
    t->decimals_of_longest = n.decimals;
  t->longest += n.digits == t->digits;
  t->finest += n.decimals == t->decimals;
  t->untidy += !is_tidy(n);
  t->is_padded |= n.zeros > 0 && n.decimals > 1 && n.digits > 2; /* not Python's 1.0 */
  t->count++;
}

/* %f gives most numbers the same decimals, and %g or %e the same digits. */
static vtk_rounding rounding_of_text(const digit_tally *t) {
  if (t->untidy == 0 && !t->is_padded)
    return (vtk_rounding){0};
  const bool has_fixed_decimals =
      t->decimals_of_longest == t->decimals && (t->finest > t->longest || t->finest == t->count);
  return (vtk_rounding){.relative = has_fixed_decimals ? 0 : 5 * pow(10, -t->digits),
                        .absolute = has_fixed_decimals ? pow(10, -t->decimals) / 2 : 0,
                        .digits = t->digits,
                        .is_short = t->digits < USUAL_DIGITS && !t->is_padded};
}

static bool is_ordinary(double x) { return fabs(x) >= FLT_MIN && fabs(x) <= FLT_MAX; }

/* A binary array may have been converted from text of six digits, as OpenFOAM's are by default. A
 * float has about one chance in ten, or less, of being such a number by accident. */
static vtk_rounding rounding_of_earlier_text(const double values[], size_t count, bool is_single) {
  enum { SAMPLES = 200, ENOUGH = 8 };
  size_t witnesses = 0;
  double previous = 0;
  for (size_t k = 0; k < count; k += (count / SAMPLES) | 1) {
    const double x = fabs(values[k]);
    if (!is_ordinary(x) || x == previous)
      continue;
    char text[32];
    snprintf(text, sizeof text, "%.*e", USUAL_DIGITS - 1, x);
    if (x != (is_single ? strtof(text, NULL) : strtod(text, NULL)))
      return (vtk_rounding){0};
    witnesses += text[USUAL_DIGITS] != '0' && text[USUAL_DIGITS] != '5';
    previous = x;
  }
  return witnesses < ENOUGH
             ? (vtk_rounding){0}
             : (vtk_rounding){.relative = 5 * pow(10, -USUAL_DIGITS), .digits = USUAL_DIGITS};
}

/* Some number must need nearly all the bits of a float, since 0.375 is no sign of one. */
static bool holds_only_floats(const double values[], size_t count, vtk_rounding text) {
  bool is_full = false;
  for (size_t k = 0; k < count; k++) {
    if (!is_ordinary(values[k]))
      continue;
    const double nearest = (float)values[k];
    if (fabs(values[k] - nearest) > 2 * rounding_at(text, nearest))
      return false;
    int exponent = 0;
    is_full = is_full || fmod(ldexp(frexp(nearest, &exponent), FLT_MANT_DIG), 8) != 0;
  }
  return is_full;
}

vtk_rounding estimate_rounding(const double values[], size_t count, const digit_tally *tally,
                               bool has_single_type) {
  vtk_rounding rounding = rounding_of_text(tally);
  /* Long text shows whether its numbers are floats, whatever its type is called. In fewer digits,
   * any number is as close to a float as the text can tell. */
  const bool is_long = rounding.digits > FLT_DECIMAL_DIG + 1;
  const bool is_single =
      (has_single_type && !is_long) ||
      ((is_long || tally->count == 0) && holds_only_floats(values, count, rounding));
  if (tally->count == 0)
    rounding = rounding_of_earlier_text(values, count, is_single);
  rounding.is_single = is_single;
  rounding.relative += is_single ? FLT_EPSILON / 2 : 0;
  return rounding;
}

vtk_rounding coarser_rounding(vtk_rounding a, vtk_rounding b) {
  const bool takes_a = b.digits == 0 || (a.digits > 0 && a.digits < b.digits);
  return (vtk_rounding){fmax(a.relative, b.relative), fmax(a.absolute, b.absolute),
                        takes_a ? a.digits : b.digits, a.is_single || b.is_single,
                        takes_a ? a.is_short : b.is_short};
}

vtk_rounding rounding_of_points(vtk_rounding own, const vtk_array arrays[], int count) {
  for (int k = 0; k < count && own.is_short; k++)
    if (arrays[k].rounding.digits >= USUAL_DIGITS)
      return (vtk_rounding){own.is_single ? FLT_EPSILON / 2 : 0, .is_single = own.is_single};
  return own;
}
