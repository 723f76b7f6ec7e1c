/* Finding points in the mesh. */
#ifndef WF_MESH_LOCATE_H
#define WF_MESH_LOCATE_H

#include "solver/mesh/box_tree.h"
#include "solver/mesh/mapping.h"

wf_box wf_bounding_box(const wf_mesh *mesh, int cell);

/* The gradient of n·ξ at a point: the direction out of the cell through that side. */
void wf_find_outward(const wf_reference_side *side, const wf_point *at, wf_vector outward);

/* Inverts the mapping of the location's cell by Newton's method. True if x lies within `reach` of
 * that cell. */
bool wf_find_in_cell(const wf_mesh *mesh, const wf_vector x, double reach, wf_location *location);

#endif
