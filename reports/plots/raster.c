#include "reports/plots/raster.h"

#include <float.h>

enum { ISOLINE_STRIDE = 2 };

raster raster_sample(arena *pool, const field *f, wf_raster grid) {
  wf_sample *pixels = arena_allocate(pool, raster_size(&grid), sizeof *pixels);
  for (int i = 0; i < raster_size(&grid); i++)
    pixels[i] = (wf_sample){{NAN, NAN, NAN}, NAN};
  wf_probe_raster(f->mesh, f->u, &grid, pixels);
  for (int k = 0; k < raster_size(&grid); k++) {
    const wf_sample sample = pixels[k];
    for (int i = 0; i < WF_MAX_DIM; i++)
      pixels[k].velocity[i] = sample.velocity[wf_plane_axes[grid.plane][i]];
  }
  return (raster){grid, pixels};
}

wf_raster upper_half(wf_raster grid) {
  grid.rows /= 2;
  grid.lower[1] = 0;
  return grid;
}

raster raster_sample_mirrored(arena *pool, const field *f, wf_raster grid) {
  arena scratch = {0};
  const raster half = raster_sample(&scratch, f, upper_half(grid));
  wf_sample *pixels = arena_allocate(pool, raster_size(&grid), sizeof *pixels);
  for (int k = 0; k < raster_size(&half.grid); k++) {
    const int row = k / grid.columns, column = k % grid.columns;
    wf_sample *image = &pixels[(half.grid.rows - 1 - row) * grid.columns + column];
    *image = pixels[raster_size(&half.grid) + k] = half.pixels[k];
    image->velocity[1] *= -1;
  }
  arena_release(&scratch);
  return (raster){grid, pixels};
}

/* Of the other component, along the axis i. It is one-sided beside a boundary. */
static double cross_derivative(const raster *r, int pixel, int i) {
  const int stride = i ? r->grid.columns : 1, count = i ? r->grid.rows : r->grid.columns;
  const int at = pixel / stride % count;
  const wf_sample *here = &r->pixels[pixel];
  const int back = at > 0 && !isnan(here[-stride].pressure);
  const int on = at + 1 < count && !isnan(here[stride].pressure);
  const double rise =
      (on ? here + stride : here)->velocity[1 - i] - (back ? here - stride : here)->velocity[1 - i];
  return rise / (fmax(back + on, 1) * pixel_size(&r->grid, i));
}

double raster_vorticity(const raster *r, int pixel) {
  return isnan(r->pixels[pixel].pressure)
             ? NAN
             : cross_derivative(r, pixel, 0) - cross_derivative(r, pixel, 1);
}

raster raster_difference(arena *pool, raster a, raster b) {
  wf_sample *pixels = arena_allocate(pool, raster_size(&a.grid), sizeof *pixels);
  for (int k = 0; k < raster_size(&a.grid); k++) {
    pixels[k].pressure = a.pixels[k].pressure - b.pixels[k].pressure;
    for (int i = 0; i < WF_MAX_DIM; i++)
      pixels[k].velocity[i] = a.pixels[k].velocity[i] - b.pixels[k].velocity[i];
  }
  return (raster){a.grid, pixels};
}

int digits_to_resolve(interval range, double distance) {
  const double largest = fmax(fabs(range.low), fabs(range.high));
  return (int)fmin(fmax(1 + floor(log10(largest)) - floor(log10(distance)), 1), DBL_DECIMAL_DIG);
}

void write_position(FILE *out, const wf_raster *grid, double x, double y) {
  int digits[2];
  for (int i = 0; i < 2; i++)
    digits[i] = digits_to_resolve((interval){grid->lower[i], grid->upper[i]},
                                  1e-8 * (grid->upper[i] - grid->lower[i]));
  fprintf(out, "%.*g %.*g", digits[0], x, digits[1], y);
}

double raster_top_speed(const raster *r) {
  double top = 0;
  for (int i = 0; i < raster_size(&r->grid); i++)
    top = fmax(top, speed_of(&r->pixels[i]));
  return top;
}

int write_arrows(FILE *out, const raster *r, int spacing, double longest) {
  const wf_raster *grid = &r->grid;
  int count = 0;
  for (int row = (grid->rows - 1) % spacing / 2; row < grid->rows; row += spacing)
    for (int column = (grid->columns - 1) % spacing / 2; column < grid->columns;
         column += spacing) {
      const double *v = r->pixels[row * grid->columns + column].velocity;
      const double scale = spacing / fmax(longest, hypot(v[0], v[1]));
      const double dx = scale * v[0], dy = scale * v[1]; /* in pixels */
      if (!(hypot(dx, dy) > 0.05 * spacing))
        continue;
      write_position(out, grid, pixel_coordinate(grid, 0, column - dx / 2),
                     pixel_coordinate(grid, 1, row - dy / 2));
      fprintf(out, " %.4g %.4g\n", dx * pixel_size(grid, 0), dy * pixel_size(grid, 1));
      count++;
    }
  return count;
}

/* Marching squares: the level crosses none, two or four of a square's sides. */
static int cut_square(FILE *out, const wf_raster *grid, int column, int row, const double p[4],
                      double level) {
  static const int across[] = {0, 1, 1, 0, 0}, up[] = {0, 0, 1, 1, 0};
  int ends = 0;
  for (int k = 0; k < 4; k++) {
    const double from = p[k] - level, to = p[(k + 1) % 4] - level, share = from / (from - to);
    if ((from < 0) == (to < 0))
      continue;
    write_position(
        out, grid,
        pixel_coordinate(
            grid, 0, column + ISOLINE_STRIDE * (across[k] + share * (across[k + 1] - across[k]))),
        pixel_coordinate(grid, 1, row + ISOLINE_STRIDE * (up[k] + share * (up[k + 1] - up[k]))));
    fputs(ends++ % 2 ? "\n\n" : "\n", out);
  }
  return ends / 2;
}

int write_isolines(FILE *out, const raster *r, interval range, int levels) {
  const wf_raster *grid = &r->grid;
  const int right = ISOLINE_STRIDE, above = ISOLINE_STRIDE * grid->columns;
  int pieces = 0;
  for (int row = 0; row + ISOLINE_STRIDE < grid->rows; row += ISOLINE_STRIDE)
    for (int column = 0; column + ISOLINE_STRIDE < grid->columns; column += ISOLINE_STRIDE) {
      const wf_sample *s = &r->pixels[row * grid->columns + column];
      const double p[] = {s->pressure, s[right].pressure, s[above + right].pressure,
                          s[above].pressure};
      for (int k = 0; k < levels && isfinite(p[0] + p[1] + p[2] + p[3]); k++)
        pieces += cut_square(out, grid, column, row, p,
                             range.low + (k + 0.5) / levels * (range.high - range.low));
    }
  return pieces;
}
