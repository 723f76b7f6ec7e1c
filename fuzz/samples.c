/* The input is the file of one of a case's tables. */
#include "fuzz/targets.h"
#include "verify/tabulated/period.h"

#include <math.h>

static void interpolate(arena *pool, knots points, extension beyond) {
  for (interpolation method = MONOTONE_CUBIC; method <= PIECEWISE_LINEAR; method++) {
    const interpolant *f = interpolant_through(pool, "q", points, method, beyond);
    require(!f || interpolant_at(f, 0, points.x[0]) == points.y[0], "it starts at the first row");
  }
}

bool fuzz_samples(arena *pool, const file_content *input, FILE *out, failure *why) {
  (void)out;
  samples s;
  if (!read_samples(pool, input, (sample_choice){"q"}, &s, why))
    return false;
  require(s.count >= 2, "a table has two rows");
  for (int k = 0; k < s.count; k++)
    require(isfinite(s.x[k]) && isfinite(s.y[k]) && (k == 0 || s.x[k] > s.x[k - 1]),
            "rows are finite and ascend");
  interpolate(pool, (knots){s.count, s.x, s.y}, BEYOND_HELD);
  period p;
  knots closed;
  if (find_period(&s, &p, &(failure){0}) &&
      close_period(pool, &s, p.length, &closed, &(failure){0}))
    interpolate(pool, closed, BEYOND_REPEATED);
  return true;
}
