/* The boundary terms: here those of every face, and in boundary/ those of each type.
 *
 * They are written once, in complex arithmetic. For a tiny h, F(u + i h du) = F(u) + i h F'(u) du
 * to round-off, with no difference taken, so the imaginary part is the exact derivative. */
#include "solver/physics/face_symbols.h"

/* (m + m_gap)/2 v·φ − g·φ on every face, without the half if strong, and the terms of its type. */
static wf_face_factors face_factors(wf_boundary_type type, const wf_face_symbols *s) {
  wf_face_factors of = {.chi = s->end_flux};
  for (int i = 0; i < WF_MAX_DIM; i++)
    of.phi[i] = s->by_parts * (s->m + s->m_gap) * s->v[i] - s->g[i];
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
    out.grad_chi[i] = -part(s.gap_flux[i]); /* the gap's part in −∫ v·∇χ */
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

/* No term has the normal derivative of p or of χ. */
wf_face_tangent wf_face_tangent_of(const wf_coefficients *k, const wf_face_data *data,
                                   const wf_state *u) {
  const int dim = k->dim;
  wf_face_tangent D = {0};
  for (int s = 0; s < WF_TRACES; s++)
    for (int j = 0; j < dim + (s == WF_VALUE); j++) {
      wf_state du = {0};
      if (s == WF_VALUE)
        *(j < dim ? &du.v[j] : &du.p) = 1;
      else
        wf_copy(du.grad_v[j], data->n);
      const wf_integrand change = wf_face_derivative(k, data, u, &du);
      for (int i = 0; i < dim; i++) {
        D.of[s][j][WF_VALUE][i] = change.phi[i];
        D.of[s][j][WF_NORMAL_DERIVATIVE][i] = wf_dot(change.grad_phi[i], data->n);
      }
      D.of[s][j][WF_VALUE][dim] = change.chi;
    }
  return D;
}
