/* A picture of a flow: its speed with streamlines, or its pressure, inside the domain's outline. */
#include "reports/figures.h"
#include "reports/streamlines.h"

#include <gsl/gsl_sort.h>
#include <math.h>

/* Eleven points of the perceptually uniform colour map viridis (van der Walt and Smith, CC0). */
static const char palette[] =
    "set palette defined (0 '#440154', 1 '#482475', 2 '#414487', 3 '#355f8d', 4 '#2a788e', \\\n"
    "    5 '#21918c', 6 '#22a884', 7 '#44bf70', 8 '#7ad151', 9 '#bddf26', 10 '#fde725')\n";

enum { LEFT = 125, RIGHT = 195, BOTTOM = 75, TOP = 20, BAR = 22, WIDEST = 1200, TALLEST = 520 };

/* True to the domain's shape, unless that would leave a sliver; the axes' numbers then tell. */
static void size_picture(const wf_raster *r, drawing *d) {
  const double aspect = (double)r->columns / r->rows, height = fmin(TALLEST, WIDEST / aspect);
  d->width = LEFT + (int)round(aspect * height) + RIGHT;
  d->height = BOTTOM + (int)round(height) + TOP;
}

/* The round distance between tics that leaves at least so many pixels between them. */
static double tic_step(double range, int pixels, int least_gap) {
  const double least = range * least_gap / pixels, power = pow(10, floor(log10(least)));
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

typedef struct {
  double low, high;
  bool clipped;
} colour_range;

/* A peak at a corner would take the whole scale, so it is cut off if the rest has under a third. */
static colour_range range_of(arena *pool, const field *f, bool is_speed) {
  const size_t pixels = (size_t)f->raster.columns * f->raster.rows;
  double *values = arena_allocate(pool, pixels, sizeof *values);
  size_t count = 0;
  for (const pixel *p = f->pixels; p < f->pixels + pixels; p++) {
    values[count] = is_speed ? hypot((double)p->vx, p->vy) : p->p;
    count += isfinite(values[count]) != 0;
  }
  if (count == 0)
    return (colour_range){0, 1, false};
  gsl_sort(values, 1, count);
  const size_t tail = count / 200;
  const colour_range all = {is_speed ? 0 : values[0], values[count - 1], false};
  const colour_range bulk = {is_speed ? 0 : values[tail], values[count - 1 - tail], true};
  const colour_range r = 3 * (bulk.high - bulk.low) < all.high - all.low ? bulk : all;
  if (r.high - r.low > 1e-6 * fabs(r.high))
    return r;
  /* constant, as far as floats can tell */
  return (colour_range){r.low, r.low + (r.low == 0 ? 1 : 1e-3 * fabs(r.low)), r.clipped};
}

static void write_colour_scale(const drawing *d, colour_range range, const char *quantity) {
  const double low = range.low, high = range.high;
  fprintf(d->script.stream,
          "%sset cbrange [%.9g:%.9g]\nset cbtics %g\nset cblabel '%s%s'\n"
          "set colorbox user origin screen %.4f, screen %.4f size screen %.4f, screen %.4f\n",
          palette, low, high, tic_step(high - low, d->height - BOTTOM - TOP, 36), quantity,
          range.clipped ? ", peaks cut off" : "", 1 - (RIGHT - 18.0) / d->width,
          (double)BOTTOM / d->height, (double)BAR / d->width,
          1 - (double)(BOTTOM + TOP) / d->height);
}

static void write_frame(const drawing *d, const wf_raster *r) {
  fprintf(d->script.stream,
          "set lmargin at screen %.4f\nset rmargin at screen %.4f\n"
          "set bmargin at screen %.4f\nset tmargin at screen %.4f\n"
          "set xrange [%.12g:%.12g]\nset yrange [%.12g:%.12g]\n"
          "set xtics %g out nomirror\nset ytics %g out nomirror\n"
          "set xlabel 'x' offset 0,0.4\nset ylabel 'y' norotate offset 1,0\nunset key\n",
          (double)LEFT / d->width, 1 - (double)RIGHT / d->width, (double)BOTTOM / d->height,
          1 - (double)TOP / d->height, r->lower[0], r->upper[0], r->lower[1], r->upper[1],
          tic_step(r->upper[0] - r->lower[0], d->width - LEFT - RIGHT, 90),
          tic_step(r->upper[1] - r->lower[1], d->height - BOTTOM - TOP, 45));
}

static void write_outline(FILE *data, const field *f) {
  const wf_raster *r = &f->raster;
  fputs("# outline\n", data);
  for (int s = 0; s < f->segment_count; s++) {
    const float *ends[] = {f->outline[s].from, f->outline[s].to};
    for (int k = 0; k < COUNT(ends); k++)
      fprintf(data, "%.9g %.9g\n", r->lower[0] + ends[k][0] * (r->upper[0] - r->lower[0]),
              r->lower[1] + ends[k][1] * (r->upper[1] - r->lower[1]));
    fputc('\n', data);
  }
}

bool draw_flow(arena *pool, const json_t *figure, const json_t *run, drawing *d, failure *why) {
  enum { STREAMLINE_GAP = 13 }; /* in the picture's pixels */
  field f;
  if (!field_load(pool, run, d->folder, &f, why))
    return false;
  const wf_raster *r = &f.raster;
  const bool is_speed = text_is(figure, "view", "speed");
  size_picture(r, d);
  d->kind = PIXEL_PICTURE;
  if (!drawing_begin(pool, d, why))
    return false;
  FILE *script = d->script.stream, *data = d->data.stream;
  write_frame(d, r);
  write_colour_scale(d, range_of(pool, &f, is_speed), is_speed ? "speed" : "pressure");
  write_outline(data, &f);
  const double dx = (r->upper[0] - r->lower[0]) / r->columns;
  const double dy = (r->upper[1] - r->lower[1]) / r->rows;
  fprintf(script,
          "plot '../%s' binary array=(%d,%d) format='%%3float32' \\\n"
          "     dx=%.12g dy=%.12g origin=(%.12g,%.12g) using %s with image, \\\n",
          field_file(pool, f.run), r->columns, r->rows, dx, dy, r->lower[0] + dx / 2,
          r->lower[1] + dy / 2, is_speed ? "(sqrt($1**2 + $2**2))" : "3");
  fputs(is_speed ? "\n# streamlines\n" : "", data);
  if (is_speed &&
      write_streamlines(data, &f, STREAMLINE_GAP * r->rows / (d->height - BOTTOM - TOP)))
    fputs("     data index 1 with lines linewidth 1 linecolor '#50ffffff', \\\n", script);
  fputs("     data index 0 with lines linewidth 2 linecolor '#222222'\n", script);
  return drawing_finish(pool, d, why);
}
