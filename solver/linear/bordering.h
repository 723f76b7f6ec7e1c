/* The lumped pressures border the Jacobian with a few dense rows and columns,
 *
 *     [ J  C ]
 *     [ B  D ],
 *
 * and block elimination turns any M⁻¹ for J into one for the whole. Its Schur complement is
 * D − B M⁻¹C, so it is exact if M is. */
#ifndef WF_LINEAR_BORDERING_H
#define WF_LINEAR_BORDERING_H

#include "solver/assembly/system.h"
#include "solver/sparse/umfpack_solver.h"

/* All are NULL until it is first prepared, and for good if the system has no lumped pressure. */
typedef struct {
  double *responses; /* [lumped][unknown]: (−M⁻¹C, 1), the flow's change with each */
  double *amounts;   /* work space, with one for each */
  struct {
    double row, column;
  } * sizes; /* by which those of the Schur complement are divided */
  wf_matrix schur;
  wf_direct *factors;
} wf_bordering;

/* Replaces the nodal part of a residual by M⁻¹ of it, and leaves the lumped part alone. */
typedef struct wf_nodal_inverse {
  void (*apply)(const struct wf_nodal_inverse *self, double r[]);
} wf_nodal_inverse;

/* For an M that has just been prepared at u. */
wf_error wf_bordering_prepare(wf_bordering *b, const wf_system *system, const double u[],
                              wf_linearisation kind, const wf_nodal_inverse *inverse,
                              wf_regularity *found);
void wf_bordering_release(wf_bordering *b);

/* Completes a vector to which M⁻¹ has been applied. */
void wf_bordering_apply(const wf_bordering *b, const wf_system *system, double z[]);

#endif
