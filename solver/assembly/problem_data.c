#include "solver/assembly/problem_data.h"

#include "solver/base/fault.h"
#include "solver/base/vector.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"
#include "solver/mesh/nodal_normals.h"

#include <string.h>

enum { POINTS_AT_ONCE = WF_MAX_POINTS };

wf_error wf_evaluate_many(const wf_field *field, int count, const wf_vector x[], double t,
                          int width, double values[], wf_fault *fault) {
  memset(values, 0, sizeof *values * count * width);
  if (field && field->evaluate_many && count > 1)
    field->evaluate_many(field, count, x, t, values);
  else if (field)
    for (int k = 0; k < count; k++)
      field->evaluate(field, x[k], t, &values[(size_t)k * width]);
  for (int k = 0; k < count * width; k++)
    if (!isfinite(values[k])) {
      wf_fault found = {.index = k % width, .field = field, .time = t};
      wf_copy(found.x, x[k / width]);
      return wf_fail(WF_NOT_FINITE, found, fault);
    }
  return WF_OK;
}

wf_error wf_evaluate(const wf_field *field, const wf_vector x, double t, int width, double values[],
                     wf_fault *fault) {
  return wf_evaluate_many(field, 1, (const wf_vector *)x, t, width, values, fault);
}

wf_error wf_evaluate_in_cells(const wf_field *field, const wf_mesh *mesh,
                              const wf_quadrature *rules, wf_range cells, double t, int width,
                              double values[], wf_fault *fault) {
  wf_vector x[POINTS_AT_ONCE];
  for (int c = cells.first, count = 0; c < cells.end; c++) {
    const wf_rule *rule = wf_cell_rule(rules, mesh, c);
    for (int q = 0; q < rules->cell_points; q++) /* a shorter rule repeats itself */
      wf_place_of(mesh, c, &rule->points[q % rule->size], x[count++]);
    if (c + 1 < cells.end && count + rules->cell_points <= POINTS_AT_ONCE)
      continue;
    if (wf_evaluate_many(field, count, (const wf_vector *)x, t, width, values, fault))
      return WF_NOT_FINITE;
    values += (size_t)count * width;
    count = 0;
  }
  return WF_OK;
}

wf_error wf_first_error(const wf_outcome outcomes[], int count, wf_fault *fault) {
  for (int k = 0; k < count; k++)
    if (outcomes[k].error)
      return wf_fail(outcomes[k].error, outcomes[k].fault, fault);
  return WF_OK;
}

wf_error wf_tabulate(const wf_field *field, const wf_mesh *mesh, const wf_quadrature *rules,
                     double t, int width, double values[], wf_fault *fault) {
  const size_t per_cell = (size_t)rules->cell_points * width;
  wf_outcome outcomes[WF_MAX_PARTS];
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->part_count; k++) {
    const wf_range cells = mesh->parts[k].cells;
    outcomes[k].error = wf_evaluate_in_cells(field, mesh, rules, cells, t, width,
                                             &values[cells.first * per_cell], &outcomes[k].fault);
  }
  return wf_first_error(outcomes, mesh->part_count, fault);
}

static wf_error interpolate(const wf_mesh *mesh, const wf_options *options, wf_range nodes,
                            double u[], wf_fault *fault) {
  const int dim = mesh->dim;
  for (int first = nodes.first; first < nodes.end; first += POINTS_AT_ONCE) {
    const int count = nodes.end - first < POINTS_AT_ONCE ? nodes.end - first : POINTS_AT_ONCE;
    const wf_vector *x = (const wf_vector *)&mesh->x[first];
    double v[POINTS_AT_ONCE * WF_MAX_DIM], p[POINTS_AT_ONCE];
    if (wf_evaluate_many(options->initial_velocity, count, x, 0, dim, v, fault) ||
        wf_evaluate_many(options->initial_pressure, count, x, 0, 1, p, fault))
      return WF_NOT_FINITE;
    for (int k = 0; k < count; k++)
      for (int i = 0; i <= dim; i++)
        u[wf_unknown(mesh, first + k, i)] = i < dim ? v[k * dim + i] : p[k];
  }
  return WF_OK;
}

wf_error wf_interpolate_first(const wf_mesh *mesh, const wf_options *options, double u[],
                              wf_fault *fault) {
  wf_outcome outcomes[WF_MAX_PARTS];
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->part_count; k++)
    outcomes[k].error =
        interpolate(mesh, options, wf_part_range(mesh, mesh->node_count, k), u, &outcomes[k].fault);
  return wf_first_error(outcomes, mesh->part_count, fault);
}

static wf_error manufacture(const wf_problem *problem, const wf_vector x, double t,
                            wf_face_data *data, wf_fault *fault) {
  const int dim = problem->mesh->dim;
  double values[WF_MAX_VALUES];
  if (wf_evaluate(problem->manufactured, x, t, wf_exact_width(dim), values, fault))
    return WF_NOT_FINITE;
  wf_exact_on_face flow = {.p = values[dim],
                           .m = wf_convected_density(problem) * wf_inner(dim, values, data->nu)};
  wf_state stress = {0}; /* its gradient is μ ∇v */
  for (int i = 0; i < dim; i++) {
    flow.v[i] = values[i];
    for (int j = 0; j < dim; j++)
      stress.grad_v[i][j] = problem->viscosity * values[dim + 1 + i * dim + j];
    flow.mu_dn_v[i] = wf_dot(stress.grad_v[i], data->n);
  }
  if (wf_is_axisymmetric(problem))
    stress.grad_v[2][2] = problem->viscosity * flow.v[1] / x[1];
  if (data->has_T)
    wf_transposed_gradient(&stress, data->n, flow.shear);
  wf_add(flow.shear, 1, flow.mu_dn_v);
  wf_add(flow.shear, -wf_dot(flow.shear, data->nu), data->nu);
  wf_boundaries[data->type]->manufacture(&flow, data);
  return WF_OK;
}

static wf_error evaluate_parameter(const wf_parameter *parameter, const wf_field *field,
                                   const wf_vector x, double t, double *value, wf_fault *fault) {
  *value = parameter->if_omitted;
  if (!parameter->name || !field)
    return WF_OK;
  if (wf_evaluate(field, x, t, 1, value, fault))
    return WF_NOT_FINITE;
  const wf_fault found = {.x = {x[0], x[1], x[2]}, .amount = *value, .time = t, .field = field};
  return parameter->is_size && *value < 0 ? wf_fail(WF_NEGATIVE, found, fault) : WF_OK;
}

wf_error wf_evaluate_parameters(const wf_condition *condition, const wf_vector x, double t,
                                wf_face_data *data, wf_fault *fault) {
  wf_error error = WF_OK;
  for (int k = 0; !error && k < WF_MAX_PARAMETERS; k++)
    error = evaluate_parameter(&wf_boundaries[condition->type]->traits.parameters[k],
                               condition->parameters[k], x, t, &data->parameters[k], fault);
  return error;
}

wf_error wf_evaluate_face_data(const wf_problem *problem, const wf_condition *condition,
                               const wf_vector x, double t, wf_face_data *data, wf_fault *fault) {
  const wf_boundary *boundary = wf_boundaries[condition->type];
  wf_error error = wf_evaluate(condition->velocity, x, t, problem->mesh->dim, data->vD, fault);
  if (!error)
    error = wf_evaluate_parameters(condition, x, t, data, fault);
  if (error)
    return error;
  if (problem->manufactured && boundary->manufacture)
    return manufacture(problem, x, t, data, fault);
  return wf_evaluate(condition->pressure, x, t, 1, &data->pD, fault);
}

bool wf_is_closed(const wf_problem *problem) {
  for (int f = 0; f < problem->mesh->face_count; f++)
    if (wf_is_open(problem->conditions[problem->mesh->faces[f].boundary].type))
      return false;
  return true;
}

bool wf_slides_along(const wf_problem *problem, const wf_vector velocity) {
  const wf_mesh *mesh = problem->mesh;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    const wf_condition *condition = &problem->conditions[face->boundary];
    const wf_boundary_traits *traits = &wf_boundaries[condition->type]->traits;
    const bool is_free = traits->slips && !condition->parameters[0];
    wf_vector n;
    wf_mean_normal(mesh, face, n);
    wf_follow_curve(mesh, face, mesh->x[wf_face_node(mesh, face, 0)], n);
    const bool crosses = fabs(wf_dot(n, velocity)) > wf_typing_error * wf_length(velocity);
    if (wf_holds_normal_velocity(condition->type) ? !is_free || crosses : traits->takes_velocity)
      return false;
  }
  return true;
}

wf_period_set wf_periods_with_rates(const wf_problem *problem) {
  const wf_periods *all = &problem->mesh->periods;
  wf_period_set held = 0;
  for (int k = 0; k < all->count; k++)
    if (problem->conditions[all->at[k].boundary].flow_rate ||
        problem->conditions[all->at[k].partner].flow_rate)
      held |= 1U << k;
  return held;
}

typedef struct {
  double net, uncertainty;
} flux_estimate;

/* Adds a face's ∫ vD·n. It is uncertain by what a jump of the data can hide between two points of
 * the rule, by the gap between a chord and its arc, and by the digits that a user types. */
static wf_error add_face_flux(const wf_problem *problem, const wf_face *face, const wf_rule *rule,
                              double t, flux_estimate *flux, wf_fault *fault) {
  const int row = wf_flux_points(problem->mesh->dim);
  double gross = 0, hidden = 0, last_row[WF_MOST_FLUX_POINTS] = {0};
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_integration_point(problem, face->cell, &rule->points[q]);
    wf_vector vD = {0};
    if (wf_evaluate(problem->conditions[face->boundary].velocity, point.x, t, problem->mesh->dim,
                    vD, fault))
      return WF_NOT_FINITE;
    const double vD_n = wf_dot(vD, point.n);
    flux->net += point.weight * vD_n;
    flux->uncertainty += point.weight * wf_typing_error * wf_length(vD);
    gross += point.weight * fabs(vD_n);
    if (q % row > 0)
      hidden = fmax(hidden, point.weight * fabs(vD_n - last_row[q % row - 1]));
    if (q >= row)
      hidden = fmax(hidden, point.weight * fabs(vD_n - last_row[q % row]));
    last_row[q % row] = vD_n;
  }
  const int rows = rule->size / row;
  if (!problem->conditions[face->boundary].is_continuous)
    flux->uncertainty += 2 * rows * hidden;
  if (wf_has_curve(problem->mesh, face->boundary)) /* on a circle, (chord / radius)² / 4 */
    flux->uncertainty +=
        gross * pow(4 * wf_sagitta(problem->mesh, face) / wf_face_diameter(problem->mesh, face), 2);
  return WF_OK;
}

wf_error wf_check_net_flux(const wf_problem *problem, double t, wf_fault *fault) {
  const wf_mesh *mesh = problem->mesh;
  flux_estimate flux = {0};
  wf_quadrature rules;
  wf_error error = wf_quadrature_init(&rules, mesh->has_shape, mesh->degree, WF_FOR_FLUX);
  for (int f = 0; !error && f < mesh->face_count; f++) {
    const wf_face *face = &mesh->faces[f];
    const wf_condition *condition = &problem->conditions[face->boundary];
    if (condition->velocity && !wf_is_interior(condition->type))
      error = add_face_flux(problem, face, wf_face_rule(&rules, mesh, face), t, &flux, fault);
  }
  wf_quadrature_release(&rules);
  if (error || fabs(flux.net) <= flux.uncertainty)
    return error;
  return wf_fail(WF_NET_FLUX, (wf_fault){.amount = flux.net, .time = t}, fault);
}
