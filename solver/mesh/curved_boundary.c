#include "solver/mesh/curved_boundary.h"

#include "solver/base/memory.h"
#include "solver/base/vector.h"

/* Takes from w its part along a direction, unless that is zero. */
static void flatten(wf_vector w, const wf_vector direction) {
  const double square = wf_dot(direction, direction);
  if (square > 0)
    wf_add(w, -wf_dot(w, direction) / square, direction);
}

void wf_ray_to(const wf_circle *circle, const wf_vector x, wf_vector ray) {
  wf_copy(ray, x);
  wf_add(ray, -1, circle->centre);
  flatten(ray, circle->axis);
}

void wf_follow_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x, wf_vector n) {
  const wf_circle *circle = &mesh->circles[face->boundary];
  wf_vector ray;
  wf_ray_to(circle, x, ray);
  const double scale = copysign(1 / wf_length(ray), wf_dot(ray, n));
  for (int i = 0; circle->radius > 0 && i < WF_MAX_DIM; i++)
    n[i] = scale * ray[i];
}

/* Node b has the weight −(−½)^m in the centre a, if a comes from it by moving m coordinates to ½.
 */
static double transfinite_weight(const wf_element *element, int a, int b) {
  double weight = -1;
  for (int i = 0; i < element->dim; i++)
    if (element->node[a][i] != element->node[b][i])
      weight *= element->node[a][i] == 0.5 ? -0.5 : 0;
  return weight;
}

/* The nodes come in the order in which they depend on each other, and corners never move. */
void wf_bend(wf_mesh *mesh, wf_shift shifts[]) {
  mesh->geometry = WF_CURVED;
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(mesh, c);
    const int *nodes = wf_nodes_of(mesh, c);
    for (int a = element->corners; !wf_is_simplex(element) && a < element->nodes; a++) {
      wf_shift *shift = &shifts[nodes[a]];
      if (shift->is_given)
        continue;
      for (int b = element->corners; b < a; b++)
        if (shifts[nodes[b]].is_given && transfinite_weight(element, a, b) != 0) {
          wf_add(shift->by, transfinite_weight(element, a, b), shifts[nodes[b]].by);
          shift->is_given = true;
        }
    }
  }
  for (int node = 0; node < mesh->node_count; node++)
    if (shifts[node].is_given)
      wf_add(mesh->x[node], 1, shifts[node].by);
}

static void project_on_circle(const wf_mesh *mesh, const wf_face *face, wf_shift shifts[]) {
  const wf_element *element = wf_cell_element(mesh, face->cell);
  const wf_circle *circle = &mesh->circles[face->boundary];
  for (int k = element->side_corners; k < element->side_nodes; k++) {
    const int node = wf_face_node(mesh, face, k);
    wf_vector x, ray;
    wf_copy(x, mesh->x[node]);
    wf_add(x, 1, shifts[node].by);
    wf_ray_to(circle, x, ray);
    wf_add(shifts[node].by, circle->radius / wf_length(ray) - 1, ray);
    shifts[node].is_given = true;
  }
}

static void keep_in_plane(const wf_mesh *mesh, const wf_face *face, wf_shift shifts[]) {
  const wf_element *element = wf_cell_element(mesh, face->cell);
  wf_vector diagonal[2], normal;
  for (int k = 0; k < 2; k++) {
    wf_copy(diagonal[k], mesh->x[wf_face_node(mesh, face, (k + 2) % element->side_corners)]);
    wf_add(diagonal[k], -1, mesh->x[wf_face_node(mesh, face, k)]);
  }
  wf_cross(diagonal[0], diagonal[1], normal);
  for (int k = element->side_corners; k < element->side_nodes; k++)
    if (shifts[wf_face_node(mesh, face, k)].is_given)
      flatten(shifts[wf_face_node(mesh, face, k)].by, normal);
}

/* In space an edge lies on two boundaries, as where a plane cuts a cylinder aslant. Projecting on
 * each in turn finds their intersection; at 45° every round halves the miss. */
wf_error wf_bend_to_circles(wf_mesh *mesh) {
  const int rounds = mesh->dim == 3 ? 40 : 1;
  const wf_face *end = mesh->faces + mesh->face_count;
  bool has_circle = false;
  for (int b = 0; b < mesh->boundary_count; b++)
    has_circle |= mesh->circles[b].radius > 0;
  if (!has_circle)
    return WF_OK;
  wf_shift *shifts = wf_allocate(mesh->node_count, sizeof *shifts);
  if (!shifts)
    return WF_NO_MEMORY;
  for (int round = 0; round < rounds; round++) {
    for (const wf_face *face = mesh->faces; round > 0 && face < end; face++)
      if (mesh->circles[face->boundary].radius == 0)
        keep_in_plane(mesh, face, shifts);
    for (const wf_face *face = mesh->faces; face < end; face++)
      if (mesh->circles[face->boundary].radius > 0)
        project_on_circle(mesh, face, shifts);
  }
  wf_bend(mesh, shifts);
  free(shifts);
  return WF_OK;
}
