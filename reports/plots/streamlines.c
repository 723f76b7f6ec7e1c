/* After Jobard and Lefer (1997): a streamline starts only where no other is near, and ends when it
 * comes much nearer to one, or back to itself. Positions are in pixels, whose centres are whole. */
#include "reports/plots/streamlines.h"

#include <math.h>

typedef struct {
  double x, y;
} position;

/* Who came through a square of a third of the spacing, and at which step. */
typedef struct {
  int line, step;
} visit;

typedef struct {
  const raster *flow;
  double pixel[2], least_speed;
  int square, columns, rows;
  visit *visits;
  int line;
} tracer;

static const double stride = 0.5;

/* The flow's unit direction. False outside the domain, and where the fluid rests. */
static bool direction_at(const tracer *t, position p, position *direction) {
  const int columns = t->flow->grid.columns, rows = t->flow->grid.rows;
  if (!(p.x >= 0 && p.y >= 0 && p.x < columns - 1 && p.y < rows - 1))
    return false;
  const int column = (int)p.x, row = (int)p.y;
  double vx = 0, vy = 0;
  for (int j = 0; j < 2; j++)
    for (int i = 0; i < 2; i++) {
      const double *corner = t->flow->pixels[(row + j) * columns + column + i].velocity;
      const double weight = (1 - fabs(p.x - column - i)) * (1 - fabs(p.y - row - j));
      vx += weight * corner[0];
      vy += weight * corner[1];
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

/* Follows the flow (sense 1) or goes against it (−1) from the seed. `out` may be NULL. */
static void trace(FILE *out, const tracer *t, position p, int sense) {
  const int steps_in_a_square = (int)(4 * t->square / stride);
  const wf_raster *grid = &t->flow->grid;
  for (int step = 0;; step += sense) {
    visit *here = visit_at(t, p);
    if (!here->line)
      *here = (visit){t->line, step};
    const bool blocked = here->line != t->line || (step - here->step) * sense > steps_in_a_square;
    const position from = p;
    const bool ends = blocked || !advance(t, &p, sense * stride);
    if (out && (step % 6 == 0 || ends)) {
      write_position(out, grid, pixel_coordinate(grid, 0, from.x),
                     pixel_coordinate(grid, 1, from.y));
      fputs(ends ? "\n\n" : "\n", out);
    }
    if (ends)
      break;
  }
}

/* Across a pipe the velocity within a slice is mere error, which would make a tangle of lines. */
static double least_speed_in(const raster *flow) {
  double through = 0;
  for (int i = 0; i < raster_size(&flow->grid); i++)
    through = fmax(through, fabs(flow->pixels[i].velocity[2]));
  return fmax(1e-5 * raster_top_speed(flow), 1e-2 * through);
}

static tracer tracer_of(arena *pool, const raster *flow, int spacing) {
  const wf_raster *grid = &flow->grid;
  tracer t = {.flow = flow,
              .pixel = {pixel_size(grid, 0), pixel_size(grid, 1)},
              .least_speed = least_speed_in(flow),
              .square = (spacing + 2) / 3};
  t.columns = grid->columns / t.square + 5;
  t.rows = grid->rows / t.square + 5;
  t.visits = arena_allocate(pool, (size_t)t.columns * t.rows, sizeof *t.visits);
  return t;
}

static void trace_through(FILE *out, tracer *t, position seed) {
  t->line++;
  trace(out, t, seed, 1);
  trace(out, t, seed, -1);
}

int write_streamlines(FILE *out, const raster *flow, const raster *guide, int spacing) {
  arena pool = {0};
  tracer in_guide = tracer_of(&pool, guide, spacing), in_flow = tracer_of(&pool, flow, spacing);
  const int square = in_guide.square;
  for (int column = square / 2; column < flow->grid.columns; column += square)
    for (int row = square + square / 2; row < flow->grid.rows; row += square) {
      const position seed = {column, row};
      if (!is_clear(&in_guide, seed) || !direction_at(&in_guide, seed, &(position){0}))
        continue;
      trace_through(flow == guide ? out : NULL, &in_guide, seed);
      if (flow != guide && direction_at(&in_flow, seed, &(position){0}))
        trace_through(out, &in_flow, seed);
    }
  arena_release(&pool);
  return flow == guide ? in_guide.line : in_flow.line;
}
