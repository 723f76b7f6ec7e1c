/* Theorem 2 at a point of a face. These, and those of each type, are the theorem's own expressions,
 * not the terms tested with (v, p), so a budget that closes is evidence for both. */
#include "solver/physics/face_symbols.h"

wf_power wf_face_power(const wf_coefficients *k, const wf_face_data *data, const wf_state *u) {
  const wf_face_symbols s = wf_define_face_symbols(k, data, u, &(wf_state){0});
  const double half_square = wf_dot(u->v, u->v) / 2;
  wf_power power = wf_boundaries[data->type]->power(&s);
  power.work += wf_dot(data->g, u->v);
  power.boundary +=
      creal(s.m_gap * half_square + s.end_flux * u->p - wf_along(s.gap_flux, u->grad_p));
  power.convection = wf_unskewed(k) * creal(s.m + s.m_gap) * half_square;
  return power;
}

double wf_face_power_of_level(const wf_coefficients *k, const wf_face_data *data, const wf_state *u,
                              double level) {
  const wf_boundary *boundary = wf_boundaries[data->type];
  if (!boundary->power_of_level)
    return 0;
  const wf_face_symbols s = wf_define_face_symbols(k, data, u, &(wf_state){0});
  return boundary->power_of_level(&s, level);
}
