/* Theorem 2 at a point of a face. These are the theorem's own expressions, not the terms tested
 * with (v, p), so a budget that closes is evidence for both. */
#include "solver/physics/face_symbols.h"

static double product(const wf_scalar a[], const wf_scalar b[]) {
  return creal(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
}

/* The dissipation is written in e = v − vD. In v, as the paper has it, it and the work would both
 * hold the penalty's μγ/d |vD|², which cancels and would dwarf all else. */
static wf_power velocity_power(const wf_face_symbols *s, const wf_face_data *data) {
  const wf_scalar vD[WF_MAX_DIM] = {data->vD[0], data->vD[1], data->vD[2]};
  const double m = creal(s->m), vD_n = wf_dot(data->vD, s->n), vD_nu = wf_dot(data->vD, s->nu);
  wf_scalar loss = fabs(m) / 2 * product(s->e, s->e) + s->alpha * s->e_nu * s->e_nu;
  wf_scalar against = m / 2 * product(vD, vD) + fmax(m, 0) * product(s->e, vD) +
                      s->alpha * s->e_nu * vD_nu + s->p * vD_n;
  if (data->type == WF_SYMMETRY) {
    loss += (s->penalty * s->e_n - 2 * s->mu * s->dn_v_n) * s->e_n;
    against += (s->penalty * s->e_n - s->mu * s->dn_v_n) * vD_n;
  } else {
    loss += s->penalty * product(s->e, s->e) - 2 * s->mu * product(s->dn_v, s->e);
    against += s->penalty * product(s->e, vD) - s->mu * product(s->dn_v, vD);
  }
  return (wf_power){.work = -creal(against), .boundary = creal(loss)};
}

static wf_power outflow_power(const wf_face_symbols *s) {
  const wf_scalar excess = s->p - s->mu * s->dn_v_n - s->pD, r = s->m_minus * s->v_n + excess;
  return (wf_power){.work = -s->pD * creal(s->v_n + r / s->theta),
                    .boundary =
                        fabs(creal(s->m)) / 2 * product(s->v, s->v) + creal(r * excess / s->theta)};
}

/* −A⁻ uD·u and ½ |A| u·u, from Lemma 2. */
static wf_power characteristic_power(const wf_face_symbols *s, const wf_face_data *data) {
  const wf_scalar vD_n = s->v_n - s->e_n, total = s->p + s->m * s->v_n;
  const wf_scalar v_t_squared = product(s->v, s->v) - s->v_n * s->v_n;
  const wf_scalar vD_t_v_t = product(s->v, s->v) - product(s->e, s->v) - vD_n * s->v_n;
  const wf_scalar waves = s->p * s->p + 2 * s->theta * s->theta * s->v_n * s->v_n + total * total;
  return (wf_power){.work =
                        creal((data->pD + s->lambda * vD_n) * (s->p + s->lambda * s->v_n) / s->S -
                              s->m_minus * vD_t_v_t),
                    .boundary = creal(fabs(creal(s->m)) * v_t_squared + waves / s->S) / 2};
}

wf_power wf_face_power(const wf_coefficients *k, const wf_face_data *data, const wf_state *u) {
  const wf_face_symbols s = wf_define_face_symbols(k, data, u, &(wf_state){0});
  const double half_square = wf_dot(u->v, u->v) / 2;
  wf_power power = {0};
  switch (data->type) {
  case WF_WALL:
  case WF_INFLOW:
  case WF_SYMMETRY:
    power = velocity_power(&s, data);
    break;
  case WF_OUTFLOW:
    power = outflow_power(&s);
    break;
  case WF_DO_NOTHING: /* negative where fluid enters, which is why it can blow up */
    power = (wf_power){.work = -s.pD * creal(s.v_n), .boundary = creal(s.m) * half_square};
    break;
  case WF_CHARACTERISTIC:
    power = characteristic_power(&s, data);
    break;
  }
  power.work += wf_dot(data->g, u->v);
  power.convection = wf_unskewed(k) * creal(s.m) * half_square;
  return power;
}
