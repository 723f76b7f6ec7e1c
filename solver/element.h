/* Reference elements and their quadrature rules.
 *
 *            side 2
 *          3 ------ 2
 *   side 3 |        | side 1         the quadrilateral is [0, 1]²
 *          0 ------ 1
 *            side 0
 */
#ifndef WF_ELEMENT_H
#define WF_ELEMENT_H

#include "solver/weakflow.h"

/* The width is the number of unknowns at a node. */
enum { WF_MAX_NODES = WF_MAX_CORNERS, WF_MAX_SIDES = 4, WF_MAX_WIDTH = WF_MAX_DIM + 1 };

typedef struct {
  int dim, nodes, sides, side_nodes;
  wf_vector node[WF_MAX_NODES];
  int side[WF_MAX_SIDES][WF_MAX_FACE_CORNERS];
  wf_vector normal[WF_MAX_SIDES];
  int mirrored[WF_MAX_NODES]; /* the order of nodes that reverses a cell's orientation */
} wf_element;

/* Inline, so that the kernels are compiled for a known dimension and number of nodes. */
static inline const wf_element *wf_element_of(wf_shape shape) {
  static const wf_element elements[WF_SHAPES] = {
      [WF_QUADRILATERAL] = {.dim = 2,
                            .nodes = 4,
                            .sides = 4,
                            .side_nodes = 2,
                            .node = {{0, 0}, {1, 0}, {1, 1}, {0, 1}},
                            .side = {{0, 1}, {1, 2}, {2, 3}, {3, 0}},
                            .normal = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}},
                            .mirrored = {0, 3, 2, 1}},
  };

  return &elements[shape];
}

/* A quadrature point of the reference cell, with the basis functions there. */
typedef struct {
  wf_vector n; /* outward normal on a side, zero inside */
  double weight;
  double N[WF_MAX_NODES];
  wf_vector grad_N[WF_MAX_NODES];
} wf_reference;

/* N_a = Π_i (ξ_i or 1 − ξ_i), whichever is 1 at node a. */
static inline wf_reference wf_reference_point(const wf_element *element, const wf_vector xi) {
  wf_reference point = {.weight = 1};
  for (int a = 0; a < element->nodes; a++) {
    point.N[a] = 1;
    for (int i = 0; i < element->dim; i++) {
      const double slope = 2 * element->node[a][i] - 1, factor = 0.5 + slope * (xi[i] - 0.5);
      for (int j = 0; j < i; j++)
        point.grad_N[a][j] *= factor;
      point.grad_N[a][i] = point.N[a] * slope;
      point.N[a] *= factor;
    }
  }
  return point;
}

typedef struct {
  int size;
  wf_reference *points;
} wf_rule;

typedef struct {
  wf_rule cell[WF_SHAPES], side[WF_SHAPES][WF_MAX_SIDES];
} wf_quadrature;

/* Gauss points per direction. */
enum { WF_ASSEMBLY_POINTS = 2, WF_NORM_POINTS = 3 };

/* In a cell, by either rule. */
enum { WF_MAX_POINTS = WF_NORM_POINTS * WF_NORM_POINTS };

/* Gauss rules with so many points per direction. Release them whatever the outcome. */
wf_error wf_quadrature_init(wf_quadrature *quadrature, int cell_points, int side_points);
void wf_quadrature_release(wf_quadrature *quadrature);

/* The element that the hot loops are compiled for. */
#define WF_ELEMENT wf_element_of(WF_QUADRILATERAL)

#endif
