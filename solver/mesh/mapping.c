#include "solver/mesh/mapping.h"

#include "solver/base/vector.h"

static wf_point map(wf_layout layout, const wf_mesh *mesh, int cell,
                    const wf_reference *reference) {
  wf_batch batch;
  wf_load_batch(layout, mesh, (wf_range){cell, cell + 1}, &batch);
  return wf_dot(reference->n, reference->n) > 0 ? wf_map_side(layout, &batch, reference)
                                                : wf_map(layout, &batch, reference);
}

/* With a constant dimension the loops unroll; all of them, for the commonest elements. */
WF_FLATTEN wf_point wf_map_point(const wf_mesh *mesh, int cell, const wf_reference *reference) {
  const int nodes = wf_cell_element(mesh, cell)->nodes;
  if (nodes == 4)
    return mesh->dim == 2 ? map((wf_layout){2, 1, 4}, mesh, cell, reference)
                          : map((wf_layout){3, 1, 4}, mesh, cell, reference);
  return mesh->dim == 2 ? map((wf_layout){2, mesh->degree, nodes}, mesh, cell, reference)
                        : map((wf_layout){3, mesh->degree, nodes}, mesh, cell, reference);
}

WF_FLATTEN double wf_map_weight(const wf_mesh *mesh, int cell, const wf_reference *reference) {
  return wf_map_point(mesh, cell, reference).weight;
}

void wf_place_of(const wf_mesh *mesh, int cell, const wf_reference *reference, wf_vector x) {
  const int *nodes = wf_nodes_of(mesh, cell), count = wf_cell_element(mesh, cell)->nodes;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    double offset = 0;
    for (int a = 1; a < count; a++)
      offset += reference->N[a] * (mesh->x[nodes[a]][i] - mesh->x[nodes[0]][i]);
    x[i] = mesh->x[nodes[0]][i] + offset;
  }
}

wf_point wf_map_at(const wf_mesh *mesh, int cell, const wf_vector xi) {
  wf_reference reference;
  wf_reference_point(wf_cell_element(mesh, cell), xi, &reference);
  return wf_map_point(mesh, cell, &reference);
}

wf_point wf_cell_centre(const wf_mesh *mesh, int cell) {
  wf_reference centre;
  wf_reference_at_centre(wf_cell_element(mesh, cell), &centre);
  return wf_map_point(mesh, cell, &centre);
}

double wf_face_diameter(const wf_mesh *mesh, const wf_face *face) {
  double diameter = 0;
  for (int k = 0; k < wf_face_corners(mesh, face); k++)
    for (int j = 0; j < k; j++)
      diameter = wf_max(diameter, wf_distance(mesh->x[wf_face_node(mesh, face, j)],
                                              mesh->x[wf_face_node(mesh, face, k)]));
  return diameter;
}

/* The round-off is that of the coarsest mesh, since refinement does not lessen it. */
bool wf_is_on_axis(const wf_mesh *mesh, const wf_face *face, int k) {
  const wf_mesh *first = mesh;
  while (first->coarser)
    first = first->coarser;
  const wf_face *ancestor =
      &first->faces[(face - mesh->faces) / (mesh->face_count / first->face_count)];
  return fabs(mesh->x[wf_face_node(mesh, face, k)][1]) <= 1e-6 * wf_face_diameter(first, ancestor);
}

/* A face in the plane is taken as the side of a cell that stands on it. */
void wf_face_normal(const wf_mesh *mesh, const wf_face *face, wf_vector normal) {
  const int corners = wf_face_corners(mesh, face);
  wf_vector span[2] = {{0}, {0, 0, 1}};
  for (int k = 0; k < mesh->dim - 1; k++) {
    wf_copy(span[k], mesh->x[wf_face_node(mesh, face, (k + mesh->dim - 1) % corners)]);
    wf_add(span[k], -1, mesh->x[wf_face_node(mesh, face, k)]);
  }
  wf_cross(span[0], span[1], normal);
}

bool wf_lies_flat(const wf_mesh *mesh, int cell, int side) {
  const double least_aspect = 2.5; /* the diagonal of a square has 2 */
  const double length = wf_face_diameter(mesh, &(wf_face){cell, side});
  return length * length > least_aspect * wf_cell_centre(mesh, cell).weight;
}

static double aspect_ratio(const wf_mesh *mesh, int cell) {
  const wf_shape_traits *shape = &wf_shapes[mesh->shapes[cell]].traits;
  const int *nodes = wf_nodes_of(mesh, cell);
  double shortest = INFINITY, longest = 0;
  for (int e = 0; e < shape->edges; e++) {
    const int *end = shape->edge[e];
    const double length = wf_distance(mesh->x[nodes[end[0]]], mesh->x[nodes[end[1]]]);
    shortest = wf_min(shortest, length);
    longest = wf_max(longest, length);
  }
  return longest / shortest;
}

/* Refinement keeps the cells' proportions, so the coarsest mesh tells. The ratios are those from
 * which the algebraic multigrid is the faster. */
bool wf_is_stretched(const wf_mesh *mesh) {
  const double least_ratio = mesh->dim == 2 ? 4.5 : 3, least_share = 0.05;
  while (mesh->coarser)
    mesh = mesh->coarser;
  int count = 0;
  for (int cell = 0; cell < mesh->cell_count; cell++)
    count += aspect_ratio(mesh, cell) > least_ratio;
  return count > least_share * mesh->cell_count;
}
