#include "solver/assembly/system.h"

#include "solver/assembly/problem_data.h"
#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"

static void measure_cells(wf_system *system) {
  const wf_mesh *mesh = system->problem.mesh;
  wf_measures of[WF_MAX_PARTS];
  for (int parity = 0; parity <= 1; parity++) {
    WF_PARALLEL_FOR(mesh)
    for (int k = parity; k < mesh->part_count; k += 2)
      of[k] = system->kernels->measure(system, mesh->parts[k].cells);
  }
  system->least_thickness = INFINITY;
  for (int k = 0; k < mesh->part_count; k++) {
    system->volume += of[k].volume;
    system->mesh_volume += of[k].mesh_volume;
    system->least_thickness = fmin(system->least_thickness, of[k].least_thickness);
  }
  system->length = pow(system->mesh_volume, 1.0 / mesh->dim);
}

/* The part of the face data that does not change with time. */
static void describe_faces(wf_system *system) {
  const wf_problem *problem = &system->problem;
  const wf_mesh *mesh = problem->mesh;
  for (int f = 0; f < mesh->face_count; f++) {
    const wf_face *face = &mesh->faces[f];
    const wf_condition *condition = &problem->conditions[face->boundary];
    const wf_boundary_traits *traits = &wf_boundaries[condition->type]->traits;
    const bool slips = wf_slips(problem, condition->type),
               is_curved = wf_is_curved(&system->smooth, f);
    const bool may_move = traits->takes_velocity && condition->velocity;
    const wf_rule *rule = wf_face_rule(&system->rules, mesh, face);
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map_point(mesh, face->cell, &rule->points[q]);
      wf_face_data *data = wf_data_of_face(system, face) + q;
      data->type = condition->type;
      data->has_gap = is_curved && problem->viscosity > 0;
      data->has_T = slips && problem->viscosity > 0 && (is_curved || may_move);
      data->is_smoothed = (is_curved || (slips && problem->method.normals == WF_SMOOTH_NORMALS)) &&
                          !wf_is_at_edge(&system->smooth, f);
      wf_copy(data->n, point.n);
      wf_copy(data->nu, point.n);
      if (is_curved)
        wf_smooth_at(&system->smooth, mesh, f, &rule->points[q], &point, data);
      else if (problem->method.normals == WF_CURVE_NORMALS)
        wf_follow_curve(mesh, face, point.x, data->nu);
    }
  }
}

wf_error wf_system_init(wf_system *system, const wf_problem *problem) {
  const wf_mesh *mesh = problem->mesh;
  *system = (wf_system){.problem = *problem,
                        .kernels = wf_kernels_for(problem),
                        .now = wf_steady,
                        .closed = wf_is_closed(problem)};
  if (wf_quadrature_init(&system->rules, mesh->has_shape, mesh->degree,
                         wf_purpose_of_terms(problem)) ||
      wf_quadrature_init(&system->rough_rules, mesh->has_shape, mesh->degree,
                         WF_FOR_PRECONDITIONER))
    return WF_NO_MEMORY;
  system->face_data =
      calloc(mesh->face_count, system->rules.side_points * sizeof *system->face_data);
  system->cell_size = wf_allocate(mesh->cell_count, sizeof *system->cell_size);
  system->node_volume = wf_allocate(mesh->node_count, sizeof *system->node_volume);
  if (problem->force)
    system->force = wf_allocate(mesh->cell_count,
                                sizeof *system->force * system->rules.cell_points * mesh->dim);
  if (!system->face_data || !system->cell_size || !system->node_volume ||
      (problem->force && !system->force) || wf_smooth_boundary_init(&system->smooth, problem) ||
      wf_lumped_init(&system->lumped, problem, &system->rules))
    return WF_NO_MEMORY;
  system->slides = system->lumped.count > 0 && wf_slides_along(problem, (wf_vector){0});
  measure_cells(system);
  describe_faces(system);
  return wf_constraints_init(&system->constraints, problem, &system->rules, &system->smooth);
}

void wf_system_release(wf_system *system) {
  wf_quadrature_release(&system->rules);
  wf_quadrature_release(&system->rough_rules);
  wf_constraints_release(&system->constraints);
  wf_lumped_release(&system->lumped);
  wf_smooth_boundary_release(&system->smooth);
  free(system->face_data);
  free(system->force);
  free(system->cell_size);
  free(system->node_volume);
}

typedef struct {
  double net, gross;
} flux;

static wf_error evaluate_face_data(wf_system *system, flux *given, wf_fault *fault) {
  const wf_mesh *mesh = system->problem.mesh;
  system->top_given_speed = 0;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    const wf_rule *rule = wf_face_rule(&system->rules, mesh, face);
    for (int q = 0; !wf_is_interior(wf_data_of_face(system, face)->type) && q < rule->size; q++) {
      const wf_point point = wf_integration_point(&system->problem, face->cell, &rule->points[q]);
      wf_face_data *data = wf_data_of_face(system, face) + q;
      const wf_error error =
          wf_evaluate_face_data(&system->problem, &system->problem.conditions[face->boundary],
                                point.x, system->now.time, data, fault);
      if (error)
        return error;
      system->top_given_speed = fmax(system->top_given_speed, wf_length(data->vD));
      given->net += point.weight * wf_dot(data->vD, point.n);
      given->gross += point.weight * wf_length(data->vD);
    }
  }
  return WF_OK;
}

static double find_pressure_level(const wf_system *system) {
  const wf_mesh *mesh = system->problem.mesh;
  double low = INFINITY, high = -INFINITY;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    const wf_face_data *data = wf_data_of_face(system, face);
    for (int q = 0; wf_is_open(data->type) && q < wf_face_rule(&system->rules, mesh, face)->size;
         q++) {
      low = fmin(low, data[q].pD);
      high = fmax(high, data[q].pD);
    }
  }
  return system->closed ? 0 : fmax(low, 0) + fmin(high, 0);
}

static void take_out_pressure_level(wf_system *system) {
  const size_t points = (size_t)system->problem.mesh->face_count * system->rules.side_points;
  if (!system->is_coarse)
    system->now.level = find_pressure_level(system);
  for (wf_face_data *data = system->face_data; data < system->face_data + points; data++)
    if (wf_is_open(data->type))
      data->pD -= system->now.level;
}

wf_error wf_system_set_instant(wf_system *system, wf_instant now, wf_fault *fault) {
  const wf_problem *problem = &system->problem;
  const wf_mesh *mesh = problem->mesh;
  flux given = {0};
  system->now = now;
  if (system->force &&
      wf_tabulate(problem->force, mesh, &system->rules, now.time, mesh->dim, system->force, fault))
    return WF_NOT_FINITE;
  wf_error error = evaluate_face_data(system, &given, fault);
  if (error)
    return error;
  take_out_pressure_level(system);
  error = wf_constraints_set_time(&system->constraints, problem, now.time, fault);
  if (error || system->is_coarse)
    return error;
  if (wf_lumped_set_instant(&system->lumped, problem, &system->now, fault))
    return WF_NOT_FINITE;
  for (const wf_lumped_pressure *of = system->lumped.at;
       of < system->lumped.at + system->lumped.count; of++)
    system->top_given_speed = fmax(system->top_given_speed, fabs(of->rate) / of->area);
  system->expansion = system->closed ? given.net / system->volume : 0;
  /* The accurate rule is expensive, so in time it is used only where this rule has found a flux. */
  if (system->closed && (!now.past || fabs(given.net) > wf_typing_error * given.gross))
    return wf_check_net_flux(problem, now.time, fault);
  return WF_OK;
}

void wf_pin_free_modes(const wf_system *system, double friction, wf_matrix *matrix) {
  if (system->closed)
    wf_pin_pressure(matrix);
  if (!system->slides || system->now.weight > 0)
    return;
  wf_block block = wf_matrix_get(matrix, 0, wf_matrix_diagonal(matrix, 0));
  for (int i = 0; i < system->problem.mesh->dim; i++)
    block.entry[i][i] *= 1 + friction;
  wf_matrix_set(matrix, 0, wf_matrix_diagonal(matrix, 0), &block);
}

void wf_shift_pressure(const wf_mesh *mesh, double by, double u[]) {
  WF_PARALLEL_FOR(mesh)
  for (int node = 0; node < mesh->node_count; node++)
    u[wf_unknown(mesh, node, mesh->dim)] += by;
}

wf_error wf_interpolate_guess(const wf_system *system, const wf_options *options, double u[],
                              wf_fault *fault) {
  const wf_error error = wf_interpolate_first(system->problem.mesh, options, u, fault);
  if (!error && options->initial_pressure)
    wf_shift_pressure(system->problem.mesh, -system->now.level, u);
  wf_copy_to_images(system->problem.mesh, u);
  return error;
}

void wf_level_pressure(const wf_system *system, double u[]) {
  const wf_mesh *mesh = system->problem.mesh;
  if (!system->closed)
    return;
  double sums[WF_MAX_PARTS], mean = 0;
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->part_count; k++) {
    const wf_range nodes = wf_part_range(mesh, mesh->node_count, k);
    double sum = 0;
    for (int node = nodes.first; node < nodes.end; node++)
      sum += system->node_volume[node] * u[wf_unknown(mesh, node, mesh->dim)];
    sums[k] = sum;
  }
  for (int k = 0; k < mesh->part_count; k++)
    mean += sums[k] / system->volume;
  wf_shift_pressure(mesh, -mean, u);
}

void wf_constrain_step(const wf_system *system, double step[]) {
  wf_constrain_residual(&system->constraints, step);
  wf_copy_to_images(system->problem.mesh, step);
  wf_level_pressure(system, step);
}

double wf_excess_pressure(const wf_system *system, const double u[]) {
  const wf_mesh *mesh = system->problem.mesh;
  double low = INFINITY, high = -INFINITY;
  for (int f = 0; f < mesh->face_count; f++) {
    const wf_face_data *data = wf_data_of_face(system, &mesh->faces[f]);
    if (wf_is_open(data->type)) {
      const double p = u[wf_unknown(mesh, wf_face_node(mesh, &mesh->faces[f], 0), mesh->dim)] -
                       u[wf_lumped_unknown(mesh, mesh->faces[f].boundary)];
      low = fmin(low, p - data->pD);
      high = fmax(high, p - data->pD);
    }
  }
  return system->closed ? 0 : fmax(low, 0) + fmin(high, 0);
}
