/* The paper's outflow: μ ∂n v − m⁻ v − p n = −pD n. Fluid that flows back in adds no energy. */
#ifndef WF_PHYSICS_BOUNDARY_OUTFLOW_H
#define WF_PHYSICS_BOUNDARY_OUTFLOW_H

#include "solver/physics/face_symbols.h"

/* pD φ_n − m⁻ v·φ + (r/θ) (χ − μ (∂n φ)_n) */
static void outflow_terms(const wf_face_symbols *s, wf_face_factors *of) {
  const wf_scalar r = s->m_minus * s->v_n + s->p - s->mu * s->dn_v_n - s->pD;
  of->phi_n += s->pD;
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] -= s->m_minus * s->v[i];
  of->chi += wf_over(r, s->theta);
  of->dn_phi_n -= s->mu * wf_over(r, s->theta);
}

static wf_power outflow_power(const wf_face_symbols *s) {
  const wf_scalar excess = s->p - s->mu * s->dn_v_n - s->pD, r = s->m_minus * s->v_n + excess;
  return (wf_power){.work = -creal(s->pD) * creal(s->v_n + r / s->theta),
                    .boundary = fabs(creal(s->m)) / 2 * wf_real_product(s->v, s->v) +
                                creal(r * excess / s->theta)};
}

/* g = (μ ∂n v − m⁻ v)_t and pD = p − (μ ∂n v − m⁻ v)_n */
static void outflow_manufacture(const wf_exact_on_face *flow, wf_face_data *data) {
  wf_vector traction;
  wf_copy(traction, flow->mu_dn_v);
  wf_add(traction, -fmin(flow->m, 0), flow->v);
  wf_manufacture_stress(traction, flow->p, data);
}

static const wf_boundary wf_outflow = {.traits = {.name = "outflow",
                                                  .is_open = true,
                                                  .takes_pressure = true,
                                                  .takes_windkessel = true},
                                       .terms = outflow_terms,
                                       .power = outflow_power,
                                       .manufacture = outflow_manufacture};

#endif
