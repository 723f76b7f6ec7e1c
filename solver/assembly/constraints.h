/* Strong enforcement: the normal velocity, fixed at the nodes of the faces that are not open.
 * Dirichlet's also clamps the rest of it, where the continuous problem prescribes that. With
 * weak enforcement the only constraint is on an axis, which has no radial velocity. */
#ifndef WF_ASSEMBLY_CONSTRAINTS_H
#define WF_ASSEMBLY_CONSTRAINTS_H

#include "solver/assembly/smooth_boundary.h"
#include "solver/sparse/matrix.h"

/* A node's faces fall into groups, between which the boundary has a corner. Group g asks for
 * normal[g]·v = flux[g]. Its normal is Σ ∫ N n over its faces, so the node lets no mass leak. */
typedef struct {
  int node, groups;
  wf_vector
      unit_normal[WF_MAX_DIM]; /* the unit normal of the group's first face, or of its curve */
  wf_vector normal[WF_MAX_DIM];
  wf_vector dual[WF_MAX_DIM]; /* dual[g]·normal[h] = δ_gh; zero for a group that adds nothing */
  double flux[WF_MAX_DIM];
  double clamp_weight; /* Σ of its contacts'; positive if the node is clamped */
  wf_vector velocity;  /* their mean vD, which gives the components that the normals leave free */
} wf_fixed_node;

/* One face's part in one group. */
typedef struct {
  wf_fixed_node *fixed;
  int group, boundary;
  int face, k;         /* the node is number k of the face */
  wf_vector normal;    /* ∫ N n; on a smoothed face, turned to the smooth surface's normal */
  double clamp_weight; /* ∫ N if the face clamps the node, and otherwise 0 */
} wf_contact;

typedef struct {
  const wf_mesh *mesh;
  int node_count, contact_count;
  wf_fixed_node *nodes;
  wf_contact *contacts;
} wf_constraints;

/* Release them whatever the outcome. */
wf_error wf_constraints_init(wf_constraints *c, const wf_problem *problem,
                             const wf_quadrature *rules, const wf_smooth_boundary *smooth);
void wf_constraints_release(wf_constraints *c);

/* Evaluates the data at the nodes. */
wf_error wf_constraints_set_time(wf_constraints *c, const wf_problem *problem, double t,
                                 wf_fault *fault);

/* Newton starts from unknowns that meet the constraints. The constrained equations leave out the
 * test functions with a fixed part, and keep each step within the free one. */
void wf_constrain_unknowns(const wf_constraints *c, double u[]);
void wf_constrain_residual(const wf_constraints *c, double residual[]);
void wf_constrain_nodals(const wf_constraints *c, wf_nodal residual[]);
void wf_constrain_jacobian(const wf_constraints *c, wf_matrix *jacobian);

/* The force on the fluid through a contact, from the residual before it was constrained. */
void wf_reaction(const wf_constraints *c, const wf_contact *contact, const double residual[],
                 wf_vector force);

#endif
