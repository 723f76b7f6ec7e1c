/* GMRES for M⁻¹R'(u) x = z, where M⁻¹ is a preconditioner.
 *
 * With the preconditioner on the left, what it minimises is an estimate of the error, in the norm
 * that Newton's method uses. R'(u) acts without a matrix and in double precision, so neither the
 * age of M nor its round-off changes the solution. */
#ifndef WF_LINEAR_GMRES_H
#define WF_LINEAR_GMRES_H

#include "solver/linear/preconditioner.h"

enum { WF_MAX_KRYLOV = 40 };

typedef struct {
  const wf_system *system;
  float *basis[WF_MAX_KRYLOV + 1]; /* each is allocated when it is first needed */
} wf_gmres;

void wf_gmres_release(wf_gmres *gmres);

typedef struct {
  const wf_preconditioner *preconditioner;
  const double *u;
  wf_linearisation kind;
  wf_scales scales; /* of the norm */
  double reduction; /* of the residual's norm; the basis, in single precision, allows 1e-5 */
} wf_gmres_task;

typedef struct {
  int iterations;
  double reduction;   /* as reached; NaN if something was not finite */
  double contraction; /* the largest ‖(I − M⁻¹R') v‖ among the basis vectors v */
} wf_gmres_outcome;

/* Uses z as work space. WF_NO_MEMORY is the only error. */
wf_error wf_gmres_solve(wf_gmres *gmres, const wf_gmres_task *task, double z[], double x[],
                        wf_gmres_outcome *outcome);

#endif
