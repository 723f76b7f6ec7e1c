/* Finding points in the mesh. */
#ifndef WF_MESH_LOCATE_H
#define WF_MESH_LOCATE_H

#include "solver/mesh/mapping.h"

typedef struct {
  wf_vector lower, upper;
  double slack; /* a distance that round-off, or a coordinate typed with 8 digits, can explain */
} wf_box;

wf_box wf_bounding_box(const wf_mesh *mesh, int cell);

/* The gradient of n·ξ at a point: the direction out of the cell through that side. */
void wf_find_outward(const wf_reference_side *side, const wf_point *at, wf_vector outward);

/* Inverts the mapping of the location's cell by Newton's method. True if x lies within `reach` of
 * that cell. */
bool wf_find_in_cell(const wf_mesh *mesh, const wf_vector x, double reach, wf_location *location);

#endif
