#include "verify/case/manufactured.h"

#include "verify/case/conditions.h"
#include "verify/case/divergence.h"
#include "verify/case/formula_fields.h"

#include <math.h>

bool manufacture_data(flow_case *c, failure *why) {
  const node *exact = node_child(c->root, "exact");
  c->problem.manufactured = c->exact.field;
  c->problem.force = data_of_force(&c->pool, exact, &c->problem, why);
  for (wf_condition *on = c->conditions; on < c->conditions + c->boundaries.count; on++) {
    /* A closed boundary that takes no velocity from the user still needs this flow's v·n. */
    const wf_boundary_traits *traits = wf_boundary_traits_of(on->type);
    on->velocity = traits->takes_velocity || !(traits->is_open || traits->is_interior)
                       ? c->exact_velocity
                       : NULL;
    on->pressure = NULL;
  }
  return c->problem.force != NULL;
}

static double time_of(const flow_case *c, int k) { return sampled_time(c->time.end, k); }

static int time_count(const flow_case *c) { return c->time.steps ? SAMPLED_TIMES : 1; }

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
    ok = check_divergence(c, time_of(c, k), &top_speed, why);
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
