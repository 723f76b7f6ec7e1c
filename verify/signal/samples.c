#include "verify/signal/samples.h"

#include <math.h>
#include <stdbool.h>

enum { MOST_POINTS = 8 };

/* The curve at a place is the sum of weights[k] × x[first + k]. */
typedef struct {
  int first, points;
  double weights[MOST_POINTS];
} stencil;

static stencil stencil_at(int count, double place) {
  stencil s = {.points = count < MOST_POINTS ? count : MOST_POINTS};
  s.first = (int)fmax(fmin(floor(place) - (MOST_POINTS / 2.0 - 1), count - s.points), 0);
  for (int k = 0; k < s.points; k++) {
    double above = 1, below = 1;
    for (int j = 0; j < s.points; j++) {
      above *= j == k ? 1 : place - s.first - j;
      below *= j == k ? 1 : k - j;
    }
    s.weights[k] = above / below;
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

/* Gauss's rule on each step, and on the parts of a step at the two ends. The sums are taken about a
 * sample, so that a large mean costs the rms no digits. */
averages averages_between(samples x, interval extremes, double from, double to) {
  static const double nodes[] = {0.0694318442029737, 0.3300094782075719, 0.6699905217924281,
                                 0.9305681557970263},
                      weights[] = {0.1739274225687269, 0.3260725774312731, 0.3260725774312731,
                                   0.1739274225687269};
  enum { BATCH = 256 };
  const double origin = x.at[(int)to], first = fmin(ceil(from), to), last = fmax(floor(to), first);
  const double ends[2][2] = {{from, first - from}, {last, to - last}};
  double sum = 0, squares = 0, later[BATCH];
  for (int g = 0; g < COUNT(nodes); g++) {
    for (int k = 0; k < COUNT(ends); k++) {
      const double y = within(extremes, samples_at(x, ends[k][0] + nodes[g] * ends[k][1])) - origin;
      sum += weights[g] * ends[k][1] * y;
      squares += weights[g] * ends[k][1] * y * y;
    }
    for (int start = (int)first; start < (int)last; start += BATCH) {
      const int count = (int)fmin(BATCH, last - start);
      samples_shifted(x, start, count, nodes[g], later);
      for (int k = 0; k < count; k++) {
        const double y = within(extremes, later[k]) - origin;
        sum += weights[g] * y;
        squares += weights[g] * y * y;
      }
    }
  }
  const double mean = sum / (to - from);
  return (averages){within(extremes, origin + mean),
                    sqrt(fmax(squares / (to - from) - mean * mean, 0))};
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
