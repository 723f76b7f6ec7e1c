/* A plane of symmetry: v·n = 0 and μ (∂n v)_t = 0. */
#ifndef WF_PHYSICS_BOUNDARY_SYMMETRY_H
#define WF_PHYSICS_BOUNDARY_SYMMETRY_H

#include "solver/physics/velocity_terms.h"

static void symmetry_terms(const wf_face_symbols *s, wf_face_factors *of) {
  wf_prescribe_normal_velocity(s, of);
  wf_normal_nitsche(s, of);
}

static wf_power symmetry_power(const wf_face_symbols *s) {
  wf_power power = wf_normal_velocity_power(s);
  wf_add_normal_nitsche_power(s, &power);
  return power;
}

/* g = μ (∂n v)_t */
static void symmetry_manufacture(const wf_exact_on_face *flow, wf_face_data *data) {
  wf_manufacture_stress(flow->mu_dn_v, flow->p, data);
}

static const wf_boundary wf_symmetry = {
    .traits = {.name = "symmetry", .is_solid = true, .slips = true},
    .terms = symmetry_terms,
    .power = symmetry_power,
    .manufacture = symmetry_manufacture};

#endif
