/* The digits of doubles: how many can be trusted, and how they are written. */
#ifndef VERIFY_BASE_NUMBERS_H
#define VERIFY_BASE_NUMBERS_H

#include <float.h>
#include <math.h>

/* What a few operations on numbers of this size may lose. */
static inline double round_off_in(double size) { return 4 * DBL_EPSILON * fabs(size); }

enum { DECIMAL_ROOM = 48 };

/* Both write at `to`, which has DECIMAL_ROOM bytes, and return the address of the closing NUL. The
 * first gives the text of "%.15g" much faster than printf, and the second as many digits as it
 * takes to read the same number back. */
char *put_15_digits(char *to, double x);
char *put_exact_decimal(char *to, double x);

/* The decimal of 14 digits or fewer that x misses only by the round-off of a product and a
 * quotient, such as 0.1 for 0.3 / 3. If there is none, x itself. */
double intended_decimal(double x);

#endif
