#include "solver/symbols.h"

static wf_scalar perturbed(double value, double variation) {
  return value + wf_complex_step * variation * I;
}

static wf_scalar along(const wf_scalar w[], const wf_vector direction) {
  return w[0] * direction[0] + w[1] * direction[1] + w[2] * direction[2];
}

wf_symbols wf_define_symbols(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                             const wf_state *du) {
  const bool is_strong = k->method.enforcement == WF_STRONG;
  const bool is_solid = data->type == WF_WALL || data->type == WF_SYMMETRY;
  const bool is_unbalanced = k->method.balance == WF_UNBALANCED && data->type == WF_CHARACTERISTIC;
  wf_symbols s = {.n = data->n,
                  .nu = data->nu,
                  .mu = k->mu,
                  .penalty = k->mu * k->method.gamma / k->d,
                  .by_parts = k->by_parts,
                  .pD = data->pD,
                  .p = perturbed(u->p, du->p)};
  wf_scalar speed_squared = 0;
  for (int i = 0; i < k->dim; i++) {
    s.v[i] = perturbed(u->v[i], du->v[i]);
    s.dn_v[i] = perturbed(wf_dot(u->grad_v[i], s.n), wf_dot(du->grad_v[i], s.n));
    s.e[i] = s.v[i] - data->vD[i];
    speed_squared += s.v[i] * s.v[i];
  }
  s.v_n = along(s.v, s.n);
  s.e_n = along(s.e, s.n);
  s.e_nu = along(s.e, s.nu);
  s.dn_v_n = along(s.dn_v, s.n);
  s.theta =
      is_unbalanced ? 1 : csqrt(k->rho * k->rho * speed_squared + k->theta_rest * k->theta_rest);
  /* A strong wall lets through what its data say, which is nothing if it rests or slides. */
  s.m = k->rho * (is_strong && is_solid ? wf_dot(data->vD, s.nu) : along(s.v, s.nu));
  s.m_minus = creal(s.m) < 0 ? s.m : 0;
  s.S = csqrt(4 * s.theta * s.theta + s.m * s.m);
  const wf_scalar abs_m = s.m - 2 * s.m_minus;
  s.alpha = is_strong ? 0 : (s.S - abs_m) * (s.S - abs_m) / (4 * s.S);
  s.lambda = (s.m - s.S) / 2;
  return s;
}
