/* The terms of a wall along which a viscous fluid slips, and their power. The normal is ν, and
 * the subscript t marks the part of a vector that is tangential to it. */
#ifndef WF_PHYSICS_SLIP_TERMS_H
#define WF_PHYSICS_SLIP_TERMS_H

#include "solver/physics/velocity_terms.h"

/* factor += scale w_t */
static inline void wf_add_tangential(const wf_face_symbols *s, wf_scalar factor[], double scale,
                                     const wf_scalar w[]) {
  const wf_scalar w_nu = wf_along(w, s->nu);
  for (int i = 0; i < WF_MAX_DIM; i++)
    factor[i] += scale * (w[i] - w_nu * s->nu[i]);
}

/* No flow through the wall, and no shear stress. Besides the inviscid terms:
 *
 *     −μ (∂n v)_ν φ_ν − μ e_ν (∂n φ)_ν + (μγ/d) e_ν φ_ν + μ T_t·φ */
static inline void wf_free_slip_terms(const wf_face_symbols *s, wf_face_factors *of) {
  wf_prescribe_normal_velocity(s, of);
  const wf_scalar normal_stress = s->penalty * s->e_nu - s->mu * wf_along(s->dn_v, s->nu);
  for (int i = 0; i < WF_MAX_DIM; i++) {
    of->phi[i] += normal_stress * s->nu[i];
    of->dn_phi[i] -= s->mu * s->e_nu * s->nu[i];
  }
  wf_add_tangential(s, of->phi, s->mu, s->T);
}

/* a_t·b */
static inline double wf_tangential_product(const wf_face_symbols *s, const wf_scalar a[],
                                           const wf_scalar b[]) {
  return wf_real_product(a, b) - creal(wf_along(a, s->nu) * wf_along(b, s->nu));
}

/* The term in T counts as viscous, since it turns the cells' μ |∇v|² into the true dissipation. */
static inline wf_power wf_free_slip_power(const wf_face_symbols *s) {
  const wf_scalar vD[WF_MAX_DIM] = {s->vD[0], s->vD[1], s->vD[2]};
  const wf_scalar mu_dn_v_nu = s->mu * wf_along(s->dn_v, s->nu);
  wf_power power = wf_normal_velocity_power(s);
  power.viscous = s->mu * wf_tangential_product(s, s->T, s->e);
  power.boundary += creal((s->penalty * s->e_nu - 2 * mu_dn_v_nu) * s->e_nu);
  power.work -= creal(s->penalty * s->e_nu - mu_dn_v_nu) * wf_dot(s->vD, s->nu) +
                s->mu * wf_tangential_product(s, s->T, vD);
  return power;
}

/* g is the shear stress, μ (∂n v + T)_t. */
static inline void wf_free_slip_manufacture(const wf_exact_on_face *flow, wf_face_data *data) {
  wf_copy(data->g, flow->shear);
}

#endif
