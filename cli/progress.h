/* Progress on standard error: a bar on a terminal, and otherwise a line for each solve. */
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "solver/weakflow.h"

#include <jansson.h>
#include <time.h>

typedef enum { SILENT, LINES, BAR } progress_style;

typedef struct {
  wf_monitor monitor;
  progress_style style;
  int solves, solves_done;
  double cells, cells_done; /* the measure of work */
  const char *current;
  time_t last_line;
} progress;

progress progress_create(bool quiet);

/* Announces one more solve. */
void progress_expect(progress *p, double cells);

void progress_begin(progress *p, const char *id);

/* `run` is the solve's entry in the results, or NULL if it was refused. */
void progress_end(progress *p, const json_t *run);

#endif
