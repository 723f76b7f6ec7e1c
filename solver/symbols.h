/* The paper's symbols at one point, from which the terms and their power are made. */
#ifndef WF_SYMBOLS_H
#define WF_SYMBOLS_H

#include "solver/terms.h"
#include "solver/vector.h"

#include <complex.h>

/* ---- In a cell ---- */

static inline double wf_divergence(const wf_state *u) {
  return u->grad_v[0][0] + u->grad_v[1][1] + u->grad_v[2][2];
}

/* Component i of E. */
static inline double wf_momentum_residual(const wf_coefficients *k, const wf_vector f,
                                          const wf_state *u, int i) {
  return k->rho * (u->dt_v[i] + wf_dot(u->v, u->grad_v[i])) + u->grad_p[i] - f[i];
}

typedef struct {
  double theta, tau, delta; /* θ, γ1 d/θ, γ2 d θ */
} wf_stabilisation;

static inline wf_stabilisation wf_stabilise(const wf_coefficients *k, const wf_vector v) {
  const double theta = sqrt(k->rho * k->rho * wf_dot(v, v) + k->theta_rest * k->theta_rest);
  return (wf_stabilisation){theta, k->method.gamma1 * k->d / theta,
                            k->method.gamma2 * k->d * theta};
}

/* ---- On a face ---- */

typedef double complex wf_scalar;

/* A power of two, far below any value and with a square that does not underflow. */
static const double wf_complex_step = 0x1p-300;

/* dn_ is ∂n; _n and _nu are the components along n and ν. */
typedef struct {
  const double *n, *nu;
  double mu, penalty, by_parts, pD; /* penalty = μγ/d */
  wf_scalar v[WF_MAX_DIM], e[WF_MAX_DIM], dn_v[WF_MAX_DIM];
  wf_scalar p, v_n, e_n, e_nu, dn_v_n, theta, m, m_minus, S, alpha, lambda;
} wf_symbols;

/* The symbols of the state u + i h du, where h is the complex step. */
wf_symbols wf_define_symbols(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                             const wf_state *du);

#endif
