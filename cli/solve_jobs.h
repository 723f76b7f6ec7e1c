/* Solves many cases side by side. */
#ifndef CLI_SOLVE_JOBS_H
#define CLI_SOLVE_JOBS_H

#include "cli/arguments.h"
#include "store/saved_solve.h"

typedef struct {
  const char *id;
  flow_case c; /* loaded */
  run_options wanted;
  const case_source *restarted; /* its source if it is to restart halfway, or NULL */
  saved_solve *saved;           /* where it is saved as it goes, or NULL */
  bool may_go_on;               /* to a later end, so that its last state is kept */
  const char *history;          /* the file for its history, or NULL */
  FILE *scratch;                /* that file, if it is a temporary one */
  outcome outcome;              /* as from run_case */
  failure why;                  /* its status is EXIT_OK unless the solve was refused or lost */
} solve_job;

/* Fills the outcome of each item that has none. The costliest start first, so that none is left to
 * run alone at the end; no outcome depends on the order. */
void solve_jobs(solve_job *const items[], int count, const arguments *a);

#endif
