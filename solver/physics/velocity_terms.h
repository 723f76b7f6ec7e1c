/* The terms that impose a velocity, which several types of boundary share, and their power.
 *
 * The dissipation is written in e = v − vD. In v, as the paper has it, it and the work would both
 * hold the penalty's μγ/d |vD|², which cancels and would dwarf all else. */
#ifndef WF_PHYSICS_VELOCITY_TERMS_H
#define WF_PHYSICS_VELOCITY_TERMS_H

#include "solver/physics/face_symbols.h"

/* −m⁻ e·φ + α e_ν φ_ν + p φ_n − χ e_n */
static inline void wf_prescribe_normal_velocity(const wf_face_symbols *s, wf_face_factors *of) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] += s->alpha * s->e_nu * s->nu[i] - s->m_minus * s->e[i];
  of->phi_n += s->p;
  of->chi -= s->e_n;
}

/* −μ ∂n v·φ − μ e·∂n φ + (μγ/d) e·φ */
static inline void wf_nitsche(const wf_face_symbols *s, wf_face_factors *of) {
  for (int i = 0; i < WF_MAX_DIM; i++) {
    of->phi[i] += s->penalty * s->e[i] - s->mu * s->dn_v[i];
    of->dn_phi[i] -= s->mu * s->e[i];
  }
}

/* The whole velocity is given. */
static inline void wf_velocity_terms(const wf_face_symbols *s, wf_face_factors *of) {
  wf_prescribe_normal_velocity(s, of);
  wf_nitsche(s, of);
}

/* ---- The power of each ---- */

static inline wf_power wf_normal_velocity_power(const wf_face_symbols *s) {
  const wf_scalar vD[WF_MAX_DIM] = {s->vD[0], s->vD[1], s->vD[2]};
  const double m = creal(s->m), vD_n = wf_dot(s->vD, s->n), vD_nu = wf_dot(s->vD, s->nu);
  const wf_scalar loss = fabs(m) / 2 * wf_real_product(s->e, s->e) + s->alpha * s->e_nu * s->e_nu;
  const wf_scalar against = m / 2 * wf_real_product(vD, vD) +
                            fmax(m, 0) * wf_real_product(s->e, vD) + s->alpha * s->e_nu * vD_nu +
                            s->p * vD_n;
  return (wf_power){.work = -creal(against), .boundary = creal(loss)};
}

static inline void wf_add_nitsche_power(const wf_face_symbols *s, wf_power *power) {
  const wf_scalar vD[WF_MAX_DIM] = {s->vD[0], s->vD[1], s->vD[2]};
  power->boundary +=
      s->penalty * wf_real_product(s->e, s->e) - 2 * s->mu * wf_real_product(s->dn_v, s->e);
  power->work -= s->penalty * wf_real_product(s->e, vD) - s->mu * wf_real_product(s->dn_v, vD);
}

static inline wf_power wf_velocity_power(const wf_face_symbols *s) {
  wf_power power = wf_normal_velocity_power(s);
  wf_add_nitsche_power(s, &power);
  return power;
}

#endif
