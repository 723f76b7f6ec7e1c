/* The next of a sequence of solutions at equal time steps, by polynomial extrapolation:
 *
 *     u + ∇u + ∇²u + … + ∇ᵏu,   with ∇ the backward difference.
 *
 * That of degree k would have missed the latest solution by ∇ᵏ⁺¹u, and the degree that missed it
 * least is used. So a smooth flow gets a high degree, and a sudden change or noise a low one. */
#ifndef WF_SOLVE_EXTRAPOLATION_H
#define WF_SOLVE_EXTRAPOLATION_H

#include "solver/mesh/mesh.h"

enum { WF_MAX_DIFFERENCES = 6 }; /* more gain nothing on the studies */

typedef struct {
  const wf_mesh *mesh;
  int count, degree;
  double *difference[WF_MAX_DIFFERENCES]; /* ∇⁰u, ∇¹u, … */
} wf_extrapolation;

void wf_extrapolation_release(wf_extrapolation *e);

/* The first makes room for one more difference. WF_NO_MEMORY is the only error. */
wf_error wf_extrapolation_grow(wf_extrapolation *e);
wf_error wf_extrapolation_add(wf_extrapolation *e, const double u[]);

/* It must have been given a solution. */
void wf_extrapolate(const wf_extrapolation *e, double next[]);

#endif
