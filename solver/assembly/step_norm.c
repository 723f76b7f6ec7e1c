#include "solver/assembly/step_norm.h"

#include "solver/base/vector.h"

#include <float.h>

/* Those of u − fraction × step. */
static wf_extremes extremes_along(const wf_mesh *mesh, const double u[], double fraction,
                                  const double step[]) {
  const int dim = mesh->dim;
  double square = 0, low = INFINITY, high = -INFINITY;
  WF_PRAGMA(omp parallel for if (mesh->part_count > 1) reduction(max : square, high)
            reduction(min : low))
  for (int node = 0; node < mesh->node_count; node++) {
    const size_t at = wf_unknown(mesh, node, 0);
    double sum = 0;
    for (int i = 0; i < dim; i++)
      sum += (u[at + i] - fraction * step[at + i]) * (u[at + i] - fraction * step[at + i]);
    square = wf_max(square, sum);
    low = wf_min(low, u[at + dim] - fraction * step[at + dim]);
    high = wf_max(high, u[at + dim] - fraction * step[at + dim]);
  }
  double lumped = 0;
  for (int b = 0; b < mesh->boundary_count; b++) {
    const size_t at = wf_lumped_unknown(mesh, b);
    lumped = fmax(lumped, fabs(u[at] - fraction * step[at]));
  }
  return (wf_extremes){sqrt(square), high - low, fmax(high, -low), lumped};
}

wf_extremes wf_extremes_of(const wf_mesh *mesh, const double u[], const double step[]) {
  const wf_extremes a = extremes_along(mesh, u, 0, u),
                    b = step ? extremes_along(mesh, u, 1, step) : a;
  return (wf_extremes){fmax(a.speed, b.speed), fmax(a.range, b.range), fmax(a.level, b.level),
                       fmax(a.lumped, b.lumped)};
}

/* Either field may vanish, so each borrows from the other through the impedance Z = ρV + μ/L: a
 * speed V comes with pressures Z V, and round-off δp in the pressure drives speeds δp/Z. A time
 * step adds the inertia ρL/Δt to the impedance that round-off meets, but across a cell of thickness
 * h only ρh/Δt. Of the allowance for round-off, a factor 100 may go to that. A Windkessel
 * turns an error in the flux into one in all pressures. */
wf_scales wf_scales_of(const wf_system *system, wf_extremes of, double tolerance) {
  const wf_problem *problem = &system->problem;
  const double speed = of.speed, level = fmax(of.level, of.lumped), length = system->length;

  const double impedance = wf_convected_density(problem) * speed + problem->viscosity / length;
  const double inertia = problem->density * length / system->now.step;
  const double least_inertia = inertia * fmin(1, 100 * system->least_thickness / length);
  /* No allowance is made for a tolerance that is itself at round-off: it stays out of reach. */
  const double noise = 1000 * DBL_EPSILON / fmax(tolerance, 50 * DBL_EPSILON);
  const double velocity = speed + noise * level / (impedance + least_inertia);
  const double range =
      of.range + fmax(of.lumped, wf_lumped_impedance(&system->lumped, &system->now) * velocity);
  return (wf_scales){
      .velocity = fmax(velocity, DBL_MIN),
      .pressure = fmax(range + impedance * speed + noise * (level + inertia * speed), DBL_MIN)};
}

wf_step_size wf_step_size_of(const wf_mesh *mesh, const double step[], wf_scales scales) {
  const double per_velocity = 1 / scales.velocity, per_pressure = 1 / scales.pressure;
  wf_step_size of[WF_MAX_PARTS]; /* the largest square, and the sum of the squares */
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->part_count; k++) {
    const wf_range nodes = wf_slots_of_part(mesh, k);
    wf_step_size size = {0};
    for (int node = nodes.first; node < nodes.end; node++) {
      const double *values = &step[wf_unknown(mesh, node, 0)];
      double square = (values[mesh->dim] * per_pressure) * (values[mesh->dim] * per_pressure);
      for (int i = 0; i < mesh->dim; i++)
        square += (values[i] * per_velocity) * (values[i] * per_velocity);
      size = (wf_step_size){wf_max(size.largest, square), size.mean + square};
    }
    of[k] = size;
  }
  double largest = 0, sum = 0;
  for (int k = 0; k < mesh->part_count; k++) {
    largest = fmax(largest, of[k].largest);
    sum += of[k].mean;
  }
  if (!isfinite(sum) || !isfinite(scales.velocity + scales.pressure))
    return (wf_step_size){INFINITY, INFINITY};
  return (wf_step_size){sqrt(largest), sqrt(sum / mesh->node_count)};
}
