/* A picture of flows: panels in colour, with streamlines, isolines or arrows, inside the domain's
 * outline. Without a colour the flows share one panel, and only their streamlines are drawn. */
#include "reports/plots/colour_scale.h"
#include "reports/plots/figures.h"
#include "reports/plots/panel_window.h"
#include "reports/plots/streamlines.h"
#include "verify/results/figures.h"

#include <math.h>
#include <string.h>

enum { LEVELS = 24 };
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
  line_plotter lines;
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

static raster sample(arena *pool, const panel_layout *layout, const field *f) {
  return (layout->is_mirrored ? raster_sample_mirrored : raster_sample)(pool, f, layout->grid);
}

static void lay_out(arena *pool, flow_picture *picture, bool is_overlay) {
  panel_layout *layout = &picture->panel_layout;
  const char *labels[MOST_PANELS] = {""};
  choose_window(picture->figure, picture->saved, layout);
  for (int k = 0; k < picture->count; k++)
    labels[k] = label_in_slice(pool, panel_of(picture->figure, k).label, picture->fields[k].mesh,
                               &layout->grid);
  layout->panels = is_overlay ? 1 : picture->count;
  layout->columns = (int)fmin(picture->figure->flow.columns, layout->panels);
  lay_out_panels(layout, *labels[0], !is_overlay);
  for (int k = 0; !is_overlay && k < picture->count; k++)
    picture->titles[k] = fit_panel_title(pool, layout, labels[k]);
  picture->d->width = layout->width;
  picture->d->height = layout->height;
  for (int k = 0; k < picture->count; k++) {
    picture->flows[k] = sample(pool, layout, &picture->fields[k]);
    if (picture->subtrahends[k].mesh)
      picture->flows[k] = raster_difference(pool, picture->flows[k],
                                            sample(pool, layout, &picture->subtrahends[k]));
  }
}

/* The part of a panel in which lines are traced. */
static raster traced_part(const flow_picture *picture, int k) {
  const raster *whole = &picture->flows[k];
  if (!picture->panel_layout.is_mirrored)
    return *whole;
  return (raster){upper_half(whole->grid), whole->pixels + raster_size(&whole->grid) / 2};
}

static void plot_overlay(flow_picture *picture) {
  static const char *const styles[] = {"linewidth 2.5 linecolor '#0072b2'",
                                       "linewidth 2.5 dashtype 2 linecolor '#d55e00'"};
  FILE *script = picture->d->script.stream, *data = picture->d->data.stream;
  write_panel_position(script, &picture->panel_layout, 0);
  fputs("set key at screen 0.5, screen 1 center top horizontal Left reverse samplen 2\nplot ",
        script);
  const raster guide = traced_part(picture, 0);
  for (int k = 0; k < picture->count; k++) {
    const raster flow = traced_part(picture, k);
    if (write_streamlines(data, k ? &flow : &guide, &guide, samples_in(OVERLAY_GAP)))
      plot_block(&picture->lines, styles[k % COUNT(styles)], panel_of(picture->figure, k).label);
  }
  plot_outline(&picture->lines, picture->fields[0].mesh);
}

static void plot_lines(flow_picture *picture, int k, interval colours, double top_speed) {
  FILE *script = picture->d->script.stream, *data = picture->d->data.stream;
  const raster part = traced_part(picture, k);
  if (picture->figure->flow.lines == ISOLINES && write_isolines(data, &part, colours, LEVELS))
    plot_block(&picture->lines, "linecolor '#20ffffff'", NULL);
  if (picture->figure->flow.lines == STREAMLINES &&
      write_streamlines(data, &part, &part, samples_in(LINE_GAP)))
    plot_block(&picture->lines, "linecolor '#50ffffff'", NULL);
  if (picture->figure->flow.lines == ARROWS &&
      write_arrows(data, &picture->flows[k], samples_in(ARROW_GAP), top_speed)) {
    static const char *const styles[] = {"3.5 linecolor '#222222'", "1.2 linecolor 'white'"};
    const int block = end_block(&picture->lines);
    for (int layer = 0; layer < COUNT(styles); layer++) /* edged, to show on any colour */
      fprintf(script,
              "data index %d with vectors head size screen 0.004,25 linewidth %s, \\\n     ", block,
              styles[layer]);
  }
}

static bool plot_panels(arena *pool, flow_picture *picture, failure *why) {
  FILE *script = picture->d->script.stream;
  interval colours;
  if (!colour_scale_write(pool, picture->d, &picture->panel_layout, picture->flows, picture->figure,
                          &colours, why))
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
    plot_outline(&picture->lines, picture->fields[k].mesh);
  }
  fputs("unset multiplot\n", script);
  return true;
}

static bool draw_picture(arena *pool, flow_picture *picture, failure *why) {
  const bool is_overlay = picture->figure->flow.colour == NO_COLOUR;
  lay_out(pool, picture, is_overlay);
  picture->lines = (line_plotter){picture->d, &picture->panel_layout};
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
