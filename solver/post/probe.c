/* The solution at a point, and at every pixel of a picture. */
#include "solver/base/vector.h"
#include "solver/mesh/locate.h"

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
} mapped_point;

static void evaluate_at(const wf_mesh *mesh, mapped_point *f) {
  wf_reference_tangent(wf_cell_element(mesh, f->location.cell), f->location.xi, &f->reference);
  f->point = wf_map_point(mesh, f->location.cell, &f->reference);
}

static void go_to_centre(const wf_mesh *mesh, mapped_point *f) {
  wf_reference_centre(wf_cell_element(mesh, f->location.cell), f->location.xi);
  evaluate_at(mesh, f);
}

/* Newton's step from the mapped point towards x. */
static void find_step(const mapped_point *f, const wf_vector x, wf_vector step) {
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
  bool is_far_bent; /* by a good part of its thickness, where approach() may stop short of x */
} bounding_planes;

static const double xi_slack = 1e-6;

/* Those of the tangent mapping at the centre, moved out by what it misses: at most its miss at the
 * nodes times the element's Lebesgue constant. With degree 2 a prism's is the largest. */
static bounding_planes bounding_planes_of(const wf_mesh *mesh, const mapped_point *centre) {
  const wf_element *element = wf_cell_element(mesh, centre->location.cell);
  const double lebesgue = mesh->degree == 1 ? 1 : 25.0 / 12;
  bounding_planes f = {element->sides};
  wf_copy(f.origin, centre->point.x);
  for (int s = 0; s < f.sides; s++) {
    const wf_reference_side *side = &element->side[s];
    const double middle = wf_dot(side->n, centre->location.xi);
    wf_find_outward(side, &centre->point, f.outward[s]);
    double miss = 0;
    for (int a = 0; a < element->nodes; a++) {
      wf_vector step;
      find_step(centre, mesh->x[wf_nodes_of(mesh, centre->location.cell)[a]], step);
      miss = wf_max(miss, fabs(middle + wf_dot(side->n, step) - wf_dot(side->n, element->node[a])));
    }
    f.limit[s] = side->height - middle + lebesgue * miss + xi_slack;
    f.is_far_bent |= mesh->degree > 1 && miss > 0.25;
  }
  return f;
}

static bool encloses(const bounding_planes *f, const wf_vector x) {
  wf_vector offset;
  wf_copy(offset, x);
  wf_add(offset, -1, f->origin);
  for (int s = 0; s < f->sides; s++)
    if (wf_dot(f->outward[s], offset) > f->limit[s])
      return false;
  return true;
}

/* Moves the mapped point close to x, or to the side of its cell that x is beyond. From the pixel
 * before, one step is mostly enough. */
static bool approach(const wf_mesh *mesh, const wf_vector x, mapped_point *f, wf_vector rest) {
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

/* Sets the sample if x is in the mapped point's cell. */
static void sample_near(const wf_mesh *mesh, const double u[], const wf_vector x, double slack,
                        mapped_point *f, wf_sample *sample) {
  const wf_element *element = wf_cell_element(mesh, f->location.cell);
  wf_vector rest, xi;
  if (!approach(mesh, x, f, rest)) {
    if (wf_find_in_cell(mesh, x, slack, &f->location))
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
static wf_range pixels_in(const wf_raster *raster, const wf_box *b, int i) {
  const int count = i ? raster->rows : raster->columns, axis = wf_plane_axes[raster->plane][i];
  const double from = (b->lower[axis] - b->slack - raster->lower[i]) / pixel_size(raster, i) - 0.5;
  const double to = (b->upper[axis] + b->slack - raster->lower[i]) / pixel_size(raster, i) - 0.5;
  return (wf_range){from > 0 ? (int)ceil(wf_min(from, count)) : 0,
                    to >= 0 ? (int)wf_min(to + 1, count) : 0};
}

static void sample_cell(const wf_mesh *mesh, const double u[], int cell, const wf_raster *raster,
                        wf_sample samples[]) {
  const int *axis = wf_plane_axes[raster->plane];
  const wf_box b = wf_bounding_box(mesh, cell);
  if (raster->level < b.lower[axis[2]] - b.slack || raster->level > b.upper[axis[2]] + b.slack)
    return;
  const wf_range columns = pixels_in(raster, &b, 0), rows = pixels_in(raster, &b, 1);
  if (columns.first >= columns.end || rows.first >= rows.end)
    return;
  mapped_point f;
  f.location = (wf_location){cell};
  go_to_centre(mesh, &f);
  const bounding_planes around = bounding_planes_of(mesh, &f);
  for (int row = rows.first; row < rows.end; row++)
    for (int k = columns.first; k < columns.end; k++) {
      const int column = row % 2 ? columns.first + columns.end - 1 - k : k; /* to and fro */
      wf_vector x = {0};
      x[axis[0]] = raster->lower[0] + (column + 0.5) * pixel_size(raster, 0);
      x[axis[1]] = raster->lower[1] + (row + 0.5) * pixel_size(raster, 1);
      x[axis[2]] = raster->level;
      if (!encloses(&around, x))
        continue;
      wf_sample *sample = &samples[(size_t)row * raster->columns + column];
      wf_location at = {cell};
      if (!around.is_far_bent)
        sample_near(mesh, u, x, b.slack, &f, sample);
      else if (wf_find_in_cell(mesh, x, b.slack, &at))
        *sample = wf_probe(mesh, u, &at);
    }
}

void wf_probe_raster(const wf_mesh *mesh, const double u[], const wf_raster *raster,
                     wf_sample samples[]) {
  if (!u || (unsigned)raster->plane >= WF_PLANES || raster->columns < 1 || raster->rows < 1)
    return;
  for (int cell = 0; cell < mesh->cell_count; cell++)
    sample_cell(mesh, u, cell, raster, samples);
}
