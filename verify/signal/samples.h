/* A signal that is known at equal steps, and the smooth curve through them. Places are counted in
 * steps from the first sample. */
#ifndef VERIFY_SIGNAL_SAMPLES_H
#define VERIFY_SIGNAL_SAMPLES_H

#include "verify/base/arena.h"

#include <stdbool.h>

/* Two or more, all finite. */
typedef struct {
  int count;
  const double *at;
} samples;

static inline double length_of(samples x) { return x.count - 1; }

/* By the polynomial through the eight nearest samples. */
double samples_at(samples x, double place);

/* Sets later[k] to the curve at first + k + lag, for `count` places that are all on it. */
void samples_shifted(samples x, int first, int count, double lag, double later[]);

typedef struct {
  double mean, rms; /* the latter about the mean */
} averages;

typedef struct {
  double least, most;
} interval;

/* By the trapezoidal rule, which is the best over whole periods, or else by Gregory's of order 4.
 * The points are about a step apart, and so are the samples themselves wherever they can be. The
 * curve between those is cut off at the signal's extremes: through a jump it swings far beyond. */
averages averages_between(samples x, interval extremes, double from, double to, bool are_periods);

/* The largest of sign × x, times sign. It lies between the samples only at a peak that they
 * resolve, since the curve would overshoot at a jump. */
double samples_extreme(samples x, double sign);

/* Less the straight line that fits best. The weights are NULL, or the same from either end. */
samples without_trend(arena *pool, samples x, const double weights[]);

#endif
