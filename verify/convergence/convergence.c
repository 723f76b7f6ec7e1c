#include "verify/convergence/convergence.h"

#include "verify/base/arena.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_roots.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

const char *const behaviour_names[BEHAVIOURS] = {[MONOTONE] = "monotone",
                                                 [OSCILLATORY] = "oscillatory",
                                                 [DIVERGENT] = "divergent",
                                                 [AT_ROUND_OFF] = "converged",
                                                 [INCOMPLETE] = "incomplete"};

static convergence without_order(behaviour b) { return (convergence){b, NAN, NAN, NAN, NAN}; }

int usable_levels(int levels, const double h[], const double values[]) {
  int i = levels - 1;
  while (i >= 0 && isfinite(values[i]) && h[i] > (i + 1 < levels ? h[i + 1] : 0))
    i--;
  return levels - 1 - i;
}

double range_of_levels(const level_values *v) {
  return gsl_stats_max(v->values, 1, v->levels) - gsl_stats_min(v->values, 1, v->levels);
}

double least_change(double value, double noise) {
  const double round_off = 1e-12;
  return fmax(round_off * fabs(value), noise);
}

double observed_order(double coarse_h, double coarse_error, double fine_h, double fine_error) {
  const double order = log(coarse_error / fine_error) / log(coarse_h / fine_h);
  return isfinite(order) ? order : NAN;
}

convergence converge_noisy_errors(int levels, const double h[], const double errors[],
                                  double noise) {
  enum { FITTED = 4 };
  if (usable_levels(levels, h, errors) < 2)
    return without_order(INCOMPLETE);
  const int last = levels - 1, count = levels < FITTED ? levels : FITTED;
  if (errors[last] <= fmax(noise, 0))
    return without_order(AT_ROUND_OFF);
  if (errors[last] >= errors[last - 1])
    return without_order(DIVERGENT);
  double log_h[FITTED], log_error[FITTED], intercept, covariance[3], misfit;
  for (int i = 0; i < count; i++) {
    log_h[i] = log(h[last - i]);
    log_error[i] = log(errors[last - i]);
  }
  convergence result = without_order(MONOTONE);
  result.order = observed_order(h[last - 1], errors[last - 1], h[last], errors[last]);
  gsl_fit_linear(log_h, 1, log_error, 1, count, &intercept, &result.fitted_order, &covariance[0],
                 &covariance[1], &covariance[2], &misfit);
  return result;
}

/* Level 1 is the finest: r21 = h2/h1 and ε21 = φ2 − φ1. */
typedef struct {
  double log_r21, log_r32, log_ratio; /* the ratio is ε32/ε21 */
} three_levels;

/* For φ = φ∞ + C hᵖ, ε32/ε21 = (r32ᵖ − 1)/(1 − r21⁻ᵖ), which grows with p. GSL refuses an
 * infinite value even at the end of a bracket, so r32ᵖ is taken out before it can overflow. */
static double order_misfit(double p, void *parameters) {
  const three_levels *t = parameters;
  return p * t->log_r32 + log(expm1(-p * t->log_r32) / expm1(-p * t->log_r21)) - t->log_ratio;
}

static double find_order(three_levels *t, double least, double most) {
  gsl_function misfit = {order_misfit, t};
  gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
  if (!solver)
    out_of_memory(0);
  int status = gsl_root_fsolver_set(solver, &misfit, least, most);
  for (int step = 0; status == 0 && step < 100; step++)
    status = gsl_root_fsolver_iterate(solver);
  const double order = status == 0 ? gsl_root_fsolver_root(solver) : NAN;
  gsl_root_fsolver_free(solver);
  return order;
}

convergence converge_noisy_values(int levels, const double h[], const double values[],
                                  double noise) {
  const double most_order = 64;
  if (usable_levels(levels, h, values) < 3)
    return without_order(INCOMPLETE);
  const double *phi = &values[levels - 1], *size = &h[levels - 1];
  const double e21 = phi[-1] - phi[0], e32 = phi[-2] - phi[-1];
  if (fabs(e21) <= least_change(phi[0], noise))
    return without_order(AT_ROUND_OFF);
  if (e32 / e21 < 0 && !(fabs(e32) <= noise))
    return without_order(OSCILLATORY);
  three_levels t = {log(size[-1] / size[0]), log(size[-2] / size[-1]), log(fabs(e32 / e21))};
  if (!(order_misfit(least_positive_order, &t) < 0)) /* NaN if the changes overflow */
    return without_order(DIVERGENT);
  if (order_misfit(most_order, &t) <= 0)
    return without_order(AT_ROUND_OFF);
  convergence result = without_order(MONOTONE);
  result.order = find_order(&t, least_positive_order, most_order);
  const double remainder = e21 / expm1(result.order * t.log_r21);
  result.extrapolated = phi[0] - remainder;
  result.gci = gci_safety * fabs(remainder / phi[0]);
  return result;
}

convergence converge_errors(int levels, const double h[], const double errors[]) {
  return converge_noisy_errors(levels, h, errors, 0);
}

convergence converge_values(int levels, const double h[], const double values[]) {
  return converge_noisy_values(levels, h, values, 0);
}
