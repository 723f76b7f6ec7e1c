/* Finding points in the mesh, and the solution there. */
#include "solver/curves.h"
#include "solver/mapping.h"
#include "solver/vector.h"

#include <float.h>

typedef struct {
  wf_vector lower, upper;
  double slack; /* a distance that round-off, or a coordinate typed with 8 digits, can explain */
} box;

/* How far the nodes of degree 2 lie from their parents' means. */
static double bulge_of(const wf_mesh *mesh, int count, const int nodes[]) {
  double bulge = 0;
  for (int a = 0; mesh->degree > 1 && mesh->geometry == WF_CURVED && a < count; a++) {
    wf_vector mean = {0};
    for (int k = 0; k < 1 << mesh->dim; k++)
      wf_add(mean, 1.0 / (1 << mesh->dim), mesh->coarser->x[wf_parents_of(mesh, nodes[a])[k]]);
    bulge = wf_max(bulge, wf_distance(mean, mesh->x[nodes[a]]));
  }
  return bulge;
}

/* A curved cell reaches past its nodes, but by less than a quarter of its extent. */
static box bounding_box(const wf_mesh *mesh, int cell) {
  const int *nodes = wf_nodes_of(mesh, cell), count = wf_cell_element(mesh, cell)->nodes;
  const bool is_curved = mesh->degree > 1 && mesh->geometry == WF_CURVED;
  box b = {0};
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

/* The gradient of n·ξ at a point: the direction out of the cell through that side. */
static void find_outward(const wf_reference_side *side, const wf_point *at, wf_vector outward) {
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
    find_outward(side, at, outward);
    for (int j = 0; j < element->dim; j++)
      xi[j] -= excess * wf_dot(at->grad_xi[j], outward) / wf_dot(outward, outward);
  }
}

/* Inverts the cell's mapping by Newton's method. True if x lies within `reach` of the cell. */
static bool find_in_cell(const wf_mesh *mesh, const wf_vector x, double reach,
                         wf_location *location) {
  enum { MAX_STEPS = 40 }; /* convergence is only linear at a straight angle */
  const wf_element *element = wf_cell_element(mesh, location->cell);
  double *xi = location->xi;
  wf_vector miss = {0}, nearest;
  wf_point point;
  wf_reference_centre(element, xi);
  for (int step = 0; step < MAX_STEPS; step++) {
    point = wf_map_at(mesh, location->cell, xi);
    wf_copy(miss, x);
    wf_add(miss, -1, point.x);
    wf_vector change;
    for (int j = 0; j < WF_MAX_DIM; j++)
      change[j] = wf_dot(point.grad_xi[j], miss);
    if (!isfinite(wf_length(change)))
      break;
    wf_add(xi, 1, change);
    if (wf_length(change) < 1e-9 || wf_length(xi) > 100)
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

static bool holds(const box *b, const wf_vector x) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (!(x[i] >= b->lower[i] - b->slack && x[i] <= b->upper[i] + b->slack))
      return false;
  return true;
}

/* Positive if the domain lies inside the face's circle, and negative if that is a hole. */
static double side_of_circle(const wf_mesh *mesh, const wf_face *face) {
  const wf_point centre = wf_cell_centre(mesh, face->cell);
  wf_vector ray, outward;
  wf_ray_to(&mesh->circles[face->boundary], mesh->x[wf_face_node(mesh, face, 0)], ray);
  find_outward(&wf_cell_element(mesh, face->cell)->side[face->side], &centre, outward);
  return copysign(1, wf_dot(outward, ray));
}

/* How far x may lie from a face and still be in the domain: twice the sagitta of its circle, or a
 * share of it if the face itself is curved. */
static double sliver_at(const wf_mesh *mesh, int face, const wf_vector x) {
  const wf_circle *circle = &mesh->circles[mesh->faces[face].boundary];
  const wf_element *element = wf_cell_element(mesh, mesh->faces[face].cell);
  const wf_face_tag tag = wf_mesh_face(mesh, face);
  const double chord = wf_face_diameter(mesh, &mesh->faces[face]);
  if (wf_distance(x, mesh->x[tag.nodes[0]]) > 2 * chord)
    return 0;
  if (circle->radius == 0)
    return bulge_of(mesh, element->side_nodes, tag.nodes) / 4;
  wf_vector ray;
  wf_ray_to(circle, x, ray);
  const double sagitta = chord * chord / (8 * circle->radius);
  if (side_of_circle(mesh, &mesh->faces[face]) * (wf_length(ray) / circle->radius - 1) > 1e-4)
    return 0;
  return mesh->degree == 1 ? 2 * sagitta : sagitta / 4;
}

/* Neighbours have numbers near each other, so the search spreads to both sides. */
bool wf_mesh_locate(const wf_mesh *mesh, const wf_vector x, wf_location *location) {
  const int count = mesh->cell_count;
  const int start = location->cell > 0 && location->cell < count ? location->cell : 0;
  for (long long k = 0; k < count; k++) {
    location->cell = (int)((start + (k % 2 ? count - (k + 1) / 2 : k / 2)) % count);
    const box b = bounding_box(mesh, location->cell);
    if (holds(&b, x) && find_in_cell(mesh, x, b.slack, location))
      return true;
  }
  for (int face = 0; face < mesh->face_count; face++) {
    const double reach = sliver_at(mesh, face, x);
    location->cell = mesh->faces[face].cell;
    if (reach > 0 && find_in_cell(mesh, x, reach, location))
      return true;
  }
  return false;
}

wf_sample wf_probe(const wf_mesh *mesh, const double u[], const wf_location *location) {
  const wf_element *element = wf_cell_element(mesh, location->cell);
  wf_reference point;
  wf_reference_point(element, location->xi, &point);
  wf_sample sample = {0};
  for (int a = 0; a < element->nodes; a++) {
    const double *values = &u[wf_unknown(mesh, wf_nodes_of(mesh, location->cell)[a], 0)];
    for (int i = 0; i < mesh->dim; i++)
      sample.velocity[i] += point.N[a] * values[i];
    sample.pressure += point.N[a] * values[mesh->dim];
  }
  return sample;
}

void wf_probe_raster(const wf_mesh *mesh, const double u[], const wf_raster *raster,
                     wf_sample samples[]) {
  const int count[2] = {raster->columns, raster->rows}, *axis = wf_plane_axes[raster->plane];
  for (int cell = 0; cell < mesh->cell_count; cell++) {
    const box b = bounding_box(mesh, cell);
    if (raster->level < b.lower[axis[2]] - b.slack || raster->level > b.upper[axis[2]] + b.slack)
      continue;
    double pixel[2];
    int first[2], last[2];
    for (int i = 0; i < 2; i++) {
      pixel[i] = (raster->upper[i] - raster->lower[i]) / count[i];
      const double from = (b.lower[axis[i]] - b.slack - raster->lower[i]) / pixel[i] - 0.5;
      const double to = (b.upper[axis[i]] + b.slack - raster->lower[i]) / pixel[i] - 0.5;
      first[i] = (int)fmin(fmax(ceil(from), 0), count[i]);
      last[i] = (int)fmax(fmin(floor(to), count[i] - 1), -1);
    }
    for (int row = first[1]; row <= last[1]; row++)
      for (int column = first[0]; column <= last[0]; column++) {
        wf_vector x = {0};
        x[axis[0]] = raster->lower[0] + (column + 0.5) * pixel[0];
        x[axis[1]] = raster->lower[1] + (row + 0.5) * pixel[1];
        x[axis[2]] = raster->level;
        wf_location location = {.cell = cell};
        if (find_in_cell(mesh, x, b.slack, &location))
          samples[(size_t)row * raster->columns + column] = wf_probe(mesh, u, &location);
      }
  }
}
