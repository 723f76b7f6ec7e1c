#include "verify/scales.h"

#include <math.h>

flow_scales scales_of_flow(const flow_case *c, const wf_solution *s, double earlier_velocity) {
  const double rho = c->problem.density, mu = c->problem.viscosity;
  const double length = pow(s->volume, 1.0 / CASE_DIMENSION), area = s->volume / length;
  const double V = fmax(s->scales.velocity, earlier_velocity);
  const double P = fmax(s->scales.pressure, (rho * V + mu / length) * V);
  return (flow_scales){.velocity = V,
                       .pressure = P,
                       .energy = rho * V * V * s->volume,
                       .power = P * V * area,
                       .momentum = rho * V * s->volume,
                       .force = P * area,
                       .cell_size = length / pow(c->cells, 1.0 / CASE_DIMENSION),
                       .frequency = c->time.steps ? c->time.steps / c->time.end : 0};
}

/* By differences, not derivatives, which would miss a jump and be infinite for a root of zero. */
double scale_of_formula(const formula *f, int count, double values[], const double scales[]) {
  const double error = 1e-10, unmoved = formula_evaluate(f, values);
  double sum = 0;
  for (int i = 0; i < count; i++) {
    if (!formula_uses(f, i))
      continue;
    const double value = values[i];
    double change = 0;
    for (int side = -1; side <= 1; side += 2) {
      values[i] = value + side * error * scales[i];
      change = fmax(change, fabs(formula_evaluate(f, values) - unmoved));
    }
    values[i] = value;
    sum += change;
  }
  return sum / error;
}
