/* All that the solver knows of a shape of cell. The table of these descriptors is in shapes.c.
 * Nodes are in Gmsh's order: corners, middles of edges, then centres.
 *
 *          3 -- 6 -- 2         2
 *          |         |         | \
 *          7    8    5         5   4          Cubes are [0, 1]^dim,
 *          |         |         |     \        and simplices their corner at the origin.
 *          0 -- 4 -- 1         0 - 3 - 1
 *
 * A prism is the triangle times [0, 1]. A pyramid has the square as its base, and its apex at
 * (0, 0, 1).
 */
#ifndef WF_ELEMENT_SHAPE_H
#define WF_ELEMENT_SHAPE_H

#include "solver/element/integration_rules.h"

/* The width is the number of unknowns at a node. */
enum { WF_MAX_SIDES = 6, WF_MAX_WIDTH = WF_MAX_DIM + 1, WF_MAX_CHILDREN = 10, WF_MAX_SPLITS = 3 };

/* A side's corners go round its outward normal n anticlockwise. It lies where n·ξ = height. */
typedef struct {
  int corners, nodes[WF_MAX_FACE_NODES];
  wf_vector n; /* its length is the side's area over that of the reference face */
  double height;
} wf_reference_side;

/* A shape with a degree. It repeats those numbers of its shape that bound the hot loops. */
typedef struct {
  const struct wf_shape_descriptor *shape;
  int dim, degree, corners, nodes, sides;
  const wf_vector *node; /* all those of degree 2 */
  const wf_reference_side *side;
  int cell_rule_degree, side_rule_degree; /* that the terms' quadrature must make exact */
} wf_element;

/* A point of the reference cell, with the basis functions there. */
typedef struct {
  wf_vector n; /* that of its side, or zero inside */
  double weight;
  double N[WF_MAX_NODES];
  wf_vector grad_N[WF_MAX_NODES];
  wf_vector hessian_N[WF_MAX_NODES][WF_MAX_DIM]; /* set only for degree 2 */
} wf_reference;

/* Sets N, grad_N and perhaps hessian_N. */
typedef void wf_basis_function(const wf_element *element, const wf_vector xi, wf_reference *point);

/* One way to refine a cell. The children's corners are its own nodes of degree 2. */
typedef struct {
  int count;
  struct wf_child {
    wf_shape shape;
    int corner[WF_MAX_CORNERS];
  } child[WF_MAX_CHILDREN];
} wf_split;

typedef struct wf_shape_descriptor {
  wf_shape_traits traits;
  wf_element element[WF_MAX_DEGREE];
  wf_vector centre;
  wf_basis_function *basis, *basis_without_hessians;
  void (*clamp)(wf_vector xi); /* to a point of the reference cell nearby */
  wf_rule_function *rule;
  int cells_in_box; /* how many the reference cube holds; a cell's size d is measured by that box */

  int split_count;
  const wf_split *splits;
  int (*choose_split)(const wf_vector x[], const int nodes[]); /* NULL if there is only one */
} wf_shape_descriptor;

/* That of WF_NO_SHAPE is zero. */
extern const wf_shape_descriptor wf_shapes[WF_SHAPE_LIMIT];

static inline const wf_element *wf_element_of(wf_shape shape, int degree) {
  return &wf_shapes[shape].element[degree - 1];
}

static inline int wf_side_nodes(const wf_element *element, int side) {
  return wf_face_nodes(element->side[side].corners, element->degree);
}

static inline bool wf_is_simplex(const wf_element *element) {
  return element->corners == element->dim + 1;
}

#endif
