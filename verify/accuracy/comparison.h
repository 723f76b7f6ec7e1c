/* Variants of one case, side by side. */
#ifndef VERIFY_VARIANTS_H
#define VERIFY_VARIANTS_H

#include "verify/accuracy/refinement.h"

enum { MAX_VARIANTS = 12 }; /* as many as a picture has panels */

typedef struct {
  int count;
  const char *names[MAX_VARIANTS];
  const json_t *runs[MAX_VARIANTS]; /* the finest of each */
  ladder ladders[MAX_VARIANTS];
} variant_list;

/* The judge of `weakflow compare`. */
void variants_judge(ledger *l);

/* Its figures: flows on one scale, their differences, and the curves of all on common axes. */
void variants_draw(ledger *l, const variant_list *all);

/* The names of those whose measure is within 10% of the least, or below the noise; "alike" if that
 * is all of them, and "" if one is missing. */
const char *leaders(ledger *l, int count, const char *const names[], const double measures[],
                    double noise);

#endif
