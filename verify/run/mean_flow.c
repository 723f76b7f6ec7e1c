#include "verify/run/mean_flow.h"

#include "verify/base/numbers.h"

#include <string.h>

typedef struct {
  double *first, *latest, *sum, *returned;
} mean_arrays;

static mean_arrays arrays_of(const mean_flow *m, size_t size) {
  return (mean_arrays){m->arrays, m->arrays + size, m->arrays + 2 * size, m->arrays + 3 * size};
}

static double squared_distance(wf_mesh_extent mesh, const double u[], const double v[]) {
  double sum = 0;
  for (size_t node = 0; node < unknowns_of(mesh); node += mesh.dim + 1)
    for (size_t i = node; i < node + mesh.dim; i++)
      sum += (u[i] - v[i]) * (u[i] - v[i]);
  return sum;
}

/* How many steps after the last one the flow was nearest to the first, by the parabola through
 * three distances. NaN unless it came within a tenth of the farthest that it has been. */
static double return_near(const struct mean_progress *p, double distance) {
  const double fall = p->distances[0] - p->distances[1], rise = distance - p->distances[1];
  if (!(fall > 0 && rise >= 0))
    return NAN;
  const double shift = (fall - rise) / (2 * (fall + rise));
  return p->distances[1] - shift * (fall - rise) / 4 <= 0.01 * p->farthest ? shift : NAN;
}

/* By the trapezoidal rule. */
void mean_flow_add(arena *pool, mean_flow *m, wf_mesh_extent mesh, int step, const double u[]) {
  const size_t size = unknowns_of(mesh);
  struct mean_progress *p = &m->so_far;
  if (p->flows == 0) {
    m->arrays = arena_allocate(pool, MEAN_FLOW_ARRAYS * size, sizeof *m->arrays);
    memcpy(arrays_of(m, size).first, u, size * sizeof *u);
    p->first_step = step;
  }
  const mean_arrays a = arrays_of(m, size);
  const double distance = squared_distance(mesh, u, a.first), shift = return_near(p, distance);
  if (!isnan(shift)) {
    p->last_return = p->flows - 1 + shift;
    for (size_t i = 0; i < size; i++)
      a.returned[i] = a.sum[i] + shift * (a.latest[i] + shift / 2 * (u[i] - a.latest[i]));
  }
  for (size_t i = 0; p->flows > 0 && i < size; i++)
    a.sum[i] += (a.latest[i] + u[i]) / 2;
  memcpy(a.latest, u, size * sizeof *u);
  p->distances[0] = p->distances[1];
  p->distances[1] = distance;
  p->farthest = fmax(p->farthest, distance);
  p->flows++;
}

/* A periodic flow comes back in the second half, give or take the step that shows it. One that has
 * not has drifted away. */
time_average mean_flow_result(arena *pool, const mean_flow *m, wf_mesh_extent mesh, wf_time time) {
  const struct mean_progress *p = &m->so_far;
  if (p->flows < 2)
    return (time_average){0};
  const size_t size = unknowns_of(mesh);
  const mean_arrays a = arrays_of(m, size);
  const bool has_periods = p->last_return > 0 && 2 * p->last_return >= p->flows - 2;
  const double steps = has_periods ? p->last_return : p->flows - 1;
  double *u = arena_allocate(pool, size, sizeof *u);
  for (size_t i = 0; i < size; i++)
    u[i] = (has_periods ? a.returned : a.sum)[i] / steps;
  return (time_average){u,
                        {intended_decimal(time.end * p->first_step / time.steps),
                         intended_decimal(time.end * (p->first_step + steps) / time.steps),
                         has_periods}};
}
