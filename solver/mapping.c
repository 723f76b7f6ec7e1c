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

double wf_size_of_cell(const wf_mesh *mesh, int cell, wf_cell_size by) {
  if (by == WF_SIZE_BY_AREA) {
    const double volume = wf_cell_centre(mesh, cell).weight;
    return (mesh->dim == 2 ? sqrt(volume) : cbrt(volume)) / 2;
  }
  const int *nodes = mesh->cells[cell].nodes;
  double diameter = 0;
  for (int a = 0; a < wf_cell_element(mesh, cell)->nodes; a++)
    for (int b = 0; b < a; b++)
      diameter = fmax(diameter, wf_distance(mesh->x[nodes[a]], mesh->x[nodes[b]]));
  return diameter;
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
