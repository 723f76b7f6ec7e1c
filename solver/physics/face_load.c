/* The fluid's stress on a face, from the weak flux, which is the factor of φ in the face's terms.
 *
 * On a solid face that flux stands for p n − μ ∂n v, plus a share of the momentum that crosses the
 * face. The true stress is p n − μ (∂n v + T). In an incompressible fluid its viscous part has the
 * normal component −2μ T_ν, so whatever else the flux has along ν corrects the pressure. */
#include "solver/physics/face_symbols.h"

wf_face_load wf_split_force(double mu, const wf_vector force, const wf_vector nu) {
  wf_face_load load = {.excess_pressure = wf_dot(force, nu)};
  wf_copy(load.force, force);
  if (mu > 0) {
    wf_copy(load.shear, force);
    wf_add(load.shear, -load.excess_pressure, nu);
    wf_copy(load.viscous, load.shear);
  }
  return load;
}

/* Takes from the flux the momentum that fluid carries through the face. A wall that holds the fluid
 * lets it pass at vD, and takes the rest of its momentum as stress, however thin the layer. Where a
 * viscous fluid slips, what its leak carries would show as a shear. */
static void remove_momentum(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                            const wf_wall_motion *wall, wf_vector flux) {
  const double given = k->rho_c * wall->crossing;
  if (k->mu == 0) {
    wf_add(flux, -k->by_parts * given, u->v);
  } else if (wf_holds_velocity(data->type)) {
    wf_add(flux, (1 - k->by_parts) * given, u->v);
    wf_add(flux, -given, data->vD);
  } else {
    const wf_face_symbols s = wf_define_face_symbols(k, data, u, &(wf_state){0});
    for (int i = 0; i < WF_MAX_DIM; i++)
      flux[i] -=
          creal(k->by_parts * (s.m + s.m_gap) * s.v[i] - (s.m_minus - fmin(given, 0)) * s.e[i]);
  }
}

wf_face_load wf_face_load_of(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                             const wf_wall_motion *wall) {
  const wf_integrand terms = wf_face_terms(k, data, u);
  if (!wf_boundaries[data->type]->traits.is_solid)
    return (wf_face_load){{terms.phi[0], terms.phi[1], terms.phi[2]}};
  const bool holds = wf_holds_velocity(data->type);
  wf_vector T, rest;
  wf_transposed_gradient(holds ? &wall->vD : u, data->n, T);
  const double T_nu = wf_dot(T, data->nu);
  wf_copy(rest, terms.phi);
  wf_add(rest, -u->p, data->n);
  remove_momentum(k, data, u, wall, rest);
  wf_add(rest, k->mu * T_nu, data->nu);
  if (holds || data->has_T) { /* otherwise T_t is only the slope of the leak */
    wf_add(T, -T_nu, data->nu);
    wf_add(rest, -k->mu, T);
  }
  wf_face_load load = wf_split_force(k->mu, rest, data->nu);
  wf_add(load.viscous, -2 * k->mu * T_nu, data->nu);
  wf_add(load.force, -2 * k->mu * T_nu, data->nu);
  wf_add(load.force, u->p, data->n);
  return load;
}
