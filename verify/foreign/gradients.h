/* The gradients of cell data, by least squares over the cells that share a corner.
 *
 * They are exact for a linear field, and so of order 1 on any mesh. Where the neighbours lie
 * symmetrically they are of order 2, but beside a boundary they never do. Norms of the gradient and
 * the divergence therefore show order 1.5 on a smooth grid and 1 on an irregular mesh, however good
 * the solver is; and less if its error is not smooth. This divergence is not that of the solver's
 * fluxes, which a file does not hold. Values away from the centroids are of order 2. */
#ifndef VERIFY_FOREIGN_GRADIENTS_H
#define VERIFY_FOREIGN_GRADIENTS_H

#include "verify/foreign/mesh.h"

/* The cells at each corner. Points that coincide are one corner, so the two sides of a wall without
 * thickness are neighbours too. */
typedef struct {
  const foreign_mesh *mesh;
  const int *corner_of;  /* each point */
  const int64_t *starts; /* corner k has cells[starts[k]] … cells[starts[k + 1] − 1] */
  const int *cells;
} neighbourhood;

neighbourhood find_neighbours(arena *pool, const foreign_mesh *mesh);

/* Both arrays are [cell][component], with three components at most. A gradient is zero along a
 * direction in which the cell has no neighbours. */
const vector *fit_gradients(arena *pool, const neighbourhood *near, int components,
                            const double values[]);

#endif
