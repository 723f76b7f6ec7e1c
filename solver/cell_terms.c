/* On each cell, with E = ρ ∂t v + ρ v·∇v + ∇p − f:
 *
 *     ρ ∂t v·φ + ρ/2 [(v·∇v)·φ − v·(v·∇φ)] + μ ∇v:∇φ − p div φ + χ div v − f·φ
 *       + γ1 (d/θ) E·(ρ v·∇φ + ∇χ) + γ2 d θ div v div φ
 *
 * With strong enforcement the convection is −ρ v·(v·∇φ). */
#include "solver/symbols.h"

wf_coefficients wf_cell_coefficients(const wf_problem *problem, int dim, double d, double step) {
  const wf_method *method = &problem->method;
  const double rho = problem->density, mu = problem->viscosity;
  return (wf_coefficients){.dim = dim,
                           .rho = rho,
                           .mu = mu,
                           .d = d,
                           .theta_rest =
                               hypot(method->c_dt * rho * d / step, method->c_st * mu / d),
                           .by_parts = method->enforcement == WF_WEAK ? 0.5 : 1,
                           .method = *method};
}

wf_integrand wf_cell_terms(const wf_coefficients *k, const wf_vector f, const wf_state *u) {
  const double rho = k->rho, *v = u->v;
  const wf_stabilisation s = wf_stabilise(k, v);
  wf_integrand out = {.chi = wf_divergence(u)};
  for (int i = 0; i < k->dim; i++) {
    const double convection = rho * wf_dot(v, u->grad_v[i]), E = wf_momentum_residual(k, f, u, i);
    out.phi[i] = rho * u->dt_v[i] + (1 - k->by_parts) * convection - f[i];
    out.grad_chi[i] = s.tau * E;
    for (int j = 0; j < k->dim; j++)
      out.grad_phi[i][j] = k->mu * u->grad_v[i][j] + rho * (s.tau * E - k->by_parts * v[i]) * v[j];
    out.grad_phi[i][i] += s.delta * wf_divergence(u) - u->p;
  }
  return out;
}

wf_integrand wf_cell_derivative(const wf_coefficients *k, const wf_vector f, const wf_state *u,
                                const wf_state *du) {
  const double rho = k->rho, *v = u->v, *dv = du->v;
  const wf_stabilisation s = wf_stabilise(k, v);
  const double d_log_theta = rho * rho * wf_dot(v, dv) / (s.theta * s.theta);
  wf_integrand out = {.chi = wf_divergence(du)};
  for (int i = 0; i < k->dim; i++) {
    const double E = wf_momentum_residual(k, f, u, i), d_inertia = rho * du->dt_v[i];
    const double d_convection = rho * (wf_dot(dv, u->grad_v[i]) + wf_dot(v, du->grad_v[i]));
    const double d_tau_E = s.tau * (d_inertia + d_convection + du->grad_p[i] - d_log_theta * E);
    out.phi[i] = d_inertia + (1 - k->by_parts) * d_convection;
    out.grad_chi[i] = d_tau_E;
    for (int j = 0; j < k->dim; j++)
      out.grad_phi[i][j] = k->mu * du->grad_v[i][j] + rho * (d_tau_E - k->by_parts * dv[i]) * v[j] +
                           rho * (s.tau * E - k->by_parts * v[i]) * dv[j];
    out.grad_phi[i][i] += s.delta * (wf_divergence(du) + d_log_theta * wf_divergence(u)) - du->p;
  }
  return out;
}
