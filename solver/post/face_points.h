/* A solution at the quadrature points of a boundary face. */
#ifndef WF_POST_FACE_POINTS_H
#define WF_POST_FACE_POINTS_H

#include "solver/assembly/cell_state.h"
#include "solver/mesh/mapping.h"

typedef struct {
  const wf_system *system;
  const wf_face *face;
  const wf_rule *rule;
  const int *places; /* of the face's nodes among those of its cell */
  wf_layout layout;
  wf_cell_state on;
  double lumped_p;

  /* At the point that was visited last. */
  wf_vector x;
  double weight;
  wf_basis basis;
  wf_state u;
  const wf_face_data *data;
} wf_face_points;

/* An axis has no area, and the terms no meaning there. */
static inline bool wf_has_area(const wf_system *system, int f) {
  return system->problem.conditions[system->problem.mesh->faces[f].boundary].type != WF_AXIS;
}

static inline void wf_enter_face(wf_face_points *at, int f, const double u[]) {
  const wf_mesh *mesh = at->system->problem.mesh;
  const wf_face *face = at->face = &mesh->faces[f];
  const wf_element *element = wf_cell_element(mesh, face->cell);
  at->rule = wf_face_rule(&at->system->rules, mesh, face);
  at->places = element->side[face->side].nodes;
  at->layout = (wf_layout){mesh->dim, mesh->degree, element->nodes,
                           wf_is_axisymmetric(&at->system->problem)};
  at->lumped_p = u[wf_lumped_unknown(mesh, face->boundary)];
  wf_load_cell_state(at->layout, at->system, (wf_range){face->cell, face->cell + 1}, u, &at->on);
}

static inline void wf_visit_point(wf_face_points *at, int q) {
  const wf_reference *reference = &at->rule->points[q];
  const wf_point point = wf_integration_point(&at->system->problem, at->face->cell, reference);
  wf_copy(at->x, point.x);
  at->weight = point.weight;
  wf_find_basis(at->layout, &at->on.batch, reference, &point, &at->basis);
  at->u = wf_interpolate(at->layout, &at->basis, &at->on.u, &at->on.rate);
  at->u.lumped_p = at->lumped_p;
  at->data = wf_data_of_face(at->system, at->face) + q;
}

#endif
