/* Integrals over the cells: their sizes, the budgets, and the errors. */
#include "solver/cell_terms.h"
#include "solver/data.h"
#include "solver/kernels/kernels.h"
#include "solver/patch.h"
#include "solver/vector.h"

static double diameter_of(const wf_mesh *mesh, int cell) {
  const int *nodes = mesh->cells[cell].nodes;
  double square = 0;
  for (int a = 0; a < WF_ELEMENT->nodes; a++)
    for (int b = 0; b < a; b++) {
      wf_vector span;
      wf_copy(span, mesh->x[nodes[a]]);
      wf_add(span, -1, mesh->x[nodes[b]]);
      square = wf_max(square, wf_dot(span, span));
    }
  return sqrt(square);
}

WF_FLATTEN wf_measures WF_KERNEL(measure)(wf_system *system, wf_range cells) {
  const wf_mesh *mesh = system->problem.mesh;
  const int dim = WF_ELEMENT->dim;
  wf_measures all = {.least_thickness = INFINITY};
  for (; cells.first < cells.end; cells.first += WF_LANES) {
    const wf_rule *rule = wf_cell_rule(&system->rules, mesh, cells.first);
    wf_batch batch;
    wf_load_batch(WF_ELEMENT, mesh, cells, &batch);
    wf_real volumes = wf_all(0), shares[WF_MAX_NODES] = {0};
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map(WF_ELEMENT, &batch, &rule->points[q]);
      volumes += point.weight;
      for (int a = 0; a < WF_ELEMENT->nodes; a++)
        shares[a] += point.weight * point.N[a];
    }
    for (int lane = 0; lane < WF_LANES && cells.first + lane < cells.end; lane++) {
      const double volume = WF_LANE(volumes, lane), diameter = diameter_of(mesh, batch.cell[lane]);
      const double by_area = (dim == 2 ? sqrt(volume) : cbrt(volume)) / 2;
      system->cell_size[batch.cell[lane]] =
          system->problem.method.cell_size == WF_SIZE_BY_AREA ? by_area : diameter;
      for (int a = 0; a < WF_ELEMENT->nodes; a++)
        system->node_volume[batch.nodes[lane][a]] += WF_LANE(shares[a], lane);
      all.volume += volume;
      all.least_thickness = wf_min(all.least_thickness, volume / pow(diameter, dim - 1));
    }
  }
  return all;
}

/* ---- The budgets, as budget.c derives them ---- */

typedef struct {
  wf_power power;
  wf_real energy, time_scheme;
  wf_reals momentum, rate, force, stabilisation;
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
    sum->stabilisation[i] -= w * kappa * k->rho_c * wf_inner(k->dim, terms.grad_chi, u->grad_v[i]);
  }
}

WF_FLATTEN wf_budgets WF_KERNEL(sum_budgets)(const wf_system *system, wf_range cells,
                                             const double u[], const double previous[]) {
  budget_sums sum = {0};
  for (; cells.first < cells.end; cells.first += WF_LANES) {
    const wf_rule *rule = wf_cell_rule(&system->rules, system->problem.mesh, cells.first);
    wf_patch on;
    wf_local old;
    wf_load_patch(WF_ELEMENT, system, cells, u, &on);
    wf_load_local(WF_ELEMENT, &on.batch, previous, &old);
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map(WF_ELEMENT, &on.batch, &rule->points[q]);
      const wf_state state = wf_interpolate(WF_ELEMENT, &point, &on.u, &on.rate);
      const wf_state before = wf_interpolate(WF_ELEMENT, &point, &old, &old);
      wf_reals f = {0};
      wf_load_force(WF_ELEMENT, system, &on.batch, q, f);
      add_budgets(system, &on.k, f, point.weight, &state, before.v, &sum);
    }
  }
  wf_budgets all = {.energy = {.total = wf_sum_lanes(sum.energy),
                               .work = wf_sum_lanes(sum.power.work),
                               .viscous = wf_sum_lanes(sum.power.viscous),
                               .stabilisation = wf_sum_lanes(sum.power.stabilisation),
                               .time_scheme = wf_sum_lanes(sum.time_scheme),
                               .convection = wf_sum_lanes(sum.power.convection)}};
  for (int i = 0; i < WF_ELEMENT->dim; i++) {
    all.momentum.total[i] = wf_sum_lanes(sum.momentum[i]);
    all.momentum.rate[i] = wf_sum_lanes(sum.rate[i]);
    all.momentum.force[i] = wf_sum_lanes(sum.force[i]);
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
  const int dim = WF_ELEMENT->dim;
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
static wf_error find_exact(const wf_comparison *task, const wf_batch *batch, double room[],
                           const double *exact[WF_LANES], wf_fault *fault) {
  const int points = task->rule->size, width = wf_exact_width(WF_ELEMENT->dim);
  const double *kept = task->exact->kept;
  for (int lane = 0; lane < WF_LANES; lane++)
    exact[lane] = (kept ? kept : room) + (size_t)(kept ? batch->cell[lane] : lane) * points * width;
  if (kept)
    return WF_OK;
  wf_vector x[WF_LANES * WF_MAX_POINTS];
  for (int q = 0; q < points; q++) {
    const wf_point point = wf_map(WF_ELEMENT, batch, &task->rule->points[q]);
    for (int lane = 0; lane < WF_LANES; lane++)
      for (int i = 0; i < WF_MAX_DIM; i++)
        x[lane * points + q][i] = WF_LANE(point.x[i], lane);
  }
  return wf_evaluate_many(task->exact->field, WF_LANES * points, (const wf_vector *)x, task->t,
                          width, room, fault);
}

WF_FLATTEN wf_error WF_KERNEL(sum_errors)(const wf_comparison *task, wf_range cells,
                                          wf_error_sums *sums, wf_fault *fault) {
  error_sums sum = {0};
  for (; cells.first < cells.end; cells.first += WF_LANES) {
    wf_batch batch;
    wf_local u;
    double room[WF_LANES * WF_MAX_POINTS * WF_MAX_VALUES];
    const double *exact[WF_LANES];
    wf_load_batch(WF_ELEMENT, task->mesh, cells, &batch);
    wf_load_local(WF_ELEMENT, &batch, task->u, &u);
    if (find_exact(task, &batch, room, exact, fault))
      return WF_NOT_FINITE;
    for (int q = 0; q < task->rule->size; q++) {
      const wf_point point = wf_map(WF_ELEMENT, &batch, &task->rule->points[q]);
      const wf_state state = wf_interpolate(WF_ELEMENT, &point, &u, &u);
      add_errors(point.weight, &state, exact, &sum);
      for (int lane = 0; lane < WF_LANES; lane++)
        exact[lane] += wf_exact_width(WF_ELEMENT->dim);
    }
  }
  const double volume = wf_sum_lanes(sum.volume), mean = wf_sum_lanes(sum.pressure) / volume;
  *sums = (wf_error_sums){.volume = volume,
                          .pressure_mean = sum.level + mean,
                          .pressure_spread = wf_sum_lanes(sum.pressure_l2) - volume * mean * mean};
  for (int i = 0; i < WF_ELEMENT->dim; i++) {
    sums->velocity_l2[i] = wf_sum_lanes(sum.velocity_l2[i]);
    sums->velocity_h1[i] = wf_sum_lanes(sum.velocity_h1[i]);
  }
  return WF_OK;
}
