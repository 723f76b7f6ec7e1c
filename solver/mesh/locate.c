#include "solver/mesh/locate.h"

#include "solver/base/vector.h"
#include "solver/mesh/curved_boundary.h"

#include <float.h>
#include <limits.h>
#include <stdatomic.h>

/* A curved cell reaches past its nodes, but by less than a quarter of its extent. */
wf_box wf_bounding_box(const wf_mesh *mesh, int cell) {
  const int *nodes = wf_nodes_of(mesh, cell), count = wf_cell_element(mesh, cell)->nodes;
  const bool is_curved = mesh->degree > 1 && mesh->geometry == WF_CURVED;
  wf_box b = {0};
  for (int i = 0; i < mesh->dim; i++) {
    double low = mesh->x[nodes[0]][i], high = low;
    for (int a = 1; a < count; a++) {
      low = wf_min(low, mesh->x[nodes[a]][i]);
      high = wf_max(high, mesh->x[nodes[a]][i]);
    }
    const double margin = is_curved ? (high - low) / 4 : 0;
    b.lower[i] = low - margin;
    b.upper[i] = high + margin;
  }
  b.slack = 1e-6 * wf_distance(b.lower, b.upper) + 16 * DBL_EPSILON * wf_length(b.upper);
  return b;
}

void wf_find_outward(const wf_reference_side *side, const wf_point *at, wf_vector outward) {
  wf_copy(outward, (wf_vector){0});
  for (int j = 0; j < WF_MAX_DIM; j++)
    wf_add(outward, side->n[j], at->grad_xi[j]);
}

/* Moves ξ back to each side that it is beyond, along that side's true normal. In a skew cell the
 * reference cell's normal would lead far from the nearest point. */
static void step_back(const wf_element *element, const wf_point *at, wf_vector xi) {
  for (const wf_reference_side *side = element->side; side < element->side + element->sides;
       side++) {
    const double excess = wf_dot(side->n, xi) - side->height;
    if (excess <= 0)
      continue;
    wf_vector outward;
    wf_find_outward(side, at, outward);
    for (int j = 0; j < element->dim; j++)
      xi[j] -= excess * wf_dot(at->grad_xi[j], outward) / wf_dot(outward, outward);
  }
}

/* A thin bent cell leaves its tangent by many thicknesses, so Newton's method must first find the
 * place along it. Drops from `miss` the part across the cell, if that is so large. */
static bool drop_far_crossing(const wf_point *at, wf_vector miss) {
  const double far = 4; /* thicknesses */
  const double *across = at->grad_xi[0];
  for (int j = 1; j < WF_MAX_DIM; j++)
    if (wf_dot(at->grad_xi[j], at->grad_xi[j]) > wf_dot(across, across))
      across = at->grad_xi[j];
  const double crossing = wf_dot(across, miss);
  if (!(fabs(crossing) > far))
    return false;
  wf_add(miss, -crossing / wf_dot(across, across), across);
  return true;
}

bool wf_find_in_cell(const wf_mesh *mesh, const wf_vector x, double reach, wf_location *location) {
  enum { MAX_STEPS = 40 }; /* convergence is only linear at a straight angle */
  enum { STEPS_ALONG = 5 };
  const wf_element *element = wf_cell_element(mesh, location->cell);
  double *xi = location->xi;
  wf_vector miss = {0}, nearest;
  wf_point point;
  wf_reference_centre(element, xi);
  for (int step = 0; step < MAX_STEPS; step++) {
    point = wf_map_at(mesh, location->cell, xi);
    wf_copy(miss, x);
    wf_add(miss, -1, point.x);
    wf_vector aim, change;
    wf_copy(aim, miss);
    const bool is_partial =
        mesh->degree > 1 && step < STEPS_ALONG && drop_far_crossing(&point, aim);
    for (int j = 0; j < WF_MAX_DIM; j++)
      change[j] = wf_dot(point.grad_xi[j], aim);
    if (!isfinite(wf_length(change)))
      break;
    wf_add(xi, 1, change);
    if ((wf_length(change) < 1e-9 && !is_partial) || wf_length(xi) > 100)
      break;
  }
  wf_copy(nearest, xi);
  const bool has_converged = wf_length(miss) <= reach;
  if (!wf_clamp_to_cell(element, nearest) && has_converged)
    return true;
  if (has_converged && point.weight > 0) {
    wf_copy(nearest, xi);
    step_back(element, &point, nearest);
    wf_clamp_to_cell(element, nearest);
  }
  if (!has_converged)
    wf_copy(xi, nearest);
  return wf_distance(wf_map_at(mesh, location->cell, nearest).x, x) <= reach;
}

/* How far x lies beyond the face's curve; negative on the domain's side. */
static double distance_beyond_curve(const wf_mesh *mesh, const wf_face *face, const wf_vector x) {
  const wf_point centre = wf_cell_centre(mesh, face->cell);
  wf_vector outward;
  wf_find_outward(&wf_cell_element(mesh, face->cell)->side[face->side], &centre, outward);
  const wf_projection at_corner =
      wf_project_on_curve(mesh, face->boundary, mesh->x[wf_face_node(mesh, face, 0)]);
  const wf_projection p = wf_project_on_curve(mesh, face->boundary, x);
  const double along_normal = -wf_dot(p.offset, p.normal) / wf_length(p.normal);
  return wf_dot(outward, at_corner.normal) < 0 ? -along_normal : along_normal;
}

/* How far x may lie from a face and still be in the domain: twice the sagitta of its curve, or a
 * share of it if the face itself is curved. */
static double sliver_at(const wf_mesh *mesh, const wf_face *face, const wf_vector x) {
  const double chord = wf_face_diameter(mesh, face);
  if (wf_distance(x, mesh->x[wf_face_node(mesh, face, 0)]) > 2 * chord)
    return 0;
  if (!wf_has_curve(mesh, face->boundary))
    return mesh->degree == 1 ? 2 * chord * face->bulge : wf_face_bulge(mesh, face) / 4;
  if (!(distance_beyond_curve(mesh, face, x) <= 1e-4 * wf_curve_scale(mesh, face)))
    return 0;
  return wf_sagitta(mesh, face) * (mesh->degree == 1 ? 2 : 0.25);
}

/* It holds all points at which sliver_at is positive. */
static wf_box box_round_face(const wf_mesh *mesh, int face) {
  const wf_face *f = &mesh->faces[face];
  wf_box b = {.slack = 2.001 * wf_face_diameter(mesh, f)};
  wf_copy(b.lower, mesh->x[wf_face_node(mesh, f, 0)]);
  wf_copy(b.upper, b.lower);
  return b;
}

/* Several cells or faces may hold a point. That of least rank wins, whatever the tree is like. */
typedef struct {
  wf_visitor visitor;
  const wf_mesh *mesh;
  const double *x;
  int start, rank;
  wf_location found;
} search;

static void try_cell(search *s, int cell, int rank, double reach) {
  wf_location location = {cell};
  if (wf_find_in_cell(s->mesh, s->x, reach, &location)) {
    s->found = location;
    s->rank = rank;
  }
}

/* The ranks spread to both sides of the start, and round the end of the numbers. */
static void visit_cell(wf_visitor *self, int cell) {
  search *s = (search *)self;
  const int count = s->mesh->cell_count, ahead = cell - s->start + (cell < s->start ? count : 0);
  const int rank = 2 * ahead < count ? 2 * ahead : 2 * (count - ahead) - 1;
  if (rank >= s->rank)
    return;
  const wf_box b = wf_bounding_box(s->mesh, cell);
  if (wf_box_holds(&b, s->x))
    try_cell(s, cell, rank, b.slack);
}

static void visit_face(wf_visitor *self, int face) {
  search *s = (search *)self;
  const double reach = face < s->rank ? sliver_at(s->mesh, &s->mesh->faces[face], s->x) : 0;
  if (reach > 0)
    try_cell(s, s->mesh->faces[face].cell, face, reach);
}

/* Of the trees that threads grow at once, the first is kept. NULL without memory. */
static const wf_box_tree *tree_in(_Atomic(wf_box_tree *) *slot, wf_boxed_items items) {
  wf_box_tree *kept = atomic_load(slot);
  if (kept)
    return kept;
  wf_box_tree *own = wf_box_tree_create(items);
  if (atomic_compare_exchange_strong(slot, &kept, own))
    return own;
  wf_box_tree_destroy(own);
  return kept;
}

static void search_among(_Atomic(wf_box_tree *) *slot, wf_boxed_items items, search *s) {
  const wf_box_tree *tree = tree_in(slot, items);
  if (tree)
    wf_box_tree_search(tree, s->x, &s->visitor);
  else
    for (int item = 0; item < items.count; item++)
      s->visitor.visit(&s->visitor, item);
}

bool wf_mesh_locate(const wf_mesh *mesh, const wf_vector x, wf_location *location) {
  enum { NOT_FOUND = INT_MAX };
  const int start = location->cell > 0 && location->cell < mesh->cell_count ? location->cell : 0;
  search s = {{visit_cell}, mesh, x, start, NOT_FOUND};
  visit_cell(&s.visitor, start);
  if (s.rank == NOT_FOUND)
    search_among(&mesh->trees->of_cells, (wf_boxed_items){mesh, mesh->cell_count, wf_bounding_box},
                 &s);
  s.visitor.visit = visit_face;
  if (s.rank == NOT_FOUND)
    search_among(&mesh->trees->of_faces, (wf_boxed_items){mesh, mesh->face_count, box_round_face},
                 &s);
  *location = s.found;
  return s.rank != NOT_FOUND;
}
