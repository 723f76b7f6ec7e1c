/* Integrals over the cells: their sizes, the budgets, and the errors. */
#ifndef WF_ASSEMBLY_KERNELS_INTEGRALS_H
#define WF_ASSEMBLY_KERNELS_INTEGRALS_H

#include "solver/assembly/cell_state.h"
#include "solver/assembly/problem_data.h"
#include "solver/base/vector.h"
#include "solver/physics/cell_terms.h"

static double diameter_of(const wf_mesh *mesh, int cell) {
  const int *nodes = wf_nodes_of(mesh, cell);
  double square = 0;
  for (int a = 0; a < wf_cell_element(mesh, cell)->corners; a++)
    for (int b = 0; b < a; b++) {
      wf_vector span;
      wf_copy(span, mesh->x[nodes[a]]);
      wf_add(span, -1, mesh->x[nodes[b]]);
      square = wf_max(square, wf_dot(span, span));
    }
  return sqrt(square);
}

/* A simplex is measured by the square or cube that it could be cut from, and a cell of degree 2 by
 * the spacing of its nodes. */
static void size_cell(wf_system *system, int cell, double volume, wf_measures *all) {
  const wf_mesh *mesh = system->problem.mesh;
  const double box = wf_shapes[mesh->shapes[cell]].cells_in_box * volume;
  const double diameter = diameter_of(mesh, cell);
  const double by_area = (WF_DIM == 2 ? sqrt(box) : cbrt(box)) / 2;
  system->cell_size[cell] =
      (system->problem.method.cell_size == WF_SIZE_BY_AREA ? by_area : diameter) / mesh->degree;
  all->mesh_volume += volume;
  all->least_thickness =
      wf_min(all->least_thickness, box / pow(diameter, WF_DIM - 1) / mesh->degree);
}

WF_FLATTEN static wf_measures measure(wf_system *system, wf_range cells) {
  const wf_mesh *mesh = system->problem.mesh;
  wf_measures all = {.least_thickness = INFINITY};
  for (wf_batch batch; cells.first < cells.end; cells.first += batch.count) {
    const wf_layout layout = wf_layout_of(mesh, cells.first);
    const wf_rule *rule = wf_cell_rule(&system->rules, mesh, cells.first);
    wf_load_batch(layout, mesh, cells, &batch);
    wf_real volumes = wf_all(0), measures = wf_all(0), shares[WF_NODE_CAPACITY] = {0};
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map(layout, &batch, &rule->points[q]);
      const wf_real weight = wf_measure_of(layout.is_axisymmetric, &point);
      volumes += point.weight;
      measures += weight;
      for (int a = 0; a < layout.nodes; a++)
        shares[a] += weight * rule->points[q].N[a];
    }
    for (int lane = 0; lane < WF_LANES && lane < batch.count; lane++) {
      size_cell(system, batch.cell[lane], WF_LANE(volumes, lane), &all);
      all.volume += WF_LANE(measures, lane);
      for (int a = 0; a < layout.nodes; a++)
        system->node_volume[batch.nodes[lane][a]] += WF_LANE(shares[a], lane);
    }
  }
  return all;
}

/* ---- The budgets, as post/budgets.c derives them ---- */

typedef struct {
  wf_power power;
  wf_real energy, time_scheme;
  wf_reals momentum, rate, force, boundary, stabilisation;
} budget_sums;

static void add_budgets(const wf_system *system, const wf_coefficients *k, const wf_reals f,
                        wf_real w, const wf_state *u, const wf_reals v_before, budget_sums *sum) {
  const wf_cell_symbols symbols = wf_define_cell_symbols(k, f, u);
  const wf_integrand terms = wf_cell_terms(k, &symbols, f, u);
  const wf_power power = wf_cell_power(k, &symbols, f, u);
  const double rho = k->rho, kappa = 1 - k->by_parts, frequency = 1 / system->now.step;
  sum->power.work += w * power.work;
  sum->power.viscous += w * power.viscous;
  sum->power.stabilisation += w * power.stabilisation;
  sum->power.convection += w * power.convection;
  sum->energy += w * rho / 2 * wf_inner(k->dim, u->v, u->v);
  for (int i = 0; i < k->dim; i++) {
    const wf_real change = u->v[i] - v_before[i];
    sum->time_scheme +=
        w * rho * (frequency / 2 * change * change + (u->dt_v[i] - frequency * change) * u->v[i]);
    sum->momentum[i] += w * rho * u->v[i];
    sum->rate[i] += w * rho * u->dt_v[i];
    sum->force[i] += w * (f[i] + system->expansion * kappa * k->rho_c * u->v[i]);
    sum->boundary[i] -= w * kappa * (symbols.convection[i] + k->rho_c * u->v[i] * symbols.div_v);
    sum->stabilisation[i] -= w * kappa * k->rho_c * wf_inner(k->dim, terms.grad_chi, u->grad_v[i]);
  }
}

WF_FLATTEN static wf_budgets sum_budgets(const wf_system *system, wf_range cells, const double u[],
                                         const double previous[]) {
  budget_sums sum = {0};
  for (wf_cell_state on; cells.first < cells.end; cells.first += on.batch.count) {
    const wf_layout layout = wf_layout_of(system->problem.mesh, cells.first);
    const wf_rule *rule = wf_cell_rule(&system->rules, system->problem.mesh, cells.first);
    wf_local old = {0};
    wf_load_cell_state(layout, system, cells, u, &on);
    wf_load_local(layout, &on.batch, previous, &old);
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map(layout, &on.batch, &rule->points[q]);
      wf_basis basis;
      wf_find_basis(layout, &on.batch, &rule->points[q], &point, &basis);
      const wf_state state = wf_interpolate(layout, &basis, &on.u, &on.rate);
      const wf_state before = wf_interpolate(layout, &basis, &old, &old);
      wf_reals f = {0};
      wf_load_force(layout, system, &on, q, f);
      add_budgets(system, &on.k, f, wf_measure_of(layout.is_axisymmetric, &point), &state, before.v,
                  &sum);
    }
  }
  wf_budgets all = {.energy = {.total = wf_sum_lanes(sum.energy),
                               .work = wf_sum_lanes(sum.power.work),
                               .viscous = wf_sum_lanes(sum.power.viscous),
                               .stabilisation = wf_sum_lanes(sum.power.stabilisation),
                               .time_scheme = wf_sum_lanes(sum.time_scheme),
                               .convection = wf_sum_lanes(sum.power.convection)}};
  for (int i = 0; i < WF_DIM; i++) {
    all.momentum.total[i] = wf_sum_lanes(sum.momentum[i]);
    all.momentum.rate[i] = wf_sum_lanes(sum.rate[i]);
    all.momentum.force[i] = wf_sum_lanes(sum.force[i]);
    all.momentum.boundary[i] = wf_sum_lanes(sum.boundary[i]);
    all.momentum.stabilisation[i] = wf_sum_lanes(sum.stabilisation[i]);
  }
  return all;
}

/* ---- The errors ---- */

/* The pressure's error is summed less its first value, since ∫e² − (∫e)²/|Ω| would cancel where
 * the two pressures differ by a constant. */
typedef struct {
  wf_reals velocity_l2, velocity_h1;
  wf_real volume, pressure, pressure_l2;
  bool has_level;
  double level;
} error_sums;

static void add_errors(wf_real w, const wf_state *u, const double *const exact[WF_LANES],
                       error_sums *sum) {
  const int dim = WF_DIM;
  for (int i = 0; i < dim; i++) {
    const wf_real miss = u->v[i] - wf_gather(exact, i);
    sum->velocity_l2[i] += w * miss * miss;
    for (int j = 0; j < dim; j++) {
      const wf_real slope = u->grad_v[i][j] - wf_gather(exact, dim + 1 + i * dim + j);
      sum->velocity_h1[i] += w * slope * slope;
    }
  }
  wf_real miss = u->p - wf_gather(exact, dim);
  if (!sum->has_level)
    sum->level = WF_LANE(miss, 0);
  sum->has_level = true;
  miss -= sum->level;
  sum->volume += w;
  sum->pressure += w * miss;
  sum->pressure_l2 += w * miss * miss;
}

/* Points exact[lane] at the exact solution's values in that cell, by point and component. */
static wf_error find_exact(const wf_comparison *task, wf_layout layout, const wf_batch *batch,
                           double storage[], const double *exact[WF_LANES], wf_fault *fault) {
  const wf_rule *rule = wf_cell_rule(task->rules, task->mesh, batch->cell[0]);
  const double *kept = task->exact->kept;
  const int points = kept ? task->rules->cell_points : rule->size, width = wf_exact_width(WF_DIM);
  for (int lane = 0; lane < WF_LANES; lane++)
    exact[lane] =
        (kept ? kept : storage) + (size_t)(kept ? batch->cell[lane] : lane) * points * width;
  if (kept)
    return WF_OK;
  wf_vector x[WF_LANES * WF_MAX_POINTS];
  for (int q = 0; q < points; q++) {
    const wf_point point = wf_map(layout, batch, &rule->points[q]);
    for (int lane = 0; lane < WF_LANES; lane++)
      for (int i = 0; i < WF_MAX_DIM; i++)
        x[lane * points + q][i] = WF_LANE(point.x[i], lane);
  }
  return wf_evaluate_many(task->exact->field, WF_LANES * points, (const wf_vector *)x, task->t,
                          width, storage, fault);
}

WF_FLATTEN static wf_error sum_errors(const wf_comparison *task, wf_range cells,
                                      wf_error_sums *sums, wf_fault *fault) {
  error_sums sum = {0};
  for (wf_batch batch; cells.first < cells.end; cells.first += batch.count) {
    const wf_rule *rule = wf_cell_rule(task->rules, task->mesh, cells.first);
    wf_layout layout = wf_layout_of(task->mesh, cells.first);
    layout.degree = 1; /* no norm has a Laplacian */
    wf_local u;
    double storage[WF_LANES * WF_MAX_POINTS * WF_MAX_VALUES];
    const double *exact[WF_LANES];
    wf_load_batch(layout, task->mesh, cells, &batch);
    wf_load_local(layout, &batch, task->u, &u);
    if (find_exact(task, layout, &batch, storage, exact, fault))
      return WF_NOT_FINITE;
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map(layout, &batch, &rule->points[q]);
      wf_basis basis;
      wf_find_basis(layout, &batch, &rule->points[q], &point, &basis);
      const wf_state state = wf_interpolate(layout, &basis, &u, &u);
      const wf_real weight = wf_measure_of(layout.is_axisymmetric, &point);
      add_errors(weight, &state, exact, &sum);
      if (layout.is_axisymmetric) {
        const wf_real hoop = state.grad_v[2][2] - basis.over_r * wf_gather(exact, 1);
        sum.velocity_h1[1] += weight * hoop * hoop;
      }
      for (int lane = 0; lane < WF_LANES; lane++)
        exact[lane] += wf_exact_width(WF_DIM);
    }
  }
  const double volume = wf_sum_lanes(sum.volume), mean = wf_sum_lanes(sum.pressure) / volume;
  *sums = (wf_error_sums){.volume = volume,
                          .pressure_mean = sum.level + mean,
                          .pressure_spread = wf_sum_lanes(sum.pressure_l2) - volume * mean * mean};
  for (int i = 0; i < WF_DIM; i++) {
    sums->velocity_l2[i] = wf_sum_lanes(sum.velocity_l2[i]);
    sums->velocity_h1[i] = wf_sum_lanes(sum.velocity_h1[i]);
  }
  return WF_OK;
}

#endif
