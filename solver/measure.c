/* Integrals of a solution: energy, boundary values and error norms. */
#include "solver/data.h"
#include "solver/mapping.h"
#include "solver/vector.h"

wf_error wf_energy(const wf_problem *problem, const double u[], double *energy) {
  const wf_mesh *mesh = problem->mesh;
  wf_quadrature rules;
  const wf_error error = wf_quadrature_init(&rules, WF_ASSEMBLY_POINTS, WF_ASSEMBLY_POINTS);
  *energy = 0;
  for (int c = 0; !error && c < mesh->cell_count; c++) {
    const wf_rule *rule = wf_cell_rule(&rules, mesh, c);
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map_point(mesh, c, &rule->points[q]);
      const wf_state state = wf_state_at(mesh, c, &point, u);
      *energy += point.weight * problem->density / 2 * wf_dot(state.v, state.v);
    }
  }
  wf_quadrature_release(&rules);
  return error;
}

/* Adds one face; the leak is left squared. */
static wf_error measure_face(const wf_problem *problem, const double u[], const wf_face *face,
                             const wf_rule *rule, wf_boundary_values *sum, wf_fault *fault) {
  const wf_mesh *mesh = problem->mesh;
  const wf_coefficients k =
      wf_cell_coefficients(problem, mesh->dim, wf_cell_centre(mesh, face->cell).weight);
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_map_point(mesh, face->cell, &rule->points[q]);
    const wf_state state = wf_state_at(mesh, face->cell, &point, u);
    wf_face_data data;
    if (wf_face_data_at(problem, face, &point, &data, fault))
      return WF_NOT_FINITE;
    const double v_n = wf_dot(state.v, point.n), e_n = v_n - wf_dot(data.vD, point.n);
    const wf_integrand terms = wf_face_terms(&k, &data, &state);
    sum->flux += point.weight * v_n;
    sum->backflow += point.weight * fmax(-v_n, 0);
    sum->leak += point.weight * e_n * e_n;
    wf_add(sum->force, point.weight, terms.phi);
  }
  return WF_OK;
}

wf_error wf_measure_boundaries(const wf_problem *problem, const double u[],
                               wf_boundary_values values[], wf_fault *fault) {
  const wf_mesh *mesh = problem->mesh;
  for (int b = 0; b < mesh->boundary_count; b++)
    values[b] = (wf_boundary_values){0};
  wf_quadrature rules; /* the equations' own, for which the forces balance exactly */
  wf_error error = wf_quadrature_init(&rules, WF_ASSEMBLY_POINTS, WF_ASSEMBLY_POINTS);
  for (int f = 0; !error && f < mesh->face_count; f++) {
    const wf_face *face = &mesh->faces[f];
    error = measure_face(problem, u, face, wf_face_rule(&rules, mesh, face),
                         &values[face->boundary], fault);
  }
  wf_quadrature_release(&rules);
  for (int b = 0; b < mesh->boundary_count; b++)
    values[b].leak = sqrt(values[b].leak);
  return error;
}

/* The pressure error's mean and its squared distance from that mean are updated together (West's
 * recurrence), since ∫e² − (∫e)²/|Ω| would cancel where the two pressures differ by a constant. */
typedef struct {
  wf_vector velocity_l2, velocity_h1;
  double volume, pressure_mean, pressure_spread;
} error_sums;

static wf_error add_error(int dim, const wf_point *point, const wf_state *state,
                          const wf_exact *exact, error_sums *sums, wf_fault *fault) {
  double v[WF_MAX_DIM], grad_v[WF_MAX_DIM * WF_MAX_DIM], p;
  if (wf_evaluate(exact->velocity, point->x, dim, v, fault) ||
      wf_evaluate(exact->velocity_gradient, point->x, dim * dim, grad_v, fault) ||
      wf_evaluate(exact->pressure, point->x, 1, &p, fault))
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

wf_error wf_measure_errors(const wf_problem *problem, const double u[], const wf_exact *exact,
                           wf_error_norms *norms, wf_fault *fault) {
  const wf_mesh *mesh = problem->mesh;
  error_sums sums = {0};
  wf_quadrature rules;
  wf_error error = wf_quadrature_init(&rules, WF_NORM_POINTS, WF_NORM_POINTS);
  for (int c = 0; !error && c < mesh->cell_count; c++) {
    const wf_rule *rule = wf_cell_rule(&rules, mesh, c);
    for (int q = 0; !error && q < rule->size; q++) {
      const wf_point point = wf_map_point(mesh, c, &rule->points[q]);
      const wf_state state = wf_state_at(mesh, c, &point, u);
      error = add_error(mesh->dim, &point, &state, exact, &sums, fault);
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
