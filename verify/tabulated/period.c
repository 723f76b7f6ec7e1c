#include "verify/tabulated/period.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <string.h>

static double span_of_rows(const samples *s) { return s->x[s->count - 1] - s->x[0]; }

static double gap_of_ends(const samples *s) { return fabs(s->y[s->count - 1] - s->y[0]); }

static double range_of_values(const samples *s) {
  return gsl_stats_max(s->y, 1, s->count) - gsl_stats_min(s->y, 1, s->count);
}

/* The margin is for arguments that are printed with few digits, such as 0.033, 0.067, 0.100. */
static bool is_evenly_spaced(const samples *s) {
  const double step = span_of_rows(s) / (s->count - 1);
  for (int k = 1; k < s->count; k++)
    if (fabs(s->x[k] - s->x[k - 1] - step) > 0.05 * step)
      return false;
  return true;
}

bool find_period(const samples *s, period *found, failure *why) {
  const int last = s->count - 1;
  const double span = span_of_rows(s), longer = span * s->count / last;
  const double rounding = rounding_within(0, range_of_values(s));
  const double change = fmin(fabs(s->y[1] - s->y[0]), fabs(s->y[last] - s->y[last - 1]));
  if (gap_of_ends(s) <= rounding) {
    *found = (period){span, change <= rounding ? "the last row may repeat the first, or only have "
                                                 "the same value"
                                               : NULL};
    return true;
  }
  if (!is_evenly_spaced(s))
    return FAIL_INPUT(why, s->last_row,
                      "the last row does not repeat the first, and the rows are not evenly "
                      "spaced; give the table its 'period'");
  /* The ends are much closer than one more step would leave them. */
  if (gap_of_ends(s) < change / 4)
    return FAIL_INPUT(why, s->last_row,
                      "the last row nearly repeats the first; give the table 'period: %.10g' if "
                      "it is meant to, or 'period: %.10g' if it is one step short of that",
                      span, longer);
  *found = (period){longer, "the last row does not repeat the first"};
  return true;
}

/* Two measurements of one instant may differ by their noise, and their mean is taken. */
bool close_period(arena *pool, const samples *s, double length, knots *closed, failure *why) {
  const double most_noise = 0.05, span = span_of_rows(s);
  const double rounding = rounding_within(s->x[0], s->x[s->count - 1]);
  const bool is_closed = length <= span + rounding;
  if (length < span - rounding || s->x[0] + length <= s->x[s->count - 2])
    return FAIL_INPUT(why, s->last_row,
                      "the rows span %.10g, which is more than the period of %.10g; keep those of "
                      "one period",
                      span, length);
  if (is_closed && gap_of_ends(s) > most_noise * range_of_values(s))
    return FAIL_INPUT(why, s->last_row,
                      "this row is one period after the first, but has the value %.10g and not "
                      "%.10g; correct it, or leave it out",
                      s->y[s->count - 1], s->y[0]);
  const int last = s->count - is_closed;
  *closed = (knots){last + 1, arena_allocate(pool, last + 1, sizeof(double)),
                    arena_allocate(pool, last + 1, sizeof(double))};
  memcpy(closed->x, s->x, s->count * sizeof *s->x);
  memcpy(closed->y, s->y, s->count * sizeof *s->y);
  closed->x[last] = s->x[0] + length;
  closed->y[0] = closed->y[last] = is_closed ? s->y[0] / 2 + s->y[last] / 2 : s->y[0];
  return true;
}
