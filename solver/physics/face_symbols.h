/* The paper's symbols at a point of a face, from which the terms and their power are made. */
#ifndef WF_PHYSICS_FACE_SYMBOLS_H
#define WF_PHYSICS_FACE_SYMBOLS_H

#include "solver/base/vector.h"
#include "solver/physics/boundary.h"

#include <complex.h>

typedef double complex wf_scalar;

/* A power of two, far below any value and with a square that does not underflow. */
static const double wf_complex_step = 0x1p-300;

/* "Symbols" in docs/method.md defines these. dn_ is ∂n, and _n and _nu are the components along the
 * normals n and ν; by_parts is that of wf_coefficients. */
typedef struct wf_face_symbols {
  const double *n, *nu, *vD, *g, *parameters;
  double mu, penalty, by_parts; /* penalty = μγ/d */
  wf_scalar v[WF_MAX_DIM], e[WF_MAX_DIM], dn_v[WF_MAX_DIM], T[WF_MAX_DIM];
  wf_scalar p, pD, v_n, e_n, e_nu, dn_v_n, theta, m, m_minus, S, alpha, lambda;
  wf_scalar m_gap, gap_flux[WF_MAX_DIM], end_flux; /* zero unless the face has a gap */
} wf_face_symbols;

/* The factors of φ, ∂n φ, φ_n, (∂n φ)_n and χ. */
typedef struct wf_face_factors {
  wf_scalar phi[WF_MAX_DIM], dn_phi[WF_MAX_DIM], phi_n, dn_phi_n, chi;
} wf_face_factors;

static inline wf_scalar wf_perturbed(double value, double variation) {
  return value + wf_complex_step * variation * I;
}

/* z with only a share of its change. */
static inline wf_scalar wf_in_part(wf_scalar z, double share) {
  return creal(z) + share * cimag(z) * I;
}

/* √z and a/z for a tiny imaginary part, at a fraction of the general cost. */
static inline wf_scalar wf_root(wf_scalar z) {
  const double value = sqrt(creal(z));
  return value + cimag(z) / (2 * value) * I;
}

static inline wf_scalar wf_over(wf_scalar a, wf_scalar z) {
  const double inverse = 1 / creal(z);
  return a * (inverse - cimag(z) * inverse * inverse * I);
}

static inline wf_scalar wf_along(const wf_scalar w[], const wf_vector direction) {
  return w[0] * direction[0] + w[1] * direction[1] + w[2] * direction[2];
}

/* a·b, for the real symbols of an unperturbed state. */
static inline double wf_real_product(const wf_scalar a[], const wf_scalar b[]) {
  return creal(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
}

static inline void wf_define_T(const wf_state *u, const wf_state *du, wf_face_symbols *s) {
  wf_vector T, dT;
  wf_transposed_gradient(u, s->n, T);
  wf_transposed_gradient(du, s->n, dT);
  for (int i = 0; i < WF_MAX_DIM; i++)
    s->T[i] = wf_perturbed(T[i], dT[i]);
}

/* The mass that crosses the face into the gap, and the fluxes along the gap and out of it. */
static inline void wf_define_gap_symbols(const wf_coefficients *k, const wf_face_data *data,
                                         wf_face_symbols *s) {
  s->m_gap = wf_in_part(k->rho_c * s->v_n, k->newton_share) - s->m;
  for (int i = 0; i < WF_MAX_DIM; i++)
    s->gap_flux[i] = data->gap * (s->e[i] - s->e_n * s->n[i]);
  s->end_flux = -wf_along(s->e, data->gap_end);
}

/* The symbols of the state u + i h du, where h is the complex step. */
static inline wf_face_symbols wf_define_face_symbols(const wf_coefficients *k,
                                                     const wf_face_data *data, const wf_state *u,
                                                     const wf_state *du) {
  const wf_boundary *boundary = wf_boundaries[data->type];
  const bool is_strong = k->method->enforcement != WF_WEAK;
  /* Its φ vanish on such a face, so a penalty would only blur the reactions. */
  const bool is_clamped = k->method->enforcement == WF_DIRICHLET && wf_holds_velocity(data->type);
  /* Such a wall lets through what its data say, which is nothing if it rests or slides. */
  const bool has_given_flux = (is_strong || data->is_smoothed) && boundary->traits.is_solid;
  const bool is_unbalanced = k->method->balance == WF_UNBALANCED && boundary->follows_balance;
  wf_face_symbols s = {.n = data->n,
                       .nu = data->nu,
                       .vD = data->vD,
                       .g = data->g,
                       .parameters = data->parameters,
                       .mu = k->mu,
                       .penalty = is_clamped ? 0 : k->mu * k->method->gamma / k->d,
                       .by_parts = k->by_parts,
                       .pD = wf_perturbed(data->pD + u->lumped_p, du->lumped_p),
                       .p = wf_perturbed(u->p, du->p)};
  wf_scalar speed_squared = 0;
  for (int i = 0; i < k->dim; i++) {
    s.v[i] = wf_perturbed(u->v[i], du->v[i]);
    s.dn_v[i] = wf_perturbed(wf_dot(u->grad_v[i], s.n), wf_dot(du->grad_v[i], s.n));
    s.e[i] = s.v[i] - (k->omits_misfit ? u->v[i] : data->vD[i]);
    speed_squared += s.v[i] * s.v[i];
  }
  s.v_n = wf_along(s.v, s.n);
  s.e_n = wf_along(s.e, s.n);
  s.e_nu = wf_along(s.e, s.nu);
  s.dn_v_n = wf_along(s.dn_v, s.n);
  s.theta =
      is_unbalanced ? 1 : wf_root(k->rho_c * k->rho_c * speed_squared + k->theta_rest_squared);
  s.m = k->rho_c * (has_given_flux ? wf_dot(data->vD, s.nu) : wf_along(s.v, s.nu));
  s.m = wf_in_part(s.m, k->newton_share);
  s.theta = wf_in_part(s.theta, k->newton_share);
  s.m_minus = creal(s.m) < 0 ? s.m : 0;
  s.S = wf_root(4 * s.theta * s.theta + s.m * s.m);
  const wf_scalar abs_m = s.m - 2 * s.m_minus;
  s.alpha = is_strong || k->rho_c == 0 ? 0 : wf_over((s.S - abs_m) * (s.S - abs_m), 4 * s.S);
  if (data->is_smoothed) /* a leak would slow the fluid along the wall, at first order */
    s.alpha *= 1 + k->method->gamma;
  s.lambda = (s.m - s.S) / 2;
  if (data->has_T)
    wf_define_T(u, du, &s);
  if (data->has_gap)
    wf_define_gap_symbols(k, data, &s);
  return s;
}

#endif
