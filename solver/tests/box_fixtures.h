/* Meshes of every element: the unit square or cube, and its images. */
#ifndef WF_TESTS_BOX_FIXTURES_H
#define WF_TESTS_BOX_FIXTURES_H

#include "solver/element/element.h"
#include "solver/tests/fixtures_2d.h"

enum { BACK = SIDES, FRONT, BOX_SIDES };

/* Each shape, quadrilaterals mixed with triangles, and all four solids in one mesh; first of degree
 * 1, then of degree 2. */
enum { MIXED = WF_NO_SHAPE, MIXED_SOLIDS = WF_SHAPE_LIMIT, CUTS, KINDS = CUTS * WF_MAX_DEGREE };

static inline int cut_of(int kind) { return kind % CUTS; }
static inline int kind_of(int cut, int degree) { return cut + CUTS * (degree - 1); }

static inline bool is_mixed(int kind) {
  return cut_of(kind) == MIXED || cut_of(kind) == MIXED_SOLIDS;
}

/* The cube stands for a mixed mesh. */
static inline const wf_element *element_of(int kind) {
  const wf_shape cube = cut_of(kind) == MIXED ? WF_QUADRILATERAL : WF_HEXAHEDRON;
  return wf_element_of(is_mixed(kind) ? cube : (wf_shape)cut_of(kind), 1 + kind / CUTS);
}

typedef struct {
  void (*place)(int dim, wf_vector x); /* moves a point of the unit box to its image */
  wf_circle circles[BOX_SIDES];
  double volume[2]; /* in two and in three dimensions */
  const wf_surface *surfaces[BOX_SIDES];
} domain;

/* The unit box with no right angle, and with no side normal to an axis. */
extern const domain slanted;

/* Ten times as long as it is high, from left to right. */
extern const domain channel;

/* Both lie between the radii 1 (left) and 2 (right). The pipe is a quarter of a cylinder, which a
 * plane cuts aslant; the shell is a piece of a sphere. In the plane they are pieces of a ring. */
extern const domain pipe_wall, shell;

typedef struct {
  int kind;
  const domain *domain;
  int divisions, refinements; /* up to 4 divisions */
  double distortion;          /* as for make_square */
} box;

/* Each cell has a random first corner and orientation. */
wf_mesh *make_box(box b);

#endif
