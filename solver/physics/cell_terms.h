/* On each cell, with E = ρ ∂t v + ρ v·∇v − μ Δv + ∇p − f:
 *
 *     ρ ∂t v·φ + ρ/2 [(v·∇v)·φ − v·(v·∇φ)] + μ ∇v:∇φ − p div φ + χ div v − f·φ
 *       + γ1 (d/θ) E·(ρ v·∇φ − μ Δφ + ∇χ) + γ2 d θ div v div φ
 *
 * Unless the enforcement is weak the convection is −ρ v·(v·∇φ). With degree 1 the caller
 * leaves both Laplacians out. */
#ifndef WF_PHYSICS_CELL_TERMS_H
#define WF_PHYSICS_CELL_TERMS_H

#include "solver/physics/terms.h"

static inline wf_real wf_divergence(const wf_coefficients *k, const wf_state *u) {
  wf_real sum = u->grad_v[0][0];
  for (int i = 1; i < k->dim + k->is_axisymmetric; i++)
    sum += u->grad_v[i][i];
  return sum;
}

typedef struct {
  wf_real over_theta, tau, delta; /* 1/θ, γ1 d/θ, γ2 d θ */
  wf_real div_v;
  wf_reals convection, E; /* ρ v·∇v */
} wf_cell_symbols;

static inline wf_cell_symbols wf_define_cell_symbols(const wf_coefficients *k, const wf_reals f,
                                                     const wf_state *u) {
  const double rho = k->rho, rho_c = k->rho_c;
  const wf_real theta =
      wf_sqrt(rho_c * rho_c * wf_inner(k->dim, u->v, u->v) + k->theta_rest_squared);
  wf_cell_symbols s = {.over_theta = 1 / theta, .div_v = wf_divergence(k, u)};
  s.tau = k->method->gamma1 * k->d * s.over_theta;
  s.delta = k->method->gamma2 * k->d * theta;
  for (int i = 0; i < k->dim; i++) {
    s.convection[i] = rho_c * wf_inner(k->dim, u->v, u->grad_v[i]);
    s.E[i] = rho * u->dt_v[i] + s.convection[i] - k->mu * u->lap_v[i] + u->grad_p[i] - f[i];
  }
  return s;
}

static inline wf_integrand wf_cell_terms(const wf_coefficients *k, const wf_cell_symbols *s,
                                         const wf_reals f, const wf_state *u) {
  const double rho = k->rho, rho_c = k->rho_c;
  const wf_real *v = u->v, isotropic = s->delta * s->div_v - u->p;
  wf_integrand out = {.chi = s->div_v};
  for (int i = 0; i < k->dim; i++) {
    const wf_real tau_E = s->tau * s->E[i];
    out.phi[i] = rho * u->dt_v[i] + (1 - k->by_parts) * s->convection[i] - f[i];
    out.grad_chi[i] = tau_E;
    out.lap_phi[i] = -k->mu * tau_E;
    for (int j = 0; j < k->dim; j++)
      out.grad_phi[i][j] = k->mu * u->grad_v[i][j] + rho_c * (tau_E - k->by_parts * v[i]) * v[j];
    out.grad_phi[i][i] += isotropic;
  }
  if (k->is_axisymmetric)
    out.grad_phi[2][2] = k->mu * u->grad_v[2][2] + isotropic;
  return out;
}

static inline wf_integrand wf_cell_derivative(const wf_coefficients *k, const wf_cell_symbols *s,
                                              const wf_state *u, const wf_state *du) {
  const int dim = k->dim;
  const double rho = k->rho, rho_c = k->rho_c;
  const wf_real *v = u->v, div_dv = wf_divergence(k, du);
  wf_reals dv; /* as far as it changes the velocity that convects */
  for (int i = 0; i < dim; i++)
    dv[i] = k->newton_share * du->v[i];
  const wf_real d_log_theta = rho_c * rho_c * s->over_theta * s->over_theta * wf_inner(dim, v, dv);
  const wf_real d_isotropic = s->delta * (div_dv + d_log_theta * s->div_v) - du->p;
  wf_integrand out = {.chi = div_dv};
  for (int i = 0; i < dim; i++) {
    const wf_real tau_E = s->tau * s->E[i], d_inertia = rho * du->dt_v[i];
    const wf_real d_convection =
        rho_c * (wf_inner(dim, dv, u->grad_v[i]) + wf_inner(dim, v, du->grad_v[i]));
    const wf_real d_tau_E =
        s->tau * (d_inertia + d_convection - k->mu * du->lap_v[i] + du->grad_p[i]) -
        d_log_theta * tau_E;
    out.phi[i] = d_inertia + (1 - k->by_parts) * d_convection;
    out.grad_chi[i] = d_tau_E;
    out.lap_phi[i] = -k->mu * d_tau_E;
    for (int j = 0; j < dim; j++)
      out.grad_phi[i][j] = k->mu * du->grad_v[i][j] +
                           rho_c * v[j] * (d_tau_E - k->by_parts * du->v[i]) +
                           rho_c * (tau_E - k->by_parts * v[i]) * dv[j];
    out.grad_phi[i][i] += d_isotropic;
  }
  if (k->is_axisymmetric)
    out.grad_phi[2][2] = k->mu * du->grad_v[2][2] + d_isotropic;
  return out;
}

/* Theorem 2's own expressions, as in face_energy.c. */
static inline wf_power wf_cell_power(const wf_coefficients *k, const wf_cell_symbols *s,
                                     const wf_reals f, const wf_state *u) {
  const int dim = k->dim;
  wf_power power = {.work = wf_inner(dim, f, u->v),
                    .stabilisation = s->delta * s->div_v * s->div_v,
                    .convection = -wf_unskewed(k) * wf_inner(dim, u->v, s->convection)};
  for (int i = 0; i < dim; i++) {
    power.viscous += k->mu * wf_inner(dim, u->grad_v[i], u->grad_v[i]);
    power.stabilisation +=
        s->tau * s->E[i] * (s->convection[i] - k->mu * u->lap_v[i] + u->grad_p[i]);
  }
  if (k->is_axisymmetric)
    power.viscous += k->mu * u->grad_v[2][2] * u->grad_v[2][2];
  return power;
}

#endif
