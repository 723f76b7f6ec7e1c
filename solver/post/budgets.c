/* The integrals use the equations' own rules, for which the budgets close exactly. Energy comes
 * from the test functions (v, p). Momentum comes from (eⁱ, κ ρ vⁱ), where κ is the share of the
 * convection that is not integrated by parts: that χ completes it to a divergence. This
 * flux through the boundary is summed in the cells, since on a curved hexahedron the rules miss
 * Gauss's theorem. */
#include "solver/post/budgets.h"

#include "solver/assembly/step_norm.h"
#include "solver/base/vector.h"
#include "solver/mesh/boundary_nodes.h"
#include "solver/post/face_points.h"
#include "solver/post/loads.h"

#include <float.h>
#include <stdlib.h>

static void add_power(wf_energy_budget *energy, double weight, wf_power power) {
  energy->work += weight * power.work;
  energy->viscous += weight * power.viscous;
  energy->boundary += weight * power.boundary;
  energy->stabilisation += weight * power.stabilisation;
  energy->convection += weight * power.convection;
}

static void add_cells(const wf_system *system, const double previous[], wf_solution *s) {
  const wf_mesh *mesh = system->problem.mesh;
  wf_budgets of[WF_MAX_PARTS];
  WF_PARALLEL_FOR_DYNAMIC(mesh)
  for (int k = 0; k < mesh->part_count; k++)
    of[k] = system->kernels->sum_budgets(system, mesh->parts[k].cells, s->u, previous);
  for (int k = 0; k < mesh->part_count; k++) {
    const wf_energy_budget *e = &of[k].energy;
    add_power(&s->energy, 1, (wf_power){e->work, e->viscous, 0, e->stabilisation, e->convection});
    s->energy.total += e->total;
    s->energy.time_scheme += e->time_scheme;
    wf_add(s->momentum.total, 1, of[k].momentum.total);
    wf_add(s->momentum.rate, 1, of[k].momentum.rate);
    wf_add(s->momentum.force, 1, of[k].momentum.force);
    wf_add(s->momentum.boundary, 1, of[k].momentum.boundary);
    wf_add(s->momentum.stabilisation, 1, of[k].momentum.stabilisation);
  }
}

static void add_face_budgets(const wf_coefficients *k, const wf_face_data *data, double w,
                             const wf_state *u, wf_solution *s) {
  const wf_integrand terms = wf_face_terms(k, data, u);
  add_power(&s->energy, w, wf_face_power(k, data, u));
  wf_add(s->momentum.boundary, -w, terms.phi);
  wf_add(s->momentum.boundary, -w * (1 - k->by_parts) * k->rho_c * terms.chi, u->v);
  for (int i = 0; i < k->dim; i++)
    s->momentum.boundary[i] -=
        w * (1 - k->by_parts) * k->rho_c * wf_dot(terms.grad_chi, u->grad_v[i]);
}

/* The leak is left squared. */
static void add_face_values(const wf_face_data *data, double w, const wf_state *u,
                            wf_boundary_values *sum) {
  const double *across = data->is_smoothed || data->has_gap ? data->nu : data->n;
  const double v_n = wf_dot(u->v, data->n), e_n = wf_dot(u->v, across) - wf_dot(data->vD, across);
  sum->size += w;
  sum->flux += w * v_n;
  sum->backflow += w * fmax(-v_n, 0);
  sum->leak += w * e_n * e_n;
  sum->pressure += w * u->p;
}

static void add_faces(const wf_system *system, wf_solution *s) {
  const wf_mesh *mesh = system->problem.mesh;
  wf_face_points at = {system};
  for (int f = 0; f < mesh->face_count; f++) {
    wf_enter_face(&at, f, s->u);
    for (int q = 0; wf_has_area(system, f) && q < at.rule->size; q++) {
      wf_visit_point(&at, q);
      add_face_values(at.data, at.weight, &at.u, &s->boundaries[at.face->boundary]);
      if (!wf_is_interior(at.data->type))
        add_face_budgets(&at.on.k, at.data, at.weight, &at.u, s);
    }
  }
  for (int b = 0; b < mesh->boundary_count; b++) {
    s->boundaries[b].leak = sqrt(s->boundaries[b].leak);
    s->boundaries[b].lumped_pressure = s->u[wf_lumped_unknown(mesh, b)];
  }
}

static void nodal_velocity(const wf_mesh *mesh, const double u[], int node, wf_vector v) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    v[i] = i < mesh->dim ? u[wf_unknown(mesh, node, i)] : 0;
}

/* It measures the loads too, which need the same residual. */
static wf_error add_reactions(const wf_system *system, wf_solution *s) {
  const wf_constraints *c = &system->constraints;
  double *residual = malloc(wf_unknown_count(c->mesh) * sizeof *residual);
  if (!residual)
    return WF_NO_MEMORY;
  wf_assemble_residual(system, s->u, residual);
  for (const wf_contact *contact = c->contacts; contact < c->contacts + c->contact_count;
       contact++) {
    wf_vector force, v;
    wf_reaction(c, contact, residual, force);
    nodal_velocity(c->mesh, s->u, contact->fixed->node, v);
    s->energy.work += wf_dot(force, v);
    wf_add(s->momentum.boundary, 1, force);
  }
  const wf_error error = wf_measure_loads(system, residual, s);
  free(residual);
  return error;
}

/* Round the axis the radial parts cancel. */
static void revolve(wf_momentum_budget *m) {
  m->total[1] = m->rate[1] = m->force[1] = m->boundary[1] = m->stabilisation[1] = 0;
}

/* A miss counts against the terms' sizes, and against what the solution's pressure and inertia
 * could contribute: the terms themselves may all vanish, as for fluid at rest. */
static void find_imbalances(const wf_system *system, wf_scales scales, wf_solution *s) {
  const double least_size = sqrt(DBL_MIN) / DBL_EPSILON; /* below it, squares underflow */
  const double area = system->volume / system->length;
  const double step = system->now.step, mass = system->problem.density * system->volume;
  wf_energy_budget *e = &s->energy;
  const double terms[] = {e->rate,          -e->work,      e->viscous,    e->boundary,
                          e->stabilisation, e->convection, e->time_scheme};
  double miss = 0, size = scales.pressure * area * scales.velocity + e->total / step;
  for (size_t k = 0; k < sizeof terms / sizeof *terms; k++) {
    miss += terms[k];
    size += fabs(terms[k]);
  }
  e->imbalance = fabs(miss) / fmax(size, least_size);

  wf_momentum_budget *m = &s->momentum;
  wf_vector sources;
  wf_copy(sources, m->force);
  wf_add(sources, 1, m->boundary);
  wf_add(sources, 1, m->stabilisation);
  size = scales.pressure * area + sqrt(2 * mass * e->total) / step + wf_length(m->force) +
         wf_length(m->boundary);
  m->imbalance = wf_distance(m->rate, sources) / fmax(size, least_size);
}

wf_error wf_compute_budgets(const wf_system *system, double tolerance, const double previous[],
                            wf_solution *s) {
  const wf_mesh *mesh = system->problem.mesh;
  const double energy_before = s->energy.total;
  free(s->boundaries);
  free(s->stresses);
  s->boundaries = calloc(mesh->boundary_count, sizeof *s->boundaries);
  s->stresses = calloc(wf_stress_count(mesh), sizeof *s->stresses);
  if (!s->boundaries || !s->stresses)
    return WF_NO_MEMORY;
  s->energy = (wf_energy_budget){0};
  s->momentum = (wf_momentum_budget){0};
  add_cells(system, previous ? previous : s->u, s);
  add_faces(system, s);
  s->volume = system->volume;
  s->length = system->length;
  const wf_extremes extremes = wf_extremes_of(mesh, s->u, NULL);
  s->scales = wf_scales_of(system, extremes, wf_resolution);
  s->top_speed = extremes.speed;
  s->top_pressure = extremes.level;
  if (!previous) {
    const double *total = s->momentum.total;
    s->energy = (wf_energy_budget){.total = s->energy.total};
    s->momentum = (wf_momentum_budget){.total = {total[0], total[1], total[2]}};
    if (wf_is_axisymmetric(&system->problem))
      revolve(&s->momentum);
    return wf_measure_loads(system, NULL, s);
  }
  if (system->now.past)
    s->energy.rate = (s->energy.total - energy_before) / system->now.step;
  const wf_error error = system->constraints.contact_count ? add_reactions(system, s)
                                                           : wf_measure_loads(system, NULL, s);
  if (wf_is_axisymmetric(&system->problem))
    revolve(&s->momentum);
  find_imbalances(system, wf_scales_of(system, extremes, tolerance), s);
  return error;
}

void wf_solution_release(wf_solution *solution) {
  if (!solution)
    return;
  wf_solution_release(solution->gauge);
  free(solution->gauge);
  free(solution->u);
  free(solution->boundaries);
  free(solution->stresses);
  solution->gauge = NULL;
  solution->stresses = NULL;
  solution->u = NULL;
  solution->boundaries = NULL;
}
