#include "verify/convergence/least_squares.h"

#include "verify/base/arena.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_min.h>
#include <gsl/gsl_multifit.h>
#include <math.h>

const char *const error_model_names[ERROR_MODELS] = {
    [FREE_ORDER] = "free-order", [FIXED_ORDER] = "fixed-order", [TWO_TERMS] = "two-terms"};

/* The levels without their units: h over the finest, and φ less the finest over its range. */
typedef struct {
  int n;
  bool is_weighted;
  double h[MAX_LEVELS], phi[MAX_LEVELS], weights[MAX_LEVELS]; /* the weights sum to 1 */
} scaled_levels;

static scaled_levels scale_levels(const level_values *v, double range, bool is_weighted) {
  scaled_levels s = {v->levels, is_weighted};
  double sum = 0;
  for (int i = 0; i < s.n; i++) {
    s.h[i] = v->h[i] / v->h[s.n - 1];
    s.phi[i] = (v->values[i] - v->values[s.n - 1]) / range;
    sum += s.weights[i] = is_weighted ? 1 / s.h[i] : 1;
  }
  for (int i = 0; i < s.n; i++)
    s.weights[i] /= sum;
  return s;
}

/* σ = √(Σ n wᵢ rᵢ² / (n − k)), for k parameters. A fit that has overflowed is never the best. */
static double deviation_of(const scaled_levels *s, double weighted_squares, error_model model) {
  const double sigma = sqrt(s->n * weighted_squares / (s->n - (model == FIXED_ORDER ? 2 : 3)));
  return isnan(sigma) ? INFINITY : sigma;
}

static least_squares_fit fit_one_term(const scaled_levels *s, error_model model, double order) {
  least_squares_fit fit = {model, s->is_weighted, .exponents = {order}};
  double powers[MAX_LEVELS], covariance[3], squares;
  for (int i = 0; i < s->n; i++)
    powers[i] = pow(s->h[i], order);
  gsl_fit_wlinear(powers, 1, s->weights, 1, s->phi, 1, s->n, &fit.limit, fit.terms, &covariance[0],
                  &covariance[1], &covariance[2], &squares);
  fit.deviation = deviation_of(s, squares, model);
  return fit;
}

static least_squares_fit fit_two_terms(const scaled_levels *s, double low, double high) {
  enum { K = 3 };
  double powers[MAX_LEVELS][K], c[K] = {0}, covariance[K * K], squares = NAN;
  for (int i = 0; i < s->n; i++)
    for (int k = 0; k < K; k++)
      powers[i][k] = pow(s->h[i], (double[K]){0, low, high}[k]);
  const gsl_matrix_view x = gsl_matrix_view_array(powers[0], s->n, K);
  const gsl_vector_const_view w = gsl_vector_const_view_array(s->weights, s->n);
  const gsl_vector_const_view y = gsl_vector_const_view_array(s->phi, s->n);
  gsl_vector_view found = gsl_vector_view_array(c, K);
  gsl_matrix_view spread = gsl_matrix_view_array(covariance, K, K);
  gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(s->n, K);
  if (!work)
    out_of_memory(0);
  if (isfinite(powers[0][K - 1]))
    gsl_multifit_wlinear(&x.matrix, &w.vector, &y.vector, &found.vector, &spread.matrix, &squares,
                         work);
  gsl_multifit_linear_free(work);
  return (least_squares_fit){TWO_TERMS,   s->is_weighted,
                             c[0],        {c[1], c[2]},
                             {low, high}, .deviation = deviation_of(s, squares, TWO_TERMS)};
}

static double variance_at(double order, void *levels) {
  return pow(fit_one_term(levels, FREE_ORDER, order).deviation, 2);
}

/* Brent's method, within a step of an order that is better than those a step away. */
static double improve_order(scaled_levels *s, double order, double step) {
  gsl_function variance = {variance_at, s};
  gsl_min_fminimizer *search = gsl_min_fminimizer_alloc(gsl_min_fminimizer_brent);
  if (!search)
    out_of_memory(0);
  int status = gsl_min_fminimizer_set(search, &variance, order, order - step, order + step);
  for (int k = 0; status == 0 && k < 40; k++) {
    status = gsl_min_fminimizer_iterate(search);
    order = gsl_min_fminimizer_x_minimum(search);
  }
  gsl_min_fminimizer_free(search);
  return order;
}

/* Scattered values give σ several minima in p, so a scan comes first. It steps over p = 0, where
 * the model has no limit. */
static least_squares_fit fit_free_order(scaled_levels *s) {
  enum { FIRST = -32, LAST = 64 };
  const double step = 0.25;
  double best = NAN, least = INFINITY;
  for (int k = FIRST; k < LAST; k++) {
    const double order = (k + 0.5) * step, variance = variance_at(order, s);
    best = variance < least ? order : best;
    least = fmin(variance, least);
  }
  return fit_one_term(s, FREE_ORDER, improve_order(s, best, step));
}

static least_squares_fit closer_of(least_squares_fit a, least_squares_fit b) {
  return b.deviation < a.deviation ? b : a;
}

/* 2 for an order that the method can have, 1 for any other positive one, and 0 for the rest. */
static int merit_of(const least_squares_fit *fit, double formal_order) {
  const double order = fit->exponents[0];
  return (order > 0) + (order >= least_order && order <= formal_order);
}

static least_squares_fit choose_fit(scaled_levels both[2], double formal_order) {
  const least_squares_fit equal = fit_free_order(&both[0]), weighted = fit_free_order(&both[1]);
  const int lead = merit_of(&equal, formal_order) - merit_of(&weighted, formal_order);
  least_squares_fit fit = lead > 0 ? equal : lead < 0 ? weighted : closer_of(equal, weighted);
  const double order = fit.exponents[0], high = fmax(formal_order, 2), low = high - 1;
  if (merit_of(&fit, formal_order) < 2) {
    fit.deviation = INFINITY;
    for (const scaled_levels *s = both; s < both + 2; s++) {
      fit = closer_of(fit, fit_one_term(s, FIXED_ORDER, low));
      fit = closer_of(fit, fit_one_term(s, FIXED_ORDER, high));
      if (!(order > formal_order))
        fit = closer_of(fit, fit_two_terms(s, low, high));
    }
  }
  fit.observed_order = order;
  return fit;
}

least_squares_fit fit_levels(const level_values *v) {
  const int n = v->levels;
  const double range = range_of_levels(v);
  scaled_levels both[] = {scale_levels(v, range, false), scale_levels(v, range, true)};
  least_squares_fit fit = choose_fit(both, v->formal_order);
  fit.finest_h = v->h[n - 1];
  fit.limit = v->values[n - 1] + range * fit.limit;
  fit.terms[0] *= range;
  fit.terms[1] *= range;
  fit.deviation *= range;
  fit.mean_change = range / (n - 1);
  fit.safety =
      is_asymptotic_order(fit.observed_order, v->formal_order) && fit.deviation < fit.mean_change
          ? gci_safety
          : doubtful_safety;
  return fit;
}

static double error_at(const least_squares_fit *fit, double h) {
  return fit->terms[0] * pow(h / fit->finest_h, fit->exponents[0]) +
         fit->terms[1] * pow(h / fit->finest_h, fit->exponents[1]);
}

double fit_at(const least_squares_fit *fit, double h) { return fit->limit + error_at(fit, h); }

double fit_uncertainty(const least_squares_fit *fit, double h, double value) {
  const double error = fabs(error_at(fit, h)), sigma = fit->deviation;
  const double scatter = sigma + fabs(value - fit_at(fit, h));
  return sigma < fit->mean_change ? fit->safety * error + scatter
                                  : fit->safety * sigma / fit->mean_change * (error + scatter);
}
