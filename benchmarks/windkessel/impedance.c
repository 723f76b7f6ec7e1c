#include "benchmarks/windkessel/impedance.h"

double complex impedance_of(wf_windkessel w, double omega) {
  return w.resistance + w.distal_resistance / (1 + I * omega * w.distal_resistance * w.capacitance);
}

double complex impedance_at(double omega_tau) {
  const double proximal = 30, distal = 200, omega = 2 * M_PI;
  return impedance_of((wf_windkessel){proximal, omega_tau / (omega * distal), distal}, omega);
}

static const char *series_of(arena *pool, double omega_tau) {
  return arena_format(pool, "omega-tau-%g", omega_tau);
}

response impedance_response(arena *pool, double omega_tau, int first, int last) {
  return (response){series_of(pool, omega_tau),
                    first,
                    last,
                    "impedance",
                    arena_format(pool, "ωτ = %g, impedance", omega_tau),
                    {"pressure.right", "flux.right", .period = 1, .harmonic = 1},
                    impedance_at(omega_tau)};
}

const char *impedance_run(arena *pool, double omega_tau, int level) {
  return run_name(pool, series_of(pool, omega_tau), level);
}

/* After 12 τ the start has faded to 6e-6, and one more period is measured. */
void impedance_set(plan *p, job *j, double omega_tau, int level) {
  PLAN_SET(p, j, "constants.omega_tau=%g", omega_tau);
  PLAN_SET(p, j, "time.step=1/%d", 16 << level);
  PLAN_SET(p, j, "time.end=%g", ceil(12 * omega_tau / (2 * M_PI)) + 1);
}
