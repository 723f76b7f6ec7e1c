/* Navier's condition with the slip length ℓ: e_ν = 0 and e_t + ℓ s(v) = 0, where the shear rate is
 * s(v) = (∂n v + T)_t. A manufactured flow has μ s(v) − g in place of μ s(v).
 *
 * As Juntunen and Stenberg do, it blends free slip with a wall, whose share is w = δ/(ℓ + δ) with
 * δ = d/γ. No weight then exceeds the wall's penalty, however short the length. */
#ifndef WF_PHYSICS_BOUNDARY_SLIP_H
#define WF_PHYSICS_BOUNDARY_SLIP_H

#include "solver/physics/slip_terms.h"

enum { SLIP_LENGTH };

/* What the wall's share adds to free slip: the factors of φ_t and of (∂n φ)_t. */
typedef struct {
  wf_scalar phi[WF_MAX_DIM], dn_phi[WF_MAX_DIM];
  double w;
} slip_friction;

/* w ((μγ/d) e − μ s(v))·φ_t − w² μ (e + ℓ s(v))·(∂n φ)_t */
static slip_friction slip_friction_of(const wf_face_symbols *s) {
  const double length = s->parameters[SLIP_LENGTH];
  if (isinf(length) || s->mu == 0)
    return (slip_friction){0};
  slip_friction of = {.w = s->mu / (s->mu + length * s->penalty)};
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const wf_scalar stress = s->mu * (s->dn_v[i] + s->T[i]) - s->g[i];
    of.phi[i] = of.w * (s->penalty * s->e[i] - stress);
    of.dn_phi[i] = -of.w * (of.w * s->mu * s->e[i] + of.w * length * stress);
  }
  return of;
}

static void slip_terms(const wf_face_symbols *s, wf_face_factors *of) {
  const slip_friction friction = slip_friction_of(s);
  wf_free_slip_terms(s, of);
  wf_add_tangential(s, of->phi, 1, friction.phi);
  wf_add_tangential(s, of->dn_phi, 1, friction.dn_phi);
}

/* The friction dissipates μ/(ℓ + δ) |e_t|², besides the terms that vanish with w. */
static wf_power slip_power(const wf_face_symbols *s) {
  const wf_scalar vD[WF_MAX_DIM] = {s->vD[0], s->vD[1], s->vD[2]};
  const slip_friction friction = slip_friction_of(s);
  wf_power power = wf_free_slip_power(s);
  const double in_T = friction.w * power.viscous;
  power.viscous -= in_T;
  power.boundary += in_T + wf_tangential_product(s, friction.phi, s->e) +
                    wf_tangential_product(s, friction.dn_phi, s->dn_v);
  power.work -= wf_tangential_product(s, friction.phi, vD);
  return power;
}

static double slip_length(const wf_face_data *data) { return data->parameters[SLIP_LENGTH]; }

static const wf_boundary wf_slip = {
    .traits = {.name = "slip",
               .is_solid = true,
               .slips = true,
               .has_force = true,
               .takes_velocity = true,
               .parameters = {[SLIP_LENGTH] = {"length",
                                               "Slip length of a slip boundary: 0 is a wall, and "
                                               "without one it is free of shear.",
                                               .if_omitted = INFINITY, .is_size = true}}},
    .terms = slip_terms,
    .power = slip_power,
    .manufacture = wf_free_slip_manufacture,
    .slip_length = slip_length};

#endif
