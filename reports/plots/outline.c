/* The boundary of a mesh, or its cut with a plane, with curved faces in straight pieces. */
#include "reports/plots/raster.h"

#include <float.h>
#include <string.h>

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
} face_patch;

static void trace_face(FILE *out, const face_patch *p, const wf_raster *grid) {
  for (int k = 0; k <= p->pieces; k++) {
    wf_vector x;
    blend(p->x[0], p->is_curved ? p->x[2] : NULL, p->x[1], (double)k / p->pieces, x);
    write_position(out, grid, x[0], x[1]);
    fputc('\n', out);
  }
  fputc('\n', out);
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
static void cut_piece(FILE *out, const face_patch *p, int column, int row, const wf_raster *grid) {
  static const int across[] = {0, 1, 1, 0}, up[] = {0, 0, 1, 1};
  const int *axis = wf_plane_axes[grid->plane];
  wf_vector x[4];
  for (int k = 0; k < 4; k++)
    place_on(p, (double)(column + across[k]) / p->pieces, (double)(row + up[k]) / p->pieces, x[k]);
  for (int k = 0, ends = 0; k < 4; k++) {
    const double *from = x[k], *to = x[(k + 1) % 4];
    const double share = (grid->level - from[axis[2]]) / (to[axis[2]] - from[axis[2]]);
    if ((from[axis[2]] < grid->level) == (to[axis[2]] < grid->level))
      continue;
    write_position(out, grid, from[axis[0]] + share * (to[axis[0]] - from[axis[0]]),
                   from[axis[1]] + share * (to[axis[1]] - from[axis[1]]));
    fputs(ends++ % 2 ? "\n\n" : "\n", out);
  }
}

/* Moved a hair into the domain, so that round-off does not scatter a face that lies in it. */
static wf_raster plane_off_faces(wf_raster grid, const wf_mesh_extent *e) {
  const int normal = wf_plane_axes[grid.plane][2];
  const double depth = e->upper[normal] - e->lower[normal];
  const double hair = fmax(1e-7 * depth, 16 * DBL_EPSILON * fabs(grid.level));
  grid.level += grid.level < e->lower[normal] + 0.9 * depth ? hair : -hair;
  return grid;
}

void write_outline(FILE *out, const wf_mesh *mesh, const wf_raster *grid) {
  const wf_mesh_extent e = wf_mesh_extent_of(mesh);
  const wf_raster plane = plane_off_faces(*grid, &e);
  for (int f = 0; f < e.boundary_faces; f++) {
    const wf_face_tag face = wf_mesh_face(mesh, f);
    face_patch p = {face.corners, e.degree == 1 ? 1 : 6, e.degree > 1};
    for (int k = 0; k < wf_face_nodes(face.corners, e.degree); k++)
      memcpy(p.x[k], wf_mesh_node(mesh, face.nodes[k]), sizeof p.x[k]);
    if (e.dim == 2)
      trace_face(out, &p, grid);
    else
      for (int k = 0; k < p.pieces * p.pieces; k++)
        cut_piece(out, &p, k % p.pieces, k / p.pieces, &plane);
  }
}
