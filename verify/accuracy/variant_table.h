/* A table with a column for each variant, and the rankings in its rows. */
#ifndef VERIFY_ACCURACY_VARIANT_TABLE_H
#define VERIFY_ACCURACY_VARIANT_TABLE_H

#include "verify/accuracy/refinement.h"
#include "verify/convergence/ranking.h"

enum { MAX_VARIANTS = MAX_RANKED }; /* as many as a picture has panels */

typedef struct {
  int count;
  const char *names[MAX_VARIANTS];
  run_view runs[MAX_VARIANTS]; /* the finest of each */
  refinement_series refinements[MAX_VARIANTS];
} variant_list;

/* The names of those whose measure is within 10% of the least, or below the noise; "alike" if that
 * is all of them, and "" if one is missing. */
const char *names_of_least(study_record *record, int count, const char *const names[],
                           const double measures[], double noise);

typedef struct {
  study_record *record;
  const variant_list *all;
  json_t *table;
  json_t *rankings; /* the measures, by the variants that are least in them; NULL if unranked */
  bool is_undecided, has_winner; /* in some output */
} variant_table;

void start_variant_table(variant_table *t, heading h);

/* `least` is only shown. */
void add_row(variant_table *t, const char *title, const double numbers[], const char *least);
void add_words(variant_table *t, const char *title, const char *const words[]);

/* Rows in which smaller is better, and which count among the rankings. */
void add_row_with_least(variant_table *t, const char *title, const double measures[],
                        const char *least);
void add_ranked_row(variant_table *t, const char *title, const double measures[], double noise);

/* One quantity, in each variant. */
typedef struct {
  const quantity *of[MAX_VARIANTS]; /* NULL where it is missing */
  limit_estimate estimates[MAX_VARIANTS];
  double value[MAX_VARIANTS], order[MAX_VARIANTS], limit[MAX_VARIANTS], gci[MAX_VARIANTS];
  double uncertainty[MAX_VARIANTS];
  double noise;
  bool has_order, is_singular;
} readings;

readings read_quantity(const variant_list *all, const char *name);

#endif
