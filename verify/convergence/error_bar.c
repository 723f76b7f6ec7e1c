#include "verify/convergence/error_bar.h"

#include <math.h>

const char *const bar_procedure_names[BAR_PROCEDURES] = {
    [NO_BAR] = "none",    [BY_ROUND_OFF] = "round-off",
    [BY_GCI] = "gci",     [BY_WIDENED_GCI] = "widened-gci",
    [BY_RANGE] = "range", [BY_LEAST_SQUARES] = "least-squares"};

const error_bar no_bar = {NO_BAR, NAN, NAN};

static level_values finest_levels(level_values v, int count) {
  v.h += v.levels - count;
  v.values += v.levels - count;
  v.levels = count;
  return v;
}

static error_bar bar_by(bar_procedure procedure, double half_width) {
  return isfinite(half_width) ? (error_bar){procedure, half_width, half_width} : no_bar;
}

/* Three values fit some order exactly, so only the method's own order confirms it. A higher one
 * usually comes of a last change that is small by chance, and so the whole change is used. */
static error_bar bar_of_three(const level_values *v, convergence trend) {
  const double *phi = v->values, q = v->formal_order;
  const double remainder = fabs(trend.extrapolated - phi[2]);
  if (trend.behaviour == DIVERGENT)
    return no_bar;
  if (trend.behaviour != MONOTONE)
    return bar_by(BY_RANGE, doubtful_safety * range_of_levels(v));
  if (is_asymptotic_order(trend.order, q))
    return bar_by(BY_GCI, gci_safety * remainder);
  const double at_formal_order = fabs(phi[2] - phi[0]) / (pow(v->h[0] / v->h[2], q) - 1);
  return bar_by(BY_WIDENED_GCI, doubtful_safety * fmax(remainder, at_formal_order));
}

static error_bar bar_of(const level_values *v, convergence trend) {
  const int last = v->levels - 1;
  const level_values three = finest_levels(*v, 3);
  const double noise = least_change(v->values[last], v->noise);
  if (trend.behaviour == AT_ROUND_OFF && fabs(v->values[last] - v->values[last - 1]) <= noise)
    return bar_by(BY_ROUND_OFF, fmax(noise, v->digits / 2));
  error_bar bar = bar_of_three(&three, trend);
  if (bar.procedure != NO_BAR)
    bar = bar_by(bar.procedure, fmax(bar.half_width, v->digits / 2));
  if (v->levels < LEAST_SQUARES_LEVELS)
    return bar;
  const least_squares_fit fit = fit_levels(v);
  const double width = fit_uncertainty(&fit, v->h[last], v->values[last]);
  return isfinite(width)
             ? (error_bar){BY_LEAST_SQUARES, fmax(width, v->digits / 2), bar.half_width, fit}
             : no_bar;
}

/* Unlike the trend's, this is not swayed by the scatter between two meshes that are not nested. */
static behaviour behaviour_of_fit(const level_values *v, const least_squares_fit *fit,
                                  behaviour of_three) {
  bool rises = false, falls = false;
  for (int i = 1; i < v->levels; i++) {
    rises |= v->values[i] > v->values[i - 1];
    falls |= v->values[i] < v->values[i - 1];
  }
  const bool has_limit = fit->observed_order > least_positive_order;
  if (rises && falls && (has_limit || of_three != DIVERGENT))
    return OSCILLATORY;
  return has_limit ? MONOTONE : DIVERGENT;
}

/* An unknown method is taken to have an order of at most 5. With degree 2 a force gains an order on
 * the velocity. */
static bool is_unlikely(double order, double formal_order) {
  return order < least_order || order > fmin(formal_order, 5) + 1 + (formal_order == 3);
}

limit_estimate estimate_limit(level_values v) {
  limit_estimate e = {v.levels > 0 ? v.values[v.levels - 1] : NAN,
                      converge_noisy_values(v.levels, v.h, v.values, v.noise), no_bar};
  e.overall = e.trend.behaviour;
  if (e.trend.behaviour == INCOMPLETE)
    return e;
  v = finest_levels(v, usable_levels(v.levels, v.h, v.values));
  const convergence before = converge_values(v.levels - 1, v.h, v.values);
  e.is_rounded =
      v.digits > least_change(e.value, 0) && fabs(e.value - v.values[v.levels - 2]) < 10 * v.digits;
  e.is_unlikely = is_unlikely(e.trend.order, v.formal_order);
  e.is_unsettled = before.behaviour != INCOMPLETE && !(fabs(e.trend.order - before.order) < 0.5);
  if (e.is_rounded && e.trend.behaviour == AT_ROUND_OFF && range_of_levels(&v) > 0)
    e.overall = e.trend.behaviour = INCOMPLETE; /* the digits that would show the order are lost */
  v.formal_order = isnan(v.formal_order) ? 2 : v.formal_order;
  e.bar = bar_of(&v, e.trend);
  if (e.bar.procedure == BY_LEAST_SQUARES)
    e.overall = behaviour_of_fit(&v, &e.bar.fit, e.trend.behaviour);
  return e;
}
