/* The LU factors of a system's Jacobian: the direct solver, and the multigrid's coarsest level. */
#ifndef WF_LINEAR_JACOBIAN_LU_H
#define WF_LINEAR_JACOBIAN_LU_H

#include "solver/assembly/system.h"
#include "solver/sparse/umfpack_solver.h"

typedef struct {
  wf_matrix matrix;
  wf_direct *direct; /* solves with the factors */
} wf_jacobian_lu;

/* Release it whatever the outcome. */
wf_error wf_jacobian_lu_init(wf_jacobian_lu *lu, const wf_mesh *mesh);
void wf_jacobian_lu_release(wf_jacobian_lu *lu);

/* In a closed domain the factors give the solution whose pressure is zero at node 0. */
wf_error wf_jacobian_lu_factor(wf_jacobian_lu *lu, const wf_system *system, const double u[],
                               wf_linearisation kind, wf_regularity *found);

#endif
