/* With −∂x p = G e^(iωt) and Λ = i^(3/2) α,
 *
 *     v = G/(iρω) [1 − J0(Λr/R)/J0(Λ)],    Q = πR² G/(iρω) [1 − 2 J1(Λ)/(Λ J0(Λ))].
 */
#include "benchmarks/womersley/exact.h"

static const double density = 2, omega = 2 * M_PI;

/* J0 or J1 by its series. For |z| ≤ 20 these terms reach round-off, and under three digits cancel.
 */
static double complex bessel(int order, double complex z) {
  double complex term = order ? z / 2 : 1, sum = 0;
  for (int k = 1; k <= 50; k++) {
    sum += term;
    term *= -z * z / (4 * k * (k + order));
  }
  return sum;
}

static double complex lambda_of(double alpha) { return alpha * cexp(0.75 * M_PI * I); }

/* G/(iρω) for Q = 1. */
static double complex core_velocity(double alpha) {
  const double complex lambda = lambda_of(alpha);
  return 1 / (M_PI * pipe_radius * pipe_radius *
              (1 - 2 * bessel(1, lambda) / (lambda * bessel(0, lambda))));
}

double complex womersley_velocity(double alpha, double r) {
  const double complex lambda = lambda_of(alpha);
  return core_velocity(alpha) * (1 - bessel(0, lambda * r / pipe_radius) / bessel(0, lambda));
}

/* −μ ∂r v, where μ = ρωR²/α². */
static double complex wall_shear(double alpha) {
  const double complex lambda = lambda_of(alpha);
  return -density * omega * pipe_radius / (alpha * alpha) * core_velocity(alpha) * lambda *
         bessel(1, lambda) / bessel(0, lambda);
}

const char *womersley_series(arena *pool, double alpha) {
  return arena_format(pool, "alpha-%g", alpha);
}

response womersley_response(arena *pool, double alpha, int which, int first, int last) {
  const struct {
    const char *output, *label;
    double complex exact;
  } all[WOMERSLEY_RESPONSES] = {
      {"gradient", "pressure gradient", I * density * omega * core_velocity(alpha)},
      {"axis_speed", "velocity on the axis", womersley_velocity(alpha, 0)},
      {"wall_shear", "wall shear stress", wall_shear(alpha)}};
  return (response){womersley_series(pool, alpha),
                    first,
                    last,
                    all[which].output,
                    arena_format(pool, "α = %g, %s", alpha, all[which].label),
                    {all[which].output, "rate", .period = 1, .harmonic = 1},
                    all[which].exact};
}

/* At a given rate the slowest transient falls by exp(−2π j²/α²) in a period, where j = 5.14 is the
 * first root of J2. After 0.08 α² periods that is 2e-6, and one more is measured. */
void womersley_set(plan *p, job *j, double alpha, int refine, double phase) {
  PLAN_SET(p, j, "constants.alpha=%g", alpha);
  PLAN_SET(p, j, "mesh.refine=%d", refine);
  PLAN_SET(p, j, "time.step=1/%d", 16 << refine);
  PLAN_SET(p, j, "time.end=%g", ceil(0.08 * alpha * alpha) + 1 + phase);
}
