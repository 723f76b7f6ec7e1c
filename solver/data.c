#include "solver/data.h"

#include "solver/mapping.h"
#include "solver/vector.h"

wf_error wf_evaluate(const wf_field *field, const wf_vector x, double t, int count, double values[],
                     wf_fault *fault) {
  for (int i = 0; i < count; i++)
    values[i] = 0;
  if (field)
    field->evaluate(field, x, t, values);
  for (int i = 0; i < count; i++)
    if (!isfinite(values[i])) {
      *fault = (wf_fault){.field = field, .time = t};
      wf_copy(fault->x, x);
      return WF_NOT_FINITE;
    }
  return WF_OK;
}

wf_error wf_interpolate_first(const wf_mesh *mesh, const wf_options *options, double u[],
                              wf_fault *fault) {
  for (int node = 0; node < mesh->node_count; node++) {
    double *values = &u[wf_unknown(mesh, node, 0)];
    if (wf_evaluate(options->first_velocity, mesh->x[node], 0, mesh->dim, values, fault) ||
        wf_evaluate(options->first_pressure, mesh->x[node], 0, 1, &values[mesh->dim], fault))
      return WF_NOT_FINITE;
  }
  return WF_OK;
}

wf_error wf_face_data_at(const wf_problem *problem, const wf_face *face, const wf_point *point,
                         double t, wf_face_data *data, wf_fault *fault) {
  const wf_condition *condition = &problem->conditions[face->boundary];
  *data = (wf_face_data){.type = condition->type};
  wf_copy(data->n, point->n);
  wf_copy(data->nu, point->n);
  if (problem->method.normals == WF_CURVE_NORMALS)
    wf_follow_curve(problem->mesh, face, point->x, data->nu);
  const wf_error error =
      wf_evaluate(condition->velocity, point->x, t, problem->mesh->dim, data->vD, fault);
  return error ? error : wf_evaluate(condition->pressure, point->x, t, 1, &data->pD, fault);
}

bool wf_is_closed(const wf_problem *problem) {
  for (int f = 0; f < problem->mesh->face_count; f++)
    if (wf_is_open(problem->conditions[problem->mesh->faces[f].boundary].type))
      return false;
  return true;
}

typedef struct {
  double net, uncertainty;
} flux_estimate;

/* Adds a face's ∫ vD·n. It is uncertain by what a jump of the data can hide between two points of
 * the rule, by the gap between a chord and its arc, and by the digits that a user types. */
static wf_error add_face_flux(const wf_problem *problem, const wf_face *face, const wf_rule *rule,
                              double t, flux_estimate *flux, wf_fault *fault) {
  const double radius = problem->mesh->circles[face->boundary].radius;
  double size = 0, gross = 0, hidden = 0, previous = 0;
  for (int q = 0; q < rule->size; q++) {
    const wf_point point = wf_map_point(problem->mesh, face->cell, &rule->points[q]);
    wf_face_data data;
    const wf_error error = wf_face_data_at(problem, face, &point, t, &data, fault);
    if (error)
      return error;
    const double vD_n = wf_dot(data.vD, data.n);
    flux->net += point.weight * vD_n;
    flux->uncertainty += point.weight * wf_typing_error * wf_length(data.vD);
    gross += point.weight * fabs(vD_n);
    size += point.weight;
    if (q > 0)
      hidden = fmax(hidden, point.weight * fabs(vD_n - previous));
    previous = vD_n;
  }
  flux->uncertainty += 2 * hidden + (radius > 0 ? gross * pow(size / radius, 2) / 4 : 0);
  return WF_OK;
}

wf_error wf_check_net_flux(const wf_problem *problem, double t, wf_fault *fault) {
  enum { FINE_POINTS = 128 };
  const wf_mesh *mesh = problem->mesh;
  flux_estimate flux = {0};
  wf_quadrature rules;
  wf_error error = wf_quadrature_init(&rules, 1, FINE_POINTS);
  for (int f = 0; !error && f < mesh->face_count; f++) {
    const wf_face *face = &mesh->faces[f];
    if (problem->conditions[face->boundary].velocity)
      error = add_face_flux(problem, face, wf_face_rule(&rules, mesh, face), t, &flux, fault);
  }
  wf_quadrature_release(&rules);
  if (error || fabs(flux.net) <= flux.uncertainty)
    return error;
  *fault = (wf_fault){.amount = flux.net, .time = t};
  return WF_NET_FLUX;
}
