#include "solver/assembly/lumped.h"

#include "solver/assembly/problem_data.h"
#include "solver/base/memory.h"
#include "solver/mesh/boundary_nodes.h"
#include "solver/mesh/mapping.h"
#include "solver/physics/boundary.h"

#include <stdlib.h>

/* ---- Setting up ---- */

static bool has_windkessel(const wf_condition *on) {
  return wf_boundaries[on->type]->traits.takes_windkessel &&
         on->windkessel.resistance + on->windkessel.distal_resistance > 0;
}

static bool has_flow_rate(const wf_condition *on) {
  return wf_boundaries[on->type]->traits.takes_flow_rate && on->flow_rate;
}

static void add_weights(const wf_problem *problem, const wf_rule *rule, const wf_face *face,
                        wf_lumped_pressure *to) {
  const wf_mesh *mesh = problem->mesh;
  const int *places = wf_face_places(mesh, face);
  wf_flux_weight *weights = &to->weights[to->weight_count];
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_integration_point(problem, face->cell, &rule->points[q]);
    to->area += point.weight;
    for (int k = 0; k < wf_face_node_count(mesh, face); k++) {
      const double area = point.weight * rule->points[q].N[places[k]];
      weights[k].node = wf_face_node(mesh, face, k);
      weights[k].area += area;
      wf_add(weights[k].normal, area, point.n);
    }
  }
  to->weight_count += wf_face_node_count(mesh, face);
}

static void find_drive(const wf_problem *problem, wf_lumped_pressure *of) {
  const wf_periods *all = &problem->mesh->periods;
  const wf_period *period = wf_period_of(problem->mesh, of->boundary);
  wf_vector dual = {0};
  wf_find_dual(all, (int)(period - all->at), wf_periods_with_rates(problem), dual);
  wf_add(of->drive, period->boundary == of->boundary ? 1 : -1, dual);
}

static wf_error add_boundary(wf_lumped *all, const wf_problem *problem, const wf_quadrature *rules,
                             int boundary) {
  const wf_mesh *mesh = problem->mesh;
  int faces = 0;
  for (int f = 0; f < mesh->face_count; f++)
    faces += mesh->faces[f].boundary == boundary;
  if (faces == 0)
    return WF_OK;
  wf_lumped_pressure *own = &all->at[all->count++];
  *own = (wf_lumped_pressure){
      .boundary = boundary,
      .unknown = wf_lumped_unknown(mesh, boundary),
      .is_outlet = has_windkessel(&problem->conditions[boundary]),
      .weights = wf_allocate(faces, wf_most_face_nodes(mesh) * sizeof *own->weights)};
  if (!own->weights)
    return WF_NO_MEMORY;
  if (own->is_outlet)
    own->windkessel = problem->conditions[boundary].windkessel;
  else
    find_drive(problem, own);
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (face->boundary == boundary)
      add_weights(problem, wf_face_rule(rules, mesh, face), face, own);
  return WF_OK;
}

static bool has_plain_outlet(const wf_problem *problem) {
  for (int f = 0; f < problem->mesh->face_count; f++) {
    const wf_condition *on = &problem->conditions[problem->mesh->faces[f].boundary];
    if (wf_is_open(on->type) && !has_windkessel(on))
      return true;
  }
  return false;
}

wf_error wf_lumped_init(wf_lumped *all, const wf_problem *problem, const wf_quadrature *rules) {
  const wf_mesh *mesh = problem->mesh;
  *all = (wf_lumped){.mesh = mesh,
                     .at = calloc(mesh->boundary_count, sizeof *all->at),
                     .hold_level = !wf_is_closed(problem) && !has_plain_outlet(problem)};
  wf_error error = all->at ? WF_OK : WF_NO_MEMORY;
  for (int b = 0; !error && b < mesh->boundary_count; b++)
    if (has_windkessel(&problem->conditions[b]) || has_flow_rate(&problem->conditions[b]))
      error = add_boundary(all, problem, rules, b);
  return error;
}

void wf_lumped_release(wf_lumped *all) {
  for (int k = 0; k < all->count; k++)
    free(all->at[k].weights);
  free(all->at);
}

/* ---- Their data ---- */

/* Adds to *sum a share of the mean of Pd at that time. */
static wf_error add_distal_pressure(const wf_problem *problem, const wf_lumped_pressure *of,
                                    double t, double share, double *sum, wf_fault *fault) {
  const wf_field *distal = problem->conditions[of->boundary].pressure;
  double integral = 0;
  for (int k = 0; distal && share != 0 && k < of->weight_count; k++) {
    double value = 0;
    if (wf_evaluate(distal, problem->mesh->x[of->weights[k].node], t, 1, &value, fault))
      return WF_NOT_FINITE;
    integral += of->weights[k].area * value;
  }
  *sum += share * (integral / of->area);
  return WF_OK;
}

/* In differences, so that a constant Pd has no rise at all. */
static wf_error find_distal_rise(const wf_problem *problem, const wf_instant *now,
                                 wf_lumped_pressure *of, wf_fault *fault) {
  const double last = now->time - now->step, before = fmax(last - now->step, 0);
  const double is_needed = now->past_slope > 0;
  double rise = 0, last_rise = 0;
  if (add_distal_pressure(problem, of, now->time, 1, &rise, fault) ||
      add_distal_pressure(problem, of, last, -1, &rise, fault) ||
      add_distal_pressure(problem, of, last, is_needed, &last_rise, fault) ||
      add_distal_pressure(problem, of, before, -is_needed, &last_rise, fault))
    return WF_NOT_FINITE;
  of->distal_rise = rise - now->past_slope * last_rise;
  return WF_OK;
}

wf_error wf_lumped_set_instant(wf_lumped *all, const wf_problem *problem, const wf_instant *now,
                               wf_fault *fault) {
  wf_error error = WF_OK;
  for (wf_lumped_pressure *of = all->at; !error && of < all->at + all->count; of++) {
    of->distal_rise = 0;
    if (!of->is_outlet)
      error = wf_evaluate(problem->conditions[of->boundary].flow_rate,
                          all->mesh->x[of->weights->node], now->time, 1, &of->rate, fault);
    else if (of->windkessel.capacitance > 0 && now->past && now->time > 0)
      error = find_distal_rise(problem, now, of, fault);
  }
  return error;
}

/* ---- Their equations ---- */

static double flux_of(const wf_lumped *all, const wf_lumped_pressure *of, const double u[]) {
  double flux = 0;
  for (const wf_flux_weight *w = of->weights; w < of->weights + of->weight_count; w++)
    for (int i = 0; i < all->mesh->dim; i++)
      flux += w->normal[i] * u[wf_unknown(all->mesh, w->node, i)];
  return flux;
}

/* With W = P − Pd = λ − R Q and τ = Rd C weight, the Windkessel's equation in a step is
 *
 *     W + τ (W − past W + the rise of Pd) = Rd Q. */
static double tau_of(const wf_windkessel *w, const wf_instant *now) {
  return w->distal_resistance * w->capacitance * now->weight;
}

static double impedance_of(const wf_windkessel *w, const wf_instant *now) {
  return w->resistance + w->distal_resistance / (1 + tau_of(w, now));
}

double wf_lumped_row(const wf_lumped *all, const wf_lumped_pressure *of, const wf_instant *now,
                     const double du[]) {
  const double flux = flux_of(all, of, du);
  return of->is_outlet ? du[of->unknown] - impedance_of(&of->windkessel, now) * flux : flux;
}

void wf_lumped_change(const wf_lumped *all, const wf_instant *now, const double du[],
                      double change[]) {
  for (const wf_lumped_pressure *of = all->at; of < all->at + all->count; of++)
    change[of->unknown] = wf_lumped_row(all, of, now, du);
}

void wf_lumped_residual(const wf_lumped *all, const wf_instant *now, const double u[],
                        double residual[]) {
  for (const wf_lumped_pressure *of = all->at; of < all->at + all->count; of++) {
    const double tau = tau_of(&of->windkessel, now);
    residual[of->unknown] = wf_lumped_row(all, of, now, u) + of->rate;
    if (tau > 0) {
      const double past =
          now->past[of->unknown] - of->windkessel.resistance * flux_of(all, of, now->past);
      residual[of->unknown] -= tau / (1 + tau) * (past - of->distal_rise);
    }
  }
}

/* The outlets are in parallel, so one that is all but shut adds nothing. */
double wf_lumped_impedance(const wf_lumped *all, const wf_instant *now) {
  double area = 0, admittance = 0;
  for (const wf_lumped_pressure *of = all->at; of < all->at + all->count; of++)
    if (of->is_outlet) {
      area += of->area;
      admittance += 1 / impedance_of(&of->windkessel, now);
    }
  return all->hold_level && admittance > 0 ? area / admittance : 0;
}

wf_error wf_lumped_start(const wf_lumped *all, const wf_problem *problem, const wf_options *options,
                         bool has_pressure, double u[], wf_fault *fault) {
  for (const wf_lumped_pressure *of = all->at; of < all->at + all->count; of++) {
    double *own = &u[of->unknown];
    if (options->initial_lumped_pressures) {
      *own = options->initial_lumped_pressures[of->boundary];
    } else if (has_pressure && of->windkessel.capacitance > 0) {
      *own = 0;
      for (const wf_flux_weight *w = of->weights; w < of->weights + of->weight_count; w++)
        *own += w->area / of->area * u[wf_unknown(all->mesh, w->node, all->mesh->dim)];
      if (add_distal_pressure(problem, of, 0, -1, own, fault))
        return WF_NOT_FINITE;
    } else {
      const wf_windkessel *w = &of->windkessel;
      *own =
          (w->resistance + (w->capacitance > 0 ? 0 : w->distal_resistance)) * flux_of(all, of, u);
    }
  }
  return WF_OK;
}
