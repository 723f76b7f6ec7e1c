/* A picture of a map, which holds its own pixels. */
#include "reports/plots/colour_scale.h"
#include "reports/plots/figures.h"
#include "reports/plots/panel_window.h"
#include "verify/pictures/value_map.h"

/* The colour scale takes a map's values from the pressure. */
static raster resample(arena *pool, const value_map *map, wf_raster grid) {
  wf_sample *pixels = arena_allocate(pool, raster_size(&grid), sizeof *pixels);
  for (int k = 0; k < raster_size(&grid); k++) {
    const size_t row =
        (size_t)((floor((double)k / grid.columns) + 0.5) / grid.rows * map->grid.rows);
    const size_t column = (size_t)((k % grid.columns + 0.5) / grid.columns * map->grid.columns);
    pixels[k].pressure = map->values[row * map->grid.columns + column];
  }
  return (raster){grid, pixels};
}

bool draw_map(arena *pool, const figure_view *figure, drawing *d, failure *why) {
  const value_map map = map_of_figure(pool, figure);
  if (map.grid.rows == 0 || !has_own_window(figure))
    return true;
  panel_layout layout = {map.grid, .panels = 1, .columns = 1};
  lay_out_panels(&layout, map.is_slice, true);
  const char *normal = axis_names[wf_plane_axes[map.grid.plane][2]];
  const panel_title title = fit_panel_title(
      pool, &layout, map.is_slice ? arena_format(pool, "%s = %g", normal, map.grid.level) : "");
  d->width = layout.width;
  d->height = layout.height;
  d->kind = PIXEL_PICTURE;
  if (!drawing_begin(pool, d, why))
    return false;
  fprintf(d->data.stream, "# The pixels are in %s.f32, as the script describes them.\n", d->name);
  FILE *script = d->script.stream;
  write_panel_axes(script, &layout);
  const raster pixels = resample(pool, &map, layout.grid);
  if (!colour_scale_write(pool, d, &layout, &pixels, figure, &(interval){0}, why)) {
    drawing_discard(d);
    return false;
  }
  fputs("unset key\n", script);
  write_panel_position(script, &layout, 0);
  write_panel_title(script, title);
  fputs("plot ", script);
  colour_scale_write_source(script, &layout, 0);
  fputs(" with image\n", script);
  return drawing_finish(d, why);
}
