/* A boundary layer is often thinner than the sagitta of its wall's faces, and must bend with them.
 * The functions that take shifts need a mesh fresh from wf_mesh_raise, whose corners have kept
 * their numbers. */
#ifndef WF_MESH_LAYERS_H
#define WF_MESH_LAYERS_H

#include "solver/mesh/mesh.h"

/* How a node of a mesh of degree 2 is to move. */
typedef struct {
  bool is_given;
  bool is_carried; /* given only to make way for another node */
  wf_vector by;
} wf_shift;

/* The ways to curve a mesh, in the order in which they are tried until one gives no WF_BAD_CELL.
 * Moving the walls comes first, since users' baselines record its values. */
typedef enum {
  WF_MOVE_WALLS_IF_SOUND, /* refuses a mesh of which wf_spoils_layer is true */
  WF_BEND_LAYERS,
  WF_MOVE_WALLS
} wf_bending;

/* Whether a wall has moved by over half the thickness of a thin cell whose far side has not. */
bool wf_spoils_layer(const wf_mesh *mesh, const wf_shift shifts[]);

/* Gives the boundary's shifts to the nodes above it, so that thin cells keep their thickness. */
wf_error wf_bend_layers(wf_mesh *mesh, wf_shift shifts[]);

/* After those shifts are made, bends the cells above the layers that they have nearly folded. */
wf_error wf_unfold_above_layers(wf_mesh *mesh, const wf_shift shifts[]);

/* In these meshes, moving the walls includes wf_compress_layers, as their recorded values need. */
static inline bool wf_may_compress_layers(const wf_mesh *mesh) {
  return mesh->has_shape[WF_PRISM] || mesh->has_shape[WF_PYRAMID];
}

/* Passes the given shifts across quadrilateral sides, until those have taken them up. True if it
 * has shifted any node. */
bool wf_compress_layers(const wf_mesh *mesh, wf_shift shifts[]);

#endif
