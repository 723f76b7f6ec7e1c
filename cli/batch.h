/* Solves many cases side by side. */
#ifndef CLI_BATCH_H
#define CLI_BATCH_H

#include "cli/command.h"
#include "verify/run.h"

typedef struct {
  const char *id;
  flow_case c; /* loaded */
  extras wish;
  outcome outcome; /* as from run_case */
  failure why;     /* its status is EXIT_WELL unless the solve was refused or lost */
} batch_item;

/* Fills each item's outcome. The dearest start first, so that none is left to run alone at the end;
 * no outcome depends on the order. */
void solve_batch(batch_item *const items[], int count, const arguments *a);

#endif
