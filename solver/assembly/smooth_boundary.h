/* The smooth surface that the faces of a curved slip wall stand for.
 *
 * With each face's own normal, a polygon would hold both components of the velocity at every
 * vertex. So the condition is posed with the surface's normal ν, and the fluid may cross a face
 * into the gap between the two. See "Curved slip walls" in docs/walls.md. */
#ifndef WF_ASSEMBLY_SMOOTH_BOUNDARY_H
#define WF_ASSEMBLY_SMOOTH_BOUNDARY_H

#include "solver/mesh/cell_map.h"
#include "solver/physics/boundary.h"

/* The surface's tangent plane near each node of each face is normal·x = level. The planes are
 * interpolated as the unknowns are, so their normals need not have length 1. */
typedef struct {
  bool *is_curved; /* by face; NULL if none is */
  wf_vector (*normal)[WF_MAX_FACE_NODES];
  double (*level)[WF_MAX_FACE_NODES];
  bool *is_at_end;  /* by node: fluid enters or leaves the gap there; NULL if it does nowhere */
  bool *is_at_edge; /* by face: it touches a sharp edge that juts into the fluid; or NULL */
} wf_smooth_boundary;

/* Release it whatever the outcome. */
wf_error wf_smooth_boundary_init(wf_smooth_boundary *smooth, const wf_problem *problem);
void wf_smooth_boundary_release(wf_smooth_boundary *smooth);

static inline bool wf_is_curved(const wf_smooth_boundary *smooth, int face) {
  return smooth->is_curved && smooth->is_curved[face];
}

static inline bool wf_is_at_edge(const wf_smooth_boundary *smooth, int face) {
  return smooth->is_at_edge && smooth->is_at_edge[face];
}

/* Sets ν and the gap at a point of a face that is smoothed, where the data have n already. */
void wf_smooth_at(const wf_smooth_boundary *smooth, const wf_mesh *mesh, int face,
                  const wf_reference *reference, const wf_point *point, wf_face_data *data);

#endif
