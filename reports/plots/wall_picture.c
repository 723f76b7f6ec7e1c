/* A picture of walls in three dimensions: a panel for each, in parallel projection and coloured by
 * its pressure or its shear. Only the side that the fluid wets is drawn, so that a body shows its
 * outside and a duct its inside. */
#include "reports/plots/colour_scale.h"
#include "reports/plots/figures.h"
#include "reports/plots/streamlines.h"

enum { MOST_PANELS = 12, LEVELS = 24, LINE_GAP = 16, OCTANTS = 8 };
static const double half_width = 4.0 / 3, half_height = 1; /* of a panel's window */

/* Unit vectors: to the right, up, and towards the viewer. */
typedef struct {
  wf_vector axis[3];
} view;

static double dot(const wf_vector a, const wf_vector b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/* From one of the octants, with y up. The first looks downstream, from above. */
static view view_from(int octant) {
  const double x = octant & 1 ? 0.6 : -0.6, z = octant & 2 ? -0.8 : 0.8; /* on the ground */
  const double rise = octant & 4 ? -0.5 : 0.5, level = sqrt(1 - rise * rise);
  return (view){{{z, 0, -x}, {-rise * x, level, -rise * z}, {level * x, rise, level * z}}};
}

/* A face's triangles, by its number of nodes. */
typedef struct {
  int count, corner[8][3];
} triangulation;

static const triangulation triangulations[WF_MAX_FACE_NODES + 1] = {
    [3] = {1, {{0, 1, 2}}},
    [4] = {2, {{0, 1, 2}, {0, 2, 3}}},
    [6] = {4, {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}}},
    [9] = {
        8,
        {{0, 4, 8}, {4, 1, 8}, {1, 5, 8}, {5, 2, 8}, {2, 6, 8}, {6, 3, 8}, {3, 7, 8}, {7, 0, 8}}}};

static double twice_area(const double a[], const double b[], const double c[]) {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/* The wall's nodes in the view's axes, with their shear in the same. */
static wall_node *project(arena *pool, const wall_mesh *wall, const view *v) {
  wall_node *nodes = arena_allocate(pool, wall->node_count, sizeof *nodes);
  for (int n = 0; n < wall->node_count; n++) {
    nodes[n].stress.pressure = wall->nodes[n].stress.pressure;
    for (int i = 0; i < WF_MAX_DIM; i++) {
      nodes[n].x[i] = dot(wall->nodes[n].x, v->axis[i]);
      nodes[n].stress.shear[i] = dot(wall->nodes[n].stress.shear, v->axis[i]);
    }
  }
  return nodes;
}

/* The first view that shows nearly as much of the wall as any. A face goes round the normal that
 * leaves the fluid, so its wet side runs clockwise. */
static view choose_view(const wall_mesh *wall) {
  view best = view_from(0);
  double most = 0;
  for (int octant = 0; octant < OCTANTS; octant++) {
    arena pool = {0};
    const view v = view_from(octant);
    const wall_node *n = project(&pool, wall, &v);
    double area = 0;
    for (const wall_face *f = wall->faces; f < wall->faces + wall->face_count; f++)
      area += fmax(-twice_area(n[f->nodes[0]].x, n[f->nodes[1]].x, n[f->nodes[2]].x), 0);
    if (area > 1.2 * most) {
      best = v;
      most = area;
    }
    arena_release(&pool);
  }
  return best;
}

/* Turns the first two coordinates into those that count pixels, with room on the left for the axes.
 */
static void fit_to_grid(wall_node nodes[], int count, const wf_raster *grid) {
  double lower[2] = {INFINITY, INFINITY}, upper[2] = {-INFINITY, -INFINITY};
  for (int n = 0; n < count; n++)
    for (int i = 0; i < 2; i++) {
      lower[i] = fmin(lower[i], nodes[n].x[i]);
      upper[i] = fmax(upper[i], nodes[n].x[i]);
    }
  const double size[] = {grid->columns - 1, grid->rows - 1};
  const double room[] = {0.78, 0.94}, middle[] = {0.6, 0.5}; /* as shares of the panel */
  const double scale =
      fmin(room[0] * size[0] / (upper[0] - lower[0]), room[1] * size[1] / (upper[1] - lower[1]));
  for (int n = 0; n < count; n++)
    for (int i = 0; i < 2; i++)
      nodes[n].x[i] = middle[i] * size[i] + scale * (nodes[n].x[i] - (lower[i] + upper[i]) / 2);
}

typedef struct {
  wf_raster grid;
  wf_sample *pixels; /* the shear takes the velocity's place */
  double *nearness;
} canvas;

static void paint_pixel(canvas *c, int column, int row, const wall_node *corner[3], double area) {
  const double x[] = {column, row};
  wf_sample sample = {0};
  double nearness = 0;
  for (int k = 0; k < 3; k++) {
    const double share = twice_area(x, corner[(k + 1) % 3]->x, corner[(k + 2) % 3]->x) / area;
    if (!(share >= -1e-9))
      return;
    nearness += share * corner[k]->x[2];
    sample.pressure += share * corner[k]->stress.pressure;
    for (int i = 0; i < WF_MAX_DIM; i++)
      sample.velocity[i] += share * corner[k]->stress.shear[i];
  }
  const int pixel = row * c->grid.columns + column;
  if (nearness > c->nearness[pixel]) {
    c->nearness[pixel] = nearness;
    c->pixels[pixel] = sample;
  }
}

static void paint_triangle(canvas *c, const wall_node *corner[3]) {
  const double area = twice_area(corner[0]->x, corner[1]->x, corner[2]->x);
  if (!(area < 0))
    return;
  int first[2], last[2];
  for (int i = 0; i < 2; i++) {
    const double a = corner[0]->x[i], b = corner[1]->x[i], d = corner[2]->x[i];
    const double end = (i ? c->grid.rows : c->grid.columns) - 1;
    first[i] = (int)ceil(fmin(fmax(fmin(a, fmin(b, d)), 0), end));
    last[i] = (int)floor(fmin(fmax(fmax(a, fmax(b, d)), 0), end));
  }
  for (int row = first[1]; row <= last[1]; row++)
    for (int column = first[0]; column <= last[0]; column++)
      paint_pixel(c, column, row, corner, area);
}

static raster paint_wall(arena *pool, const wall_mesh *wall, const view *v, wf_raster grid) {
  canvas c = {grid, arena_allocate(pool, raster_size(&grid), sizeof *c.pixels),
              arena_allocate(pool, raster_size(&grid), sizeof *c.nearness)};
  for (int k = 0; k < raster_size(&grid); k++) {
    c.pixels[k] = (wf_sample){{NAN, NAN, NAN}, NAN};
    c.nearness[k] = -INFINITY;
  }
  wall_node *nodes = project(pool, wall, v);
  fit_to_grid(nodes, wall->node_count, &grid);
  for (const wall_face *f = wall->faces; f < wall->faces + wall->face_count; f++)
    for (int k = 0; k < triangulations[f->count].count; k++) {
      const int *corner = triangulations[f->count].corner[k];
      paint_triangle(&c,
                     (const wall_node *[]){&nodes[f->nodes[corner[0]]], &nodes[f->nodes[corner[1]]],
                                           &nodes[f->nodes[corner[2]]]});
    }
  return (raster){grid, c.pixels};
}

/* ---- The script ---- */

typedef struct {
  const figure_view *figure;
  drawing *d;
  panel_layout layout;
  view views[MOST_PANELS];
  raster panels[MOST_PANELS];
  panel_title titles[MOST_PANELS];
  int blocks; /* in the data so far */
} wall_picture;

/* The directions of x, y and z, in the panel's lower left corner. */
static void write_directions(FILE *script, const view *v) {
  const double origin[] = {0.25 - half_width, 0.24 - half_height}, length = 0.16;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const double right = v->axis[0][i], up = v->axis[1][i],
                 beyond = length + 0.07 / hypot(right, up);
    fprintf(
        script,
        "set arrow %d from %.3f,%.3f rto %.3f,%.3f nohead front linewidth 2 linecolor '#222222'\n"
        "set label %d '%s' at %.3f,%.3f center front font ',11'\n",
        i + 1, origin[0], origin[1], length * right, length * up, i + 1, axis_names[i],
        origin[0] + beyond * right, origin[1] + beyond * up);
  }
}

static void plot_panel(wall_picture *picture, int k, interval colours) {
  FILE *script = picture->d->script.stream, *data = picture->d->data.stream;
  const raster *panel = &picture->panels[k];
  fputs(k == 1 ? "\nunset colorbox\n" : "\n", script);
  write_panel_position(script, &picture->layout, k);
  write_panel_title(script, picture->titles[k]);
  write_directions(script, &picture->views[k]);
  fputs("unset xlabel; unset ylabel\nplot ", script);
  colour_scale_write_source(script, &picture->layout, k);
  fputs(" with image", script);
  if (picture->figure->flow.lines == STREAMLINES
          ? write_streamlines(data, panel, panel, samples_in(LINE_GAP))
          : write_isolines(data, panel, colours, LEVELS)) {
    fprintf(script, ", \\\n     data index %d with lines linecolor '#50ffffff'", picture->blocks++);
    fputs("\n\n", data);
  }
  fputc('\n', script);
}

static bool paint_panels(arena *pool, wall_picture *picture, const field_cache *fields,
                         failure *why) {
  panel_layout *layout = &picture->layout;
  *layout =
      (panel_layout){{.lower = {-half_width, -half_height}, .upper = {half_width, half_height}},
                     .panels = (int)fmin(picture->figure->panel_count, MOST_PANELS)};
  layout->columns = (int)fmin(picture->figure->flow.columns, layout->panels);
  lay_out_panels(layout, true, true);
  for (int k = 0; k < layout->panels; k++) {
    const panel_view panel = panel_of(picture->figure, k);
    const wall_mesh *wall = field_cache_wall(fields, panel.source.run, panel.wall, why);
    if (!wall)
      return false;
    picture->views[k] = choose_view(wall);
    picture->panels[k] = paint_wall(pool, wall, &picture->views[k], layout->grid);
    picture->titles[k] = fit_panel_title(pool, layout, panel.label);
  }
  return true;
}

bool draw_walls(arena *pool, const figure_view *figure, const field_cache *fields, drawing *d,
                failure *why) {
  wall_picture picture = {figure, d};
  if (figure->panel_count == 0)
    return true;
  if (!paint_panels(pool, &picture, fields, why))
    return false;
  d->width = picture.layout.width;
  d->height = picture.layout.height;
  d->kind = PIXEL_PICTURE;
  if (!drawing_begin(pool, d, why))
    return false;
  interval colours;
  if (!colour_scale_write(pool, d, &picture.layout, picture.panels, figure, &colours, why)) {
    drawing_discard(d);
    return false;
  }
  write_panel_axes(d->script.stream, &picture.layout);
  fputs("unset xtics; unset ytics; unset border; unset key\nset multiplot\n", d->script.stream);
  for (int k = 0; k < picture.layout.panels; k++)
    plot_panel(&picture, k, colours);
  fputs("unset multiplot\n", d->script.stream);
  return drawing_finish(d, why);
}
