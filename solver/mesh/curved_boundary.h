/* Curved boundaries, and the cells of degree 2 that follow them. */
#ifndef WF_MESH_CURVED_BOUNDARY_H
#define WF_MESH_CURVED_BOUNDARY_H

#include "solver/mesh/mesh.h"

/* The shortest way to x from the circle's centre or axis. */
void wf_ray_to(const wf_circle *circle, const wf_vector x, wf_vector ray);

/* Turns the face's normal n into that of its boundary's curve at x, if the boundary has one. */
void wf_follow_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x, wf_vector n);

/* How a node of a mesh of degree 2 is to move. */
typedef struct {
  bool is_given;
  wf_vector by;
} wf_shift;

/* Moves the nodes that are given. The centres of faces and cells that are not given follow by
 * transfinite interpolation. */
void wf_bend(wf_mesh *mesh, wf_shift shifts[]);

/* Bends a mesh of degree 2 so that the middles of its faces lie on their boundaries' circles. */
wf_error wf_bend_to_circles(wf_mesh *mesh);

#endif
