/* The boundary terms: here those of every face, and in boundary/ those of each type.
 *
 * They are written once, in complex arithmetic. For a tiny h, F(u + i h du) = F(u) + i h F'(u) du
 * to round-off, with no difference taken, so the imaginary part is the exact derivative. */
#include "solver/physics/face_symbols.h"

/* m/2 v·φ − g·φ on every face, with m v·φ if strong, and the terms of its type. */
static wf_face_factors face_factors(wf_boundary_type type, const wf_face_symbols *s) {
  wf_face_factors of = {0};
  for (int i = 0; i < WF_MAX_DIM; i++)
    of.phi[i] = s->by_parts * s->m * s->v[i] - s->g[i];
  wf_boundaries[type]->terms(s, &of);
  return of;
}

static double value_of(wf_scalar z) { return creal(z); }
static double derivative_of(wf_scalar z) { return cimag(z) / wf_complex_step; }

static wf_integrand evaluate(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                             const wf_state *du, double (*part)(wf_scalar)) {
  const wf_face_symbols s = wf_define_face_symbols(k, data, u, du);
  const wf_face_factors of = face_factors(data->type, &s);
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
