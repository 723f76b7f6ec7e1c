#include "verify/geometry/round_fit.h"

#include "verify/base/numbers.h"

#include <gsl/gsl_linalg.h>

/* The nodes, from their mean and in units of their largest distance from it. */
typedef struct {
  int count;
  vector *at, mean;
  double size;
} cloud;

/* The axis is a unit vector, or zero for a sphere. */
typedef struct {
  vector centre, axis;
  double radius;
} round_shape;

static cloud cloud_of(arena *pool, const wf_mesh *mesh, const outline *o, int boundary) {
  cloud c = {0};
  bool *is_taken = arena_allocate(pool, wf_mesh_extent_of(mesh).nodes, sizeof *is_taken);
  for (const outline_face *face = o->faces; face < o->faces + o->face_count; face++)
    for (int k = 0; face->tag.boundary == boundary && k < face->tag.corners; k++)
      if (!is_taken[face->tag.nodes[k]]) {
        const vector x = vector_of(wf_mesh_node(mesh, face->tag.nodes[k]));
        is_taken[face->tag.nodes[k]] = true;
        *APPEND(pool, c.at, c.count) = x;
        c.mean = between(c.mean, x, 1.0 / c.count);
      }
  for (int k = 0; k < c.count; k++)
    c.size = fmax(c.size, norm(minus(c.at[k], c.mean)));
  for (int k = 0; k < c.count; k++)
    c.at[k] = times(1 / c.size, minus(c.at[k], c.mean));
  return c;
}

/* The direction that is most nearly normal to all normals: of the adjugate of Σ n nᵀ, the longest
 * column. */
static vector likely_axis(const outline *o, int boundary) {
  vector rows[3] = {0}, longest = {0};
  for (const outline_face *face = o->faces; face < o->faces + o->face_count; face++)
    for (int i = 0; face->tag.boundary == boundary && i < 3; i++)
      rows[i] = plus(rows[i], face->normal.at[i], face->normal);
  for (int i = 0; i < 3; i++) {
    const vector column = cross(rows[i], rows[(i + 1) % 3]);
    longest = norm(column) > norm(longest) ? column : longest;
  }
  return unit(longest);
}

/* With d a node's offset from the centre, across the axis, and w its offset along it, this solves
 * |d|² = 2 d·shift + 2 w d·tilt + k by least squares. Without a tilt, one step is exact. */
static round_shape improve(const cloud *c, round_shape s) {
  enum { UNKNOWNS = 7 };
  double matrix[UNKNOWNS][UNKNOWNS] = {0}, x[UNKNOWNS] = {0}, reflections[UNKNOWNS];
  for (int n = 0; n < c->count; n++) {
    const vector d = across(minus(c->at[n], s.centre), s.axis);
    const vector wd = times(dot(minus(c->at[n], s.centre), s.axis), d);
    const double row[UNKNOWNS] = {d.at[0], d.at[1], d.at[2], wd.at[0], wd.at[1], wd.at[2], 1};
    for (int i = 0; i < UNKNOWNS; i++) {
      x[i] += row[i] * dot(d, d) / 2;
      for (int j = 0; j < UNKNOWNS; j++)
        matrix[i][j] += row[i] * row[j];
    }
  }
  for (int i = 0; i < UNKNOWNS; i++) /* so that what the nodes leave open stays as it is */
    matrix[i][i] += 1e-12 * c->count;
  gsl_matrix_view a = gsl_matrix_view_array(matrix[0], UNKNOWNS, UNKNOWNS);
  gsl_vector_view b = gsl_vector_view_array(x, UNKNOWNS);
  gsl_vector_view tau = gsl_vector_view_array(reflections, UNKNOWNS);
  gsl_linalg_QR_decomp(&a.matrix, &tau.vector);
  gsl_linalg_QR_svx(&a.matrix, &tau.vector, &b.vector);
  const vector shift = across(vector_of(x), s.axis), tilt = across(vector_of(x + 3), s.axis);
  return (round_shape){plus(s.centre, 1, shift),
                       norm(s.axis) > 0 ? unit(plus(s.axis, 1, tilt)) : s.axis,
                       sqrt(2 * x[UNKNOWNS - 1] + dot(shift, shift))};
}

/* The tolerance admits coordinates of six digits, but no short arc of another curve. */
static round_shape fit(const cloud *c, vector axis) {
  enum { STEPS = 8 }; /* the convergence is quadratic */
  round_shape s = {.axis = axis};
  for (int step = 0; step < STEPS; step++)
    s = improve(c, s);
  for (int n = 0; n < c->count; n++)
    if (!(fabs(norm(across(minus(c->at[n], s.centre), s.axis)) - s.radius) <
          5e-5 * fmin(s.radius, 1)))
      return (round_shape){0};
  return s;
}

static double rounded(double x, double size) {
  const double last_digit = pow(10, floor(log10(size)) - 6);
  return intended_decimal(round(x / last_digit) * last_digit) + 0.0; /* never −0 */
}

/* Two rings of a cylinder lie on a sphere too, so the cylinder is tried first. */
wf_circle fit_round_shape(const wf_mesh *mesh, const outline *o, int boundary) {
  arena pool = {0};
  const cloud c = cloud_of(&pool, mesh, o, boundary);
  round_shape s = o->dim == 3 ? fit(&c, likely_axis(o, boundary)) : (round_shape){0};
  if (s.radius == 0)
    s = fit(&c, (vector){0});
  arena_release(&pool);
  if (s.radius == 0 || c.count <= o->dim + 1) /* so few nodes always fit */
    return (wf_circle){0};
  const double radius = s.radius * c.size;
  double largest = 0;
  for (int i = 0; i < 3; i++)
    largest = fabs(s.axis.at[i]) > fabs(largest) ? s.axis.at[i] : largest;
  wf_circle circle = {.radius = rounded(radius, radius)};
  for (int i = 0; i < o->dim; i++) {
    circle.centre[i] = rounded(c.mean.at[i] + c.size * s.centre.at[i], radius);
    circle.axis[i] = largest == 0 ? 0 : rounded(s.axis.at[i] / largest, 0.1);
  }
  return circle;
}
