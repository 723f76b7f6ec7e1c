/* Another solver's files as the levels of a refinement. */
#ifndef VERIFY_JUDGE_FILE_LEVELS_H
#define VERIFY_JUDGE_FILE_LEVELS_H

#include "verify/accuracy/refinement.h"
#include "verify/judge/reading.h"

typedef struct {
  const flow_case *c;
  int count;
  const file_reading *readings; /* in the order given */
  const double *sizes;          /* NULL, or each file's mesh size or time step */
  bool has_direction;           /* otherwise the files show it */
  refined_in direction;
} file_series;

typedef struct {
  refined_in direction;
  enum { FROM_CELLS, FROM_TIMES, FROM_HALVING, FROM_USER } sizes_from;
  refinement_series series;           /* without quantities until add_quantities */
  const file_reading *at[MAX_LEVELS]; /* from coarse to fine */
  double h[MAX_LEVELS];
} file_levels;

static inline const file_reading *finest_reading(const file_levels *l) {
  return l->at[l->series.levels - 1];
}

/* Sorts the files by size, and adds findings on what was assumed or passed over. */
file_levels find_levels(study_record *record, const file_series *files);

/* Whether the three finest levels have one mesh, or as many cells as halving every cell gives.
 * Otherwise the orders scatter with the meshes. */
bool seem_nested(const file_levels *levels);

/* One value of the readings on all levels. */
quantity quantity_on(const file_levels *levels, const char *name, quantity_role role);

/* An error's order between a level and the one before it. */
double order_up_to(const quantity *q, int level);

#endif
