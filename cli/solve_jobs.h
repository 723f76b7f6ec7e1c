/* Solves many cases side by side. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "cli/arguments.h"
#include "store/saved_solve.h"

typedef struct {
  const char *id;
  flow_case c; /* loaded */
  extras wish;
  const slot *slot; /* where it is saved as it goes, or NULL */
  outcome outcome;  /* as from run_case */
  failure why;      /* its status is EXIT_WELL unless the solve was refused or lost */
} batch_item;

/* Fills the outcome of each item that has none. The dearest start first, so that none is left to
 * run alone at the end; no outcome depends on the order. */
void solve_batch(batch_item *const items[], int count, const arguments *a);

#endif
