/* The boundary terms.
 *
 * They are written once, in complex arithmetic. For a tiny h, F(u + i h du) = F(u) + i h F'(u) du
 * to round-off, with no difference taken, so the imaginary part is the exact derivative. */
#include "solver/terms.h"
#include "solver/vector.h"

#include <complex.h>

typedef double complex scalar;

/* The paper's symbols at a point of a face; dn_ is ∂n, and _n the normal component. */
typedef struct {
  const double *n;
  double mu, penalty, pD; /* penalty = μγ/d */
  scalar v[WF_MAX_DIM], e[WF_MAX_DIM], dn_v[WF_MAX_DIM];
  scalar p, v_n, e_n, dn_v_n, theta, m, m_minus, S, alpha, lambda;
} symbols;

/* The factors of φ, ∂n φ, φ_n, (∂n φ)_n and χ. */
typedef struct {
  scalar phi[WF_MAX_DIM], dn_phi[WF_MAX_DIM], phi_n, dn_phi_n, chi;
} factors;

/* −m⁻ e·φ + α e_n φ_n + p φ_n − χ e_n */
static void prescribe_normal_velocity(const symbols *s, factors *of) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] -= s->m_minus * s->e[i];
  of->phi_n += s->alpha * s->e_n + s->p;
  of->chi -= s->e_n;
}

/* −μ ∂n v·φ − μ e·∂n φ + (μγ/d) e·φ */
static void nitsche(const symbols *s, factors *of) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    of->phi[i] += s->penalty * s->e[i] - s->mu * s->dn_v[i];
    of->dn_phi[i] -= s->mu * s->e[i];
  }
}

/* −μ (∂n v)_n φ_n − μ e_n (∂n φ)_n + (μγ/d) e_n φ_n */
static void normal_nitsche(const symbols *s, factors *of) {
  of->phi_n += s->penalty * s->e_n - s->mu * s->dn_v_n;
  of->dn_phi_n -= s->mu * s->e_n;
}

/* pD φ_n − m⁻ v·φ + (r/θ) (χ − μ (∂n φ)_n) */
static void outflow(const symbols *s, factors *of) {
  const scalar r = s->m_minus * s->v_n + s->p - s->mu * s->dn_v_n - s->pD;
  of->phi_n += s->pD;
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] -= s->m_minus * s->v[i];
  of->chi += r / s->theta;
  of->dn_phi_n -= s->mu * r / s->theta;
}

/* p φ_n − m⁻ e_t·φ_t + (1/S) (p − pD + λ e_n) (χ + λ φ_n) */
static void characteristic(const symbols *s, factors *of) {
  const scalar incoming = (s->p - s->pD + s->lambda * s->e_n) / s->S;
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] -= s->m_minus * (s->e[i] - s->e_n * s->n[i]);
  of->phi_n += s->p + incoming * s->lambda;
  of->chi += incoming;
}

/* m/2 v·φ on every face, and the terms of its type. */
static factors face_factors(wf_boundary_type type, const symbols *s) {
  factors of = {0};
  for (int i = 0; i < WF_MAX_DIM; i++)
    of.phi[i] = s->m / 2 * s->v[i];
  switch (type) {
  case WF_WALL:
  case WF_INFLOW:
    prescribe_normal_velocity(s, &of);
    nitsche(s, &of);
    break;
  case WF_SYMMETRY:
    prescribe_normal_velocity(s, &of);
    normal_nitsche(s, &of);
    break;
  case WF_OUTFLOW:
    outflow(s, &of);
    break;
  case WF_DO_NOTHING:
    of.phi_n += s->pD;
    break;
  case WF_CHARACTERISTIC:
    characteristic(s, &of);
    break;
  }
  return of;
}

/* A power of two, far below any value and with a square that does not underflow. */
static const double h = 0x1p-300;

static scalar perturbed(double value, double variation) { return value + h * variation * I; }

static symbols define_symbols(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                              const wf_state *du) {
  const double *n = data->n;
  symbols s = {.n = n,
               .mu = k->mu,
               .penalty = k->mu * k->method.gamma / k->d,
               .pD = data->pD,
               .p = perturbed(u->p, du->p)};
  scalar speed_squared = 0;
  for (int i = 0; i < k->dim; i++) {
    s.v[i] = perturbed(u->v[i], du->v[i]);
    s.dn_v[i] = perturbed(wf_dot(u->grad_v[i], n), wf_dot(du->grad_v[i], n));
    s.e[i] = s.v[i] - data->vD[i];
    s.v_n += s.v[i] * n[i];
    s.e_n += s.e[i] * n[i];
    s.dn_v_n += s.dn_v[i] * n[i];
    speed_squared += s.v[i] * s.v[i];
  }
  s.theta = csqrt(k->rho * k->rho * speed_squared + k->theta_rest * k->theta_rest);
  s.m = k->rho * s.v_n;
  s.m_minus = creal(s.m) < 0 ? s.m : 0;
  s.S = csqrt(4 * s.theta * s.theta + s.m * s.m);
  const scalar abs_m = s.m - 2 * s.m_minus;
  s.alpha = (s.S - abs_m) * (s.S - abs_m) / (4 * s.S);
  s.lambda = (s.m - s.S) / 2;
  return s;
}

static double value_of(scalar z) { return creal(z); }
static double derivative_of(scalar z) { return cimag(z) / h; }

static wf_integrand evaluate(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                             const wf_state *du, double (*part)(scalar)) {
  const symbols s = define_symbols(k, data, u, du);
  const factors of = face_factors(data->type, &s);
  wf_integrand out = {.chi = part(of.chi)};
  for (int i = 0; i < k->dim; i++) {
    out.phi[i] = part(of.phi[i] + of.phi_n * s.n[i]);
    wf_add(out.grad_phi[i], part(of.dn_phi[i] + of.dn_phi_n * s.n[i]), s.n);
  }
  return out;
}

wf_integrand wf_face_terms(const wf_coefficients *k, const wf_face_data *data, const wf_state *u) {
  return evaluate(k, data, u, &(wf_state){0}, value_of);
}

wf_integrand wf_face_derivative(const wf_coefficients *k, const wf_face_data *data,
                                const wf_state *u, const wf_state *du) {
  return evaluate(k, data, u, du, derivative_of);
}
