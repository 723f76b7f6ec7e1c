#include "verify/signal/summary.h"

#include "verify/signal/period.h"

#include <math.h>

const char *const statistic_names[STATISTICS] = {[STAT_MEAN] = "mean",
                                                 [STAT_RMS] = "rms",
                                                 [STAT_MIN] = "min",
                                                 [STAT_MAX] = "max",
                                                 [STAT_FREQUENCY] = "frequency"};

const char *const signal_kind_names[SIGNAL_KINDS] = {[SIGNAL_APERIODIC] = "aperiodic",
                                                     [SIGNAL_CONSTANT] = "constant",
                                                     [SIGNAL_PERIODIC] = "periodic",
                                                     [SIGNAL_IRREGULAR] = "irregular"};

static bool are_finite(samples x) {
  for (int k = 0; k < x.count; k++)
    if (!isfinite(x.at[k]))
      return false;
  return true;
}

/* Compares the first stretch of this length with the last. Each of the mean and the rms may change
 * by 1% of itself. A mean near zero is held to the rms instead; and a drift of a tenth of the rms
 * is the most that leaves the rms itself good to 0.2%. */
static void judge_settling(samples x, double stretch, double negligible, signal_summary *s) {
  const interval extremes = {s->of[STAT_MIN], s->of[STAT_MAX]};
  const bool are_periods = s->verdict.cycles > 0;
  const averages early = averages_between(x, extremes, 0, stretch, are_periods),
                 late = averages_between(x, extremes, length_of(x) - stretch, length_of(x),
                                         are_periods);
  const double drift = fabs(late.mean - early.mean), growth = fabs(late.rms - early.rms);
  const double rms = s->of[STAT_RMS], size = fmax(fabs(s->of[STAT_MEAN]), rms);
  s->verdict.change = fmax(drift, growth);
  s->verdict.has_settled = drift <= fmax(fmin(0.01 * size, 0.1 * rms), negligible) &&
                           growth <= fmax(0.01 * rms, negligible);
}

signal_summary summarise_signal(samples x, signal_sizes sizes) {
  if (!are_finite(x))
    return (signal_summary){{NAN, NAN, NAN, NAN, NAN}, {.change = NAN}};
  const double length = length_of(x), least = samples_extreme(x, -1), most = samples_extreme(x, 1);
  const bool is_constant = most - least <= sizes.noise;
  const periodicity p = is_constant ? (periodicity){0} : periodicity_of(x, sizes.noise);
  /* The slack keeps a last period that only the error of the period would cut off. */
  const double period = p.cycle * p.cycles, slack = 1e-6;
  const int periods = period > 0 ? (int)(length / period * (1 + slack)) : 0, half = periods / 2;
  const averages a =
      averages_between(x, (interval){least, most},
                       periods > 0 ? fmax(length - periods * period, 0) : 0, length, periods > 0);
  signal_summary s = {{[STAT_MEAN] = a.mean,
                       [STAT_RMS] = a.rms,
                       [STAT_MIN] = least,
                       [STAT_MAX] = most,
                       [STAT_FREQUENCY] = periods > 0 ? 1 / (p.cycle * sizes.step) : 0},
                      {is_constant    ? SIGNAL_CONSTANT
                       : periods == 0 ? SIGNAL_APERIODIC
                       : p.repeats    ? SIGNAL_PERIODIC
                                      : SIGNAL_IRREGULAR,
                       periods * p.cycles}};
  judge_settling(x, periods > 0 ? fmax(half, 1) * period : length / 2,
                 fmax(sizes.negligible, sizes.noise), &s);
  /* Without a period, two like halves may be one swing out and back. */
  if (s.verdict.kind == SIGNAL_APERIODIC)
    s.verdict.has_settled = most - least <= 2 * sizes.negligible;
  return s;
}
