/* A face of a mesh as straight lines in a picture: itself in two dimensions, and in three its cut
 * with the picture's plane. */
#ifndef REPORTS_PLOTS_FACE_LINES_H
#define REPORTS_PLOTS_FACE_LINES_H

#include "reports/plots/raster.h"

typedef struct {
  double at[2];
} picture_point;

/* Takes the lines. Extend it as a wf_field is extended. */
typedef struct face_pen {
  void (*draw)(struct face_pen *self, int count, const picture_point points[]);
  wf_raster grid;   /* from plane_off_faces */
  int least_pieces; /* of a curved edge; it has as many as the grid's pixels would show */
} face_pen;

/* Moved a hair into the domain, so that round-off does not scatter a face that lies in it. */
wf_raster plane_off_faces(wf_raster grid, const wf_mesh_extent *e);

/* False only if the face or the cell with these nodes is out of sight. */
bool may_show(const wf_raster *grid, const wf_mesh *mesh, int count, const int nodes[], int degree);

/* Its nodes are in the order of wf_mesh_face. */
void draw_face(face_pen *pen, const wf_mesh *mesh, const wf_face_tag *face, int degree);

/* Writes rows "x y", and a blank line. */
void write_line(FILE *out, const wf_raster *grid, int count, const picture_point points[]);

#endif
