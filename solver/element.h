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

enum { WF_MAX_NODES = WF_MAX_CORNERS, WF_MAX_SIDES = 4 };

typedef struct {
  int dim, nodes, sides, side_nodes;
  wf_vector node[WF_MAX_NODES];
  int side[WF_MAX_SIDES][WF_MAX_FACE_CORNERS];
  wf_vector normal[WF_MAX_SIDES];
  int mirrored[WF_MAX_NODES]; /* the order of nodes that reverses a cell's orientation */
} wf_element;

const wf_element *wf_element_of(wf_shape shape);

/* A quadrature point with the basis functions there, on the reference cell or on a mesh's. */
typedef struct {
  wf_vector x;
  wf_vector n; /* outward normal on a side, zero inside */
  double weight;
  double N[WF_MAX_NODES];
  wf_vector grad_N[WF_MAX_NODES];
} wf_point;

/* The basis at xi, with weight 1. */
wf_point wf_reference_point(const wf_element *element, const wf_vector xi);

typedef struct {
  int size;
  wf_point *points;
} wf_rule;

typedef struct {
  wf_rule cell[WF_SHAPES], side[WF_SHAPES][WF_MAX_SIDES];
} wf_quadrature;

/* Gauss points per direction. */
enum { WF_ASSEMBLY_POINTS = 2, WF_NORM_POINTS = 3 };

/* Gauss rules with so many points per direction. Release them whatever the outcome. */
wf_error wf_quadrature_init(wf_quadrature *quadrature, int cell_points, int side_points);
void wf_quadrature_release(wf_quadrature *quadrature);

#endif
