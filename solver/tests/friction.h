/* A wall with friction: v·n = 0 and μ s(v) + β v_t = 0, with β ≥ 0.
 *
 * This is the example of a new type of boundary in docs/architecture.md. It is not built in. */
#ifndef WF_PHYSICS_BOUNDARY_FRICTION_H
#define WF_PHYSICS_BOUNDARY_FRICTION_H

#include "solver/physics/slip_terms.h"

enum { FRICTION_BETA };

/* Those of free slip, and β v_t·φ. */
static void friction_terms(const wf_face_symbols *s, wf_face_factors *of) {
  wf_free_slip_terms(s, of);
  wf_add_tangential(s, of->phi, s->parameters[FRICTION_BETA], s->v);
}

static wf_power friction_power(const wf_face_symbols *s) {
  wf_power power = wf_free_slip_power(s);
  power.boundary += s->parameters[FRICTION_BETA] * wf_tangential_product(s, s->v, s->v);
  return power;
}

/* g = μ s(v) + β v_t */
static void friction_manufacture(const wf_exact_on_face *flow, wf_face_data *data) {
  const double beta = data->parameters[FRICTION_BETA];
  wf_free_slip_manufacture(flow, data);
  wf_add(data->g, beta, flow->v);
  wf_add(data->g, -beta * wf_dot(flow->v, data->nu), data->nu);
}

static const wf_boundary wf_friction = {
    .traits = {.name = "friction",
               .is_solid = true,
               .slips = true,
               .has_force = true,
               .parameters = {[FRICTION_BETA] = {"beta", "Shear stress per speed of slip.",
                                                 .is_size = true}}},
    .terms = friction_terms,
    .power = friction_power,
    .manufacture = friction_manufacture};

#endif
