/* The point of a mesh's boundary that is nearest to a point outside it. */
#ifndef VERIFY_RUN_NEAREST_POINT_H
#define VERIFY_RUN_NEAREST_POINT_H

#include "verify/base/arena.h"
#include "verify/pictures/bounds.h"

/* Boxes round runs of faces, most of which a search can then pass over. */
typedef struct {
  const wf_mesh *mesh;
  int faces;
  bounds *boxes;
} boundary_index;

boundary_index index_boundary(arena *pool, const wf_mesh *mesh);

/* The faces are taken as flat between their corners. The point is the weighted sum of three. */
typedef struct {
  wf_vector x;
  double distance;
  int nodes[3];
  double weights[3];
} boundary_point;

boundary_point nearest_on_boundary(const boundary_index *index, const wf_vector x);

#endif
