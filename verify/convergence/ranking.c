#include "verify/convergence/ranking.h"

#include <math.h>

/* Extrapolations that agree within the GCI's margin of safety confirm each other. The limit is then
 * no further from them than they are from each other, plus the smallest allowance. Variants on the
 * same meshes share much of their error, so that is a whole GCI unless a fourth level bears out the
 * order. */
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
      least =
          fmin(least,
               e->bar.procedure == BY_LEAST_SQUARES ? margin : gci_safety * fabs(limit - e->value));
    }
  const double reach = high - low + least;
  if (credible >= 2 && floor <= ceiling && low - reach <= r->high && high + reach >= r->low) {
    r->low = fmax(r->low, low - reach);
    r->high = fmin(r->high, high + reach);
    r->limit = (low + high) / 2;
  }
}

/* Whether a is nearer than b, and not alike, to every point of the interval. The points for which
 * that holds form an interval too, so the ends decide. */
static bool is_nearer(double a, double b, const ranking *r, double noise) {
  return fabs(b - r->low) > tie_ratio * fabs(a - r->low) + noise &&
         fabs(b - r->high) > tie_ratio * fabs(a - r->high) + noise;
}

static double likeliest_limit(const limit_estimate *e) {
  if (has_credible_order(e))
    return e->trend.extrapolated;
  return e->bar.procedure == BY_LEAST_SQUARES ? e->bar.fit.limit : e->value;
}

/* Whether they differ by no more than a tie allows, beside the smallest of their own corrections.
 */
static bool are_alike(int count, const limit_estimate all[], double noise) {
  double low = INFINITY, high = -INFINITY, least = INFINITY;
  for (const limit_estimate *e = all; e < all + count; e++) {
    low = fmin(low, e->value);
    high = fmax(high, e->value);
    least = fmin(least, fabs(likeliest_limit(e) - e->value));
  }
  return high - low <= (tie_ratio - 1) * least + noise;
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

/* Tries ever larger groups of the nearest. */
static bool find_winners(int count, const limit_estimate all[], double noise, ranking *r) {
  double reach = INFINITY;
  for (const limit_estimate *e = all; e < all + count; e++) {
    const double distance = fabs(e->value - (r->low + r->high) / 2);
    if (distance < reach && try_winners(count, all, distance, noise, r))
      reach = distance;
  }
  return try_winners(count, all, reach, noise, r);
}

ranking rank_estimates(int count, const limit_estimate estimates[], double noise) {
  ranking r = {UNDECIDED, -INFINITY, INFINITY};
  const limit_estimate *narrowest = estimates;
  for (const limit_estimate *e = estimates; e < estimates + count; e++) {
    if (e->bar.procedure == NO_BAR || e->overall == DIVERGENT)
      return (ranking){LACKS_BAR, NAN, NAN, NAN};
    r.low = fmax(r.low, e->value - e->bar.half_width - noise);
    r.high = fmin(r.high, e->value + e->bar.half_width + noise);
    narrowest = e->bar.half_width < narrowest->bar.half_width ? e : narrowest;
  }
  if (r.low > r.high)
    return (ranking){LIMITS_DIFFER, NAN, NAN, NAN};
  r.limit = likeliest_limit(narrowest);
  narrow_to_extrapolations(count, estimates, &r);
  r.limit = fmin(fmax(r.limit, r.low), r.high);
  if (are_alike(count, estimates, noise))
    r.verdict = ALIKE;
  else if (find_winners(count, estimates, noise, &r))
    r.verdict = RANKED;
  return r;
}
