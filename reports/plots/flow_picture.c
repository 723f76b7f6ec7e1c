/* A picture of flows: panels in colour, with streamlines, isolines or arrows, inside the domain's
 * outline. Without a colour the flows share one panel, and only their streamlines are drawn. */
#include "reports/plots/colour_scale.h"
#include "reports/plots/figures.h"
#include "reports/plots/streamlines.h"
#include "reports/text/escape.h"
#include "verify/results/figures.h"

#include <math.h>
#include <string.h>

enum { MOST_PANELS = 12, LEVELS = 24 };
enum { LINE_GAP = 13, OVERLAY_GAP = 30, ARROW_GAP = 24 }; /* in the picture's pixels */

typedef struct {
  const figure_view *figure;
  const field_cache *saved;
  drawing *d;
  panel_layout panel_layout;
  int count;
  field fields[MOST_PANELS], subtrahends[MOST_PANELS]; /* the latter may have no mesh */
  raster flows[MOST_PANELS];
  panel_title titles[MOST_PANELS];
  int blocks; /* in the data so far */
} flow_picture;

static bool take_field(const flow_picture *picture, panel_source source, field *f, failure *why) {
  return field_cache_get(picture->saved, source.run, source.snapshot, f, why);
}

static bool take_fields(flow_picture *picture, failure *why) {
  while (picture->count < MOST_PANELS && picture->count < picture->figure->panel_count) {
    const int k = picture->count++;
    const panel_view panel = panel_of(picture->figure, k);
    if (!take_field(picture, panel.source, &picture->fields[k], why) ||
        (panel.is_difference && !take_field(picture, panel.minus, &picture->subtrahends[k], why)))
      return false;
  }
  return true;
}

/* The ends must differ in the digits that gnuplot is given, and their distance be a number. */
static bool can_be_an_axis(double lower, double upper) {
  return upper - lower > fmax(1e-12 * fabs(upper), 1e-150) && upper - lower < 1e150;
}

/* In three dimensions a picture is a slice, where the first panel's run has it. */
static void choose_slice(const flow_picture *picture, const wf_mesh_extent *domain,
                         wf_raster *grid) {
  if (domain->dim == 2)
    return;
  grid->plane = picture->figure->flow.plane;
  const int normal = wf_plane_axes[grid->plane][2];
  const cached_field *first =
      field_cache_find(picture->saved, panel_of(picture->figure, 0).source.run);
  const field_view saved = view_field(first->run.field);
  grid->level = saved.slices[normal];
  if (isnan(grid->level))
    grid->level = (domain->lower[normal] + domain->upper[normal]) / 2;
}

static const char *label_of(arena *pool, const flow_picture *picture, int k) {
  const char *label = panel_of(picture->figure, k).label;
  const wf_raster *grid = &picture->panel_layout.grid;
  const wf_mesh_extent domain = wf_mesh_extent_of(picture->fields[k].mesh);
  if (domain.dim == 2)
    return label;
  const int normal = wf_plane_axes[grid->plane][2];
  const interval depth = {domain.lower[normal], domain.upper[normal]};
  return arena_format(pool, "%s%s%s = %.*g", label, *label ? ", " : "", axis_names[normal],
                      digits_for_labels(depth, 1e-3 * (depth.high - depth.low)), grid->level);
}

/* The figure's own window, or else the first flow's domain. */
static void lay_out(arena *pool, flow_picture *picture, bool is_overlay) {
  panel_layout *layout = &picture->panel_layout;
  const wf_mesh_extent domain = wf_mesh_extent_of(picture->fields[0].mesh);
  const double *window = picture->figure->flow.window;
  const bool has_window =
      can_be_an_axis(window[0], window[2]) && can_be_an_axis(window[1], window[3]);
  choose_slice(picture, &domain, &layout->grid);
  for (int i = 0; i < 2; i++) {
    layout->grid.lower[i] =
        has_window ? window[i] : domain.lower[wf_plane_axes[layout->grid.plane][i]];
    layout->grid.upper[i] =
        has_window ? window[i + 2] : domain.upper[wf_plane_axes[layout->grid.plane][i]];
  }
  layout->panels = is_overlay ? 1 : picture->count;
  layout->columns = (int)fmin(picture->figure->flow.columns, layout->panels);
  lay_out_panels(layout, *label_of(pool, picture, 0), !is_overlay);
  for (int k = 0; !is_overlay && k < picture->count; k++)
    picture->titles[k] = fit_panel_title(pool, layout, label_of(pool, picture, k));
  picture->d->width = layout->width;
  picture->d->height = layout->height;
  for (int k = 0; k < picture->count; k++) {
    picture->flows[k] = raster_sample(pool, &picture->fields[k], layout->grid);
    if (picture->subtrahends[k].mesh)
      picture->flows[k] = raster_difference(
          pool, picture->flows[k], raster_sample(pool, &picture->subtrahends[k], layout->grid));
  }
}

/* Ends the block that was just written to the data, and returns its index. */
static int end_block(flow_picture *picture) {
  fputs("\n\n", picture->d->data.stream);
  return picture->blocks++;
}

static void plot_outline(flow_picture *picture, int k) {
  fputs("# outline\n", picture->d->data.stream);
  write_outline(picture->d->data.stream, picture->fields[k].mesh, &picture->panel_layout.grid);
  fprintf(picture->d->script.stream,
          "data index %d with lines linewidth 2 linecolor '#222222' notitle\n", end_block(picture));
}

static void plot_overlay(flow_picture *picture) {
  static const char *const styles[] = {"linewidth 2.5 linecolor '#0072b2'",
                                       "linewidth 2.5 dashtype 2 linecolor '#d55e00'"};
  FILE *script = picture->d->script.stream, *data = picture->d->data.stream;
  write_panel_position(script, &picture->panel_layout, 0);
  fputs("set key at screen 0.5, screen 1 center top horizontal Left reverse samplen 2\nplot ",
        script);
  for (int k = 0; k < picture->count; k++)
    if (write_streamlines(data, &picture->flows[k], &picture->flows[0], samples_in(OVERLAY_GAP))) {
      fprintf(script, "data index %d with lines %s title ", end_block(picture),
              styles[k % COUNT(styles)]);
      put_png_label(script, panel_of(picture->figure, k).label);
      fputs(", \\\n     ", script);
    }
  plot_outline(picture, 0);
}

static void plot_lines(flow_picture *picture, int k, interval colours, double top_speed) {
  FILE *script = picture->d->script.stream, *data = picture->d->data.stream;
  const raster *flow = &picture->flows[k];
  if (picture->figure->flow.lines == ISOLINES && write_isolines(data, flow, colours, LEVELS))
    fprintf(script, "data index %d with lines linecolor '#20ffffff', \\\n     ",
            end_block(picture));
  if (picture->figure->flow.lines == STREAMLINES &&
      write_streamlines(data, flow, flow, samples_in(LINE_GAP)))
    fprintf(script, "data index %d with lines linecolor '#50ffffff', \\\n     ",
            end_block(picture));
  if (picture->figure->flow.lines == ARROWS &&
      write_arrows(data, flow, samples_in(ARROW_GAP), top_speed)) {
    static const char *const styles[] = {"3.5 linecolor '#222222'", "1.2 linecolor 'white'"};
    const int block = end_block(picture);
    for (int layer = 0; layer < COUNT(styles); layer++) /* edged, to show on any colour */
      fprintf(script,
              "data index %d with vectors head size screen 0.004,25 linewidth %s, \\\n     ", block,
              styles[layer]);
  }
}

static bool plot_panels(arena *pool, flow_picture *picture, failure *why) {
  FILE *script = picture->d->script.stream;
  interval colours;
  if (!colour_scale_write(pool, picture->d, &picture->panel_layout, picture->flows,
                          picture->figure->flow.colour, &colours, why))
    return false;

  double top_speed = 0;
  for (int k = 0; k < picture->count; k++)
    top_speed = fmax(top_speed, raster_top_speed(&picture->flows[k]));
  if (picture->figure->flow.colour == SPEED)
    top_speed = fmin(top_speed, colours.high);
  fputs("unset key\nset multiplot\n", script);
  for (int k = 0; k < picture->count; k++) {
    fputs(k == 1 ? "\nunset colorbox\n" : "\n", script);
    write_panel_position(script, &picture->panel_layout, k);
    write_panel_title(script, picture->titles[k]);
    fputs("plot ", script);
    colour_scale_write_source(script, &picture->panel_layout, k);
    fputs(" with image, \\\n     ", script);
    plot_lines(picture, k, colours, top_speed);
    plot_outline(picture, k);
  }
  fputs("unset multiplot\n", script);
  return true;
}

static bool draw_picture(arena *pool, flow_picture *picture, failure *why) {
  const bool is_overlay = picture->figure->flow.colour == NO_COLOUR;
  lay_out(pool, picture, is_overlay);
  picture->d->kind = PIXEL_PICTURE;
  if (!drawing_begin(pool, picture->d, why))
    return false;
  write_panel_axes(picture->d->script.stream, &picture->panel_layout);
  if (is_overlay) {
    plot_overlay(picture);
  } else if (!plot_panels(pool, picture, why)) {
    drawing_discard(picture->d);
    return false;
  }
  return drawing_finish(picture->d, why);
}

bool draw_flow(arena *pool, const figure_view *figure, const field_cache *fields, drawing *d,
               failure *why) {
  flow_picture picture = {.figure = figure, .saved = fields, .d = d};
  return take_fields(&picture, why) && (picture.count == 0 || draw_picture(pool, &picture, why));
}
