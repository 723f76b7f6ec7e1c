#include "verify/measure/scales.h"

#include <math.h>

/* Under a high hydrostatic pressure V and P exceed the flow's own speeds and differences of
 * pressure. A product therefore takes one factor from them, and the other from the solution. */
flow_scales scales_of_flow(const flow_case *c, const wf_solution *s, const flow_scales *earlier) {
  const double rho = c->problem.density, mu = c->problem.viscosity;
  const double length = s->length, area = s->volume / length;
  const double h = length / pow(c->cells, 1.0 / c->dim) / c->degree;
  const double V = fmax(s->scales.velocity, earlier->velocity);
  const double speed = fmax(s->top_speed + wf_resolution * V, earlier->speed);
  const double P =
      fmax(s->scales.pressure, (wf_convected_density(&c->problem) * speed + mu / length) * V);
  double surface = 0;
  for (int b = 0; b < c->boundaries.count; b++)
    surface += s->boundaries[b].size;
  return (flow_scales){.speed = speed,
                       .velocity = V,
                       .pressure = P,
                       .energy = rho * speed * V * s->volume,
                       .power = (P * speed + s->top_pressure * V) * area,
                       .viscous_power = V / speed * s->energy.viscous + mu / h * speed * V * area,
                       .momentum = rho * V * s->volume,
                       .force = P * surface,
                       .driven_speed = P / (mu / length + sqrt(rho) * sqrt(P)),
                       .cell_size = h,
                       .frequency = c->time.steps ? c->time.steps / c->time.end : 0};
}

double weight_of_step(const flow_case *c, const flow_scales *of) {
  const wf_problem *p = &c->problem;
  const double d = of->cell_size / 2;
  return p->method.c_dt * p->density * d * of->frequency /
         hypot(wf_convected_density(p) * of->speed, p->method.c_st * p->viscosity / d);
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
      values[i] = value + side * wf_resolution * scales[i];
      change = fmax(change, fabs(formula_evaluate(f, values) - unmoved));
    }
    values[i] = value;
    sum += change;
  }
  return sum / wf_resolution;
}
