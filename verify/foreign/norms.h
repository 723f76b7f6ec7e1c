/* The norms of another solver's error, and of the difference between two flows.
 *
 * Point data are integrated as the solver's own errors are, by rules of degree 2k + 3 or more. Cell
 * data are compared at the centroids and weighted by the volumes, so that a finite volume method of
 * order 2 shows that order in the L2 norms. For their H1 norm and divergence, see gradients.h. */
#ifndef VERIFY_FOREIGN_NORMS_H
#define VERIFY_FOREIGN_NORMS_H

#include "verify/foreign/integrals.h"

/* `exact` is the field of a wf_exact, for as many dimensions as the flow has. It must be finite
 * inside the cells. */
bool foreign_measure(arena *pool, const foreign_flow *flow, const wf_field *exact, double t,
                     foreign_errors *errors, failure *why);

typedef struct {
  const foreign_flow *finer; /* one of the two; the other is the reference */
  foreign_errors norms;      /* `rounding` is the finer one's alone */
} foreign_difference;

/* Integrates on the finer mesh, as far as the other covers it. The pressures are compared if both
 * flows have one. It fails if their dimensions differ, or if the meshes do not overlap. */
bool foreign_compare(arena *pool, const foreign_flow *a, const foreign_flow *b,
                     foreign_difference *difference, failure *why);

/* The cell with the largest of these values; −1 if all are NaN. */
int foreign_worst_cell(const foreign_mesh *mesh, const double by_cell[]);

#endif
