#include "solver/system.h"

#include "solver/data.h"
#include "solver/mapping.h"
#include "solver/vector.h"

#include <stdlib.h>

static wf_error visit_cells(wf_system *system, wf_fault *fault) {
  const wf_mesh *mesh = system->problem.mesh;
  size_t visited = 0;
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_rule *rule = wf_cell_rule(&system->rules, mesh, c);
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map_point(mesh, c, &rule->points[q]);
      system->volume += point.weight;
      for (int a = 0; a < wf_cell_element(mesh, c)->nodes; a++)
        system->node_volume[mesh->cells[c].nodes[a]] += point.weight * point.N[a];
      if (system->force &&
          wf_evaluate(system->problem.force, point.x, mesh->dim, system->force[visited++], fault))
        return WF_NOT_FINITE;
    }
  }
  return WF_OK;
}

static wf_error visit_faces(wf_system *system, wf_fault *fault) {
  const wf_mesh *mesh = system->problem.mesh;
  wf_face_data *data = system->face_data;
  for (int f = 0; f < mesh->face_count; f++) {
    const wf_face *face = &mesh->faces[f];
    const wf_rule *rule = wf_face_rule(&system->rules, mesh, face);
    for (int q = 0; q < rule->size; q++, data++) {
      const wf_point point = wf_map_point(mesh, face->cell, &rule->points[q]);
      if (wf_face_data_at(&system->problem, face, &point, data, fault))
        return WF_NOT_FINITE;
      if (system->closed)
        system->expansion += point.weight * wf_dot(data->vD, data->n) / system->volume;
    }
  }
  return WF_OK;
}

wf_error wf_system_init(wf_system *system, const wf_problem *problem, wf_fault *fault) {
  const wf_mesh *mesh = problem->mesh;
  *system = (wf_system){.problem = *problem, .closed = wf_is_closed(problem)};
  if (wf_quadrature_init(&system->rules, WF_ASSEMBLY_POINTS, WF_ASSEMBLY_POINTS))
    return WF_NO_MEMORY;
  /* No rule has more points than the tensor rule. */
  const size_t per_face = lround(pow(WF_ASSEMBLY_POINTS, mesh->dim - 1));
  system->face_data = calloc(mesh->face_count, per_face * sizeof *system->face_data);
  system->node_volume = calloc(mesh->node_count, sizeof *system->node_volume);
  if (problem->force)
    system->force = calloc(mesh->cell_count, per_face * WF_ASSEMBLY_POINTS * sizeof *system->force);
  if (!system->face_data || !system->node_volume || (problem->force && !system->force))
    return WF_NO_MEMORY;
  const wf_error error = visit_cells(system, fault);
  return error ? error : visit_faces(system, fault);
}

void wf_system_release(wf_system *system) {
  wf_quadrature_release(&system->rules);
  free(system->face_data);
  free(system->force);
  free(system->node_volume);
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
