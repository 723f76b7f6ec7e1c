#include "cli/progress.h"

#include "verify/json.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const char clear_line[] = "\r\033[K";

static void draw_bar(const progress *p, const char *detail) {
  static const char full[] = "####################";
  const int length = (int)strlen(full), filled = (int)(length * p->cells_done / p->cells);
  struct winsize window = {0};
  const int width =
      ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col ? window.ws_col : 80;
  char line[512];
  snprintf(line, sizeof line, "[%-*.*s] %d/%d %.200s%s", length, filled, full, p->solves_done + 1,
           p->solves, p->current, detail);
  fprintf(stderr, "%s%.*s", clear_line, width - 1, line);
}

static void on_step(wf_monitor *self, const wf_progress *step) {
  enum { SECONDS_BETWEEN_LINES = 10 };
  progress *p = (progress *)self;
  char detail[128];
  snprintf(detail, sizeof detail, ": %d cells, step %d of size %.0e, viscosity %.3g", step->cells,
           step->iteration, step->step, step->viscosity);
  if (p->style == BAR) {
    draw_bar(p, detail);
  } else if (p->style == LINES && time(NULL) - p->last_line >= SECONDS_BETWEEN_LINES) {
    fprintf(stderr, "[%d/%d] %s%s\n", p->solves_done + 1, p->solves, p->current, detail);
    p->last_line = time(NULL);
  }
}

progress progress_create(bool quiet) {
  const char *terminal = getenv("TERM");
  const bool can_redraw = isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
  return (progress){.monitor = {on_step}, .style = quiet ? SILENT : can_redraw ? BAR : LINES};
}

void progress_expect(progress *p, double cells) {
  p->solves++;
  p->cells += cells;
}

void progress_begin(progress *p, const char *id) {
  p->current = id;
  p->last_line = time(NULL);
  if (p->style == BAR)
    draw_bar(p, "");
}

void progress_end(progress *p, const json_t *run) {
  if (p->style == BAR)
    fputs(clear_line, stderr);
  if (!run)
    return;
  p->solves_done++;
  p->cells_done += number_at(run, "cells");
  if (p->style == LINES)
    fprintf(stderr, "[%d/%d] %s: %s, %.0f cells, %.2f s\n", p->solves_done, p->solves, p->current,
            text_at(run, "status"), number_at(run, "cells"), number_at(run, "seconds"));
}
