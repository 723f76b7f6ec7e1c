/* The spectrum tells which oscillation is the strongest, but over a few periods its neighbours pull
 * its peak aside. The period is therefore the lag after which the signal is most like itself: that
 * is exact whatever the harmonics are. */
#include "verify/signal/period.h"

#include "verify/signal/spectrum.h"

#include <math.h>

/* A lag must leave half as much again to be compared. */
static const double longest_share = 2.0 / 3;

/* With a larger miss a signal does not even roughly repeat. */
static const double rough_miss = 0.3;

typedef struct {
  samples x;
  double *later; /* as long as x */
} matcher;

/* 1 − r, for the correlation r of the first `count` samples with those a lag later. It is 0 also if
 * the signal has grown or drifted. As a sum of squares it keeps its digits near 0. */
static double unlikeness(const matcher *m, int count, double lag) {
  const double *x = m->x.at, *y = m->later;
  double mean_x = 0, mean_y = 0, size_x = 0, size_y = 0, sum = 0;
  samples_shifted(m->x, 0, count, lag, m->later);
  for (int k = 0; k < count; k++) {
    mean_x += x[k];
    mean_y += y[k];
  }
  mean_x /= count;
  mean_y /= count;
  for (int k = 0; k < count; k++) {
    size_x += (x[k] - mean_x) * (x[k] - mean_x);
    size_y += (y[k] - mean_y) * (y[k] - mean_y);
  }
  if (!(size_x > 0 && size_y > 0))
    return 1;
  const double ratio = sqrt(size_x / size_y);
  for (int k = 0; k < count; k++) {
    const double miss = x[k] - mean_x - ratio * (y[k] - mean_y);
    sum += miss * miss;
  }
  return sum / (2 * size_x);
}

static int overlap_at(const matcher *m, double lag) { return (int)(length_of(m->x) - lag) + 1; }

typedef struct {
  double lag;
  double miss; /* the difference after that lag, relative to the signal; infinite without a lag */
} match;

static const match no_match = {0, INFINITY};

/* Beside a jump the likeness has a peak as narrow as a step, so halving comes first. Parabolas
 * through ever nearer points then end in Newton's method on a fixed difference, whose result
 * depends smoothly on the samples. Samples that repeat exactly do so after whole steps. */
static match polish(const matcher *m, double start, double reach) {
  static const double spacings[] = {0.5, 0.1, 0.01, 1e-3, 1e-3, 1e-3};
  const int count = overlap_at(m, start + 1.5 * reach);
  while (reach > 0.5) {
    reach /= 2;
    const double here = unlikeness(m, count, start), before = unlikeness(m, count, start - reach),
                 after = unlikeness(m, count, start + reach);
    if (fmin(before, after) < here)
      start += before < after ? -reach : reach;
  }
  double lag = start;
  for (int pass = 0; pass < COUNT(spacings); pass++) {
    const double h = reach * spacings[pass], before = unlikeness(m, count, lag - h),
                 after = unlikeness(m, count, lag + h),
                 bend = before + after - 2 * unlikeness(m, count, lag);
    if (bend > 0)
      lag = fmin(fmax(lag + h * (before - after) / (2 * bend), start - reach), start + reach);
  }
  if (fabs(round(lag) - lag) < 0.1 * reach &&
      unlikeness(m, count, round(lag)) < unlikeness(m, count, lag))
    lag = round(lag);
  return (match){lag, sqrt(2 * unlikeness(m, count, lag))};
}

/* The best lag within a third of a cycle of so many cycles, if the likeness has a peak there. */
static match match_near(const matcher *m, double cycle, int cycles) {
  enum { SIDE = 8 };
  const double stride = cycle / (3 * SIDE), longest = longest_share * length_of(m->x);
  double least = INFINITY, best = 0, last = 0;
  for (int k = -SIDE; k <= SIDE && cycles * cycle + k * stride <= longest + 2 * stride; k++) {
    last = cycles * cycle + k * stride;
    const double found = unlikeness(m, overlap_at(m, last), last);
    best = found < least ? last : best;
    least = fmin(found, least);
  }
  if (best < cycles * cycle - (SIDE - 0.5) * stride || best == last)
    return no_match;
  /* A signal that only drifts is like itself after any lag. */
  const double between = best - cycle / 2, least_contrast = 0.2;
  return unlikeness(m, overlap_at(m, between), between) > least + least_contrast
             ? polish(m, best, stride)
             : no_match;
}

static double range_of(samples x) {
  double least = x.at[0], most = least;
  for (int k = 1; k < x.count; k++) {
    least = fmin(least, x.at[k]);
    most = fmax(most, x.at[k]);
  }
  return most - least;
}

static periodicity period_of_strongest(arena *pool, samples x, double noise) {
  enum { MOST_CYCLES = 8 };
  /* A subharmonic below the first share moves no average by a tenth of that. Above the second, the
   * peak of the spectrum is the better guide, if so many cycles set it apart from others. */
  const double negligible_miss = 1e-4, irregular_miss = 0.02, resolving_cycles = 4;
  const spectrum s = spectrum_of(pool, x);
  const double frequency = strongest_frequency(&s), cycles_held = frequency * length_of(x);
  if (!(cycles_held > 1))
    return (periodicity){0};
  const matcher m = {without_trend(pool, x, NULL), arena_allocate(pool, x.count, sizeof(double))};
  if (range_of(m.x) <= noise)
    return (periodicity){0};
  match best = no_match;
  int cycles = 1;
  for (int k = 1; k <= MOST_CYCLES && best.miss > negligible_miss; k++) {
    const match next = match_near(&m, 1 / frequency, k);
    if (next.miss < best.miss / 4) {
      best = next;
      cycles = k;
    }
  }
  if (best.miss > rough_miss && range_of(m.x) < range_of(x) / 10) /* a drift with some noise */
    return (periodicity){0};
  if (best.miss > irregular_miss && cycles_held >= resolving_cycles)
    return (periodicity){1 / frequency, 1, best.miss};
  return (periodicity){best.lag / cycles, cycles, best.miss, best.miss <= irregular_miss};
}

static samples differences_of(arena *pool, samples x) {
  double *steps = arena_allocate(pool, x.count - 1, sizeof *steps);
  for (int k = 0; k < x.count - 1; k++)
    steps[k] = x.at[k + 1] - x.at[k];
  return (samples){x.count - 1, steps};
}

/* A drift may hide an oscillation that the differences show. They also raise noise and harmonics,
 * so only what roughly repeats in them counts. */
periodicity periodicity_of(samples x, double noise) {
  enum { LEAST_SAMPLES = 8 };
  if (x.count < LEAST_SAMPLES)
    return (periodicity){0};
  arena pool = {0};
  periodicity found = period_of_strongest(&pool, x, noise);
  if (found.cycle == 0) {
    arena_release(&pool);
    const periodicity hidden = period_of_strongest(&pool, differences_of(&pool, x), noise);
    found = hidden.miss < rough_miss ? hidden : found;
  }
  arena_release(&pool);
  return found;
}
