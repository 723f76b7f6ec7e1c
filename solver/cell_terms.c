/* On each cell, with E = ρ v·∇v + ∇p − f:
 *
 *     ρ/2 [(v·∇v)·φ − v·(v·∇φ)] + μ ∇v:∇φ − p div φ + χ div v − f·φ
 *       + γ1 (d/θ) E·(ρ v·∇φ + ∇χ) + γ2 d θ div v div φ
 */
#include "solver/terms.h"
#include "solver/vector.h"

wf_coefficients wf_cell_coefficients(const wf_problem *problem, int dim, double volume) {
  const double d = (dim == 2 ? sqrt(volume) : cbrt(volume)) / 2;
  return (wf_coefficients){.dim = dim,
                           .rho = problem->density,
                           .mu = problem->viscosity,
                           .d = d,
                           .theta_rest = problem->method.c_st * problem->viscosity / d,
                           .method = problem->method};
}

static double divergence(const wf_state *u) {
  return u->grad_v[0][0] + u->grad_v[1][1] + u->grad_v[2][2];
}

typedef struct {
  double theta, tau, delta; /* θ, γ1 d/θ, γ2 d θ */
} stabilisation;

static stabilisation stabilise(const wf_coefficients *k, const wf_vector v) {
  const double theta = sqrt(k->rho * k->rho * wf_dot(v, v) + k->theta_rest * k->theta_rest);
  return (stabilisation){theta, k->method.gamma1 * k->d / theta, k->method.gamma2 * k->d * theta};
}

wf_integrand wf_cell_terms(const wf_coefficients *k, const wf_vector f, const wf_state *u) {
  const double rho = k->rho, *v = u->v;
  const stabilisation s = stabilise(k, v);
  wf_integrand out = {.chi = divergence(u)};
  for (int i = 0; i < k->dim; i++) {
    const double convection = rho * wf_dot(v, u->grad_v[i]);
    const double E = convection + u->grad_p[i] - f[i];
    out.phi[i] = convection / 2 - f[i];
    out.grad_chi[i] = s.tau * E;
    for (int j = 0; j < k->dim; j++)
      out.grad_phi[i][j] = k->mu * u->grad_v[i][j] + rho * (s.tau * E - v[i] / 2) * v[j];
    out.grad_phi[i][i] += s.delta * divergence(u) - u->p;
  }
  return out;
}

wf_integrand wf_cell_derivative(const wf_coefficients *k, const wf_vector f, const wf_state *u,
                                const wf_state *du) {
  const double rho = k->rho, *v = u->v, *dv = du->v;
  const stabilisation s = stabilise(k, v);
  const double d_log_theta = rho * rho * wf_dot(v, dv) / (s.theta * s.theta);
  wf_integrand out = {.chi = divergence(du)};
  for (int i = 0; i < k->dim; i++) {
    const double E = rho * wf_dot(v, u->grad_v[i]) + u->grad_p[i] - f[i];
    const double d_convection = rho * (wf_dot(dv, u->grad_v[i]) + wf_dot(v, du->grad_v[i]));
    const double d_tau_E = s.tau * (d_convection + du->grad_p[i] - d_log_theta * E);
    out.phi[i] = d_convection / 2;
    out.grad_chi[i] = d_tau_E;
    for (int j = 0; j < k->dim; j++)
      out.grad_phi[i][j] = k->mu * du->grad_v[i][j] + rho * (d_tau_E - dv[i] / 2) * v[j] +
                           rho * (s.tau * E - v[i] / 2) * dv[j];
    out.grad_phi[i][i] += s.delta * (divergence(du) + d_log_theta * divergence(u)) - du->p;
  }
  return out;
}
