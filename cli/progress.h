/* Progress on standard error: a bar on a terminal, and otherwise a line for each solve. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "verify/base/arena.h"

#include <jansson.h>
#include <stdbool.h>

typedef enum { SILENT, LINES, BAR } progress_style;

typedef struct {
  const char *id;
  double cost;      /* in any unit that all solves share */
  double fraction;  /* of what was left to do; 1 once it has ended */
  double inherited; /* the fraction that a checkpoint brought */
  double started;   /* 0 until then */
  double updated;   /* when the fraction last changed */
} solve_progress;

typedef struct {
  arena pool;
  progress_style style;
  int workers, count, ended;
  solve_progress *solves;
  double last_shown;
} progress;

progress progress_create(bool quiet, int workers);
void progress_release(progress *p);

/* Announces one more solve. Solves are numbered in this order. */
void progress_expect(progress *p, const char *id, double cost);

void progress_advance(progress *p, int solve, double fraction, const char *detail);

/* The solve goes on from a checkpoint at this time. */
void progress_restart(progress *p, int solve, double time, double end);

/* Prints a line of its own, also when quiet. */
void progress_remark(const progress *p, const char *format, ...) PRINTF_LIKE(2, 3);

/* `run` is the solve's entry in the results, or NULL if it was refused. */
void progress_end(progress *p, int solve, const json_t *run);

#endif
