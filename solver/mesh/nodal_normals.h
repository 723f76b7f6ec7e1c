/* The normals of a smooth surface through the nodes of a boundary whose shape is not declared. */
#ifndef WF_MESH_NODAL_NORMALS_H
#define WF_MESH_NODAL_NORMALS_H

#include "solver/mesh/mesh.h"

/* The boundary has a corner where it turns by more than 35°, an angle of no regular polygon. */
static const double wf_corner_cosine = 0.8191520442889918;

/* An angle below this is the round-off of a plane's coordinates. */
static const double wf_least_turn = 1e-5;

/* The outward unit normal of the line or plane that best fits a face's corners. */
void wf_mean_normal(const wf_mesh *mesh, const wf_face *face, wf_vector n);

/* Sets normals[face][k] for the faces of the boundaries that are marked. Faces share the normal at
 * a node unless a corner parts them. It is exact on a circle, a cylinder and a sphere. */
wf_error wf_fit_nodal_normals(const wf_mesh *mesh, const bool is_marked[],
                              wf_vector normals[][WF_MAX_FACE_NODES]);

#endif
