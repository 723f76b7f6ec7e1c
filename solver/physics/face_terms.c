/* The boundary terms.
 *
 * They are written once, in complex arithmetic. For a tiny h, F(u + i h du) = F(u) + i h F'(u) du
 * to round-off, with no difference taken, so the imaginary part is the exact derivative. */
#include "solver/physics/face_symbols.h"

/* The factors of φ, ∂n φ, φ_n, (∂n φ)_n and χ. */
typedef struct {
  wf_scalar phi[WF_MAX_DIM], dn_phi[WF_MAX_DIM], phi_n, dn_phi_n, chi;
} factors;

/* −m⁻ e·φ + α e_ν φ_ν + p φ_n − χ e_n */
static void prescribe_normal_velocity(const wf_face_symbols *s, factors *of) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] += s->alpha * s->e_nu * s->nu[i] - s->m_minus * s->e[i];
  of->phi_n += s->p;
  of->chi -= s->e_n;
}

/* −μ ∂n v·φ − μ e·∂n φ + (μγ/d) e·φ */
static void nitsche(const wf_face_symbols *s, factors *of) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    of->phi[i] += s->penalty * s->e[i] - s->mu * s->dn_v[i];
    of->dn_phi[i] -= s->mu * s->e[i];
  }
}

/* −μ (∂n v)_n φ_n − μ e_n (∂n φ)_n + (μγ/d) e_n φ_n */
static void normal_nitsche(const wf_face_symbols *s, factors *of) {
  of->phi_n += s->penalty * s->e_n - s->mu * s->dn_v_n;
  of->dn_phi_n -= s->mu * s->e_n;
}

/* pD φ_n − m⁻ v·φ + (r/θ) (χ − μ (∂n φ)_n) */
static void outflow(const wf_face_symbols *s, factors *of) {
  const wf_scalar r = s->m_minus * s->v_n + s->p - s->mu * s->dn_v_n - s->pD;
  of->phi_n += s->pD;
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] -= s->m_minus * s->v[i];
  of->chi += wf_over(r, s->theta);
  of->dn_phi_n -= s->mu * wf_over(r, s->theta);
}

/* p φ_n − m⁻ e_t·φ_t + (1/S) (p − pD + λ e_n) (χ + λ φ_n) */
static void characteristic(const wf_face_symbols *s, factors *of) {
  const wf_scalar incoming = wf_over(s->p - s->pD + s->lambda * s->e_n, s->S);
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] -= s->m_minus * (s->e[i] - s->e_n * s->n[i]);
  of->phi_n += s->p + incoming * s->lambda;
  of->chi += incoming;
}

/* m/2 v·φ − g·φ on every face, with m v·φ if strong, and the terms of its type. */
static factors face_factors(wf_boundary_type type, const wf_face_symbols *s) {
  factors of = {0};
  for (int i = 0; i < WF_MAX_DIM; i++)
    of.phi[i] = s->by_parts * s->m * s->v[i] - s->g[i];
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

static double value_of(wf_scalar z) { return creal(z); }
static double derivative_of(wf_scalar z) { return cimag(z) / wf_complex_step; }

static wf_integrand evaluate(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                             const wf_state *du, double (*part)(wf_scalar)) {
  const wf_face_symbols s = wf_define_face_symbols(k, data, u, du);
  const factors of = face_factors(data->type, &s);
  wf_integrand out = {.chi = part(of.chi)};
  for (int i = 0; i < k->dim; i++) {
    out.phi[i] = part(of.phi[i] + of.phi_n * s.n[i]);
    wf_add(out.grad_phi[i], part(of.dn_phi[i] + of.dn_phi_n * s.n[i]), s.n);
  }
  return out;
}

WF_FLATTEN wf_integrand wf_face_terms(const wf_coefficients *k, const wf_face_data *data,
                                      const wf_state *u) {
  return evaluate(k, data, u, &(wf_state){0}, value_of);
}

WF_FLATTEN wf_integrand wf_face_derivative(const wf_coefficients *k, const wf_face_data *data,
                                           const wf_state *u, const wf_state *du) {
  return evaluate(k, data, u, du, derivative_of);
}
