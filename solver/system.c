#include "solver/system.h"

#include "solver/data.h"
#include "solver/mapping.h"
#include "solver/vector.h"

#include <stdlib.h>

static void measure_cells(wf_system *system) {
  const wf_mesh *mesh = system->problem.mesh;
  system->least_thickness = INFINITY;
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_rule *rule = wf_cell_rule(&system->rules, mesh, c);
    const double breadth = pow(wf_size_of_cell(mesh, c, WF_SIZE_BY_DIAMETER), mesh->dim - 1);
    system->least_thickness =
        fmin(system->least_thickness, wf_cell_centre(mesh, c).weight / breadth);
    system->cell_size[c] = wf_size_of_cell(mesh, c, system->problem.method.cell_size);
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map_point(mesh, c, &rule->points[q]);
      system->volume += point.weight;
      for (int a = 0; a < wf_cell_element(mesh, c)->nodes; a++)
        system->node_volume[mesh->cells[c].nodes[a]] += point.weight * point.N[a];
    }
  }
}

wf_error wf_system_init(wf_system *system, const wf_problem *problem) {
  const wf_mesh *mesh = problem->mesh;
  *system = (wf_system){.problem = *problem, .now = wf_steady, .closed = wf_is_closed(problem)};
  if (wf_quadrature_init(&system->rules, WF_ASSEMBLY_POINTS, WF_ASSEMBLY_POINTS))
    return WF_NO_MEMORY;
  /* No rule has more points than the tensor rule. */
  const size_t per_face = lround(pow(WF_ASSEMBLY_POINTS, mesh->dim - 1));
  system->face_data = calloc(mesh->face_count, per_face * sizeof *system->face_data);
  system->cell_size = calloc(mesh->cell_count, sizeof *system->cell_size);
  system->node_volume = calloc(mesh->node_count, sizeof *system->node_volume);
  if (problem->force)
    system->force = calloc(mesh->cell_count, per_face * WF_ASSEMBLY_POINTS * sizeof *system->force);
  if (!system->face_data || !system->cell_size || !system->node_volume ||
      (problem->force && !system->force))
    return WF_NO_MEMORY;
  measure_cells(system);
  return wf_constraints_init(&system->constraints, problem, &system->rules);
}

void wf_system_release(wf_system *system) {
  wf_quadrature_release(&system->rules);
  wf_constraints_release(&system->constraints);
  free(system->face_data);
  free(system->force);
  free(system->cell_size);
  free(system->node_volume);
}

bool wf_next_patch(const wf_system *system, wf_patch *on) {
  const wf_mesh *mesh = system->problem.mesh;
  const int next = on->visited++, f = next - mesh->cell_count;
  if (f < 0) {
    on->cell = next;
    on->force = on->force ? on->force + on->rule->size : system->force;
    on->rule = wf_cell_rule(&system->rules, mesh, next);
  } else if (f < mesh->face_count) {
    on->face = &mesh->faces[f];
    on->cell = on->face->cell;
    on->force = NULL;
    on->face_data = on->face_data ? on->face_data + on->rule->size : system->face_data;
    on->rule = wf_face_rule(&system->rules, mesh, on->face);
  }
  return f < mesh->face_count;
}

wf_state wf_patch_state(const wf_system *system, const wf_patch *on, const wf_point *point,
                        const double u[]) {
  const wf_mesh *mesh = system->problem.mesh;
  const wf_instant *now = &system->now;
  wf_state state = wf_state_at(mesh, on->cell, point, u);
  for (int a = 0, nodes = now->past ? wf_cell_element(mesh, on->cell)->nodes : 0; a < nodes; a++)
    for (int i = 0; i < mesh->dim; i++) {
      const size_t at = wf_unknown(mesh, mesh->cells[on->cell].nodes[a], i);
      state.dt_v[i] += now->weight * point->N[a] * (u[at] - now->past[at]);
    }
  return state;
}

wf_error wf_system_set_instant(wf_system *system, wf_instant now, wf_fault *fault) {
  const wf_problem *problem = &system->problem;
  const wf_mesh *mesh = problem->mesh;
  double net_flux = 0, gross = 0;
  system->now = now;
  system->top_given_speed = 0;
  for (wf_patch on = {0}; wf_next_patch(system, &on);)
    for (int q = 0; (on.force || on.face_data) && q < on.rule->size; q++) {
      const wf_point point = wf_map_point(mesh, on.cell, &on.rule->points[q]);
      if (on.force ? wf_evaluate(problem->force, point.x, now.time, mesh->dim, on.force[q], fault)
                   : wf_face_data_at(problem, on.face, &point, now.time, &on.face_data[q], fault))
        return WF_NOT_FINITE;
      if (on.face_data)
        system->top_given_speed = fmax(system->top_given_speed, wf_length(on.face_data[q].vD));
      if (on.face_data && system->closed) {
        net_flux += point.weight * wf_dot(on.face_data[q].vD, point.n);
        gross += point.weight * wf_length(on.face_data[q].vD);
      }
    }
  system->expansion = net_flux / system->volume;
  /* The close look is dear, so in time it is taken only where this rule has found a flux. */
  const bool is_suspect = now.past ? fabs(net_flux) > wf_typing_error * gross : system->closed;
  const wf_error error = is_suspect ? wf_check_net_flux(problem, now.time, fault) : WF_OK;
  return error ? error : wf_constraints_set_time(&system->constraints, problem, now.time, fault);
}

void wf_level_pressure(const wf_system *system, double u[]) {
  const wf_mesh *mesh = system->problem.mesh;
  if (!system->closed)
    return;
  double mean = 0;
  for (int node = 0; node < mesh->node_count; node++)
    mean += system->node_volume[node] / system->volume * u[wf_unknown(mesh, node, mesh->dim)];
  for (int node = 0; node < mesh->node_count; node++)
    u[wf_unknown(mesh, node, mesh->dim)] -= mean;
}
