/* Direct solution of linear systems, by UMFPACK. */
#ifndef WF_SPARSE_UMFPACK_SOLVER_H
#define WF_SPARSE_UMFPACK_SOLVER_H

#include "solver/sparse/matrix.h"

typedef struct wf_direct wf_direct;

/* What a factorisation has found, if it ended without an error. */
typedef enum { WF_REGULAR_MATRIX, WF_SINGULAR_MATRIX, WF_NON_FINITE_MATRIX } wf_regularity;

/* A solver for matrices with this one's pattern. Destroy it whatever the
 * outcome. The errors of both functions are WF_NO_MEMORY and WF_UMFPACK_FAILED. */
wf_error wf_direct_create(const wf_matrix *matrix, wf_direct **made);
wf_error wf_direct_factor(wf_direct *direct, const wf_matrix *matrix, wf_regularity *found);
void wf_direct_destroy(wf_direct *direct);

/* Solves A x = b with the last factors, which must be regular; x may be b. */
void wf_direct_solve(wf_direct *direct, const double b[], double x[]);

#endif
