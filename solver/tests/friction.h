/* A wall with friction: v·n = 0 and μ (∂n v)_t + β v_t = 0, with β ≥ 0.
 *
 * This is the example of a new type of boundary in docs/architecture.md. It is not built in. */
#ifndef WF_PHYSICS_BOUNDARY_FRICTION_H
#define WF_PHYSICS_BOUNDARY_FRICTION_H

#include "solver/physics/velocity_terms.h"

enum { FRICTION_BETA };

/* Those of a plane of symmetry, and β v_t·φ. */
static void friction_terms(const wf_face_symbols *s, wf_face_factors *of) {
  wf_prescribe_normal_velocity(s, of);
  wf_normal_nitsche(s, of);
  for (int i = 0; i < WF_MAX_DIM; i++)
    of->phi[i] += s->parameters[FRICTION_BETA] * (s->v[i] - s->v_n * s->n[i]);
}

static wf_power friction_power(const wf_face_symbols *s) {
  wf_power power = wf_normal_velocity_power(s);
  wf_add_normal_nitsche_power(s, &power);
  power.boundary +=
      s->parameters[FRICTION_BETA] * (wf_real_product(s->v, s->v) - creal(s->v_n * s->v_n));
  return power;
}

/* g = μ (∂n v)_t + β v_t */
static void friction_manufacture(const wf_exact_on_face *flow, wf_face_data *data) {
  wf_vector traction;
  for (int i = 0; i < WF_MAX_DIM; i++)
    traction[i] = flow->mu_dn_v[i] + data->parameters[FRICTION_BETA] * flow->v[i];
  wf_manufacture_stress(traction, flow->p, data);
}

static const wf_boundary wf_friction = {
    .traits = {.name = "friction",
               .is_solid = true,
               .slips = true,
               .has_force = true,
               .parameters = {[FRICTION_BETA] = {"beta", "Shear stress per speed of slip."}}},
    .terms = friction_terms,
    .power = friction_power,
    .manufacture = friction_manufacture};

#endif
