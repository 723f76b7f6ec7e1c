/* Quantities on ever finer meshes or time steps, and what their convergence says of their accuracy.
 */
#ifndef VERIFY_ACCURACY_REFINEMENT_H
#define VERIFY_ACCURACY_REFINEMENT_H

#include "verify/results/figures.h"

/* An error tends to zero, and any other quantity to a limit that is not known. Outputs are what the
 * user asked for. Details are only recorded, and not shown. */
typedef enum { AN_ERROR, AN_OUTPUT, A_VALUE, A_DETAIL } quantity_role;

typedef struct {
  series at; /* its `cells` are the series' sizes */
  quantity_role role;
  double noise;  /* what is smaller is round-off, or the solver's tolerance */
  double digits; /* the unit of the last digit, if the values were read from text */
  convergence trend;
  /* If the pressure's level would swamp its changes: the values less a constant, in all digits. */
  bool has_gauge;
  double gauge[MAX_LEVELS];
} quantity;

typedef struct {
  const char *size_name, *h_name; /* such as "cells" and "cells^(-1/2)" */
  int levels;
  double sizes[MAX_LEVELS];
  double formal_order; /* the method's, or NaN */
  int count;
  quantity *quantities;
} refinement_series;

#define FOR_QUANTITIES(q, of)                                                                      \
  for (const quantity *(q) = (of)->quantities; (q) && (q) < (of)->quantities + (of)->count; (q)++)

static inline double finest_value(const quantity *q) {
  return q && q->at.levels > 0 ? q->at.values[q->at.levels - 1] : NAN;
}

/* Whether it is an error, other than that of a single component. */
bool is_shown_error(const quantity *q);

/* Whether it is an output; or if there are none, a force or the energy. Of these, so many get a
 * sentence and a plot. */
bool is_highlighted(const refinement_series *of, const quantity *q);
enum { MAX_HIGHLIGHTED = 8 };

/* Whether its order is so far from the method's that the levels cannot be asymptotic. An unknown
 * method is taken to have an order of at most 5. With degree 2 a force gains an order on the
 * velocity. */
static inline bool has_unlikely_order(const refinement_series *of, const quantity *q) {
  return q->trend.order < 0.5 ||
         q->trend.order > fmin(of->formal_order, 5) + 1 + (of->formal_order == 3);
}

/* The half width of the band that the GCI gives, or NaN. */
static inline double band_of(const quantity *q) {
  return gci_safety * fabs(q->trend.extrapolated - finest_value(q));
}

/* Analyses the quantity, adds it to the refinement series, and records its convergence in the
 * results. */
void refinement_add(study_record *record, refinement_series *to, quantity q);

/* NULL if the refinement series has no such quantity. */
const quantity *refinement_find(const refinement_series *in, const char *name);

/* Of the study's runs of one variant, or of all if that is "". One run gives a refinement series
 * without orders, and no record. */
refinement_series refinement_of_runs(study_record *record, const char *variant);

/* The last of those runs. */
run_view finest_run(study_record *record, const char *variant);

/* Adds the findings, tables and plots to the study. */
void refinement_report(study_record *record, const refinement_series *of);

#endif
