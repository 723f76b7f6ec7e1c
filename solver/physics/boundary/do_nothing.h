/* The natural condition: μ ∂n v − p n = −pD n. */
#ifndef WF_PHYSICS_BOUNDARY_DO_NOTHING_H
#define WF_PHYSICS_BOUNDARY_DO_NOTHING_H

#include "solver/physics/face_symbols.h"

/* pD φ_n */
static void do_nothing_terms(const wf_face_symbols *s, wf_face_factors *of) { of->phi_n += s->pD; }

/* The dissipation is negative where fluid enters, which is why the flow can blow up. */
static wf_power do_nothing_power(const wf_face_symbols *s) {
  return (wf_power){.work = -creal(s->pD * s->v_n),
                    .boundary = creal(s->m) * (wf_real_product(s->v, s->v) / 2)};
}

/* g = μ (∂n v)_t and pD = p − μ (∂n v)_n */
static void do_nothing_manufacture(const wf_exact_on_face *flow, wf_face_data *data) {
  wf_manufacture_stress(flow->mu_dn_v, flow->p, data);
}

static const wf_boundary wf_do_nothing = {.traits = {.name = "do-nothing",
                                                     .is_open = true,
                                                     .takes_pressure = true,
                                                     .takes_windkessel = true},
                                          .terms = do_nothing_terms,
                                          .power = do_nothing_power,
                                          .manufacture = do_nothing_manufacture};

#endif
