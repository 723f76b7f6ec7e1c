/* What follows from the descriptor of a shape: its nodes, and its basis functions at a point. */
#ifndef WF_ELEMENT_ELEMENT_H
#define WF_ELEMENT_ELEMENT_H

#include "solver/base/vector.h"
#include "solver/element/shape.h"

/* The most nodes that a cell of these shapes has. */
int wf_most_nodes(const bool has_shape[WF_SHAPE_LIMIT], int degree);

/* The fewest and the most corners that a side of these shapes has. */
typedef struct {
  int least, most;
} wf_corner_counts;

wf_corner_counts wf_side_corner_counts(const bool has_shape[WF_SHAPE_LIMIT]);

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

/* Those of each node of degree 2, for the shapes that are marked. */
typedef struct {
  wf_parent_corners of[WF_SHAPE_LIMIT][WF_MAX_NODES];
} wf_parent_table;

void wf_tabulate_parents(const bool has_shape[WF_SHAPE_LIMIT], wf_parent_table *table);

static inline void wf_reference_centre(const wf_element *element, wf_vector xi) {
  wf_copy(xi, element->shape->centre);
}

/* Moves ξ to a point of the reference cell nearby; false if it was inside. */
bool wf_clamp_to_cell(const wf_element *element, wf_vector xi);

/* Sets an inner point of weight 1. */
void wf_reference_point(const wf_element *element, const wf_vector xi, wf_reference *point);

/* The same at the centre. */
void wf_reference_at_centre(const wf_element *element, wf_reference *point);

/* The same at any ξ, perhaps without the Hessians, for pictures, which need one at every pixel. */
void wf_reference_tangent(const wf_element *element, const wf_vector xi, wf_reference *point);

#endif
