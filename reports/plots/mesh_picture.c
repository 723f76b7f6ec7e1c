/* A picture of meshes. A few lines are drawn as such. Many are drawn as an image, which is the
 * darker the more of them cross a pixel, so that it shows the grading where it cannot show cells.
 */
#include "reports/plots/colour_scale.h"
#include "reports/plots/figures.h"
#include "reports/plots/mesh_lines.h"
#include "reports/plots/panel_window.h"

#include <string.h>

static const char shades[] =
    "set palette defined (0 'white', 1 '#6f93b8', 3 '#35608f', 10 '#0b2545')\n"
    "set palette maxcolors 50\nset cbrange [0:10]\nunset colorbox\n";

typedef struct {
  const wf_mesh *meshes[MOST_PANELS];
  const char *labels[MOST_PANELS];
  panel_title titles[MOST_PANELS];
  panel_layout layout;
  line_plotter lines;
  float *images; /* of the panels that have one */
  int image_count;
} mesh_picture;

static bool are_equal(const wf_mesh *a, const wf_mesh *b) {
  const wf_mesh_extent one = wf_mesh_extent_of(a), other = wf_mesh_extent_of(b);
  bool equal = one.nodes == other.nodes && one.cells == other.cells;
  for (int n = 0; equal && n < one.nodes; n++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      equal &= wf_mesh_node(a, n)[i] == wf_mesh_node(b, n)[i];
  return equal;
}

static bool take_meshes(const figure_view *figure, const field_cache *fields, mesh_picture *picture,
                        failure *why) {
  int count = 0;
  for (int k = 0; k < figure->panel_count && k < MOST_PANELS; k++) {
    field f;
    if (!field_cache_get(fields, panel_of(figure, k).source.run, 0, &f, why))
      return false;
    int same = 0;
    while (same < count && !are_equal(picture->meshes[same], f.mesh))
      same++;
    if (same < count)
      continue;
    picture->meshes[count] = f.mesh;
    picture->labels[count++] = panel_of(figure, k).label;
  }
  if (count == 1)
    picture->labels[0] = "";
  picture->layout.panels = count;
  return true;
}

static void lay_out(arena *pool, const figure_view *figure, const field_cache *fields,
                    mesh_picture *picture) {
  panel_layout *layout = &picture->layout;
  choose_window(figure, fields, layout);
  layout->columns = (int)fmin(figure->flow.columns, layout->panels);
  for (int k = 0; k < layout->panels; k++)
    picture->labels[k] =
        label_in_slice(pool, picture->labels[k], picture->meshes[k], &layout->grid);
  lay_out_panels(layout, *picture->labels[0], false);
  for (int k = 0; k < layout->panels; k++)
    picture->titles[k] = fit_panel_title(pool, layout, picture->labels[k]);
  layout->grid.columns = fine_samples_in(layout->panel_width);
  layout->grid.rows = 2 * fine_samples_in(layout->panel_height / 2);
  picture->images =
      arena_allocate(pool, layout->panels, raster_size(&layout->grid) * sizeof *picture->images);
}

static void plot_image(mesh_picture *picture, const float ink[]) {
  const panel_layout *layout = &picture->layout;
  const size_t columns = layout->grid.columns, rows = layout->grid.rows, half = rows / 2;
  float *image = &picture->images[picture->image_count * columns * rows];
  for (size_t row = 0; row < rows; row++) {
    const size_t source = !layout->is_mirrored ? row : row < half ? half - 1 - row : row - half;
    memcpy(&image[row * columns], &ink[source * columns], columns * sizeof *ink);
  }
  colour_scale_write_source(picture->lines.d->script.stream, layout, picture->image_count++);
  fputs(" with image, \\\n     ", picture->lines.d->script.stream);
}

static void plot_panel(mesh_picture *picture, int k) {
  const panel_layout *layout = &picture->layout;
  const drawing *d = picture->lines.d;
  arena scratch = {0};
  const mesh_lines found = mesh_lines_in(
      &scratch, picture->meshes[k], layout->is_mirrored ? upper_half(layout->grid) : layout->grid);
  write_panel_position(d->script.stream, layout, k);
  write_panel_title(d->script.stream, picture->titles[k]);
  fputs("plot ", d->script.stream);
  if (found.count > MOST_SEGMENTS) {
    plot_image(picture, found.ink);
  } else if (found.count > 0) {
    for (int n = 0; n < found.count; n++)
      write_line(d->data.stream, &layout->grid, 2, found.segments[n].ends);
    plot_block(&picture->lines, "linewidth 1 linecolor '#35608f'", NULL);
  }
  plot_outline(&picture->lines, picture->meshes[k]);
  arena_release(&scratch);
}

bool draw_mesh(arena *pool, const figure_view *figure, const field_cache *fields, drawing *d,
               failure *why) {
  mesh_picture picture = {0};
  const panel_layout *layout = &picture.layout;
  if (!take_meshes(figure, fields, &picture, why) || layout->panels == 0)
    return !why->status;
  lay_out(pool, figure, fields, &picture);
  picture.lines = (line_plotter){d, layout};
  d->kind = PIXEL_PICTURE;
  d->width = layout->width;
  d->height = layout->height;
  if (!drawing_begin(pool, d, why))
    return false;
  write_panel_axes(d->script.stream, layout);
  fprintf(d->script.stream, "values = '%s.f32'\n%sunset key\nset multiplot\n", d->name, shades);
  for (int k = 0; k < layout->panels; k++)
    plot_panel(&picture, k);
  fputs("unset multiplot\n", d->script.stream);
  const file_content images = {arena_format(pool, "plots/%s.f32", d->name),
                               (const char *)picture.images,
                               sizeof(float) * raster_size(&layout->grid) * picture.image_count};
  if (images.size == 0 || save_file(d->folder, &images, why))
    return drawing_finish(d, why);
  drawing_discard(d);
  return false;
}
