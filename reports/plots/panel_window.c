#include "reports/plots/panel_window.h"

#include "reports/text/escape.h"

/* The ends must differ in the digits that gnuplot is given, and their distance be a number. */
static bool can_be_an_axis(double lower, double upper) {
  return upper - lower > fmax(1e-12 * fabs(upper), 1e-150) && upper - lower < 1e150;
}

bool has_own_window(const figure_view *figure) {
  const double *window = figure->flow.window;
  return can_be_an_axis(window[0], window[2]) && can_be_an_axis(window[1], window[3]);
}

static void choose_slice(const flow_options *options, const cached_field *first, wf_raster *grid) {
  const wf_mesh_extent domain = wf_mesh_extent_of(first->first.mesh);
  const int normal = wf_plane_axes[options->plane][2];
  grid->plane = options->plane;
  grid->level = options->has_level ? options->level : view_field(first->run.field).slices[normal];
  if (isnan(grid->level))
    grid->level = (domain.lower[normal] + domain.upper[normal]) / 2;
}

void choose_window(const figure_view *figure, const field_cache *saved, panel_layout *layout) {
  const cached_field *first = field_cache_find(saved, panel_of(figure, 0).source.run);
  const wf_mesh_extent domain = wf_mesh_extent_of(first->first.mesh);
  const double *window = figure->flow.window;
  const bool has_window = has_own_window(figure);
  wf_raster *grid = &layout->grid;
  if (domain.dim == 3)
    choose_slice(&figure->flow, first, grid);
  for (int i = 0; i < 2; i++) {
    grid->lower[i] = has_window ? window[i] : domain.lower[wf_plane_axes[grid->plane][i]];
    grid->upper[i] = has_window ? window[i + 2] : domain.upper[wf_plane_axes[grid->plane][i]];
  }
  if (domain.dim == 3 || !first->run.settings.is_axisymmetric)
    return;
  layout->coordinates = WF_AXISYMMETRIC;
  layout->is_mirrored = has_window ? grid->lower[1] < 0 : grid->lower[1] <= 1e-9 * grid->upper[1];
  if (layout->is_mirrored) {
    grid->upper[1] = fmax(grid->upper[1], -grid->lower[1]);
    grid->lower[1] = -grid->upper[1];
  }
}

const char *label_in_slice(arena *pool, const char *label, const wf_mesh *mesh,
                           const wf_raster *grid) {
  const wf_mesh_extent domain = wf_mesh_extent_of(mesh);
  if (domain.dim == 2)
    return label;
  const int normal = wf_plane_axes[grid->plane][2];
  const interval depth = {domain.lower[normal], domain.upper[normal]};
  return arena_format(pool, "%s%s%s = %.*g", label, *label ? ", " : "", axis_names[normal],
                      digits_for_labels(depth, 1e-3 * (depth.high - depth.low)), grid->level);
}

int end_block(line_plotter *p) {
  fputs("\n\n", p->d->data.stream);
  return p->blocks++;
}

void plot_block(line_plotter *p, const char *style, const char *title) {
  FILE *script = p->d->script.stream;
  const int block = end_block(p);
  if (p->layout->is_mirrored)
    fprintf(script, "data index %d using 1:(-$2) with lines %s notitle, \\\n     ", block, style);
  fprintf(script, "data index %d with lines %s %stitle", block, style, title ? "" : "no");
  if (title) {
    fputc(' ', script);
    put_png_label(script, title);
  }
  fputs(", \\\n     ", script);
}

/* The last item is the axis, or a line that is never defined, so that there always is one. */
void plot_outline(line_plotter *p, const wf_mesh *mesh) {
  const panel_layout *layout = p->layout;
  fputs("# outline\n", p->d->data.stream);
  if (write_outline(p->d->data.stream, mesh, &layout->grid, layout->coordinates))
    plot_block(p, "linewidth 2 linecolor '#222222'", NULL);
  fputs(layout->is_mirrored ? "0 dashtype (24,8,4,8) linecolor '#222222' notitle\n"
                            : "NaN notitle\n",
        p->d->script.stream);
}
