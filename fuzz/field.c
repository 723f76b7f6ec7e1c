/* The input is a run's `field` from the results, on one line, and then the field's file. */
#include "fuzz/targets.h"
#include "reports/fields/vtk.h"
#include "reports/plots/panel_layout.h"
#include "reports/plots/streamlines.h"

#include <string.h>

/* With far fewer pixels than a real picture has, for speed. */
static void draw(arena *pool, const field *f, FILE *out) {
  enum { PIXELS = 12, SPACING = 4 };
  const wf_mesh_extent e = wf_mesh_extent_of(f->mesh);
  panel_layout picture = {.grid = {.lower = {e.lower[0], e.lower[1]},
                                   .upper = {e.upper[0], e.upper[1]},
                                   .level = (e.lower[2] + e.upper[2]) / 2},
                          .panels = 1,
                          .columns = 1};
  lay_out_panels(&picture, true, true);
  write_panel_axes(out, &picture);
  picture.grid.columns = picture.grid.rows = PIXELS;
  const raster flow = raster_sample(pool, f, picture.grid);
  write_streamlines(out, &flow, &flow, SPACING);
  write_isolines(out, &flow, (interval){-10, 10}, SPACING);
  write_arrows(out, &flow, SPACING, raster_top_speed(&flow));
  write_outline(out, f->mesh, &picture.grid, WF_CARTESIAN);
}

bool fuzz_field(arena *pool, const file_content *input, FILE *out, failure *why) {
  const size_t line = strcspn(input->bytes, "\n");
  file_content parts[2];
  split_input(pool, input, line + (line < input->size), parts);
  json_t *description = json_loads(parts[0].bytes, 0, NULL);
  const int last = view_field(description).time_count - 1;
  field f;
  const bool ok = field_unpack(pool, description, last, &parts[1], &f, why);
  if (ok) {
    draw(pool, &f, out);
    vtk_write_grid(out, &f, 0);
  }
  wf_mesh_destroy(f.mesh);
  json_decref(description);
  return ok;
}
