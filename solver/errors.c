/* The norms of a solution's error. */
#include "solver/data.h"
#include "solver/mapping.h"
#include "solver/vector.h"

/* The pressure error's mean and its squared distance from that mean are updated together (West's
 * recurrence), since ∫e² − (∫e)²/|Ω| would cancel where the two pressures differ by a constant. */
typedef struct {
  wf_vector velocity_l2, velocity_h1;
  double volume, pressure_mean, pressure_spread;
} error_sums;

static wf_error add_error(int dim, const wf_point *point, double t, const wf_state *state,
                          const wf_exact *exact, error_sums *sums, wf_fault *fault) {
  double v[WF_MAX_DIM], grad_v[WF_MAX_DIM * WF_MAX_DIM], p;
  if (wf_evaluate(exact->velocity, point->x, t, dim, v, fault) ||
      wf_evaluate(exact->velocity_gradient, point->x, t, dim * dim, grad_v, fault) ||
      wf_evaluate(exact->pressure, point->x, t, 1, &p, fault))
    return WF_NOT_FINITE;
  for (int i = 0; i < dim; i++) {
    sums->velocity_l2[i] += point->weight * pow(state->v[i] - v[i], 2);
    for (int j = 0; j < dim; j++)
      sums->velocity_h1[i] += point->weight * pow(state->grad_v[i][j] - grad_v[i * dim + j], 2);
  }
  const double deviation = state->p - p - sums->pressure_mean;
  const double share = point->weight / (sums->volume + point->weight);
  sums->pressure_spread += sums->volume * share * deviation * deviation;
  sums->pressure_mean += share * deviation;
  sums->volume += point->weight;
  return WF_OK;
}

wf_error wf_measure_errors(const wf_problem *problem, const double u[], double t,
                           const wf_exact *exact, wf_error_norms *norms, wf_fault *fault) {
  const wf_mesh *mesh = problem->mesh;
  error_sums sums = {0};
  wf_quadrature rules;
  wf_error error = wf_quadrature_init(&rules, WF_NORM_POINTS, WF_NORM_POINTS);
  for (int c = 0; !error && c < mesh->cell_count; c++) {
    const wf_rule *rule = wf_cell_rule(&rules, mesh, c);
    for (int q = 0; !error && q < rule->size; q++) {
      const wf_point point = wf_map_point(mesh, c, &rule->points[q]);
      const wf_state state = wf_state_at(mesh, c, &point, u);
      error = add_error(mesh->dim, &point, t, &state, exact, &sums, fault);
    }
  }
  wf_quadrature_release(&rules);
  for (int i = 0; i < WF_MAX_DIM; i++) {
    norms->velocity_l2[i] = sqrt(sums.velocity_l2[i]);
    norms->velocity_h1[i] = sqrt(sums.velocity_h1[i]);
  }
  const double offset = wf_is_closed(problem) ? 0 : sums.pressure_mean;
  norms->pressure_l2 = sqrt(sums.pressure_spread + sums.volume * offset * offset);
  return error;
}
