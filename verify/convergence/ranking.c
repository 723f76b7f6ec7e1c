#include "verify/convergence/ranking.h"

#include <math.h>

/* Extrapolations that agree within the GCI's margin of safety confirm each other. The limit is then
 * taken to be no further from them than they are from each other, plus the smallest margin. */
static void narrow_to_extrapolations(int count, const limit_estimate all[], ranking *r) {
  double low = INFINITY, high = -INFINITY, floor = -INFINITY, ceiling = INFINITY, least = INFINITY;
  int credible = 0;
  for (const limit_estimate *e = all; e < all + count; e++)
    if (has_credible_order(e)) {
      const double limit = e->trend.extrapolated,
                   margin = (gci_safety - 1) * fabs(limit - e->value);
      credible++;
      low = fmin(low, limit);
      high = fmax(high, limit);
      floor = fmax(floor, limit - margin);
      ceiling = fmin(ceiling, limit + margin);
      least = fmin(least, margin);
    }
  const double reach = high - low + least;
  if (credible >= 2 && floor <= ceiling && low - reach <= r->high && high + reach >= r->low) {
    r->low = fmax(r->low, low - reach);
    r->high = fmin(r->high, high + reach);
  }
}

/* Whether a is nearer than b, and not alike, to every point of the interval. The points for which
 * that holds form an interval too, so the ends decide. */
static bool is_nearer(double a, double b, const ranking *r, double noise) {
  return fabs(b - r->low) > tie_ratio * fabs(a - r->low) + noise &&
         fabs(b - r->high) > tie_ratio * fabs(a - r->high) + noise;
}

/* Whether it is so at any point: the one nearest to a is the most favourable. */
static bool may_be_nearer(double a, double b, const ranking *r, double noise) {
  const double limit = fmin(fmax(a, r->low), r->high);
  return fabs(b - limit) > tie_ratio * fabs(a - limit) + noise;
}

/* Marks those that are at most `distance` from the interval's middle; true if they beat the rest.
 */
static bool try_winners(int count, const limit_estimate all[], double distance, double noise,
                        ranking *r) {
  int winners = 0;
  for (int k = 0; k < count; k++)
    winners += r->wins[k] = fabs(all[k].value - (r->low + r->high) / 2) <= distance;
  for (int a = 0; a < count; a++)
    for (int b = 0; b < count; b++)
      if (r->wins[a] && !r->wins[b] && !is_nearer(all[a].value, all[b].value, r, noise))
        return false;
  return winners < count;
}

ranking rank_estimates(int count, const limit_estimate estimates[], double noise) {
  ranking r = {ALIKE, -INFINITY, INFINITY};
  for (const limit_estimate *e = estimates; e < estimates + count; e++) {
    if (e->bar.procedure == NO_BAR || e->overall == DIVERGENT)
      return (ranking){LACKS_BAR, NAN, NAN};
    r.low = fmax(r.low, e->value - e->bar.half_width - noise);
    r.high = fmin(r.high, e->value + e->bar.half_width + noise);
  }
  if (r.low > r.high)
    return (ranking){LIMITS_DIFFER, NAN, NAN};
  narrow_to_extrapolations(count, estimates, &r);
  double reach = INFINITY; /* of the smallest group that beats the rest */
  for (int a = 0; a < count; a++) {
    const double distance = fabs(estimates[a].value - (r.low + r.high) / 2);
    if (distance < reach && try_winners(count, estimates, distance, noise, &r))
      reach = distance;
    for (int b = 0; b < count; b++)
      if (may_be_nearer(estimates[a].value, estimates[b].value, &r, noise))
        r.verdict = UNDECIDED;
  }
  if (try_winners(count, estimates, reach, noise, &r))
    r.verdict = RANKED;
  return r;
}
