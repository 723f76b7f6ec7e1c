#include "solver/norm.h"

#include <float.h>
#include <math.h>

static double speed_squared(const double v[], int dim) {
  double sum = 0;
  for (int i = 0; i < dim; i++)
    sum += v[i] * v[i];
  return sum;
}

/* Either field may vanish, so each borrows from the other through the impedance Z = ρV + μ/L: a
 * speed V comes with pressures Z V, and round-off δp in the pressure drives speeds δp/Z. A time
 * step adds the inertia ρL/Δt to the impedance that round-off meets, but across a cell of thickness
 * h only ρh/Δt. Of the allowance for round-off, a factor 100 may go to that. */
wf_scales wf_scales_of(const wf_system *system, const double u[], const double step[],
                       double tolerance) {
  const wf_problem *problem = &system->problem;
  const wf_mesh *mesh = problem->mesh;
  const int dim = mesh->dim;
  double speed = 0, range = 0, level = 0;
  for (int fraction = 0; fraction <= 1; fraction++) {
    double low = INFINITY, high = -INFINITY;
    for (int node = 0; node < mesh->node_count; node++) {
      double values[WF_MAX_DIM + 1] = {0};
      for (int i = 0; i <= dim; i++)
        values[i] = u[wf_unknown(mesh, node, i)] - fraction * step[wf_unknown(mesh, node, i)];
      speed = fmax(speed, sqrt(speed_squared(values, dim)));
      low = fmin(low, values[dim]);
      high = fmax(high, values[dim]);
    }
    range = fmax(range, high - low);
    level = fmax(level, fmax(high, -low));
  }
  const double length = pow(system->volume, 1.0 / dim);
  const double impedance = problem->density * speed + problem->viscosity / length;
  const double inertia = problem->density * length / system->now.step;
  const double least_inertia = inertia * fmin(1, 100 * system->least_thickness / length);
  /* No allowance is made for a tolerance that is itself at round-off: it stays out of reach. */
  const double noise = 1000 * DBL_EPSILON / fmax(tolerance, 50 * DBL_EPSILON);
  return (wf_scales){
      .velocity = fmax(speed + noise * level / (impedance + least_inertia), DBL_MIN),
      .pressure = fmax(range + impedance * speed + noise * (level + inertia * speed), DBL_MIN)};
}

wf_step_size wf_step_size_of(const wf_mesh *mesh, const double step[], wf_scales scales) {
  double largest = 0, sum = 0;
  for (int node = 0; node < mesh->node_count; node++) {
    const double *values = &step[wf_unknown(mesh, node, 0)];
    const double velocity = sqrt(speed_squared(values, mesh->dim)) / scales.velocity;
    const double pressure = values[mesh->dim] / scales.pressure;
    const double square = velocity * velocity + pressure * pressure;
    largest = fmax(largest, square);
    sum += square;
  }
  if (!isfinite(sum) || !isfinite(scales.velocity + scales.pressure))
    return (wf_step_size){INFINITY, INFINITY};
  return (wf_step_size){sqrt(largest), sqrt(sum / mesh->node_count)};
}
