#include "solver/assembly/smooth_boundary.h"

#include "solver/assembly/problem_data.h"
#include "solver/base/memory.h"
#include "solver/mesh/boundary_nodes.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"
#include "solver/mesh/nodal_normals.h"

/* Where a boundary's tangent planes on one mesh come from. */
typedef enum { NOWHERE, ITS_CURVE, ITS_NODES, COARSER_MESH } origin;

static bool needs_smoothing(const wf_problem *problem, int boundary) {
  return wf_slips(problem, problem->conditions[boundary].type) &&
         (problem->viscosity > 0 || problem->method.normals == WF_SMOOTH_NORMALS);
}

/* Whether all its nodes are in the plane of its first face. */
static bool is_plane(const wf_mesh *mesh, int boundary) {
  const double *origin_x = NULL;
  wf_vector n = {0};
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    for (int k = 0; face->boundary == boundary && k < wf_face_node_count(mesh, face); k++) {
      const double *x = mesh->x[wf_face_node(mesh, face, k)];
      if (!origin_x) {
        origin_x = x;
        wf_mean_normal(mesh, face, n);
      }
      const wf_vector offset = {x[0] - origin_x[0], x[1] - origin_x[1], x[2] - origin_x[2]};
      if (fabs(wf_dot(offset, n)) > wf_least_turn * wf_length(offset))
        return false;
    }
  return true;
}

/* Whether the boundary is still the coarser mesh's polygon, and so says no more of its shape. */
static bool keeps_coarser_shape(const wf_mesh *mesh, int boundary) {
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (face->boundary == boundary &&
        wf_face_shift(mesh, face) > wf_least_turn / 8 * wf_face_diameter(mesh, face))
      return false;
  return true;
}

static origin origin_of(const wf_mesh *mesh, int boundary, bool may_inherit) {
  if (wf_has_curve(mesh, boundary))
    return ITS_CURVE;
  if (is_plane(mesh, boundary))
    return NOWHERE;
  return may_inherit && mesh->coarser && keeps_coarser_shape(mesh, boundary) ? COARSER_MESH
                                                                             : ITS_NODES;
}

static int place_in_face(const wf_mesh *mesh, const wf_face *face, int node) {
  int k = 0;
  while (wf_face_node(mesh, face, k) != node)
    k++;
  return k;
}

/* A face's children are consecutive, and in the order of their parents. */
static void inherit_planes(wf_smooth_boundary *smooth, const wf_mesh *mesh, int f,
                           const wf_smooth_boundary *coarse) {
  const int parent = f / (mesh->face_count / mesh->coarser->face_count), count = 1 << mesh->dim;
  smooth->is_curved[f] = wf_is_curved(coarse, parent);
  for (int k = 0; smooth->is_curved[f] && k < wf_face_node_count(mesh, &mesh->faces[f]); k++) {
    const int *parents = wf_parents_of(mesh, wf_face_node(mesh, &mesh->faces[f], k));
    for (int j = 0; j < count; j++) {
      const int place = place_in_face(mesh->coarser, &mesh->coarser->faces[parent], parents[j]);
      wf_add(smooth->normal[f][k], 1.0 / count, coarse->normal[parent][place]);
      smooth->level[f][k] += coarse->level[parent][place] / count;
    }
  }
}

/* The planes go through the nodes. Their normals are the curve's, or have been fitted. */
static void place_planes(wf_smooth_boundary *smooth, const wf_mesh *mesh, int f, origin from) {
  const wf_face *face = &mesh->faces[f];
  wf_vector n;
  wf_mean_normal(mesh, face, n);
  for (int k = 0; k < wf_face_node_count(mesh, face); k++) {
    const double *x = mesh->x[wf_face_node(mesh, face, k)];
    double *normal = smooth->normal[f][k];
    if (from == ITS_CURVE) {
      wf_copy(normal, n);
      wf_follow_curve(mesh, face, x, normal);
    }
    smooth->level[f][k] = wf_dot(normal, x);
    smooth->is_curved[f] |= wf_distance(normal, n) > wf_least_turn;
  }
}

static wf_error smooth_boundaries(wf_smooth_boundary *smooth, const wf_mesh *mesh,
                                  const bool is_wanted[], bool may_inherit);

/* `is_marked` is room for a flag for each boundary. */
static wf_error find_planes(wf_smooth_boundary *smooth, const wf_mesh *mesh, const origin origins[],
                            bool is_marked[]) {
  wf_smooth_boundary coarse = {0};
  for (int b = 0; b < mesh->boundary_count; b++)
    is_marked[b] = origins[b] == COARSER_MESH;
  wf_error error =
      mesh->coarser ? smooth_boundaries(&coarse, mesh->coarser, is_marked, true) : WF_OK;
  bool has_fit = false;
  for (int b = 0; b < mesh->boundary_count; b++)
    has_fit |= is_marked[b] = origins[b] == ITS_NODES;
  if (!error && has_fit)
    error = wf_fit_nodal_normals(mesh, is_marked, smooth->normal);
  for (int f = 0; !error && f < mesh->face_count; f++) {
    const origin from = origins[mesh->faces[f].boundary];
    if (from == COARSER_MESH && coarse.is_curved)
      inherit_planes(smooth, mesh, f, &coarse);
    else if (from == ITS_CURVE || from == ITS_NODES)
      place_planes(smooth, mesh, f, from);
  }
  wf_smooth_boundary_release(&coarse);
  return error;
}

static wf_error smooth_boundaries(wf_smooth_boundary *smooth, const wf_mesh *mesh,
                                  const bool is_wanted[], bool may_inherit) {
  origin *origins = calloc(mesh->boundary_count, sizeof *origins);
  bool *is_marked = calloc(mesh->boundary_count, sizeof *is_marked), has_planes = false;
  wf_error error = origins && is_marked ? WF_OK : WF_NO_MEMORY;
  for (int b = 0; !error && b < mesh->boundary_count; b++) {
    origins[b] = is_wanted[b] ? origin_of(mesh, b, may_inherit) : NOWHERE;
    has_planes |= origins[b] != NOWHERE;
  }
  if (has_planes) {
    smooth->is_curved = wf_allocate(mesh->face_count, sizeof *smooth->is_curved);
    smooth->normal = wf_allocate(mesh->face_count, sizeof *smooth->normal);
    smooth->level = wf_allocate(mesh->face_count, sizeof *smooth->level);
    error = smooth->is_curved && smooth->normal && smooth->level
                ? find_planes(smooth, mesh, origins, is_marked)
                : WF_NO_MEMORY;
  }
  free(origins);
  free(is_marked);
  return error;
}

/* In space the gap has a width along the rim of an inflow or an outlet. In a closed domain its ends
 * stay shut, or the equations would have no solution. */
static wf_error find_ends(wf_smooth_boundary *smooth, const wf_problem *problem) {
  const wf_mesh *mesh = problem->mesh;
  if (!smooth->is_curved || mesh->dim == 2 || wf_is_closed(problem))
    return WF_OK;
  smooth->is_at_end = wf_allocate(mesh->node_count, sizeof *smooth->is_at_end);
  if (!smooth->is_at_end)
    return WF_NO_MEMORY;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    if (!wf_boundaries[problem->conditions[face->boundary].type]->traits.is_solid &&
        !wf_is_interior(problem->conditions[face->boundary].type))
      for (int k = 0; k < wf_face_node_count(mesh, face); k++)
        smooth->is_at_end[wf_face_node(mesh, face, k)] = true;
  return WF_OK;
}

static void normal_at(const wf_smooth_boundary *smooth, const wf_mesh *mesh, wf_incidence at,
                      wf_vector n) {
  if (wf_is_curved(smooth, at.face))
    wf_copy(n, smooth->normal[at.face][at.k]);
  else
    wf_mean_normal(mesh, &mesh->faces[at.face], n);
}

/* Whether there is a corner between two faces, at which the fluid's angle is the larger. */
static bool juts(const wf_smooth_boundary *smooth, const wf_mesh *mesh, wf_incidence a,
                 wf_incidence b) {
  wf_vector n_a, n_b, along_b = {0};
  normal_at(smooth, mesh, a, n_a);
  normal_at(smooth, mesh, b, n_b);
  for (int k = 0; k < wf_face_corners(mesh, &mesh->faces[b.face]); k++) {
    wf_add(along_b, 1, mesh->x[wf_face_node(mesh, &mesh->faces[b.face], k)]);
    wf_add(along_b, -1, mesh->x[b.node]);
  }
  return wf_dot(n_a, n_b) < wf_corner_cosine * wf_length(n_a) * wf_length(n_b) &&
         wf_dot(n_a, along_b) > 0;
}

static wf_error find_edges(wf_smooth_boundary *smooth, const wf_problem *problem) {
  const wf_mesh *mesh = problem->mesh;
  if (!smooth->is_curved && problem->method.normals != WF_SMOOTH_NORMALS)
    return WF_OK;
  wf_boundary_nodes list;
  smooth->is_at_edge = wf_allocate(mesh->face_count, sizeof *smooth->is_at_edge);
  if (!smooth->is_at_edge || wf_list_boundary_nodes(mesh, &list))
    return WF_NO_MEMORY;
  WF_FOR_BOUNDARY_NODES(node, &list)
    for (int a = node.first; a < node.end; a++)
      for (int b = node.first; b < node.end; b++)
        smooth->is_at_edge[list.at[a].face] |= juts(smooth, mesh, list.at[a], list.at[b]);
  free(list.at);
  return WF_OK;
}

wf_error wf_smooth_boundary_init(wf_smooth_boundary *smooth, const wf_problem *problem) {
  *smooth = (wf_smooth_boundary){0};
  bool *is_wanted = calloc(problem->mesh->boundary_count, sizeof *is_wanted);
  if (!is_wanted)
    return WF_NO_MEMORY;
  for (int b = 0; b < problem->mesh->boundary_count; b++)
    is_wanted[b] = needs_smoothing(problem, b);
  /* Only the gap's terms let the surface stand off from the nodes, and inviscid flow has none. */
  wf_error error = smooth_boundaries(smooth, problem->mesh, is_wanted, problem->viscosity > 0);
  free(is_wanted);
  if (!error)
    error = find_edges(smooth, problem);
  return error ? error : find_ends(smooth, problem);
}

void wf_smooth_boundary_release(wf_smooth_boundary *smooth) {
  free(smooth->is_curved);
  free(smooth->normal);
  free(smooth->level);
  free(smooth->is_at_end);
  free(smooth->is_at_edge);
}

/* With ψ the sum of the basis functions of the nodes at the gap's end, the part ψ χ of the test
 * function is integrated by parts, so that the flux along the gap can pass through that end. */
static void open_end(const wf_smooth_boundary *smooth, const wf_mesh *mesh, const wf_face *face,
                     const wf_reference *reference, const wf_point *point, wf_face_data *data) {
  const int *places = wf_face_places(mesh, face);
  double psi = 0;
  wf_vector slope = {0};
  for (int k = 0; k < wf_face_node_count(mesh, face); k++)
    if (smooth->is_at_end[wf_face_node(mesh, face, k)]) {
      psi += reference->N[places[k]];
      for (int j = 0; j < mesh->dim; j++)
        wf_add(slope, reference->grad_N[places[k]][j], point->grad_xi[j]);
    }
  wf_add(slope, -wf_dot(slope, data->n), data->n);
  wf_add(data->gap_end, psi / wf_dot(data->nu, data->n), data->nu);
  wf_add(data->gap_end, -psi, data->n);
  wf_add(data->gap_end, -data->gap, slope);
  data->gap *= 1 - psi;
}

/* A parabola lies halfway between its chord and the interpolant of its tangents. */
void wf_smooth_at(const wf_smooth_boundary *smooth, const wf_mesh *mesh, int face,
                  const wf_reference *reference, const wf_point *point, wf_face_data *data) {
  const wf_face *of = &mesh->faces[face];
  const int *places = wf_cell_element(mesh, of->cell)->side[of->side].nodes;
  wf_vector normal = {0};
  double level = 0;
  for (int k = 0; k < wf_face_node_count(mesh, of); k++) {
    wf_add(normal, reference->N[places[k]], smooth->normal[face][k]);
    level += reference->N[places[k]] * smooth->level[face][k];
  }
  data->gap = (level - wf_dot(normal, point->x)) / wf_dot(normal, data->n) / 2;
  wf_copy(data->nu, (wf_vector){0});
  wf_add(data->nu, 1 / wf_length(normal), normal);
  if (smooth->is_at_end)
    open_end(smooth, mesh, of, reference, point, data);
}
