#include "reports/raster.h"

enum { ISOLINE_STRIDE = 2 };

raster raster_sample(arena *pool, const field *f, wf_raster grid) {
  wf_sample *pixels = arena_allocate(pool, raster_size(&grid), sizeof *pixels);
  for (int i = 0; i < raster_size(&grid); i++)
    pixels[i] = (wf_sample){{NAN, NAN, NAN}, NAN};
  wf_probe_raster(f->mesh, f->u, &grid, pixels);
  for (int k = 0; k < raster_size(&grid); k++) {
    const wf_sample sample = pixels[k];
    for (int i = 0; i < WF_MAX_DIM; i++)
      pixels[k].velocity[i] = sample.velocity[wf_plane_axes[grid.plane][i]];
  }
  return (raster){grid, pixels};
}

raster raster_difference(arena *pool, raster a, raster b) {
  wf_sample *pixels = arena_allocate(pool, raster_size(&a.grid), sizeof *pixels);
  for (int k = 0; k < raster_size(&a.grid); k++) {
    pixels[k].pressure = a.pixels[k].pressure - b.pixels[k].pressure;
    for (int i = 0; i < WF_MAX_DIM; i++)
      pixels[k].velocity[i] = a.pixels[k].velocity[i] - b.pixels[k].velocity[i];
  }
  return (raster){a.grid, pixels};
}

double raster_top_speed(const raster *r) {
  double top = 0;
  for (int i = 0; i < raster_size(&r->grid); i++)
    top = fmax(top, speed_of(&r->pixels[i]));
  return top;
}

int write_arrows(FILE *out, const raster *r, int spacing, double longest) {
  const wf_raster *grid = &r->grid;
  int count = 0;
  for (int row = (grid->rows - 1) % spacing / 2; row < grid->rows; row += spacing)
    for (int column = (grid->columns - 1) % spacing / 2; column < grid->columns;
         column += spacing) {
      const double *v = r->pixels[row * grid->columns + column].velocity;
      const double scale = spacing / fmax(longest, hypot(v[0], v[1]));
      const double dx = scale * v[0], dy = scale * v[1]; /* in pixels */
      if (!(hypot(dx, dy) > 0.05 * spacing))
        continue;
      fprintf(out, "%.9g %.9g %.4g %.4g\n", pixel_coordinate(grid, 0, column - dx / 2),
              pixel_coordinate(grid, 1, row - dy / 2), dx * pixel_size(grid, 0),
              dy * pixel_size(grid, 1));
      count++;
    }
  return count;
}

/* Marching squares: the level crosses none, two or four of a square's sides. */
static int cut_square(FILE *out, const wf_raster *grid, int column, int row, const double p[4],
                      double level) {
  static const int across[] = {0, 1, 1, 0, 0}, up[] = {0, 0, 1, 1, 0};
  int ends = 0;
  for (int k = 0; k < 4; k++) {
    const double from = p[k] - level, to = p[(k + 1) % 4] - level, share = from / (from - to);
    if ((from < 0) != (to < 0))
      fprintf(
          out, "%.9g %.9g\n%s",
          pixel_coordinate(
              grid, 0, column + ISOLINE_STRIDE * (across[k] + share * (across[k + 1] - across[k]))),
          pixel_coordinate(grid, 1, row + ISOLINE_STRIDE * (up[k] + share * (up[k + 1] - up[k]))),
          ends++ % 2 ? "\n" : "");
  }
  return ends / 2;
}

int write_isolines(FILE *out, const raster *r, interval range, int levels) {
  const wf_raster *grid = &r->grid;
  const int right = ISOLINE_STRIDE, above = ISOLINE_STRIDE * grid->columns;
  int pieces = 0;
  for (int row = 0; row + ISOLINE_STRIDE < grid->rows; row += ISOLINE_STRIDE)
    for (int column = 0; column + ISOLINE_STRIDE < grid->columns; column += ISOLINE_STRIDE) {
      const wf_sample *s = &r->pixels[row * grid->columns + column];
      const double p[] = {s->pressure, s[right].pressure, s[above + right].pressure,
                          s[above].pressure};
      for (int k = 0; k < levels && isfinite(p[0] + p[1] + p[2] + p[3]); k++)
        pieces += cut_square(out, grid, column, row, p,
                             range.low + (k + 0.5) / levels * (range.high - range.low));
    }
  return pieces;
}

/* The parabola through a face's ends and its middle. */
static void trace_face(FILE *out, const wf_mesh *mesh, const int nodes[], int degree) {
  const int pieces = degree == 1 ? 1 : 4;
  const double *a = wf_mesh_node(mesh, nodes[0]), *b = wf_mesh_node(mesh, nodes[1]);
  for (int k = 0; k <= pieces; k++) {
    const double s = (double)k / pieces;
    double x[2];
    for (int i = 0; i < 2; i++) {
      const double bulge = degree == 1 ? 0 : wf_mesh_node(mesh, nodes[2])[i] - (a[i] + b[i]) / 2;
      x[i] = (1 - s) * a[i] + s * b[i] + 4 * s * (1 - s) * bulge;
    }
    fprintf(out, "%.9g %.9g\n", x[0], x[1]);
  }
  fputc('\n', out);
}

/* Joins the points at which the polygon round a face crosses the plane. */
static void cut_face(FILE *out, const wf_mesh *mesh, const int nodes[], wf_mesh_extent e,
                     const wf_raster *grid) {
  const int *axis = wf_plane_axes[grid->plane], count = e.degree * e.face_corners;
  const double *from = wf_mesh_node(mesh, nodes[count - 1]);
  for (int k = 0, ends = 0; k < count; k++) {
    const double *to = wf_mesh_node(mesh, nodes[k / e.degree + k % e.degree * e.face_corners]);
    const double share = (grid->level - from[axis[2]]) / (to[axis[2]] - from[axis[2]]);
    if ((from[axis[2]] < grid->level) != (to[axis[2]] < grid->level))
      fprintf(out, "%.9g %.9g\n%s", from[axis[0]] + share * (to[axis[0]] - from[axis[0]]),
              from[axis[1]] + share * (to[axis[1]] - from[axis[1]]), ends++ % 2 ? "\n" : "");
    from = to;
  }
}

void write_outline(FILE *out, const wf_mesh *mesh, const wf_raster *grid) {
  const wf_mesh_extent e = wf_mesh_measure(mesh);
  for (int f = 0; f < e.boundary_faces; f++)
    if (e.dim == 2)
      trace_face(out, mesh, wf_mesh_face(mesh, f).nodes, e.degree);
    else
      cut_face(out, mesh, wf_mesh_face(mesh, f).nodes, e, grid);
}
