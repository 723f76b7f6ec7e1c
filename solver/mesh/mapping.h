/* The geometry of one cell. */
#ifndef WF_MESH_MAPPING_H
#define WF_MESH_MAPPING_H

#include "solver/mesh/cell_map.h"

/* The image of a reference point. On a side it has its normal, and the area element as weight. */
wf_point wf_map_point(const wf_mesh *mesh, int cell, const wf_reference *reference);

/* The same with the weight of the problem's integrals. */
static inline wf_point wf_integration_point(const wf_problem *problem, int cell,
                                            const wf_reference *reference) {
  wf_point point = wf_map_point(problem->mesh, cell, reference);
  point.weight = wf_measure_of(wf_is_axisymmetric(problem), &point);
  return point;
}

/* Only its weight, which is quicker. */
double wf_map_weight(const wf_mesh *mesh, int cell, const wf_reference *reference);

/* Its place alone. */
void wf_place_of(const wf_mesh *mesh, int cell, const wf_reference *reference, wf_vector x);

/* The image of ξ, and of the reference cell's centre. The weight is the determinant. */
wf_point wf_map_at(const wf_mesh *mesh, int cell, const wf_vector xi);
wf_point wf_cell_centre(const wf_mesh *mesh, int cell);

double wf_face_diameter(const wf_mesh *mesh, const wf_face *face);

/* Whether node k of a face has y = 0, but for the round-off of a mesher. */
bool wf_is_on_axis(const wf_mesh *mesh, const wf_face *face, int k);

/* Outward and of any length, as if the face were straight. */
void wf_face_normal(const wf_mesh *mesh, const wf_face *face, wf_vector normal);

/* Whether a plane cell is much longer along this side than it is high. */
bool wf_lies_flat(const wf_mesh *mesh, int cell, int side);

/* Whether more than a few cells have one edge several times as long as another. */
bool wf_is_stretched(const wf_mesh *mesh);

#endif
