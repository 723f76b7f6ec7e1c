/* The boundary of a mesh, or its cut with a plane, with curved faces in straight pieces. */
#include "reports/plots/face_lines.h"

typedef struct {
  face_pen pen;
  FILE *out;
  double axis_below; /* the y under which a line lies on the axis, which is no wall */
  int lines;
} outline_pen;

static void write_piece(face_pen *self, int count, const picture_point points[]) {
  outline_pen *o = (outline_pen *)self;
  if (points[0].at[1] < o->axis_below && points[count - 1].at[1] < o->axis_below &&
      points[count / 2].at[1] < o->axis_below)
    return;
  write_line(o->out, &self->grid, count, points);
  o->lines++;
}

int write_outline(FILE *out, const wf_mesh *mesh, const wf_raster *grid,
                  wf_coordinates coordinates) {
  const wf_mesh_extent e = wf_mesh_extent_of(mesh);
  outline_pen o = {{write_piece, plane_off_faces(*grid, &e), 6},
                   out,
                   coordinates == WF_AXISYMMETRIC ? 1e-9 * e.upper[1] : -INFINITY};
  for (int f = 0; f < e.boundary_faces; f++) {
    const wf_face_tag face = wf_mesh_face(mesh, f);
    draw_face(&o.pen, mesh, &face, e.degree);
  }
  return o.lines;
}
