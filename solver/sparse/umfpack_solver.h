/* Direct solution of linear systems, by UMFPACK. */
#ifndef WF_SPARSE_UMFPACK_SOLVER_H
#define WF_SPARSE_UMFPACK_SOLVER_H

#include "solver/sparse/matrix.h"

typedef struct wf_direct wf_direct;

typedef enum { WF_FACTORED, WF_FACTOR_SINGULAR, WF_FACTOR_NO_MEMORY } wf_factor_outcome;

/* A solver for matrices in double precision with this one's pattern, or NULL without memory. */
wf_direct *wf_direct_create(const wf_matrix *matrix);
void wf_direct_destroy(wf_direct *direct);

wf_factor_outcome wf_direct_factor(wf_direct *direct, const wf_matrix *matrix);

/* Solves A x = b with the last factors; x may be b. */
void wf_direct_solve(wf_direct *direct, const double b[], double x[]);

#endif
