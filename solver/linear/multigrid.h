/* An approximate inverse M⁻¹ of the Jacobian: one V-cycle over a mesh and its coarser ones. Each
 * level has its own discretisation of the Jacobian, and the coarsest is solved directly. With one
 * level, M⁻¹ is the direct solver. */
#ifndef WF_LINEAR_MULTIGRID_H
#define WF_LINEAR_MULTIGRID_H

#include "solver/assembly/system.h"
#include "solver/sparse/umfpack_solver.h"

typedef struct {
  int levels;
  double damping; /* of the smoother */
} wf_cycle;

typedef struct wf_multigrid wf_multigrid;

/* NULL without memory. The system must outlive it. */
wf_multigrid *wf_multigrid_create(const wf_system *system, wf_cycle cycle);
void wf_multigrid_destroy(wf_multigrid *multigrid);

/* Linearises the system, as it is now, at u. A coarse level whose data are not finite is singular.
 */
wf_factor_outcome wf_multigrid_prepare(wf_multigrid *multigrid, const double u[]);

/* Replaces a residual r by M⁻¹r, which meets the constraints and has a level pressure. */
void wf_multigrid_apply(const wf_multigrid *multigrid, double r[]);

#endif
