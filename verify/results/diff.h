/* What differs between two results, as docs/check.md describes it. */
#ifndef VERIFY_RESULTS_DIFF_H
#define VERIFY_RESULTS_DIFF_H

#include "verify/base/json.h"

/* A new object with the lists below. Those of numbers have the largest change first. */
json_t *changes_between(const json_t *old, const json_t *new);

typedef enum {
  DIFF_PROVENANCE,
  DIFF_RUNS,
  DIFF_SETTINGS,
  DIFF_VALUES,
  DIFF_VERDICTS,
  DIFF_ITERATIONS,
  DIFF_TIMES,
  DIFF_LISTS
} diff_list;

typedef struct {
  const char *id, *name;
  const json_t *old, *new; /* as the results have them; null where they have nothing */
  double change;           /* relative, in the lists of numbers */
} change_view;

int change_count(const json_t *changes, diff_list list);
change_view change_in(const json_t *changes, diff_list list, int index);

/* How many values are the same in both, but for noise. */
int unmoved_count(const json_t *changes);

#endif
