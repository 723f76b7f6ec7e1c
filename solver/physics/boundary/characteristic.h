/* A far field: the characteristics that enter the domain take their values from vD and pD. */
#ifndef WF_PHYSICS_BOUNDARY_CHARACTERISTIC_H
#define WF_PHYSICS_BOUNDARY_CHARACTERISTIC_H

#include "solver/physics/face_symbols.h"

/* p φ_n − m⁻ e_t·φ_t + (1/S) (p − pD + λ e_n) (χ + λ φ_n) */
static void characteristic_terms(const wf_face_symbols *s, wf_face_factors *of) {
  const wf_scalar incoming = wf_over(s->p - s->pD + s->lambda * s->e_n, s->S);
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] -= s->m_minus * (s->e[i] - s->e_n * s->n[i]);
  of->phi_n += s->p + incoming * s->lambda;
  of->chi += incoming;
}

/* −A⁻ uD·u and ½ |A| u·u, from Lemma 2. */
static wf_power characteristic_power(const wf_face_symbols *s) {
  const wf_scalar vD_n = s->v_n - s->e_n, total = s->p + s->m * s->v_n;
  const wf_scalar v_t_squared = wf_real_product(s->v, s->v) - s->v_n * s->v_n;
  const wf_scalar vD_t_v_t =
      wf_real_product(s->v, s->v) - wf_real_product(s->e, s->v) - vD_n * s->v_n;
  const wf_scalar waves = s->p * s->p + 2 * s->theta * s->theta * s->v_n * s->v_n + total * total;
  return (wf_power){.work = creal((s->pD + s->lambda * vD_n) * (s->p + s->lambda * s->v_n) / s->S -
                                  s->m_minus * vD_t_v_t),
                    .boundary = creal(fabs(creal(s->m)) * v_t_squared + waves / s->S) / 2};
}

static double characteristic_power_of_level(const wf_face_symbols *s, double level) {
  return level * creal((level + 2 * s->p + s->m * s->v_n) / s->S);
}

/* g = μ ∂n v and pD = p */
static void characteristic_manufacture(const wf_exact_on_face *flow, wf_face_data *data) {
  wf_copy(data->g, flow->mu_dn_v);
  data->pD = flow->p;
}

static const wf_boundary wf_characteristic = {.traits = {.name = "characteristic",
                                                         .is_open = true,
                                                         .takes_velocity = true,
                                                         .takes_pressure = true},
                                              .follows_balance = true,
                                              .terms = characteristic_terms,
                                              .power = characteristic_power,
                                              .power_of_level = characteristic_power_of_level,
                                              .manufacture = characteristic_manufacture};

#endif
