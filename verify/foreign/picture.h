/* A value in each cell of another solver's mesh, as a flow that our figures can draw. */
#ifndef VERIFY_FOREIGN_PICTURE_H
#define VERIFY_FOREIGN_PICTURE_H

#include "verify/foreign/mesh.h"

typedef struct {
  wf_plane plane; /* these two matter only in three dimensions */
  vector through;
  int pixels; /* along the longer side of the mesh's box */
} foreign_slice;

/* The mesh is a grid of degree 1 over the box, and in three dimensions one cell thick about the
 * slice. Both the x-velocity and the pressure are the value of the cell that holds each node.
 * Outside the cells they are NaN, which figures leave blank. */
typedef struct {
  wf_mesh *mesh; /* for the caller to destroy */
  const double *u;
} foreign_picture;

bool foreign_picture_create(arena *pool, const foreign_mesh *mesh, const double by_cell[],
                            foreign_slice slice, foreign_picture *picture, failure *why);

#endif
