#include "verify/signal/samples.h"

#include <math.h>

enum { MOST_POINTS = 8 };

/* The curve at a place is the sum of weights[k] × x[first + k]. */
typedef struct {
  int first, points;
  double weights[MOST_POINTS];
} stencil;

static stencil stencil_at(int count, double place) {
  stencil s = {.points = count < MOST_POINTS ? count : MOST_POINTS};
  s.first = (int)fmax(fmin(floor(place) - (MOST_POINTS / 2.0 - 1), count - s.points), 0);
  /* Lagrange's weights: the factors of the points before each, and then of those after it. */
  double before = 1, after = 1;
  for (int k = 0; k < s.points; k++) {
    s.weights[k] = before;
    before *= (place - s.first - k) / (k + 1);
  }
  for (int k = s.points - 1; k >= 0; k--) {
    s.weights[k] *= after;
    after *= (s.first + k - place) / (s.points - k);
  }
  return s;
}

static double apply(const stencil *s, const double x[]) {
  double sum = 0;
  for (int k = 0; k < s->points; k++)
    sum += s->weights[k] * x[k];
  return sum;
}

double samples_at(samples x, double place) {
  const stencil s = stencil_at(x.count, place);
  return apply(&s, x.at + s.first);
}

/* Away from the ends all places have the same weights. */
void samples_shifted(samples x, int first, int count, double lag, double later[]) {
  const stencil middle = stencil_at(4 * MOST_POINTS, MOST_POINTS + (lag - floor(lag)));
  const int offset = first + (int)floor(lag) + middle.first - MOST_POINTS;
  for (int k = 0; k < count; k++)
    later[k] = offset + k >= 0 && offset + k + MOST_POINTS <= x.count
                   ? apply(&middle, x.at + offset + k)
                   : samples_at(x, first + k + lag);
}

static double within(interval range, double y) { return fmin(fmax(y, range.least), range.most); }

/* What the weight of a point so many from an end has besides 1. */
static double end_correction(bool is_trapezoidal, int k) {
  static const double gregory[] = {-5.0 / 8, 1.0 / 6, -1.0 / 24};
  if (is_trapezoidal)
    return k == 0 ? -0.5 : 0;
  return k < COUNT(gregory) ? gregory[k] : 0;
}

/* The sums are taken about a sample, so that a large mean costs the rms no digits. */
averages averages_between(samples x, interval extremes, double from, double to, bool are_periods) {
  const int parts = (int)fmax(round(to - from), 2);
  const double origin = x.at[(int)to];
  double mean = 0, squares = 0;
  for (int k = 0; k <= parts; k++) {
    const double y = within(extremes, samples_at(x, from + (to - from) * k / parts)) - origin;
    const double weight =
        1 + end_correction(are_periods, k) + end_correction(are_periods, parts - k);
    mean += weight * y;
    squares += weight * y * y;
  }
  mean /= parts;
  return (averages){within(extremes, origin + mean), sqrt(fmax(squares / parts - mean * mean, 0))};
}

static bool bends_down(samples x, double sign, int k) {
  return k < 1 || k > x.count - 2 || sign * (2 * x.at[k] - x.at[k - 1] - x.at[k + 1]) > 0;
}

static bool is_resolved_peak(samples x, double sign, int k) {
  return k > 0 && k < x.count - 1 && sign * x.at[k] >= sign * x.at[k - 1] &&
         sign * x.at[k] >= sign * x.at[k + 1] && bends_down(x, sign, k - 1) &&
         bends_down(x, sign, k) && bends_down(x, sign, k + 1);
}

/* By parabolas through ever nearer points. */
static double top_near(samples x, double sign, int k) {
  static const double spacings[] = {0.5, 0.05, 0.005};
  double place = k;
  for (int pass = 0; pass < COUNT(spacings); pass++) {
    const double h = spacings[pass], before = sign * samples_at(x, place - h),
                 after = sign * samples_at(x, place + h),
                 bend = 2 * sign * samples_at(x, place) - before - after;
    if (bend > 0)
      place = fmin(fmax(place + h * (after - before) / (2 * bend), k - 1), k + 1);
  }
  return sign * samples_at(x, place);
}

double samples_extreme(samples x, double sign) {
  double top = -INFINITY;
  for (int k = 0; k < x.count; k++) {
    top = fmax(top, sign * x.at[k]);
    if (is_resolved_peak(x, sign, k))
      top = fmax(top, top_near(x, sign, k));
  }
  return sign * top;
}

samples without_trend(arena *pool, samples x, const double weights[]) {
  const double middle = length_of(x) / 2;
  double *rest = arena_allocate(pool, x.count, sizeof *rest);
  double mass = 0, sum = 0, moment = 0, inertia = 0;
  for (int k = 0; k < x.count; k++) {
    const double weight = weights ? weights[k] : 1;
    rest[k] = x.at[k] - x.at[0];
    mass += weight;
    sum += weight * rest[k];
    moment += weight * rest[k] * (k - middle);
    inertia += weight * (k - middle) * (k - middle);
  }
  for (int k = 0; k < x.count; k++)
    rest[k] -= sum / mass + moment / inertia * (k - middle);
  return (samples){x.count, rest};
}
