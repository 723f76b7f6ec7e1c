/* Which of several approximations to one unknown limit is nearest to it, if their levels can tell.
 */
#ifndef VERIFY_CONVERGENCE_RANKING_H
#define VERIFY_CONVERGENCE_RANKING_H

#include "verify/convergence/error_bar.h"

enum { MAX_RANKED = 12 };

/* Measures within this ratio are alike. */
static const double tie_ratio = 1.1;

typedef enum {
  RANKED,
  ALIKE,
  UNDECIDED,
  LACKS_BAR,
  LIMITS_DIFFER /* the bars have no point in common */
} ranking_verdict;

typedef struct {
  ranking_verdict verdict;
  double low, high, limit; /* where the limit may lie, and its best estimate; or NaN */
  bool wins[MAX_RANKED];   /* if ranked: wherever it lies, these are nearer than all the others */
} ranking;

/* Differences of at most `noise` count for nothing. */
ranking rank_estimates(int count, const limit_estimate estimates[], double noise);

#endif
