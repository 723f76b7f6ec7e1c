#include "solver/mapping.h"

#include "solver/vector.h"

WF_FLATTEN wf_point wf_map_point(const wf_mesh *mesh, int cell, const wf_reference *reference) {
  const wf_element *element = WF_ELEMENT;
  wf_batch batch;
  wf_load_batch(element, mesh, (wf_range){cell, cell + 1}, &batch);
  return wf_dot(reference->n, reference->n) > 0 ? wf_map_side(element, &batch, reference)
                                                : wf_map(element, &batch, reference);
}

void wf_place_of(const wf_mesh *mesh, int cell, const wf_reference *reference, wf_vector x) {
  const int *nodes = mesh->cells[cell].nodes;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    double offset = 0;
    for (int a = 1; a < wf_cell_element(mesh, cell)->nodes; a++)
      offset += reference->N[a] * (mesh->x[nodes[a]][i] - mesh->x[nodes[0]][i]);
    x[i] = mesh->x[nodes[0]][i] + offset;
  }
}

WF_FLATTEN wf_point wf_cell_centre(const wf_mesh *mesh, int cell) {
  const wf_reference centre = wf_reference_point(WF_ELEMENT, (wf_vector){0.5, 0.5, 0.5});
  return wf_map_point(mesh, cell, &centre);
}

void wf_follow_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x, wf_vector n) {
  const wf_circle *circle = &mesh->circles[face->boundary];
  wf_vector ray;
  wf_copy(ray, x);
  wf_add(ray, -1, circle->centre);
  const double scale = copysign(1 / wf_length(ray), wf_dot(ray, n));
  for (int i = 0; circle->radius > 0 && i < WF_MAX_DIM; i++)
    n[i] = scale * ray[i];
}
