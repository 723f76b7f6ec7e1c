#include "reports/raster.h"

#include <string.h>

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

/* The point at s on the parabola through a, middle and b; or on the line, without a middle. */
static void blend(const double a[], const double middle[], const double b[], double s,
                  wf_vector x) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const double bulge = middle ? middle[i] - (a[i] + b[i]) / 2 : 0;
    x[i] = a[i] + s * (b[i] - a[i]) + 4 * s * (1 - s) * bulge;
  }
}

/* A boundary face's nodes in the order of wf_mesh_face. */
typedef struct {
  int corners, pieces; /* how many straight pieces stand for an edge */
  bool is_curved;
  wf_vector x[WF_MAX_FACE_NODES];
} patch;

static void trace_face(FILE *out, const patch *p) {
  for (int k = 0; k <= p->pieces; k++) {
    wf_vector x;
    blend(p->x[0], p->is_curved ? p->x[2] : NULL, p->x[1], (double)k / p->pieces, x);
    fprintf(out, "%.9g %.9g\n", x[0], x[1]);
  }
  fputc('\n', out);
}

/* The face's point at (s, t) of the unit square, whose upper edge is a triangle's last corner. */
static void place_on(const patch *p, double s, double t, wf_vector x) {
  wf_vector lower, middle, upper;
  const wf_vector *n = p->x;
  blend(n[0], p->is_curved ? n[p->corners] : NULL, n[1], s, lower);
  if (p->corners == 3) {
    memcpy(upper, n[2], sizeof upper);
    blend(n[5], NULL, n[4], s, middle);
    for (int i = 0; i < WF_MAX_DIM;
         i++) /* halfway up, a quarter of the lower edge's bulge is left */
      middle[i] += (lower[i] - (1 - s) * n[0][i] - s * n[1][i]) / 4;
  } else {
    blend(n[3], p->is_curved ? n[6] : NULL, n[2], s, upper);
    blend(n[7], n[8], n[5], s, middle);
  }
  blend(lower, p->is_curved ? middle : NULL, upper, t, x);
}

/* Joins the points at which the edges of one piece of a face cross the plane. */
static void cut_piece(FILE *out, const patch *p, int column, int row, const wf_raster *grid) {
  static const int across[] = {0, 1, 1, 0}, up[] = {0, 0, 1, 1};
  const int *axis = wf_plane_axes[grid->plane];
  wf_vector x[4];
  for (int k = 0; k < 4; k++)
    place_on(p, (double)(column + across[k]) / p->pieces, (double)(row + up[k]) / p->pieces, x[k]);
  for (int k = 0, ends = 0; k < 4; k++) {
    const double *from = x[k], *to = x[(k + 1) % 4];
    const double share = (grid->level - from[axis[2]]) / (to[axis[2]] - from[axis[2]]);
    if ((from[axis[2]] < grid->level) != (to[axis[2]] < grid->level))
      fprintf(out, "%.9g %.9g\n%s", from[axis[0]] + share * (to[axis[0]] - from[axis[0]]),
              from[axis[1]] + share * (to[axis[1]] - from[axis[1]]), ends++ % 2 ? "\n" : "");
  }
}

/* Moved a hair into the domain, so that round-off does not scatter a face that lies in it. */
static wf_raster plane_off_faces(wf_raster grid, const wf_mesh_extent *e) {
  const int normal = wf_plane_axes[grid.plane][2];
  const double depth = e->upper[normal] - e->lower[normal];
  grid.level += (grid.level < e->lower[normal] + 0.9 * depth ? 1e-7 : -1e-7) * depth;
  return grid;
}

void write_outline(FILE *out, const wf_mesh *mesh, const wf_raster *grid) {
  const wf_mesh_extent e = wf_mesh_measure(mesh);
  const wf_raster plane = plane_off_faces(*grid, &e);
  for (int f = 0; f < e.boundary_faces; f++) {
    const wf_face_tag face = wf_mesh_face(mesh, f);
    patch p = {e.face_corners, e.degree == 1 ? 1 : 6, e.degree > 1};
    for (int k = 0; k < e.face_nodes; k++)
      memcpy(p.x[k], wf_mesh_node(mesh, face.nodes[k]), sizeof p.x[k]);
    if (e.dim == 2)
      trace_face(out, &p);
    for (int k = 0; e.dim == 3 && k < p.pieces * p.pieces; k++)
      cut_piece(out, &p, k % p.pieces, k / p.pieces, &plane);
  }
}
