#include "verify/case/cost_estimate.h"

#include <math.h>

/* For each cell and each degree, with the multigrid. The bytes leave room for a full Krylov basis
 * and for the extrapolation in time. */
static const struct {
  double bytes, seconds;
} per_cell[WF_SHAPES][WF_MAX_DEGREE] = {[WF_QUADRILATERAL] = {{2000, 3e-6}, {12000, 1.2e-5}},
                                        [WF_TRIANGLE] = {{1100, 2e-6}, {5300, 8e-6}},
                                        [WF_HEXAHEDRON] = {{7000, 2e-5}, {95000, 3e-4}},
                                        [WF_TETRAHEDRON] = {{1000, 5e-6}, {10000, 4e-5}}};

/* Those that UMFPACK is likely to take: all, or those of the multigrid's coarsest mesh. */
static double direct_nodes(const flow_case *c) {
  static const double cells_per_node[WF_SHAPES] = {
      [WF_QUADRILATERAL] = 1, [WF_TRIANGLE] = 2, [WF_HEXAHEDRON] = 1, [WF_TETRAHEDRON] = 6};
  const double corners = c->cells / cells_per_node[c->shape];
  return corners * pow(1 << c->dim, c->options.linear == WF_DIRECT ? c->degree - 1 : -c->refine);
}

/* Nested dissection in three dimensions fills n^(4/3) entries, in n² operations. */
double case_memory(const flow_case *c) {
  const double n = direct_nodes(c);
  return per_cell[c->shape][c->degree - 1].bytes * c->cells +
         (c->dim == 2 ? 10000 * n : 4000 * pow(n, 4.0 / 3));
}

double case_seconds(const flow_case *c) {
  const double steps = (c->steady_viscosity > 0 ? 2 : 0) + c->time.steps, n = direct_nodes(c);
  return steps * (per_cell[c->shape][c->degree - 1].seconds * c->cells +
                  (c->dim == 2 ? 2e-6 * pow(n, 1.3) : 3e-8 * n * n));
}
