/* The mapping from the reference cell to a mesh's cell, and functions on that cell. */
#ifndef WF_MAPPING_H
#define WF_MAPPING_H

#include "solver/mesh.h"
#include "solver/terms.h"

/* The image of a reference point. Its weight includes the signed volume or the area element. */
wf_point wf_map_point(const wf_mesh *mesh, int cell, const wf_point *reference);

/* The image of the reference cell's centre; its weight is the cell's signed volume. */
wf_point wf_cell_centre(const wf_mesh *mesh, int cell);

/* The method's d. */
double wf_size_of_cell(const wf_mesh *mesh, int cell, wf_cell_size by);

/* Turns the face's normal n into that of its boundary's curve at x, if the boundary has one. */
void wf_follow_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x, wf_vector n);

/* The finite element function u at a point of the cell, without its derivative in time. */
wf_state wf_state_at(const wf_mesh *mesh, int cell, const wf_point *point, const double u[]);

#endif
