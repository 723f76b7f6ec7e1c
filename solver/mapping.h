/* The geometry of one cell. */
#ifndef WF_MAPPING_H
#define WF_MAPPING_H

#include "solver/batch.h"

/* The image of a reference point. On a side it has its normal, and the area element as weight. */
wf_point wf_map_point(const wf_mesh *mesh, int cell, const wf_reference *reference);

/* Its place alone. */
void wf_place_of(const wf_mesh *mesh, int cell, const wf_reference *reference, wf_vector x);

/* The image of the reference cell's centre; its weight is the cell's signed volume. */
wf_point wf_cell_centre(const wf_mesh *mesh, int cell);

/* Turns the face's normal n into that of its boundary's curve at x, if the boundary has one. */
void wf_follow_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x, wf_vector n);

#endif
