/* The lines between a mesh's cells in a window, in room that does not grow with the mesh. */
#ifndef REPORTS_PLOTS_MESH_LINES_H
#define REPORTS_PLOTS_MESH_LINES_H

#include "reports/plots/face_lines.h"

enum { MOST_SEGMENTS = 20000 };

typedef struct {
  picture_point ends[2];
} line_segment;

typedef struct {
  int count; /* above MOST_SEGMENTS if there are too many to keep */
  line_segment *segments;
  float *ink; /* for each pixel, row by row: the length of the lines in it, in pixels */
} mesh_lines;

/* Each face once, or in three dimensions its cut with the plane, as far as it is in the window. */
mesh_lines mesh_lines_in(arena *pool, const wf_mesh *mesh, wf_raster grid);

#endif
