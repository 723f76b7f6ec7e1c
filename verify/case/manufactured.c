#include "verify/case/manufactured.h"

#include "verify/case/conditions.h"
#include "verify/case/formula_fields.h"

#include <math.h>

enum { POINTS = 4096, TIMES = 8 };

bool manufacture_data(flow_case *c, failure *why) {
  const node *exact = node_child(c->root, "exact");
  c->problem.manufactured = c->exact.field;
  c->problem.force = data_of_force(&c->pool, exact, &c->problem);
  for (wf_condition *on = c->conditions; on < c->conditions + c->boundaries.count; on++) {
    /* A closed boundary that takes no velocity from the user still needs this flow's v·n. */
    const wf_boundary_traits *traits = wf_boundary_traits_of(on->type);
    on->velocity = traits->takes_velocity || !(traits->is_open || traits->is_interior)
                       ? c->exact_velocity
                       : NULL;
    on->pressure = NULL;
  }
  return c->problem.force ||
         FAIL_INPUT(why, exact->where,
                    "exact: the formulas are too long to be differentiated twice");
}

/* Evenly spread in (0, 1), and in step with no period that a user would choose. */
static double spread(int k, int direction) {
  static const double primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23};
  return fmod((k + 1) * sqrt(primes[direction]), 1);
}

/* The end first, and then times before it. */
static double time_of(const flow_case *c, int k) { return c->time.end * (k ? spread(k, 0) : 1); }

static int time_count(const flow_case *c) { return c->time.steps ? TIMES : 1; }

typedef struct {
  wf_vector x;
  double speed, gradient, divergence;
} sample;

/* The k-th of POINTS points, which cover all of the mesh. */
static sample take_sample(const flow_case *c, int cells, int k, double t) {
  const wf_cell cell = wf_mesh_cell(c->mesh, (int)((k + spread(k, 0)) / POINTS * cells));
  sample s = {0};
  const int dim = c->dim;
  double weights = 0, flow[MOST_VALUES];
  for (int a = 0; a < wf_shape_nodes(cell.shape, 1); a++) {
    const double weight = pow(spread(k, 1 + a), 3); /* the power reaches into the corners */
    weights += weight;
    for (int i = 0; i < dim; i++)
      s.x[i] += weight / weights * (wf_mesh_node(c->mesh, cell.nodes[a])[i] - s.x[i]);
  }
  c->exact.field->evaluate(c->exact.field, s.x, t, flow);
  for (int i = 0; i < dim; i++) {
    s.speed = hypot(s.speed, flow[i]);
    s.divergence += flow[dim + 1 + i * dim + i];
    for (int j = 0; j < dim; j++)
      s.gradient = hypot(s.gradient, flow[dim + 1 + i * dim + j]);
  }
  if (wf_is_axisymmetric(&c->problem))
    s.divergence += flow[1] / s.x[1];
  return s;
}

/* A divergence counts if it is more than typed digits explain at its point, and more than
 * round-off in the flow as a whole. Values that are not finite are left to the solver. */
static bool is_solenoidal(const flow_case *c, double t, double *top_speed, failure *why) {
  const double typed_digits = 1e-5, round_off = 1e-11;
  const wf_mesh_extent extent = wf_mesh_extent_of(c->mesh);
  double top_gradient = 0, length = 0;
  sample worst = {0};
  for (int k = 0; k < POINTS; k++) {
    const sample s = take_sample(c, extent.cells, k, t);
    *top_speed = fmax(*top_speed, s.speed);
    top_gradient = fmax(top_gradient, s.gradient);
    if (fabs(s.divergence) > fmax(typed_digits * s.gradient, fabs(worst.divergence)))
      worst = s;
  }
  for (int i = 0; i < c->dim; i++)
    length = hypot(length, extent.upper[i] - extent.lower[i]);
  char when[64];
  return !(fabs(worst.divergence) > round_off * (top_gradient + *top_speed / length)) ||
         FAIL_INPUT(why, node_child(node_child(c->root, "exact"), "velocity")->where,
                    "exact.velocity is not divergence-free: its divergence is %g at %s%s. "
                    "%s would be",
                    worst.divergence, write_point(c->dim, worst.x).text, case_when(c, t, when),
                    wf_is_axisymmetric(&c->problem)
                        ? "In axisymmetric flow that includes vy/y. For any function ψ with the "
                          "factor y^2, [∂ψ/∂y / y, -∂ψ/∂x / y]"
                    : c->dim == 2 ? "For any function ψ, [∂ψ/∂y, -∂ψ/∂x]"
                                  : "The curl of any field");
}

/* At the nodes, since these lie on a curved boundary. The slack is for a mesh that only nearly fits
 * the formula: the exact velocity is used in any case. */
static bool agrees_with_exact(const flow_case *c, int boundary, const node *given, double t,
                              double top_speed, failure *why) {
  const double slack = 0.01;
  arena pool = {0};
  const wf_field *velocity = data_given(&pool, given);
  bool ok = true;
  const wf_mesh_extent extent = wf_mesh_extent_of(c->mesh);
  for (int f = 0; ok && f < extent.boundary_faces; f++) {
    const wf_face_tag face = wf_mesh_face(c->mesh, f);
    if (face.boundary != boundary)
      continue;
    for (int k = 0; ok && k < wf_face_nodes(face.corners, extent.degree); k++) {
      const double *x = wf_mesh_node(c->mesh, face.nodes[k]);
      wf_vector own, exact;
      double miss = 0;
      velocity->evaluate(velocity, x, t, own);
      c->exact_velocity->evaluate(c->exact_velocity, x, t, exact);
      for (int i = 0; i < c->dim; i++)
        miss = hypot(miss, own[i] - exact[i]);
      char when[64];
      ok = !(miss > slack * top_speed) ||
           FAIL_INPUT(why, given->where,
                      "%s is %g away from exact.velocity at %s%s; with exact.manufacture, "
                      "leave it out",
                      given->path, miss, write_point(c->dim, x).text, case_when(c, t, when));
    }
  }
  arena_release(&pool);
  return ok;
}

/* Adds a multiple of the mean of the boundary's faces' corners. */
static void add_centre(const flow_case *c, int boundary, double factor, wf_vector sum) {
  wf_vector mean = {0};
  for (int f = 0, count = 0, faces = wf_mesh_extent_of(c->mesh).boundary_faces; f < faces; f++) {
    const wf_face_tag face = wf_mesh_face(c->mesh, f);
    for (int k = 0; face.boundary == boundary && k < face.corners; k++) {
      count++;
      for (int i = 0; i < c->dim; i++)
        mean[i] += (wf_mesh_node(c->mesh, face.nodes[k])[i] - mean[i]) / count;
    }
  }
  for (int i = 0; i < c->dim; i++)
    sum[i] += factor * mean[i];
}

/* The pressure's jump is measured against its own size, and the stresses of the top speed. */
static bool repeats(const flow_case *c, int boundary, double t, double top_speed, failure *why) {
  const double typed_digits = 1e-4;
  wf_vector shift = {0};
  add_centre(c, periodic_partner(c, boundary), 1, shift);
  add_centre(c, boundary, -1, shift);
  const double stress =
      top_speed * (c->problem.density * top_speed +
                   c->problem.viscosity / hypot(hypot(shift[0], shift[1]), shift[2]));
  for (int f = 0, faces = wf_mesh_extent_of(c->mesh).boundary_faces; f < faces; f++) {
    const wf_face_tag face = wf_mesh_face(c->mesh, f);
    if (face.boundary != boundary)
      continue;
    const double *x = wf_mesh_node(c->mesh, face.nodes[0]);
    double here[MOST_VALUES], there[MOST_VALUES];
    c->exact.field->evaluate(c->exact.field, x, t, here);
    c->exact.field->evaluate(
        c->exact.field, (wf_vector){x[0] + shift[0], x[1] + shift[1], x[2] + shift[2]}, t, there);
    for (int i = 0; i <= c->dim; i++) {
      const node *given =
          node_child(node_child(c->root, "exact"), i < c->dim ? "velocity" : "pressure");
      char when[64];
      if (fabs(there[i] - here[i]) >
          typed_digits * (i < c->dim ? top_speed : stress + fabs(here[i])))
        return FAIL_INPUT(why, given->where,
                          "%s is not periodic: it changes by %g from %s on '%s' to its twin%s",
                          given->path, there[i] - here[i], write_point(c->dim, x).text,
                          c->boundaries.names[boundary], case_when(c, t, when));
    }
  }
  return true;
}

bool check_manufactured(const flow_case *c, failure *why) {
  if (!c->problem.manufactured)
    return true;
  double top_speed = 0;
  bool ok = true;
  for (int k = 0; ok && k < time_count(c); k++)
    ok = is_solenoidal(c, time_of(c, k), &top_speed, why);
  for (int k = 0; ok && k < time_count(c); k++) {
    int index = 0;
    FOR_CHILDREN(boundary, node_child(c->root, "boundaries")) {
      const node *given = node_child(boundary, "velocity");
      ok = ok && (!given || agrees_with_exact(c, index, given, time_of(c, k), top_speed, why));
      ok = ok &&
           (periodic_partner(c, index) < 0 || repeats(c, index, time_of(c, k), top_speed, why));
      index++;
    }
  }
  return ok;
}
