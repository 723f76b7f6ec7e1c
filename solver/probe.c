/* Finding points in the mesh, and the solution there. */
#include "solver/curves.h"
#include "solver/mapping.h"
#include "solver/vector.h"

#include <float.h>

typedef struct {
  wf_vector lower, upper;
  double slack; /* a distance that round-off, or a coordinate typed with 8 digits, can explain */
} box;

double wf_face_bulge(const wf_mesh *mesh, const wf_face *face) {
  const int count = wf_cell_element(mesh, face->cell)->side_nodes;
  double bulge = 0;
  for (int a = 0; mesh->degree > 1 && mesh->geometry == WF_CURVED && a < count; a++) {
    const int node = wf_face_node(mesh, face, a);
    wf_vector mean = {0};
    for (int k = 0; k < 1 << mesh->dim; k++)
      wf_add(mean, 1.0 / (1 << mesh->dim), mesh->coarser->x[wf_parents_of(mesh, node)[k]]);
    bulge = wf_max(bulge, wf_distance(mean, mesh->x[node]));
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

/* How far x may lie from a face and still be in the domain: twice the sagitta of its curve, or a
 * share of it if the face itself is curved. */
static double sliver_at(const wf_mesh *mesh, int face, const wf_vector x) {
  const wf_circle *circle = &mesh->circles[mesh->faces[face].boundary];
  const wf_face_tag tag = wf_mesh_face(mesh, face);
  const double chord = wf_face_diameter(mesh, &mesh->faces[face]);
  if (wf_distance(x, mesh->x[tag.nodes[0]]) > 2 * chord)
    return 0;
  if (circle->radius == 0)
    return mesh->degree == 1 ? 2 * chord * mesh->faces[face].bulge
                             : wf_face_bulge(mesh, &mesh->faces[face]) / 4;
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

static wf_sample interpolate(const wf_mesh *mesh, const double u[], int cell, const double N[]) {
  wf_sample sample = {0};
  for (int a = 0, count = wf_cell_element(mesh, cell)->nodes; a < count; a++) {
    const double *values = &u[wf_unknown(mesh, wf_nodes_of(mesh, cell)[a], 0)];
    for (int i = 0; i < mesh->dim; i++)
      sample.velocity[i] += N[a] * values[i];
    sample.pressure += N[a] * values[mesh->dim];
  }
  return sample;
}

wf_sample wf_probe(const wf_mesh *mesh, const double u[], const wf_location *location) {
  if (!u || location->cell < 0 || location->cell >= mesh->cell_count)
    return (wf_sample){{NAN, NAN, NAN}, NAN};
  wf_reference point;
  wf_reference_point(wf_cell_element(mesh, location->cell), location->xi, &point);
  return interpolate(mesh, u, location->cell, point.N);
}

/* ---- Rasters ---- */

/* A point at which a cell's mapping and basis are known. */
typedef struct {
  wf_location location;
  wf_reference reference;
  wf_point point;
} foothold;

static void evaluate_at(const wf_mesh *mesh, foothold *f) {
  wf_reference_tangent(wf_cell_element(mesh, f->location.cell), f->location.xi, &f->reference);
  f->point = wf_map_point(mesh, f->location.cell, &f->reference);
}

static void go_to_centre(const wf_mesh *mesh, foothold *f) {
  wf_reference_centre(wf_cell_element(mesh, f->location.cell), f->location.xi);
  evaluate_at(mesh, f);
}

/* Newton's step from the foothold towards x. */
static void find_step(const foothold *f, const wf_vector x, wf_vector step) {
  wf_vector miss;
  wf_copy(miss, x);
  wf_add(miss, -1, f->point.x);
  for (int j = 0; j < WF_MAX_DIM; j++)
    step[j] = wf_dot(f->point.grad_xi[j], miss);
}

/* Planes round a cell, one for each side: outward·(x − origin) ≤ limit. */
typedef struct {
  int sides;
  wf_vector origin, outward[WF_MAX_SIDES];
  double limit[WF_MAX_SIDES];
} fence;

static const double xi_slack = 1e-6;

/* Those of the tangent mapping at the centre, moved out by what it misses: at most its miss at the
 * nodes times the element's Lebesgue constant, which is no more than the degree. */
static fence fence_of(const wf_mesh *mesh, const foothold *centre) {
  const wf_element *element = wf_cell_element(mesh, centre->location.cell);
  fence f = {element->sides};
  wf_copy(f.origin, centre->point.x);
  for (int s = 0; s < f.sides; s++) {
    const wf_reference_side *side = &element->side[s];
    const double middle = wf_dot(side->n, centre->location.xi);
    find_outward(side, &centre->point, f.outward[s]);
    double miss = 0;
    for (int a = 0; a < element->nodes; a++) {
      wf_vector step;
      find_step(centre, mesh->x[wf_nodes_of(mesh, centre->location.cell)[a]], step);
      miss = wf_max(miss, fabs(middle + wf_dot(side->n, step) - wf_dot(side->n, element->node[a])));
    }
    f.limit[s] = side->height - middle + mesh->degree * miss + xi_slack;
  }
  return f;
}

static bool encloses(const fence *f, const wf_vector x) {
  wf_vector offset;
  wf_copy(offset, x);
  wf_add(offset, -1, f->origin);
  for (int s = 0; s < f->sides; s++)
    if (wf_dot(f->outward[s], offset) > f->limit[s])
      return false;
  return true;
}

/* Moves the foothold close to x, or to the side of its cell that x is beyond. From the pixel
 * before, one step is mostly enough. */
static bool approach(const wf_mesh *mesh, const wf_vector x, foothold *f, wf_vector rest) {
  enum { MAX_STEPS = 12 };
  const double close = 1e-4; /* a tangent over the rest misses by its square */
  for (int k = 0; k < MAX_STEPS && f->point.weight > 0; k++) {
    find_step(f, x, rest);
    wf_vector next, move;
    wf_copy(next, f->location.xi);
    wf_add(next, 1, rest);
    wf_clamp_to_cell(wf_cell_element(mesh, f->location.cell), next);
    wf_copy(move, next);
    wf_add(move, -1, f->location.xi);
    if (wf_dot(move, move) < close * close)
      return true;
    wf_copy(f->location.xi, next);
    evaluate_at(mesh, f);
  }
  return false;
}

/* Sets the sample if x is in the foothold's cell. */
static void sample_near(const wf_mesh *mesh, const double u[], const wf_vector x, double slack,
                        foothold *f, wf_sample *sample) {
  const wf_element *element = wf_cell_element(mesh, f->location.cell);
  wf_vector rest, xi;
  if (!approach(mesh, x, f, rest)) {
    if (find_in_cell(mesh, x, slack, &f->location))
      *sample = wf_probe(mesh, u, &f->location);
    go_to_centre(mesh, f);
    return;
  }
  wf_copy(xi, f->location.xi);
  wf_add(xi, 1, rest);
  for (int s = 0; s < element->sides; s++)
    if (wf_dot(element->side[s].n, xi) > element->side[s].height + xi_slack)
      return;
  double N[WF_MAX_NODES] = {0};
  for (int a = 0; a < element->nodes; a++)
    N[a] = f->reference.N[a] + wf_dot(f->reference.grad_N[a], rest);
  *sample = interpolate(mesh, u, f->location.cell, N);
}

static double pixel_size(const wf_raster *raster, int i) {
  return (raster->upper[i] - raster->lower[i]) / (i ? raster->rows : raster->columns);
}

/* The columns, for i = 0, or the rows whose centres are in the box. */
static wf_range pixels_in(const wf_raster *raster, const box *b, int i) {
  const int count = i ? raster->rows : raster->columns, axis = wf_plane_axes[raster->plane][i];
  const double from = (b->lower[axis] - b->slack - raster->lower[i]) / pixel_size(raster, i) - 0.5;
  const double to = (b->upper[axis] + b->slack - raster->lower[i]) / pixel_size(raster, i) - 0.5;
  return (wf_range){from > 0 ? (int)ceil(wf_min(from, count)) : 0,
                    to >= 0 ? (int)wf_min(to + 1, count) : 0};
}

static void sample_cell(const wf_mesh *mesh, const double u[], int cell, const wf_raster *raster,
                        wf_sample samples[]) {
  const int *axis = wf_plane_axes[raster->plane];
  const box b = bounding_box(mesh, cell);
  if (raster->level < b.lower[axis[2]] - b.slack || raster->level > b.upper[axis[2]] + b.slack)
    return;
  const wf_range columns = pixels_in(raster, &b, 0), rows = pixels_in(raster, &b, 1);
  if (columns.first >= columns.end || rows.first >= rows.end)
    return;
  foothold f;
  f.location = (wf_location){cell};
  go_to_centre(mesh, &f);
  const fence around = fence_of(mesh, &f);
  for (int row = rows.first; row < rows.end; row++)
    for (int k = columns.first; k < columns.end; k++) {
      const int column = row % 2 ? columns.first + columns.end - 1 - k : k; /* to and fro */
      wf_vector x = {0};
      x[axis[0]] = raster->lower[0] + (column + 0.5) * pixel_size(raster, 0);
      x[axis[1]] = raster->lower[1] + (row + 0.5) * pixel_size(raster, 1);
      x[axis[2]] = raster->level;
      if (encloses(&around, x))
        sample_near(mesh, u, x, b.slack, &f, &samples[(size_t)row * raster->columns + column]);
    }
}

void wf_probe_raster(const wf_mesh *mesh, const double u[], const wf_raster *raster,
                     wf_sample samples[]) {
  if (!u || (unsigned)raster->plane >= WF_PLANES || raster->columns < 1 || raster->rows < 1)
    return;
  for (int cell = 0; cell < mesh->cell_count; cell++)
    sample_cell(mesh, u, cell, raster, samples);
}
