/* The boundary of a mesh: its faces, and the angles at which they meet. */
#ifndef VERIFY_GEOMETRY_OUTLINE_H
#define VERIFY_GEOMETRY_OUTLINE_H

#include "solver/weakflow.h"
#include "verify/base/arena.h"
#include "verify/geometry/vectors.h"

typedef struct {
  wf_face_tag tag;
  vector centre, normal; /* of its corners; the normal points out of the fluid */
  bool is_bent;          /* it is quadratic, and an edge is not straight */
} outline_face;

/* Where two faces meet: an edge, or in two dimensions a node, which is then both ends. */
typedef struct {
  int faces[2], nodes[2];
  vector ends[2];
  double turn; /* the angle between the normals; positive where the wall juts into the fluid */
} hinge;

typedef struct {
  int dim, face_count, hinge_count;
  outline_face *faces;
  hinge *hinges;
} outline;

/* It lives as long as the pool, whatever becomes of the mesh. */
outline outline_of(arena *pool, const wf_mesh *mesh);

#define FOR_HINGES(h, of)                                                                          \
  for (const hinge *(h) = (of)->hinges; (h) < (of)->hinges + (of)->hinge_count; (h)++)

static inline int boundary_at(const outline *o, const hinge *h, int side) {
  return o->faces[h->faces[side]].tag.boundary;
}

static inline vector middle_of(const hinge *h) { return between(h->ends[0], h->ends[1], 0.5); }

/* A larger turn is a corner, as it is for the solver's slip walls. */
static const double corner_turn = 35 * M_PI / 180;

#endif
