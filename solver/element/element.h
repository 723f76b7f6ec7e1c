/* Reference elements. Their nodes are in Gmsh's order: corners, middles of edges, then centres.
 *
 *          3 -- 6 -- 2         2
 *          |         |         | \
 *          7    8    5         5   4          Cubes are [0, 1]^dim,
 *          |         |         |     \        and simplices their corner at the origin.
 *          0 -- 4 -- 1         0 - 3 - 1
 */
#ifndef WF_ELEMENT_ELEMENT_H
#define WF_ELEMENT_ELEMENT_H

#include "solver/weakflow.h"

/* The width is the number of unknowns at a node. */
enum { WF_MAX_SIDES = 6, WF_MAX_WIDTH = WF_MAX_DIM + 1 };

/* A side's corners go round its outward normal n anticlockwise. It lies where n·ξ = height. */
typedef struct {
  int nodes[WF_MAX_FACE_NODES];
  wf_vector n; /* its length is the side's area over that of the reference face */
  double height;
} wf_reference_side;

typedef struct {
  int dim, degree, corners, nodes, sides, side_corners, side_nodes;
  const wf_vector *node; /* all those of degree 2 */
  const wf_reference_side *side;
} wf_element;

extern const wf_element wf_elements[WF_SHAPES][WF_MAX_DEGREE];

static inline const wf_element *wf_element_of(wf_shape shape, int degree) {
  return &wf_elements[shape][degree - 1];
}

static inline bool wf_is_simplex(const wf_element *element) {
  return element->corners == element->dim + 1;
}

/* The node of degree 2 at ξ, or −1. */
int wf_node_at(const wf_element *element, const wf_vector xi);

/* The node that takes a's place when the cell's orientation is reversed. */
int wf_mirrored_node(const wf_element *element, int a);

/* The corners of the edge, face or cell whose middle a node is; those at k and count − 1 − k lie
 * opposite each other. */
typedef struct {
  int count, corner[WF_MAX_CORNERS];
} wf_parent_corners;

wf_parent_corners wf_parent_corners_of(const wf_element *element, int a);

void wf_reference_centre(const wf_element *element, wf_vector xi);

/* Moves ξ to a point of the reference cell nearby; false if it was inside. */
bool wf_clamp_to_cell(const wf_element *element, wf_vector xi);

/* A point of the reference cell, with the basis functions there. */
typedef struct {
  wf_vector n; /* that of its side, or zero inside */
  double weight;
  double N[WF_MAX_NODES];
  wf_vector grad_N[WF_MAX_NODES];
  wf_vector hessian_N[WF_MAX_NODES][WF_MAX_DIM]; /* set only for degree 2 */
} wf_reference;

/* Sets an inner point of weight 1. */
void wf_reference_point(const wf_element *element, const wf_vector xi, wf_reference *point);

/* The same at the centre. */
void wf_reference_at_centre(const wf_element *element, wf_reference *point);

/* The same at any ξ, perhaps without the Hessians, for pictures, which need a point at every pixel.
 */
void wf_reference_tangent(const wf_element *element, const wf_vector xi, wf_reference *point);

#endif
