/* After Jobard and Lefer (1997): a streamline starts only where no other is near, and ends when it
 * comes much nearer to one, or back to itself. Positions are in pixels, whose centres are whole. */
#include "reports/streamlines.h"

#include <math.h>

typedef struct {
  double x, y;
} position;

/* Who came through a square of a third of the spacing, and at which step. */
typedef struct {
  int line, step;
} visit;

typedef struct {
  const field *f;
  double pixel[2], least_speed;
  int square, columns, rows;
  visit *visits;
  int line;
} tracer;

static const double stride = 0.5;

/* The flow's unit direction. False outside the domain, and where the fluid rests. */
static bool direction_at(const tracer *t, position p, position *direction) {
  const int columns = t->f->raster.columns, rows = t->f->raster.rows;
  if (!(p.x >= 0 && p.y >= 0 && p.x < columns - 1 && p.y < rows - 1))
    return false;
  const int column = (int)p.x, row = (int)p.y;
  double vx = 0, vy = 0;
  for (int j = 0; j < 2; j++)
    for (int i = 0; i < 2; i++) {
      const pixel *corner = &t->f->pixels[(row + j) * columns + column + i];
      const double weight = (1 - fabs(p.x - column - i)) * (1 - fabs(p.y - row - j));
      vx += weight * corner->vx;
      vy += weight * corner->vy;
    }
  const double length = hypot(vx / t->pixel[0], vy / t->pixel[1]);
  *direction = (position){vx / t->pixel[0] / length, vy / t->pixel[1] / length};
  return hypot(vx, vy) > t->least_speed;
}

/* One step of the midpoint rule. False where the flow turns back within it. */
static bool advance(const tracer *t, position *p, double step) {
  position first, middle;
  if (!direction_at(t, *p, &first) ||
      !direction_at(t, (position){p->x + step / 2 * first.x, p->y + step / 2 * first.y}, &middle))
    return false;
  *p = (position){p->x + step * middle.x, p->y + step * middle.y};
  return first.x * middle.x + first.y * middle.y > 0.5 && direction_at(t, *p, &first);
}

/* The visits have a margin of two squares. */
static visit *visit_at(const tracer *t, position p) {
  return &t->visits[((int)p.y / t->square + 2) * t->columns + (int)p.x / t->square + 2];
}

static bool is_clear(const tracer *t, position p) {
  for (int j = -2; j <= 2; j++)
    for (int i = -2; i <= 2; i++)
      if (visit_at(t, p)[j * t->columns + i].line)
        return false;
  return true;
}

/* Follows the flow (sense 1) or goes against it (−1) from the seed. */
static void trace(FILE *out, const tracer *t, position p, int sense) {
  const int steps_in_a_square = (int)(4 * t->square / stride);
  const wf_raster *r = &t->f->raster;
  for (int step = 0;; step += sense) {
    visit *here = visit_at(t, p);
    if (!here->line)
      *here = (visit){t->line, step};
    const bool blocked = here->line != t->line || (step - here->step) * sense > steps_in_a_square;
    const position from = p;
    const bool ends = blocked || !advance(t, &p, sense * stride);
    if (step % 6 == 0 || ends)
      fprintf(out, "%.9g %.9g\n", r->lower[0] + (from.x + 0.5) * t->pixel[0],
              r->lower[1] + (from.y + 0.5) * t->pixel[1]);
    if (ends)
      break;
  }
  fputc('\n', out);
}

int write_streamlines(FILE *out, const field *f, int spacing) {
  const wf_raster *r = &f->raster;
  tracer t = {
      .f = f,
      .pixel = {(r->upper[0] - r->lower[0]) / r->columns, (r->upper[1] - r->lower[1]) / r->rows},
      .square = (spacing + 2) / 3};
  t.columns = r->columns / t.square + 5;
  t.rows = r->rows / t.square + 5;
  for (int i = 0; i < r->columns * r->rows; i++)
    t.least_speed = fmax(t.least_speed, 1e-5 * hypot((double)f->pixels[i].vx, f->pixels[i].vy));
  arena pool = {0};
  t.visits = arena_allocate(&pool, (size_t)t.columns * t.rows, sizeof *t.visits);
  for (int column = t.square / 2; column < r->columns; column += t.square)
    for (int row = t.square + t.square / 2; row < r->rows; row += t.square) {
      const position seed = {column, row};
      if (is_clear(&t, seed) && direction_at(&t, seed, &(position){0})) {
        t.line++;
        trace(out, &t, seed, 1);
        trace(out, &t, seed, -1);
      }
    }
  arena_release(&pool);
  return t.line;
}
