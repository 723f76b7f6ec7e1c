/* The fluid's load on each boundary face, shared among the face's nodes as ∫ N times the stress. */
#ifndef WF_POST_LOAD_SHARES_H
#define WF_POST_LOAD_SHARES_H

#include "solver/assembly/system.h"
#include "solver/base/vector.h"
#include "solver/mesh/boundary_nodes.h"

typedef struct {
  double area; /* ∫ N */
  wf_face_load load;
  int ring; /* 1 at a jump, 2 a face further along an edge, and so on; 0 elsewhere */
} wf_share_of_load;

typedef struct {
  const wf_system *system;
  wf_solution *solution;
  wf_boundary_nodes nodes;
  int stride;
  wf_share_of_load *at; /* [face][stride] */
} wf_load_shares;

static inline wf_share_of_load *wf_share_at(const wf_load_shares *shares, int face, int k) {
  return &shares->at[(size_t)face * shares->stride + k];
}

static inline const wf_boundary_traits *wf_traits_at(const wf_load_shares *shares, int boundary) {
  return &wf_boundaries[shares->system->problem.conditions[boundary].type]->traits;
}

static inline void wf_add_load(wf_face_load *sum, double weight, const wf_face_load *load) {
  wf_add(sum->force, weight, load->force);
  wf_add(sum->viscous, weight, load->viscous);
  wf_add(sum->shear, weight, load->shear);
  sum->excess_pressure += weight * load->excess_pressure;
}

/* Where the data jump at a node, makes its shares independent of γ, and notes the jump in the
 * solution. The solution has its boundaries' sizes already. */
wf_error wf_share_corners(const wf_load_shares *shares);

#endif
