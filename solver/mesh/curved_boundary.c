#include "solver/mesh/curved_boundary.h"

#include "solver/base/memory.h"
#include "solver/base/vector.h"
#include "solver/mesh/mapping.h"

/* Takes from w its part along a direction, unless that is zero. */
static void flatten(wf_vector w, const wf_vector direction) {
  const double square = wf_dot(direction, direction);
  if (square > 0)
    wf_add(w, -wf_dot(w, direction) / square, direction);
}

wf_projection wf_project_on_curve(const wf_mesh *mesh, int boundary, const wf_vector x) {
  const wf_surface *surface = mesh->surfaces[boundary];
  const wf_circle *circle = &mesh->circles[boundary];
  wf_projection p = {0};
  if (surface) {
    surface->project(surface, x, p.offset, p.normal);
    wf_add(p.offset, -1, x);
    p.distance = wf_length(p.offset);
  } else {
    wf_copy(p.normal, x);
    wf_add(p.normal, -1, circle->centre);
    flatten(p.normal, circle->axis);
    wf_add(p.offset, circle->radius / wf_length(p.normal) - 1, p.normal);
    p.distance = fabs(wf_length(p.normal) - circle->radius);
  }
  return p;
}

/* A surface is sampled at the quarters of each edge and diagonal, since it may cross the face. */
double wf_sagitta(const wf_mesh *mesh, const wf_face *face) {
  const double radius = mesh->circles[face->boundary].radius, chord = wf_face_diameter(mesh, face);
  if (radius > 0)
    return chord * chord / (8 * radius);
  double sagitta = 0;
  for (int k = 0; k < wf_face_corners(mesh, face); k++)
    for (int j = 0; j < k; j++)
      for (int quarter = 1; quarter < 4; quarter++) {
        wf_vector x = {0};
        wf_add(x, quarter / 4.0, mesh->x[wf_face_node(mesh, face, j)]);
        wf_add(x, 1 - quarter / 4.0, mesh->x[wf_face_node(mesh, face, k)]);
        sagitta = wf_max(sagitta, wf_project_on_curve(mesh, face->boundary, x).distance);
      }
  return sagitta;
}

double wf_curve_scale(const wf_mesh *mesh, const wf_face *face) {
  const double radius = mesh->circles[face->boundary].radius;
  return radius > 0 ? radius : wf_face_diameter(mesh, face);
}

void wf_follow_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x, wf_vector n) {
  if (!wf_has_curve(mesh, face->boundary))
    return;
  const wf_projection p = wf_project_on_curve(mesh, face->boundary, x);
  const double scale = copysign(1 / wf_length(p.normal), wf_dot(p.normal, n));
  for (int i = 0; i < WF_MAX_DIM; i++)
    n[i] = scale * p.normal[i];
}

static bool has_corner(const wf_parent_corners *of, int corner) {
  for (int k = 0; k < of->count; k++)
    if (of->corner[k] == corner)
      return true;
  return false;
}

/* In the centre of a face or a cell, the middle of one of its edges or faces has the weight
 * −(−½)^m, where m is the difference of their dimensions. Other nodes have none. */
static double transfinite_weight(const wf_parent_corners *centre, const wf_parent_corners *other) {
  for (int k = 0; k < other->count; k++)
    if (!has_corner(centre, other->corner[k]))
      return 0;
  return centre->count == 2 * other->count ? 0.5 : -0.25;
}

/* The nodes come in the order in which they depend on each other, and corners never move. */
static void shift_centres(const wf_element *element, const wf_parent_corners of[],
                          const int nodes[], wf_shift shifts[]) {
  for (int a = element->corners + element->shape->traits.edges; a < element->nodes; a++) {
    wf_shift *shift = &shifts[nodes[a]];
    if (shift->is_given)
      continue;
    for (int b = element->corners; b < a; b++) {
      const double weight = shifts[nodes[b]].is_given ? transfinite_weight(&of[a], &of[b]) : 0;
      if (weight != 0) {
        wf_add(shift->by, weight, shifts[nodes[b]].by);
        shift->is_given = true;
      }
    }
  }
}

wf_error wf_bend(wf_mesh *mesh, wf_bending how, wf_shift shifts[]) {
  wf_parent_table table;
  wf_tabulate_parents(mesh->has_shape, &table);
  mesh->geometry = WF_CURVED;
  for (int c = 0; c < mesh->cell_count; c++)
    shift_centres(wf_cell_element(mesh, c), table.of[mesh->shapes[c]], wf_nodes_of(mesh, c),
                  shifts);
  for (int node = 0; node < mesh->node_count; node++)
    if (shifts[node].is_given)
      wf_add(mesh->x[node], 1, shifts[node].by);
  if (how == WF_BEND_LAYERS)
    return wf_unfold_above_layers(mesh, shifts);
  return how == WF_MOVE_WALLS_IF_SOUND && wf_spoils_layer(mesh, shifts) ? WF_BAD_CELL : WF_OK;
}

static void move_onto_curve(const wf_mesh *mesh, const wf_face *face, wf_shift shifts[]) {
  for (int k = wf_face_corners(mesh, face); k < wf_face_node_count(mesh, face); k++) {
    const int node = wf_face_node(mesh, face, k);
    wf_vector x;
    wf_copy(x, mesh->x[node]);
    wf_add(x, 1, shifts[node].by);
    wf_add(shifts[node].by, 1, wf_project_on_curve(mesh, face->boundary, x).offset);
    shifts[node].is_given = true;
  }
}

static void keep_in_plane(const wf_mesh *mesh, const wf_face *face, wf_shift shifts[]) {
  wf_vector normal;
  wf_face_normal(mesh, face, normal);
  for (int k = wf_face_corners(mesh, face); k < wf_face_node_count(mesh, face); k++)
    if (shifts[wf_face_node(mesh, face, k)].is_given)
      flatten(shifts[wf_face_node(mesh, face, k)].by, normal);
}

/* In space an edge lies on two boundaries, as where a plane cuts a cylinder aslant. Projecting on
 * each in turn finds their intersection; at 45° every round halves the miss. */
static void fit_to_boundaries(const wf_mesh *mesh, wf_shift shifts[]) {
  const int rounds = mesh->dim == 3 ? 40 : 1;
  const wf_face *end = mesh->faces + mesh->face_count;
  for (int round = 0; round < rounds; round++) {
    for (const wf_face *face = mesh->faces; face < end; face++)
      if (round > 0 && !wf_has_curve(mesh, face->boundary))
        keep_in_plane(mesh, face, shifts);
    for (const wf_face *face = mesh->faces; face < end; face++)
      if (wf_has_curve(mesh, face->boundary))
        move_onto_curve(mesh, face, shifts);
  }
}

wf_error wf_bend_to_curves(wf_mesh *mesh, wf_bending how) {
  bool has_curve = false;
  for (int b = 0; b < mesh->boundary_count; b++)
    has_curve |= wf_has_curve(mesh, b);
  if (!has_curve)
    return WF_OK;
  wf_shift *shifts = wf_allocate(mesh->node_count, sizeof *shifts);
  if (!shifts)
    return WF_NO_MEMORY;
  fit_to_boundaries(mesh, shifts);
  wf_error error = WF_OK;
  if (how == WF_BEND_LAYERS)
    error = wf_bend_layers(mesh, shifts);
  else if (wf_may_compress_layers(mesh) && wf_compress_layers(mesh, shifts))
    fit_to_boundaries(mesh, shifts);
  if (!error)
    error = wf_bend(mesh, how, shifts);
  free(shifts);
  return error;
}
