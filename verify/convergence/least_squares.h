/* The uncertainty of a grid study by the least-squares procedure of Eça and Hoekstra, J. Comput.
 * Phys. 262 (2014) 104–130. They state it for a method of order 2; here that is any formal order q.
 */
#ifndef VERIFY_CONVERGENCE_LEAST_SQUARES_H
#define VERIFY_CONVERGENCE_LEAST_SQUARES_H

#include "verify/convergence/convergence.h"

#include <stdbool.h>

enum { LEAST_SQUARES_LEVELS = 4 }; /* the fewest */

/* Of φ − φ₀: αhᵖ with a fitted p, or with a fixed one, or the sum of two with fixed ones. */
typedef enum { FREE_ORDER, FIXED_ORDER, TWO_TERMS, ERROR_MODELS } error_model;

extern const char *const error_model_names[ERROR_MODELS];

/* φ = limit + Σ terms[k] (h/finest_h)^exponents[k] */
typedef struct {
  error_model model;
  bool is_weighted; /* by 1/h */
  double limit, terms[2], exponents[2], finest_h;
  double deviation;      /* σ */
  double observed_order; /* of the free fit, whichever model was chosen; it may be negative */
  double mean_change;    /* Δ, the values' range over the number of steps between levels */
  double safety;
} least_squares_fit;

/* The orders that show a series to be asymptotic, and the factor of safety without one. */
static const double least_order = 0.5, order_allowance = 0.1, doubtful_safety = 3;

static inline bool is_asymptotic_order(double order, double formal_order) {
  return order >= least_order && order < formal_order + order_allowance;
}

/* The values must be finite, and not all the same. The formal order must be given. */
least_squares_fit fit_levels(const level_values *v);

double fit_at(const least_squares_fit *fit, double h);

/* The half-width of the interval about a level's value that holds the limit; they aim at 95%. */
double fit_uncertainty(const least_squares_fit *fit, double h, double value);

#endif
