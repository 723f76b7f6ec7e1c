/* Finding points in the mesh, and the solution there. */
#include "solver/mapping.h"
#include "solver/vector.h"

#include <float.h>

typedef struct {
  wf_vector lower, upper;
  double slack; /* a distance that round-off, or a coordinate typed with 8 digits, can explain */
} box;

static box bounding_box(const wf_mesh *mesh, int cell) {
  const int *nodes = mesh->cells[cell].nodes;
  box b = {0};
  wf_copy(b.lower, mesh->x[nodes[0]]);
  wf_copy(b.upper, mesh->x[nodes[0]]);
  for (int a = 1; a < wf_cell_element(mesh, cell)->nodes; a++)
    for (int i = 0; i < mesh->dim; i++) {
      b.lower[i] = wf_min(b.lower[i], mesh->x[nodes[a]][i]);
      b.upper[i] = wf_max(b.upper[i], mesh->x[nodes[a]][i]);
    }
  b.slack = 1e-6 * wf_distance(b.lower, b.upper) + 16 * DBL_EPSILON * wf_length(b.upper);
  return b;
}

/* Inverts the cell's mapping by Newton's method. True if x lies within `reach` of the cell. */
WF_FLATTEN static bool find_in_cell(const wf_mesh *mesh, const wf_vector x, double reach,
                                    wf_location *location) {
  enum { MAX_STEPS = 40 }; /* convergence is only linear at a straight angle */
  const wf_element *element = WF_ELEMENT;
  wf_batch cell;
  wf_load_batch(element, mesh, (wf_range){location->cell, location->cell + 1}, &cell);
  double *xi = location->xi;
  wf_vector miss = {0};
  wf_copy(xi, (wf_vector){0.5, 0.5, 0.5});
  for (int step = 0; step < MAX_STEPS; step++) {
    const wf_reference reference = wf_reference_point(element, xi);
    const wf_point point = wf_map(element, &cell, &reference);
    wf_copy(miss, x);
    wf_add(miss, -1, point.x);
    wf_vector change = {0}; /* ∇ξ = Σ ξ_a ∇N_a */
    for (int a = 0; a < element->nodes; a++)
      wf_add(change, wf_dot(point.grad_N[a], miss), element->node[a]);
    if (!isfinite(wf_length(change)))
      break;
    wf_add(xi, 1, change);
    if (wf_length(change) < 1e-9)
      break;
  }
  wf_vector nearest;
  for (int i = 0; i < WF_MAX_DIM; i++)
    nearest[i] = wf_min(wf_max(xi[i], 0), 1);
  const wf_reference reference = wf_reference_point(element, nearest);
  const bool found = wf_distance(wf_map(element, &cell, &reference).x, x) <= reach;
  if (wf_length(miss) > reach)
    wf_copy(xi, nearest);
  return found;
}

static bool holds(const box *b, const wf_vector x) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    if (!(x[i] >= b->lower[i] - b->slack && x[i] <= b->upper[i] + b->slack))
      return false;
  return true;
}

/* True if x lies inside a boundary's circle and no farther from the face than the arc does. */
static bool find_in_sliver(const wf_mesh *mesh, int face, const wf_vector x,
                           wf_location *location) {
  const wf_circle *circle = &mesh->circles[mesh->faces[face].boundary];
  const wf_face_tag ends = wf_mesh_face(mesh, face);
  const double chord = wf_distance(mesh->x[ends.nodes[0]], mesh->x[ends.nodes[1]]),
               radius = circle->radius;
  if (radius == 0 || wf_distance(x, circle->centre) > radius * (1 + 1e-4))
    return false;
  location->cell = mesh->faces[face].cell;
  return find_in_cell(mesh, x, chord * chord / (4 * radius), location); /* twice the sagitta */
}

bool wf_mesh_locate(const wf_mesh *mesh, const wf_vector x, wf_location *location) {
  for (location->cell = 0; location->cell < mesh->cell_count; location->cell++) {
    const box b = bounding_box(mesh, location->cell);
    if (holds(&b, x) && find_in_cell(mesh, x, b.slack, location))
      return true;
  }
  for (int face = 0; face < mesh->face_count; face++)
    if (find_in_sliver(mesh, face, x, location))
      return true;
  return false;
}

wf_sample wf_probe(const wf_mesh *mesh, const double u[], const wf_location *location) {
  const wf_element *element = wf_cell_element(mesh, location->cell);
  const wf_reference point = wf_reference_point(element, location->xi);
  wf_sample sample = {0};
  for (int a = 0; a < element->nodes; a++) {
    const double *values = &u[wf_unknown(mesh, mesh->cells[location->cell].nodes[a], 0)];
    for (int i = 0; i < mesh->dim; i++)
      sample.velocity[i] += point.N[a] * values[i];
    sample.pressure += point.N[a] * values[mesh->dim];
  }
  return sample;
}

void wf_probe_raster(const wf_mesh *mesh, const double u[], const wf_raster *raster,
                     wf_sample samples[]) {
  const int count[2] = {raster->columns, raster->rows};
  for (int cell = 0; cell < mesh->cell_count; cell++) {
    const box b = bounding_box(mesh, cell);
    double pixel[2];
    int first[2], last[2];
    for (int i = 0; i < 2; i++) {
      pixel[i] = (raster->upper[i] - raster->lower[i]) / count[i];
      const double from = (b.lower[i] - b.slack - raster->lower[i]) / pixel[i] - 0.5;
      const double to = (b.upper[i] + b.slack - raster->lower[i]) / pixel[i] - 0.5;
      first[i] = (int)fmin(fmax(ceil(from), 0), count[i]);
      last[i] = (int)fmax(fmin(floor(to), count[i] - 1), -1);
    }
    for (int row = first[1]; row <= last[1]; row++)
      for (int column = first[0]; column <= last[0]; column++) {
        const wf_vector x = {raster->lower[0] + (column + 0.5) * pixel[0],
                             raster->lower[1] + (row + 0.5) * pixel[1]};
        wf_location location = {.cell = cell};
        if (find_in_cell(mesh, x, b.slack, &location))
          samples[(size_t)row * raster->columns + column] = wf_probe(mesh, u, &location);
      }
  }
}
