#include "solver/mapping.h"

#include "solver/vector.h"

static void cross(wf_vector product, const wf_vector a, const wf_vector b) {
  product[0] = a[1] * b[2] - a[2] * b[1];
  product[1] = a[2] * b[0] - a[0] * b[2];
  product[2] = a[0] * b[1] - a[1] * b[0];
}

wf_point wf_map_point(const wf_mesh *mesh, int cell, const wf_point *reference) {
  const int nodes = wf_cell_element(mesh, cell)->nodes, dim = mesh->dim;
  wf_point point = {0};

  /* tangent[j] = ∂x/∂ξⱼ, completed by unit vectors to three dimensions. Differences of coordinates
   * keep its digits far from the origin. */
  wf_vector tangent[WF_MAX_DIM] = {{0}};
  for (int j = dim; j < WF_MAX_DIM; j++)
    tangent[j][j] = 1;
  const double *origin = mesh->x[mesh->cells[cell].nodes[0]];
  for (int a = 0; a < nodes; a++) {
    wf_vector offset;
    wf_copy(offset, mesh->x[mesh->cells[cell].nodes[a]]);
    wf_add(offset, -1, origin);
    wf_add(point.x, reference->N[a], offset);
    for (int j = 0; j < dim; j++)
      wf_add(tangent[j], reference->grad_N[a][j], offset);
  }
  wf_add(point.x, 1, origin);

  /* ∇ξⱼ = cofactor[j] / det */
  wf_vector cofactor[WF_MAX_DIM];
  for (int j = 0; j < WF_MAX_DIM; j++)
    cross(cofactor[j], tangent[(j + 1) % WF_MAX_DIM], tangent[(j + 2) % WF_MAX_DIM]);
  const double det = wf_dot(tangent[0], cofactor[0]), inverse = 1 / det;
  for (int a = 0; a < nodes; a++) {
    point.N[a] = reference->N[a];
    for (int j = 0; j < dim; j++)
      wf_add(point.grad_N[a], reference->grad_N[a][j] * inverse, cofactor[j]);
  }
  point.weight = reference->weight * det;

  if (wf_dot(reference->n, reference->n) > 0) { /* Nanson: n ds = cof(J) n̂ dŝ */
    wf_vector area = {0};
    for (int j = 0; j < WF_MAX_DIM; j++)
      wf_add(area, reference->n[j], cofactor[j]);
    wf_add(point.n, 1 / wf_length(area), area);
    point.weight = reference->weight * wf_length(area);
  }
  return point;
}

wf_point wf_cell_centre(const wf_mesh *mesh, int cell) {
  const wf_point centre =
      wf_reference_point(wf_cell_element(mesh, cell), (wf_vector){0.5, 0.5, 0.5});
  return wf_map_point(mesh, cell, &centre);
}

wf_state wf_state_at(const wf_mesh *mesh, int cell, const wf_point *point, const double u[]) {
  const int nodes = wf_cell_element(mesh, cell)->nodes, dim = mesh->dim;
  wf_state state = {0};
  for (int a = 0; a < nodes; a++) {
    const double *values = &u[wf_unknown(mesh, mesh->cells[cell].nodes[a], 0)];
    for (int i = 0; i < dim; i++) {
      state.v[i] += values[i] * point->N[a];
      wf_add(state.grad_v[i], values[i], point->grad_N[a]);
    }
    state.p += values[dim] * point->N[a];
    wf_add(state.grad_p, values[dim], point->grad_N[a]);
  }
  return state;
}
