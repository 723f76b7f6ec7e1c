/* The step from one level of the multigrid to an algebraic one, whose matrix is Pᵀ A P.
 *
 * A coarse correction must keep to the boundary conditions, or the penalty would swamp it. So
 *
 *     P = b (I − n nᵀ) W    for the velocity,    P = W    for the pressure,
 *
 * where W has the coarsening's weights, n is the normal of a boundary that slips, and the
 * near-kernel vector b falls from 1 in the open fluid to 0 where a boundary holds the fluid. */
#ifndef WF_LINEAR_GALERKIN_H
#define WF_LINEAR_GALERKIN_H

#include "solver/linear/coarsening.h"
#include "solver/linear/kernels/table.h"

/* What a node of any level knows of the boundary. */
typedef struct {
  wf_nodal normal; /* a unit vector if it slips, and otherwise zero */
  bool slips;
  bool is_closed, is_open; /* its basis function reaches a boundary of that kind */
} wf_node_boundary;

typedef struct wf_galerkin {
  const wf_multigrid_kernels *kernels;
  const wf_matrix *fine;
  wf_matrix *coarse;
  double pressure_smoothing;
  const wf_periods *periods;
  wf_coarsening coarsening;
  wf_node_boundary *coarse_boundary;
  /* By fine node. */
  wf_node_boundary *boundary;
  float *near_kernel, *relaxed;
  wf_nodal *residual;
} wf_galerkin;

/* Each makes the coarse matrix's pattern: below the matrix of a problem, or below the last step's
 * coarse one. Release g and the coarse matrix whatever the outcome, and never move them. */
wf_error wf_galerkin_below_mesh(wf_galerkin *g, const wf_problem *problem, bool is_unsteady,
                                const wf_matrix *fine, wf_matrix *coarse);
wf_error wf_galerkin_below(wf_galerkin *g, const wf_galerkin *above, wf_matrix *coarse);
void wf_galerkin_release(wf_galerkin *g);

/* Computes b and the coarse matrix from the fine one, which must not have been factored yet. The
 * coarse convection gets at least this share of the diffusion of upwinding. */
void wf_galerkin_multiply(wf_galerkin *g, double upwinding);

/* coarse_b = Pᵀ residual, which spoils the residual. */
void wf_galerkin_restrict(const wf_galerkin *g, wf_nodal coarse_b[]);

/* x += P coarse_x */
void wf_galerkin_correct(const wf_galerkin *g, const wf_nodal coarse_x[], wf_nodal x[]);

#endif
