/* The interval about a finest value that should hold its limit. docs/error-bars.md gives the rules.
 */
#ifndef VERIFY_CONVERGENCE_ERROR_BAR_H
#define VERIFY_CONVERGENCE_ERROR_BAR_H

#include "verify/convergence/least_squares.h"

typedef enum {
  NO_BAR,
  BY_ROUND_OFF,
  BY_GCI,
  BY_WIDENED_GCI,
  BY_RANGE,
  BY_LEAST_SQUARES,
  BAR_PROCEDURES
} bar_procedure;

extern const char *const bar_procedure_names[BAR_PROCEDURES];

typedef struct {
  bar_procedure procedure;
  double half_width;      /* NaN without a bar */
  double of_three_levels; /* the half-width from the finest three alone, or NaN */
  least_squares_fit fit;  /* only by least squares */
} error_bar;

extern const error_bar no_bar;

/* All that the levels say of a value's limit. */
typedef struct {
  double value; /* the finest */
  convergence trend;
  error_bar bar;
  /* Why the trend's order may mislead. */
  bool is_rounded;   /* the last change is under ten units of the last digit */
  bool is_unlikely;  /* it is so far from the method's that the levels cannot be asymptotic */
  bool is_unsettled; /* the levels before show another */
  behaviour overall; /* of all levels, if they are fitted; otherwise the trend's */
} limit_estimate;

limit_estimate estimate_limit(level_values v);

static inline bool has_credible_order(const limit_estimate *e) {
  return e->trend.behaviour == MONOTONE && !e->is_rounded && !e->is_unlikely && !e->is_unsettled;
}

#endif
