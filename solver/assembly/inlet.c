/* An inflow's velocity from its flux. The speed w is a finite element function on the inlet's
 * faces, so the equations get that flux exactly, whatever the enforcement. */
#include "solver/assembly/check_problem.h"
#include "solver/assembly/developed_flow.h"
#include "solver/assembly/problem_data.h"
#include "solver/base/fault.h"
#include "solver/base/memory.h"
#include "solver/mesh/mapping.h"

#include <stdlib.h>

struct wf_inlet {
  wf_field velocity;
  const wf_mesh *mesh;
  wf_vector direction;
  double *speed; /* by original node; zero off the inlet */
};

static void evaluate(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)t;
  const wf_inlet *inlet = (const wf_inlet *)self;
  const wf_mesh *mesh = inlet->mesh;
  wf_location at = {0};
  if (!wf_mesh_locate(mesh, x, &at)) /* a coarser mesh may reach beyond the rim */
    return;
  const wf_element *element = wf_cell_element(mesh, at.cell);
  wf_reference point;
  wf_reference_tangent(element, at.xi, &point);
  double speed = 0;
  for (int a = 0; a < element->nodes; a++)
    speed += point.N[a] * inlet->speed[wf_original(mesh, wf_nodes_of(mesh, at.cell)[a])];
  for (int i = 0; i < mesh->dim; i++)
    values[i] = speed * inlet->direction[i];
}

/* Whether the profile has a value a thousandth of the way from a node to the middle of its face. */
static bool has_value_beside(const wf_section *s, const wf_field *profile, int row) {
  const wf_mesh *mesh = s->mesh;
  for (int f = 0; f < s->face_count; f++)
    for (int k = 0, count = wf_face_node_count(mesh, s->faces[f]); k < count; k++)
      if (wf_section_row(s, s->faces[f], k) == row) {
        wf_vector x = {0};
        wf_add(x, 0.999, mesh->x[wf_face_node(mesh, s->faces[f], k)]);
        for (int j = 0; j < count; j++)
          wf_add(x, 0.001 / count, mesh->x[wf_face_node(mesh, s->faces[f], j)]);
        return !wf_evaluate(profile, x, 0, 1, &(double){0}, NULL);
      }
  return false;
}

/* On the rim a root such as (1 − r)^(1/7) may have no value, by round-off. It is zero there. */
static wf_error sample_profile(const wf_section *s, const wf_field *profile, double w[],
                               wf_fault *fault) {
  const wf_mesh *mesh = s->mesh;
  for (int row = 0; row < s->node_count; row++)
    wf_evaluate(profile, mesh->x[s->nodes[row]], 0, 1, &w[row], NULL);
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    for (int k = 0; wf_ends_section(s, face) && k < wf_face_node_count(mesh, face); k++) {
      const int row = wf_section_row(s, face, k);
      if (row >= 0 && isnan(w[row]) && has_value_beside(s, profile, row))
        w[row] = 0;
    }
  for (int row = 0; row < s->node_count; row++)
    if (!isfinite(w[row]))
      return wf_evaluate(profile, mesh->x[s->nodes[row]], 0, 1, &w[row], fault);
  return WF_OK;
}

static wf_error find_speed(wf_section *s, const wf_field *profile, wf_inlet *inlet,
                           wf_fault *fault) {
  double *w = wf_allocate(s->node_count, sizeof *w), flux = 0, largest = 0;
  wf_error error = !w        ? WF_NO_MEMORY
                   : profile ? sample_profile(s, profile, w, fault)
                             : wf_find_developed_flow(s, w, fault);
  for (int row = 0; !error && row < s->node_count; row++) {
    flux += s->flux[row] * w[row];
    largest = fmax(largest, fabs(w[row]));
  }
  if (!error && !(fabs(flux) > 1e-6 * largest * s->area))
    error = wf_misplace_section(s, s->nodes[0],
                                profile ? "has a profile without a net flux"
                                        : "has no node inside its rim, and needs a finer mesh",
                                fault);
  for (int row = 0; !error && row < s->node_count; row++)
    inlet->speed[s->nodes[row]] = w[row] / flux;
  wf_add(inlet->direction, -1, s->normal);
  free(w);
  return error;
}

wf_error wf_inlet_create(const wf_problem *problem, int boundary, const wf_field *profile,
                         wf_inlet **inlet, wf_fault *fault) {
  *inlet = NULL;
  if (wf_check_domain(problem, fault))
    return WF_INVALID_ARGUMENT;
  if (profile && !profile->evaluate)
    return wf_refuse("the profile has no `evaluate`", fault);
  wf_inlet *made = malloc(sizeof *made);
  if (!made)
    return WF_NO_MEMORY;
  *made = (wf_inlet){{evaluate},
                     problem->mesh,
                     .speed = wf_allocate(problem->mesh->node_count, sizeof *made->speed)};
  wf_section s = {problem, problem->mesh, boundary};
  wf_error error = made->speed ? wf_section_describe(&s, fault) : WF_NO_MEMORY;
  if (!error)
    error = find_speed(&s, profile, made, fault);
  wf_section_release(&s);
  if (error)
    wf_inlet_destroy(made);
  else
    *inlet = made;
  return error;
}

const wf_field *wf_inlet_velocity(const wf_inlet *inlet) { return &inlet->velocity; }

void wf_inlet_destroy(wf_inlet *inlet) {
  if (inlet)
    free(inlet->speed);
  free(inlet);
}
