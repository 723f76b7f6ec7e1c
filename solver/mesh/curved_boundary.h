/* Curved boundaries, and the cells of degree 2 that follow them. */
#ifndef WF_MESH_CURVED_BOUNDARY_H
#define WF_MESH_CURVED_BOUNDARY_H

#include "solver/mesh/layers.h"

/* A boundary's curve is its circle or its surface. */
static inline bool wf_has_curve(const wf_mesh *mesh, int boundary) {
  return mesh->circles[boundary].radius > 0 || mesh->surfaces[boundary];
}

typedef struct {
  wf_vector offset; /* to the nearest point of the curve */
  wf_vector normal; /* there; of any length, and always to the same side */
  double distance;  /* unlike the offset, it is defined at a circle's centre too */
} wf_projection;

/* These three need a boundary with a curve. */
wf_projection wf_project_on_curve(const wf_mesh *mesh, int boundary, const wf_vector x);

/* How far the curve strays from the straight face. */
double wf_sagitta(const wf_mesh *mesh, const wf_face *face);

/* What a distance from the curve is measured against: the radius, or else the face's diameter. */
double wf_curve_scale(const wf_mesh *mesh, const wf_face *face);

/* Turns the face's normal n into that of its boundary's curve at x, if the boundary has one. */
void wf_follow_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x, wf_vector n);

/* Moves the nodes that are given. The centres of faces and cells that are not given follow by
 * transfinite interpolation. WF_BAD_CELL, without a fault, if `how` refuses the outcome. */
wf_error wf_bend(wf_mesh *mesh, wf_bending how, wf_shift shifts[]);

/* Bends a mesh of degree 2 so that the middles of its faces lie on their boundaries' curves. */
wf_error wf_bend_to_curves(wf_mesh *mesh, wf_bending how);

#endif
