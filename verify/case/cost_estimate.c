#include "verify/case/cost_estimate.h"

#include "verify/base/cell_shapes.h"

#include <math.h>

/* Those that UMFPACK is likely to take: all, or those of the multigrid's coarsest mesh. */
static double direct_nodes(const flow_case *c) {
  const double corners = c->cells / cell_shapes[c->shape].cells_per_node;
  return corners * pow(1 << c->dim, c->options.linear == WF_DIRECT ? c->degree - 1 : -c->refine);
}

/* Nested dissection in three dimensions fills n^(4/3) entries, in n² operations. */
double case_memory(const flow_case *c) {
  const double n = direct_nodes(c);
  return cell_shapes[c->shape].cost[c->degree - 1].bytes * c->cells +
         (c->dim == 2 ? 10000 * n : 4000 * pow(n, 4.0 / 3));
}

double case_seconds(const flow_case *c) {
  const double steps = (c->steady_viscosity > 0 ? 2 : 0) + c->time.steps, n = direct_nodes(c);
  return steps * (cell_shapes[c->shape].cost[c->degree - 1].seconds * c->cells +
                  (c->dim == 2 ? 2e-6 * pow(n, 1.3) : 3e-8 * n * n));
}
