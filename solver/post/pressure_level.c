#include "solver/post/pressure_level.h"

#include "solver/assembly/step_norm.h"
#include "solver/base/vector.h"
#include "solver/mesh/boundary_nodes.h"
#include "solver/post/face_points.h"

#include <stdlib.h>
#include <string.h>

wf_error wf_solution_allocate(const wf_mesh *mesh, wf_solution *s) {
  s->u = calloc(wf_unknown_count(mesh), sizeof *s->u);
  s->boundaries = calloc(mesh->boundary_count, sizeof *s->boundaries);
  s->stresses = calloc(wf_stress_count(mesh), sizeof *s->stresses);
  return s->u && s->boundaries && s->stresses ? WF_OK : WF_NO_MEMORY;
}

static void copy_solution(const wf_mesh *mesh, const wf_solution *from, wf_solution *to) {
  const wf_solution room = *to;
  *to = *from;
  to->u = memcpy(room.u, from->u, wf_unknown_count(mesh) * sizeof *to->u);
  to->boundaries =
      memcpy(room.boundaries, from->boundaries, mesh->boundary_count * sizeof *to->boundaries);
  to->stresses =
      memcpy(room.stresses, from->stresses, wf_stress_count(mesh) * sizeof *to->stresses);
}

/* Adds a face's ∫ n and ∫ x × n to its boundary's force and moment. Returns the level's power. */
static double integrate_face(wf_face_points *at, wf_boundary_values *sums) {
  double power = 0;
  for (int q = 0; q < at->rule->size; q++) {
    wf_visit_point(at, q);
    wf_vector moment;
    wf_cross(at->x, at->data->n, moment);
    wf_add(sums->force, at->weight, at->data->n);
    wf_add(sums->moment, at->weight, moment);
    power +=
        at->weight * wf_face_power_of_level(&at->on.k, at->data, &at->u, at->system->now.level);
  }
  return power;
}

/* gauge + level × integral. An integral that is only round-off, as over a closed body, is zero:
 * times the level it could outweigh the flow's own force. */
static double with_level(double gauge, double level, double integral, double round_off) {
  return fabs(integral) > round_off ? gauge + level * integral : gauge;
}

static void add_level_to_boundaries(const wf_system *system, wf_solution *s) {
  const wf_mesh *mesh = system->problem.mesh;
  const double level = system->now.level;
  double reach = 0;
  for (int b = 0; b < mesh->boundary_count; b++) {
    memset(s->boundaries[b].force, 0, sizeof(wf_vector));
    memset(s->boundaries[b].moment, 0, sizeof(wf_vector));
  }
  wf_face_points at = {system};
  for (int f = 0; f < mesh->face_count; f++) {
    if (!wf_has_area(system, f))
      continue;
    wf_enter_face(&at, f, s->gauge->u);
    const double power = integrate_face(&at, &s->boundaries[at.face->boundary]);
    s->energy.work += power;
    s->energy.boundary += power;
    reach = fmax(reach, wf_length(at.x));
    if (wf_boundaries[wf_data_of_face(system, at.face)->type]->traits.is_solid)
      for (int k = 0; k < wf_face_node_count(mesh, at.face); k++)
        s->stresses[(size_t)f * wf_most_face_nodes(mesh) + k].pressure += level;
  }
  for (int b = 0; b < mesh->boundary_count; b++) {
    const wf_boundary_values *gauge = &s->gauge->boundaries[b];
    wf_boundary_values *on = &s->boundaries[b];
    /* Coordinates are rounded in proportion to their size. */
    const double round_off =
        1e-13 *
        (on->size +
         (mesh->dim == 2 && !wf_is_axisymmetric(&system->problem) ? 1 : sqrt(on->size)) * reach);
    on->pressure += level * on->size;
    if (wf_is_axisymmetric(&system->problem))
      on->force[1] = on->moment[2] = 0;
    for (int i = 0; i < WF_MAX_DIM; i++) {
      on->force[i] = with_level(gauge->force[i], level, on->force[i], round_off);
      on->moment[i] = with_level(gauge->moment[i], level, on->moment[i], round_off * reach);
    }
  }
}

void wf_add_pressure_level(const wf_system *system, wf_solution *gauge, wf_solution *absolute) {
  const wf_mesh *mesh = system->problem.mesh;
  copy_solution(mesh, gauge, absolute);
  if (system->now.level == 0)
    return;
  absolute->pressure_level = system->now.level;
  absolute->gauge = gauge;
  wf_shift_pressure(mesh, system->now.level, absolute->u);
  absolute->top_pressure = wf_extremes_of(mesh, absolute->u, NULL).level;
  add_level_to_boundaries(system, absolute);
}
