#include "reports/plots/colour_scale.h"

#include <float.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Eleven points of the perceptually uniform colour map viridis (van der Walt and Smith, CC0). */
static const char palette[] =
    "set palette defined (0 '#440154', 1 '#482475', 2 '#414487', 3 '#355f8d', 4 '#2a788e', \\\n"
    "    5 '#21918c', 6 '#22a884', 7 '#44bf70', 8 '#7ad151', 9 '#bddf26', 10 '#fde725')\n";

/* Blue for negative values and red for positive ones, about a grey that shows beside white. */
static const char signed_palette[] =
    "set palette defined (0 '#1a4a8a', 1 '#6aa5d0', 2 '#ebebeb', 3 '#e58a68', 4 '#a01828')\n";

static const char *const labels[] = {
    [SPEED] = "speed",        [PRESSURE] = "pressure",         [VELOCITY_X] = "v_x",
    [NO_COLOUR] = "pressure", [SHEAR] = "wall shear stress",   [VORTICITY] = "vorticity",
    [ERROR_SIZE] = "error",   [DIFFERENCE_SIZE] = "difference"};

static double value_of(const raster *r, int pixel, flow_colour quantity) {
  const wf_sample *s = &r->pixels[pixel];
  if (quantity == VORTICITY)
    return raster_vorticity(r, pixel);
  if (quantity == SPEED || quantity == SHEAR)
    return speed_of(s);
  return quantity == VELOCITY_X ? s->velocity[r->grid.plane == WF_YZ ? 2 : 0] : s->pressure;
}

/* The range without so large a share of the values at each end. Never a single point. */
static interval range_of(double finite[], size_t count, double tail, bool from_zero) {
  if (count == 0)
    return (interval){0, 1};
  const size_t cut = (size_t)(tail * (double)count);
  const double low = from_zero ? 0 : gsl_stats_select(finite, 1, count, cut);
  const double high = gsl_stats_select(finite, 1, count, count - 1 - cut);
  if (high - low > 1e-6 * fabs(high))
    return (interval){low, high};
  return (interval){low, low + (low == 0 ? 1 : 1e-3 * fabs(low))};
}

/* A round number to take from pressures that single precision could hardly tell apart; or zero. */
static double origin_of(const double values[], size_t count) {
  double low = INFINITY, high = -INFINITY;
  for (size_t i = 0; i < count; i++)
    low = fmin(low, values[i]), high = fmax(high, values[i]);
  if (!(high - low < 1e-4 * fabs(high) && high - low > 100 * DBL_EPSILON * fabs(high)))
    return 0;
  const double unit = pow(10, ceil(log10(high - low)));
  return round(low / unit) * unit;
}

/* The vorticity at a wall would hide that of the wake. */
static double share_of_peaks(const flow_options *look) {
  return look->colour == VORTICITY ? 0.03 : look->is_close ? 0.0002 : 0.005;
}

bool colour_scale_write(arena *pool, const drawing *d, const panel_layout *f, const raster panels[],
                        const figure_view *figure, interval *colours, failure *why) {
  const flow_options *look = &figure->flow;
  const flow_colour quantity = look->colour;
  const size_t each = raster_size(&f->grid), size = each * f->panels;
  float *values = arena_allocate(pool, size, sizeof *values);
  double *finite = arena_allocate(pool, size, sizeof *finite);
  for (size_t i = 0; i < size; i++)
    finite[i] = value_of(&panels[i / each], (int)(i % each), quantity);
  const double origin = quantity == PRESSURE ? origin_of(finite, size) : 0;
  size_t count = 0;
  for (size_t i = 0; i < size; i++) {
    finite[count] = finite[i] - origin;
    values[i] = fabs(finite[count]) <= FLT_MAX ? (float)finite[count] : NAN;
    count += isfinite(values[i]) != 0;
  }
  /* A peak at a corner would take the whole scale, so it is cut off if the rest has under half. */
  const bool is_size = quantity != PRESSURE && quantity != VELOCITY_X && quantity != NO_COLOUR;
  for (size_t i = 0; quantity == VORTICITY && i < count; i++)
    finite[i] = fabs(finite[i]);
  const interval all = range_of(finite, count, 0, is_size);
  const interval bulk = range_of(finite, count, share_of_peaks(look), is_size);
  const bool is_noise = all.high - all.low < figure->noise;
  const bool is_cut = !is_noise && 2 * (bulk.high - bulk.low) < all.high - all.low;
  interval drawn = is_cut ? bulk : all;
  if (is_noise)
    drawn = (interval){all.low - 1000 * figure->noise, all.high + 1000 * figure->noise};
  if (quantity == VORTICITY)
    drawn.low = -drawn.high;
  *colours = (interval){origin + drawn.low, origin + drawn.high};

  FILE *script = d->script.stream;
  fprintf(script, "values = '%s.f32'\n%s", d->name,
          quantity == VORTICITY ? signed_palette : palette);
  write_colour_bar(script, f, drawn.low, drawn.high);
  fprintf(script, "set cblabel \"%s", labels[quantity]);
  if (origin != 0)
    fprintf(script, " %c %.15g", origin > 0 ? '-' : '+', fabs(origin));
  fprintf(script, "%s\"\n", !is_cut ? "" : f->height > 500 ? ", peaks cut" : "\\npeaks cut");
  return save_file(d->folder,
                   &(file_content){arena_format(pool, "plots/%s.f32", d->name),
                                   (const char *)values, size * sizeof *values},
                   why);
}

/* The values are stored as they are drawn: a formula would cost gnuplot system calls per pixel. */
void colour_scale_write_source(FILE *script, const panel_layout *f, int panel) {
  const wf_raster *g = &f->grid;
  fprintf(script,
          "values binary array=(%d,%d) format='%%float32' skip=%zu \\\n"
          "     dx=%.12g dy=%.12g origin=(%.17g,%.17g)",
          g->columns, g->rows, sizeof(float) * raster_size(g) * panel, pixel_size(g, 0),
          pixel_size(g, 1), pixel_coordinate(g, 0, 0), pixel_coordinate(g, 1, 0));
}
