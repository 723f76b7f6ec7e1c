/* The period of a periodic table, whose last row may or may not repeat its first. */
#ifndef VERIFY_TABULATED_PERIOD_H
#define VERIFY_TABULATED_PERIOD_H

#include "verify/formula/interpolant.h"
#include "verify/table/samples.h"

typedef struct {
  double length;
  const char *doubt; /* NULL, or why the user should confirm it */
} period;

/* From the rows alone. */
bool find_period(const samples *s, period *found, failure *why);

/* The points of exactly one period, of which the last has the first's value. */
bool close_period(arena *pool, const samples *s, double length, knots *closed, failure *why);

#endif
