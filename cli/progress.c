#include "cli/progress.h"

#include "verify/base/machine.h"
#include "verify/results/run_entry.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static const char clear_line[] = "\r\033[K";

progress progress_create(bool quiet, int workers) {
  const char *terminal = getenv("TERM");
  const bool can_redraw = isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
  return (progress){.style = quiet        ? SILENT
                             : can_redraw ? BAR
                                          : LINES,
                    .workers = workers,
                    .last_shown = seconds_now()};
}

void progress_release(progress *p) { arena_release(&p->pool); }

void progress_expect(progress *p, const char *id, double cost) {
  *APPEND(&p->pool, p->solves, p->count) = (solve_progress){.id = id, .cost = cost};
}

typedef struct {
  double fraction;
  char time_left[48]; /* empty while there is little to go by, or little left */
} estimate;

/* The work done so far gives the seconds for each unit of cost. What is left is shared by the
 * workers, but takes no less than its longest solve. */
static estimate estimate_of(const progress *p) {
  double cost = 0, done = 0, spent = 0, left = 0, longest = 0;
  for (const solve_progress *s = p->solves; s < p->solves + p->count; s++) {
    cost += s->cost;
    done += s->fraction * s->cost;
    spent += s->updated - s->started;
  }
  for (const solve_progress *s = p->solves; done > 0 && s < p->solves + p->count; s++) {
    const double since_update = s->started > 0 ? seconds_now() - s->updated : 0;
    const double own = fmax((1 - s->fraction) * s->cost * spent / done - since_update, 0);
    left += own;
    longest = fmax(longest, own);
  }
  left = fmax(left / p->workers, longest);
  estimate e = {.fraction = done / cost};
  if (spent >= 1 && left >= 1)
    snprintf(e.time_left, sizeof e.time_left, "; about %.0f %s left",
             left < 100    ? left
             : left < 6000 ? left / 60
                           : left / 3600,
             left < 100    ? "s"
             : left < 6000 ? "min"
                           : "h");
  return e;
}

static void draw_bar(const progress *p, const char *id, const char *detail) {
  static const char full[] = "##########";
  const estimate e = estimate_of(p);
  const int length = (int)strlen(full), filled = (int)(length * e.fraction);
  struct winsize window = {0};
  const int width =
      ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col ? window.ws_col : 80;
  char line[512];
  snprintf(line, sizeof line, "[%-*.*s] %d/%d%s; %.200s: %s", length, filled, full, p->ended,
           p->count, e.time_left, id, detail);
  fprintf(stderr, "%s%.*s", clear_line, width - 1, line);
}

void progress_remark(const progress *p, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fputs(p->style == BAR ? clear_line : "", stderr);
  vfprintf(stderr, format, arguments);
  fputc('\n', stderr);
  va_end(arguments);
}

void progress_restart(progress *p, int solve, double time, double end) {
  solve_progress *s = &p->solves[solve];
  s->inherited = fmin(time / end, 1 - 1e-9); /* some must be left, even at the last step */
  s->cost *= 1 - s->inherited;
  if (p->style != SILENT)
    progress_remark(p, "%s: going on from its checkpoint at t = %.6g of %g", s->id, time, end);
}

void progress_advance(progress *p, int solve, double fraction, const char *detail) {
  const double now = seconds_now(), between_bars = 0.2, between_lines = 10;
  solve_progress *s = &p->solves[solve];
  fraction = fmax(fraction - s->inherited, 0) / (1 - s->inherited);
  if (s->started == 0)
    s->started = s->updated = now;
  if (fraction > s->fraction)
    s->updated = now;
  s->fraction = fraction;
  if (p->style == SILENT || now - p->last_shown < (p->style == BAR ? between_bars : between_lines))
    return;
  p->last_shown = now;
  if (p->style == BAR)
    draw_bar(p, s->id, detail);
  else
    fprintf(stderr, "[%d/%d] %s: %s%s\n", p->ended, p->count, s->id, detail,
            estimate_of(p).time_left);
}

void progress_end(progress *p, int solve, const json_t *run) {
  solve_progress *s = &p->solves[solve];
  s->updated = s->started > 0 ? seconds_now() : 0;
  if (s->fraction > 0) /* what a run that stopped early left undone is no work */
    s->cost *= s->fraction;
  s->fraction = 1;
  p->ended++;
  if (p->style == BAR && p->ended == p->count)
    fputs(clear_line, stderr);
  if (p->style != LINES || !run)
    return;
  p->last_shown = seconds_now();
  const run_view solved = view_run(run);
  fprintf(stderr, "[%d/%d] %s: %s, %.0f cells, %.2f s%s\n", p->ended, p->count, s->id,
          solved.status_name, solved.cells, solved.seconds, estimate_of(p).time_left);
}
