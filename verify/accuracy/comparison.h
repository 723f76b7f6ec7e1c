/* Variants of one case, side by side. */
#ifndef VERIFY_ACCURACY_COMPARISON_H
#define VERIFY_ACCURACY_COMPARISON_H

#include "verify/accuracy/refinement.h"
#include "verify/convergence/ranking.h"

enum { MAX_VARIANTS = MAX_RANKED }; /* as many as a picture has panels */

typedef struct {
  int count;
  const char *names[MAX_VARIANTS];
  run_view runs[MAX_VARIANTS]; /* the finest of each */
  refinement_series refinements[MAX_VARIANTS];
} variant_list;

/* The judge of `weakflow compare`. */
void comparison_judge(study_record *record);

/* Its figures: flows on one scale, their differences, and the curves of all on common axes. */
void comparison_draw(study_record *record, const variant_list *all);

/* The names of those whose measure is within 10% of the least, or below the noise; "alike" if that
 * is all of them, and "" if one is missing. */
const char *names_of_least(study_record *record, int count, const char *const names[],
                           const double measures[], double noise);

#endif
