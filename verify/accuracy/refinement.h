/* Quantities on ever finer meshes or time steps, and what their convergence says of their accuracy.
 */
#ifndef VERIFY_ACCURACY_REFINEMENT_H
#define VERIFY_ACCURACY_REFINEMENT_H

#include "verify/accuracy/omissions.h"
#include "verify/results/convergence_entry.h"
#include "verify/results/figures.h"

/* An error tends to zero, and any other quantity to a limit that is not known. Outputs are what the
 * user asked for. Details are only recorded, and not shown. */
typedef enum { AN_ERROR, AN_OUTPUT, A_VALUE, A_DETAIL } quantity_role;

typedef struct {
  series at; /* its `cells` are the series' sizes */
  quantity_role role;
  double noise;           /* what is smaller is round-off, or the solver's tolerance */
  double digits;          /* the unit of the last digit, if the values were read from text */
  bool has_gaps;          /* a table lacks its value in a row that is finer than its first */
  bool is_only_tabulated; /* it gets no finding */
  /* An error's floor may be known from more than its values. It is 0 if there is none. */
  bool has_known_floor;
  double known_floor;
  /* Each is NULL or a sentence: one for any verdict on its order, and why that order is void. */
  const char *caveat, *objection;
  omission_set omitted;
  limit_estimate estimate; /* an error has only its trend */
  /* If the pressure's level would swamp its changes: the values less a constant, in all digits. */
  bool has_gauge;
  double gauge[MAX_LEVELS];
} quantity;

typedef struct {
  const char *size_name, *h_name; /* such as "cells" and "cells^(-1/2)" */
  int levels;
  double sizes[MAX_LEVELS];
  double formal_order;      /* the method's, or NaN */
  const omissions *omitted; /* NULL for a table */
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

/* Whether it is an output; or if there are none, a force, a lumped pressure or the energy. Of
 * these, so many get a sentence and a plot. */
bool is_highlighted(const refinement_series *of, const quantity *q);
enum { MAX_HIGHLIGHTED = 8 };

/* Its name, and in brackets that of its series if it has one. */
const char *quantity_label(study_record *record, const quantity *q);

typedef struct {
  int count;
  int at[3]; /* from coarse to fine */
} chosen_levels;

/* The finest level and the next coarser ones, passing over those that are too close to it or to
 * each other to show an order, as far as there are others. None if there are fewer than `count`. */
chosen_levels spaced_levels(const quantity *q, int count);

/* Of the quantity on those levels, as if it had that role. */
convergence trend_on_levels(const quantity *q, chosen_levels levels, quantity_role role);

/* An error's limit, if that is most of it: some other error then hides the one that the levels
 * reduce. Otherwise NaN. */
double floor_of_error(const quantity *q);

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

/* Adds the findings, the verdicts on expected orders, the tables and the plots to the study. */
void refinement_report(study_record *record, const refinement_series *of);

/* Plots a value on its levels, with their error bars. */
void plot_levels(json_t *plot, const char *label, int colour, const quantity *q);

#endif
