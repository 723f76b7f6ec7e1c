/* The six reference cells, and where VTK puts nodes in them. */
#ifndef VERIFY_FOREIGN_REFERENCE_CELL_H
#define VERIFY_FOREIGN_REFERENCE_CELL_H

#include "solver/weakflow.h"
#include "verify/geometry/vectors.h"

enum { MOST_FACETS = 6, MOST_CELL_DEGREE = 8, MOST_CELL_NODES = 9 * 9 * 9 };

/* A function's value at a point, with its gradient. */
typedef struct {
  double value;
  wf_vector slope;
} jet;

static inline void add_jet(jet *sum, double factor, const jet *term) {
  sum->value += factor * term->value;
  sum->slope[0] += factor * term->slope[0];
  sum->slope[1] += factor * term->slope[1];
  sum->slope[2] += factor * term->slope[2];
}

/* Each is the unit square or cube, with its first shrinks[j] coordinates multiplied by 1 − ξⱼ. */
typedef struct {
  int dim, shrinks[WF_MAX_DIM], corner_count, facet_count;
  wf_vector corners[8];
  jet facets[MOST_FACETS]; /* at ξ = 0, of linear functions: 0 on a facet, and at most 1 inside */
  /* The corners, edges, faces and inside in the order of a Lagrange cell's nodes, as words whose
   * digits are corners. Those of a simplex list all their corners. Others give an origin, and then
   * the end of each axis from the fastest to the slowest. */
  const char *parts;
} reference_cell;

extern const reference_cell unit_triangle, unit_square, unit_tetrahedron, unit_cube, unit_wedge,
    unit_pyramid;

static inline double facet_value(const jet *facet, const wf_vector xi) {
  return facet->value + facet->slope[0] * xi[0] + facet->slope[1] * xi[1] + facet->slope[2] * xi[2];
}

/* Moves ξ into the cell, and returns the farthest that it lay beyond a facet, or 0. Distances are
 * those in x, where inverse[i] = ∂ξ/∂xᵢ. The new point is the nearest if that is within a facet. */
double project_to_cell(const reference_cell *cell, const vector inverse[WF_MAX_DIM], wf_vector xi);

/* Sets the nodes of a Lagrange cell, and returns their number. */
int lagrange_nodes(const reference_cell *cell, int degree, wf_vector nodes[]);

/* Sets a node at the mean of the corners in each of the first `count` words. */
void nodes_between_corners(const reference_cell *cell, const char *words, int count,
                           wf_vector nodes[]);

#endif
