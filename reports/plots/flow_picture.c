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
} scene;

static bool take_field(const scene *s, panel_source source, field *f, failure *why) {
  return field_cache_get(s->saved, source.run, source.snapshot, f, why);
}

static bool take_fields(scene *s, failure *why) {
  while (s->count < MOST_PANELS && s->count < s->figure->panel_count) {
    const int k = s->count++;
    const panel_view panel = panel_of(s->figure, k);
    if (!take_field(s, panel.source, &s->fields[k], why) ||
        (panel.is_difference && !take_field(s, panel.minus, &s->subtrahends[k], why)))
      return false;
  }
  return true;
}

/* The ends must differ in the digits that gnuplot is given, and their distance be a number. */
static bool can_be_an_axis(double lower, double upper) {
  return upper - lower > fmax(1e-9 * fabs(upper), 1e-150) && upper - lower < 1e150;
}

/* In three dimensions a picture is a slice, where the first panel's run has it. */
static void choose_slice(const scene *s, const wf_mesh_extent *domain, wf_raster *grid) {
  if (domain->dim == 2)
    return;
  grid->plane = s->figure->flow.plane;
  const int normal = wf_plane_axes[grid->plane][2];
  const cached_field *first = field_cache_find(s->saved, panel_of(s->figure, 0).source.run);
  const field_view saved = view_field(first->run.field);
  grid->level = saved.slices[normal];
  if (isnan(grid->level))
    grid->level = (domain->lower[normal] + domain->upper[normal]) / 2;
}

static const char *label_of(arena *pool, const scene *s, int k) {
  const char *label = panel_of(s->figure, k).label;
  const wf_raster *grid = &s->panel_layout.grid;
  if (wf_mesh_extent_of(s->fields[k].mesh).dim == 2)
    return label;
  return arena_format(pool, "%s%s%s = %g", label, *label ? ", " : "",
                      axis_names[wf_plane_axes[grid->plane][2]], grid->level);
}

/* The figure's own window, or else the first flow's domain. */
static void lay_out(arena *pool, scene *s, bool is_overlay) {
  panel_layout *f = &s->panel_layout;
  const wf_mesh_extent domain = wf_mesh_extent_of(s->fields[0].mesh);
  const double *window = s->figure->flow.window;
  const bool has_window =
      can_be_an_axis(window[0], window[2]) && can_be_an_axis(window[1], window[3]);
  choose_slice(s, &domain, &f->grid);
  for (int i = 0; i < 2; i++) {
    f->grid.lower[i] = has_window ? window[i] : domain.lower[wf_plane_axes[f->grid.plane][i]];
    f->grid.upper[i] = has_window ? window[i + 2] : domain.upper[wf_plane_axes[f->grid.plane][i]];
  }
  f->panels = is_overlay ? 1 : s->count;
  f->columns = (int)fmin(s->figure->flow.columns, f->panels);
  lay_out_panels(f, *label_of(pool, s, 0), !is_overlay);
  for (int k = 0; !is_overlay && k < s->count; k++)
    s->titles[k] = fit_panel_title(pool, f, label_of(pool, s, k));
  s->d->width = f->width;
  s->d->height = f->height;
  for (int k = 0; k < s->count; k++) {
    s->flows[k] = raster_sample(pool, &s->fields[k], f->grid);
    if (s->subtrahends[k].mesh)
      s->flows[k] =
          raster_difference(pool, s->flows[k], raster_sample(pool, &s->subtrahends[k], f->grid));
  }
}

/* Ends the block that was just written to the data, and returns its index. */
static int end_block(scene *s) {
  fputs("\n\n", s->d->data.stream);
  return s->blocks++;
}

static void plot_outline(scene *s, int k) {
  fputs("# outline\n", s->d->data.stream);
  write_outline(s->d->data.stream, s->fields[k].mesh, &s->panel_layout.grid);
  fprintf(s->d->script.stream, "data index %d with lines linewidth 2 linecolor '#222222' notitle\n",
          end_block(s));
}

static void plot_overlay(scene *s) {
  static const char *const styles[] = {"linewidth 2.5 linecolor '#0072b2'",
                                       "linewidth 2.5 dashtype 2 linecolor '#d55e00'"};
  FILE *script = s->d->script.stream, *data = s->d->data.stream;
  write_panel_position(script, &s->panel_layout, 0);
  fputs("set key at screen 0.5, screen 1 center top horizontal Left reverse samplen 2\nplot ",
        script);
  for (int k = 0; k < s->count; k++)
    if (write_streamlines(data, &s->flows[k], &s->flows[0], samples_in(OVERLAY_GAP))) {
      fprintf(script, "data index %d with lines %s title ", end_block(s),
              styles[k % COUNT(styles)]);
      put_png_label(script, panel_of(s->figure, k).label);
      fputs(", \\\n     ", script);
    }
  plot_outline(s, 0);
}

static void plot_lines(scene *s, int k, interval colours, double top_speed) {
  FILE *script = s->d->script.stream, *data = s->d->data.stream;
  const raster *flow = &s->flows[k];
  if (s->figure->flow.lines == ISOLINES && write_isolines(data, flow, colours, LEVELS))
    fprintf(script, "data index %d with lines linecolor '#20ffffff', \\\n     ", end_block(s));
  if (s->figure->flow.lines == STREAMLINES &&
      write_streamlines(data, flow, flow, samples_in(LINE_GAP)))
    fprintf(script, "data index %d with lines linecolor '#50ffffff', \\\n     ", end_block(s));
  if (s->figure->flow.lines == ARROWS &&
      write_arrows(data, flow, samples_in(ARROW_GAP), top_speed)) {
    static const char *const styles[] = {"3.5 linecolor '#222222'", "1.2 linecolor 'white'"};
    const int block = end_block(s);
    for (int layer = 0; layer < COUNT(styles); layer++) /* edged, to show on any colour */
      fprintf(script,
              "data index %d with vectors head size screen 0.004,25 linewidth %s, \\\n     ", block,
              styles[layer]);
  }
}

static bool plot_panels(arena *pool, scene *s, failure *why) {
  FILE *script = s->d->script.stream;
  interval colours;
  if (!colour_scale_write(pool, s->d, &s->panel_layout, s->flows, s->figure->flow.colour, &colours,
                          why))
    return false;

  double top_speed = 0;
  for (int k = 0; k < s->count; k++)
    top_speed = fmax(top_speed, raster_top_speed(&s->flows[k]));
  if (s->figure->flow.colour == SPEED)
    top_speed = fmin(top_speed, colours.high);
  fputs("unset key\nset multiplot\n", script);
  for (int k = 0; k < s->count; k++) {
    fputs(k == 1 ? "\nunset colorbox\n" : "\n", script);
    write_panel_position(script, &s->panel_layout, k);
    write_panel_title(script, s->titles[k]);
    fputs("plot ", script);
    colour_scale_write_source(script, &s->panel_layout, k);
    fputs(" with image, \\\n     ", script);
    plot_lines(s, k, colours, top_speed);
    plot_outline(s, k);
  }
  fputs("unset multiplot\n", script);
  return true;
}

static bool draw_scene(arena *pool, scene *s, failure *why) {
  const bool is_overlay = s->figure->flow.colour == NO_COLOUR;
  lay_out(pool, s, is_overlay);
  s->d->kind = PIXEL_PICTURE;
  if (!drawing_begin(pool, s->d, why))
    return false;
  write_panel_axes(s->d->script.stream, &s->panel_layout);
  if (is_overlay) {
    plot_overlay(s);
  } else if (!plot_panels(pool, s, why)) {
    drawing_discard(s->d);
    return false;
  }
  return drawing_finish(pool, s->d, why);
}

bool draw_flow(arena *pool, const figure_view *figure, const field_cache *fields, drawing *d,
               failure *why) {
  scene s = {.figure = figure, .saved = fields, .d = d};
  return take_fields(&s, why) && (s.count == 0 || draw_scene(pool, &s, why));
}
