#include "verify/scales.h"

#include <math.h>

/* A relative error that is small, but far above round-off. */
static const double small_error = 1e-10;

/* Under a high level of pressure V far exceeds any speed, so ρv² moves with speed × V, not V². */
flow_scales scales_of_flow(const flow_case *c, const wf_solution *s, const flow_scales *earlier) {
  const double rho = c->problem.density, mu = c->problem.viscosity;
  const double length = pow(s->volume, 1.0 / CASE_DIMENSION), area = s->volume / length;
  const double V = fmax(s->scales.velocity, earlier->velocity);
  const double speed = fmax(s->top_speed + small_error * V, earlier->speed);
  const double P = fmax(s->scales.pressure, (rho * speed + mu / length) * V);
  return (flow_scales){.speed = speed,
                       .velocity = V,
                       .pressure = P,
                       .energy = rho * speed * V * s->volume,
                       .power = P * V * area,
                       .momentum = rho * V * s->volume,
                       .force = P * area,
                       .cell_size = length / pow(c->cells, 1.0 / CASE_DIMENSION),
                       .frequency = c->time.steps ? c->time.steps / c->time.end : 0};
}

/* By differences, not derivatives, which would miss a jump and be infinite for a root of zero. */
double scale_of_formula(const formula *f, int count, double values[], const double scales[]) {
  const double unmoved = formula_evaluate(f, values);
  double sum = 0;
  for (int i = 0; i < count; i++) {
    if (!formula_uses(f, i))
      continue;
    const double value = values[i];
    double change = 0;
    for (int side = -1; side <= 1; side += 2) {
      values[i] = value + side * small_error * scales[i];
      change = fmax(change, fabs(formula_evaluate(f, values) - unmoved));
    }
    values[i] = value;
    sum += change;
  }
  return sum / small_error;
}
