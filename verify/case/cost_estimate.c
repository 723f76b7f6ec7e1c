#include "verify/case/cost_estimate.h"

#include "verify/base/cell_shapes.h"

#include <math.h>

typedef struct {
  double bytes, seconds;
} cost;

/* The multigrid's cost is in proportion to the cells. Nested dissection in three dimensions fills
 * n^(4/3) entries, in n² operations. */
static cost cost_of_step(const flow_case *c) {
  cost sum = {0};
  double n = 0;
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    const cell_shape *each = &cell_shapes[shape];
    const double cells = c->cells_of[shape];
    sum.bytes += cells * each->cost[c->degree - 1].bytes;
    sum.seconds += cells * each->cost[c->degree - 1].seconds;
    if (cells > 0 && c->options.linear == WF_DIRECT)
      n += cells / each->cells_per_node * pow(c->degree, c->dim);
  }
  return (cost){sum.bytes + (c->dim == 2 ? 10000 * n : 4000 * pow(n, 4.0 / 3)),
                sum.seconds + (c->dim == 2 ? 2e-6 * pow(n, 1.3) : 3e-8 * n * n)};
}

double case_memory(const flow_case *c) { return cost_of_step(c).bytes; }

double case_seconds(const flow_case *c) {
  return ((c->steady_viscosity > 0 ? 2 : 0) + c->time.steps) * cost_of_step(c).seconds;
}
