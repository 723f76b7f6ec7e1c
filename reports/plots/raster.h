/* A saved flow, sampled at the pixels of a window. */
#ifndef REPORTS_PLOTS_RASTER_H
#define REPORTS_PLOTS_RASTER_H

#include "verify/results/saved_field.h"

#include <math.h>

typedef struct {
  wf_raster grid;
  const wf_sample *pixels; /* row by row from the bottom; NaN outside the domain */
} raster;

typedef struct {
  double low, high;
} interval;

/* The velocities are in the axes of the grid's plane, so the last component is normal to it. */
raster raster_sample(arena *pool, const field *f, wf_raster grid);

/* The same for a window that is symmetric about y = 0, with an even number of rows. Its lower half
 * is the mirror image of the upper. */
raster raster_sample_mirrored(arena *pool, const field *f, wf_raster grid);
wf_raster upper_half(wf_raster grid);

/* ∂v/∂x − ∂u/∂y in the axes of the plane, by differences between the pixels; NaN outside. */
double raster_vorticity(const raster *r, int pixel);

/* a − b, which have one grid. */
raster raster_difference(arena *pool, raster a, raster b);

static inline int raster_size(const wf_raster *grid) { return grid->columns * grid->rows; }

static inline double pixel_size(const wf_raster *grid, int i) {
  return (grid->upper[i] - grid->lower[i]) / (i ? grid->rows : grid->columns);
}

/* The coordinate of a position that counts pixels, with their centres at whole numbers. */
static inline double pixel_coordinate(const wf_raster *grid, int i, double position) {
  return grid->lower[i] + (position + 0.5) * pixel_size(grid, i);
}

/* The significant digits that tell apart numbers which are so far from each other in this range. */
int digits_to_resolve(interval range, double distance);

/* Writes "x y", to a small part of a pixel wherever the window lies. */
void write_position(FILE *out, const wf_raster *grid, double x, double y);

static inline double speed_of(const wf_sample *s) {
  return hypot(hypot(s->velocity[0], s->velocity[1]), s->velocity[2]);
}

double raster_top_speed(const raster *r);

/* Writes rows "x y dx dy", one for every so many pixels; `longest` is the speed that spans them. */
int write_arrows(FILE *out, const raster *r, int spacing, double longest);

/* Writes the pieces of so many evenly spaced isolines of the pressure, and returns their number.
 * (gnuplot's own contours fail where a raster has holes.) */
int write_isolines(FILE *out, const raster *r, interval range, int levels);

/* Writes the boundary within the grid's plane as rows "x y", with a blank line after each piece.
 * An axis is left out. Returns the number of pieces. */
int write_outline(FILE *out, const wf_mesh *mesh, const wf_raster *grid,
                  wf_coordinates coordinates);

#endif
