#include "reports/plots/face_lines.h"

#include <float.h>
#include <string.h>

enum { MOST_PIECES = 16 };

/* The point at s on the parabola through a, middle and b; or on the line, without a middle. */
static void blend(const double a[], const double middle[], const double b[], double s,
                  wf_vector x) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const double bulge = middle ? middle[i] - (a[i] + b[i]) / 2 : 0;
    x[i] = a[i] + s * (b[i] - a[i]) + 4 * s * (1 - s) * bulge;
  }
}

typedef struct {
  int corners, pieces; /* how many straight pieces stand for an edge */
  bool is_curved;
  wf_vector x[WF_MAX_FACE_NODES];
} face_patch;

/* A parabola in n pieces misses by its height over n², which is to be a tenth of a pixel. */
static int pieces_for(const face_patch *p, const face_pen *pen) {
  const double pixel = fmin(pixel_size(&pen->grid, 0), pixel_size(&pen->grid, 1));
  double height = 0;
  for (int k = 0; k < (p->corners == 2 ? 1 : p->corners); k++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      height = fmax(
          height, fabs(p->x[p->corners + k][i] - (p->x[k][i] + p->x[(k + 1) % p->corners][i]) / 2));
  return (int)fmin(fmax(ceil(sqrt(10 * height / pixel)), pen->least_pieces), MOST_PIECES);
}

static void trace_edge(face_pen *pen, const face_patch *p) {
  picture_point points[MOST_PIECES + 1];
  for (int k = 0; k <= p->pieces; k++) {
    wf_vector x;
    blend(p->x[0], p->is_curved ? p->x[2] : NULL, p->x[1], (double)k / p->pieces, x);
    points[k] = (picture_point){{x[0], x[1]}};
  }
  pen->draw(pen, p->pieces + 1, points);
}

/* The face's point at (s, t) of the unit square, whose upper edge is a triangle's last corner. */
static void place_on(const face_patch *p, double s, double t, wf_vector x) {
  wf_vector lower, middle, upper;
  const wf_vector *n = p->x;
  blend(n[0], p->is_curved ? n[p->corners] : NULL, n[1], s, lower);
  if (p->corners == 3) {
    memcpy(upper, n[2], sizeof upper);
    blend(n[5], NULL, n[4], s, middle);
    /* Halfway up, a quarter of the lower edge's bulge is left. */
    for (int i = 0; i < WF_MAX_DIM; i++)
      middle[i] += (lower[i] - (1 - s) * n[0][i] - s * n[1][i]) / 4;
  } else {
    blend(n[3], p->is_curved ? n[6] : NULL, n[2], s, upper);
    blend(n[7], n[8], n[5], s, middle);
  }
  blend(lower, p->is_curved ? middle : NULL, upper, t, x);
}

/* Joins the points at which the edges of one piece of a face cross the plane. */
static void cut_piece(face_pen *pen, const face_patch *p, int column, int row) {
  static const int across[] = {0, 1, 1, 0}, up[] = {0, 0, 1, 1};
  const int *axis = wf_plane_axes[pen->grid.plane];
  const double level = pen->grid.level;
  wf_vector x[4];
  for (int k = 0; k < 4; k++)
    place_on(p, (double)(column + across[k]) / p->pieces, (double)(row + up[k]) / p->pieces, x[k]);
  picture_point points[2];
  for (int k = 0, ends = 0; k < 4; k++) {
    const double *from = x[k], *to = x[(k + 1) % 4];
    const double share = (level - from[axis[2]]) / (to[axis[2]] - from[axis[2]]);
    if ((from[axis[2]] < level) == (to[axis[2]] < level))
      continue;
    for (int i = 0; i < 2; i++)
      points[ends % 2].at[i] = from[axis[i]] + share * (to[axis[i]] - from[axis[i]]);
    if (ends++ % 2)
      pen->draw(pen, 2, points);
  }
}

wf_raster plane_off_faces(wf_raster grid, const wf_mesh_extent *e) {
  if (e->dim == 2)
    return grid;
  const int normal = wf_plane_axes[grid.plane][2];
  const double depth = e->upper[normal] - e->lower[normal];
  const double hair = fmax(1e-7 * depth, 16 * DBL_EPSILON * fabs(grid.level));
  grid.level += grid.level < e->lower[normal] + 0.9 * depth ? hair : -hair;
  return grid;
}

/* A parabola reaches past its nodes by an eighth of their range at most, and a face by a third. */
bool may_show(const wf_raster *grid, const wf_mesh *mesh, int count, const int nodes[],
              int degree) {
  const int *axis = wf_plane_axes[grid->plane];
  const double lower[] = {grid->lower[0], grid->lower[1], grid->level};
  const double upper[] = {grid->upper[0], grid->upper[1], grid->level};
  for (int i = WF_MAX_DIM - 1; i >= 0; i--) {
    double low = INFINITY, high = -INFINITY;
    for (int k = 0; k < count; k++) {
      const double x = wf_mesh_node(mesh, nodes[k])[axis[i]];
      low = x < low ? x : low;
      high = x > high ? x : high;
    }
    const double reach = degree == 1 ? 0 : (high - low) / 3;
    if (high + reach < lower[i] || low - reach > upper[i])
      return false;
  }
  return true;
}

void draw_face(face_pen *pen, const wf_mesh *mesh, const wf_face_tag *face, int degree) {
  face_patch p = {face->corners, 1, degree > 1};
  const int count = wf_face_nodes(face->corners, degree);
  if (!may_show(&pen->grid, mesh, count, face->nodes, degree))
    return;
  for (int k = 0; k < count; k++)
    memcpy(p.x[k], wf_mesh_node(mesh, face->nodes[k]), sizeof p.x[k]);
  if (p.is_curved)
    p.pieces = pieces_for(&p, pen);
  if (p.corners == 2)
    trace_edge(pen, &p);
  else
    for (int k = 0; k < p.pieces * p.pieces; k++)
      cut_piece(pen, &p, k % p.pieces, k / p.pieces);
}

void write_line(FILE *out, const wf_raster *grid, int count, const picture_point points[]) {
  for (int k = 0; k < count; k++) {
    write_position(out, grid, points[k].at[0], points[k].at[1]);
    fputc('\n', out);
  }
  fputc('\n', out);
}
