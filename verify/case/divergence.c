#include "verify/case/divergence.h"

#include "verify/case/formula_fields.h"
#include "verify/case/warnings.h"

#include <math.h>

enum { POINTS = 4096 };

/* Evenly spread in (0, 1), and in step with no period that a user would choose. */
static double spread(int k, int direction) {
  static const double primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23};
  return fmod((k + 1) * sqrt(primes[direction]), 1);
}

double sampled_time(double end, int k) { return end * (k ? spread(k, 0) : 1); }

typedef struct {
  wf_vector x;
  double t, speed, gradient, divergence;
} sample;

/* Values that are not finite are left out, for the solver to find. */
typedef struct {
  int sheared, divergent; /* the samples with a gradient, and those of them with a divergence */
  double top_speed, top_gradient;
  sample worst;
} survey;

/* A divergence counts if it is more than typed digits explain at its point. */
static void add_sample(const flow_case *c, sample s, survey *all) {
  const double typed_digits = 1e-5;
  const int dim = c->dim;
  double flow[MOST_VALUES];
  c->exact.field->evaluate(c->exact.field, s.x, s.t, flow);
  for (int i = 0; i < dim; i++) {
    s.speed = hypot(s.speed, flow[i]);
    s.divergence += flow[dim + 1 + i * dim + i];
    for (int j = 0; j < dim; j++)
      s.gradient = hypot(s.gradient, flow[dim + 1 + i * dim + j]);
  }
  if (wf_is_axisymmetric(&c->problem)) {
    s.divergence += flow[1] / s.x[1];
    s.gradient = hypot(s.gradient, flow[1] / s.x[1]);
  }
  if (!isfinite(s.speed) || !isfinite(s.gradient))
    return;
  all->top_speed = fmax(all->top_speed, s.speed);
  all->top_gradient = fmax(all->top_gradient, s.gradient);
  all->sheared += s.gradient > 0;
  if (fabs(s.divergence) <= typed_digits * s.gradient)
    return;
  all->divergent++;
  if (fabs(s.divergence) > fabs(all->worst.divergence))
    all->worst = s;
}

/* It must also be more than round-off in the flow as a whole, which fills the box. */
static bool found_divergence(const flow_case *c, const survey *all, const wf_mesh_extent *box) {
  const double round_off = 1e-11;
  double length = 0;
  for (int i = 0; i < c->dim; i++)
    length = hypot(length, box->upper[i] - box->lower[i]);
  return fabs(all->worst.divergence) > round_off * (all->top_gradient + all->top_speed / length);
}

static place place_of_velocity(const flow_case *c) {
  return node_child(node_child(c->root, "exact"), "velocity")->where;
}

static bool refuse(const flow_case *c, sample worst, const char *when, failure *why) {
  return FAIL_INPUT(why, place_of_velocity(c),
                    "exact.velocity is not divergence-free: its divergence is %g at %s%s. "
                    "%s would be",
                    worst.divergence, write_point(c->dim, worst.x).text, when,
                    wf_is_axisymmetric(&c->problem)
                        ? "In axisymmetric flow that includes vy/y. For any function ψ with the "
                          "factor y^2, [∂ψ/∂y / y, -∂ψ/∂x / y]"
                    : c->dim == 2 ? "For any function ψ, [∂ψ/∂y, -∂ψ/∂x]"
                                  : "The curl of any field");
}

/* The k-th of POINTS points, which cover all of the mesh. */
static sample sample_in_mesh(const flow_case *c, int cells, int k, double t) {
  const wf_cell cell = wf_mesh_cell(c->mesh, (int)((k + spread(k, 0)) / POINTS * cells));
  sample s = {.t = t};
  double weights = 0;
  for (int a = 0; a < wf_shape_nodes(cell.shape, 1); a++) {
    const double weight = pow(spread(k, 1 + a), 3); /* the power reaches into the corners */
    weights += weight;
    for (int i = 0; i < c->dim; i++)
      s.x[i] += weight / weights * (wf_mesh_node(c->mesh, cell.nodes[a])[i] - s.x[i]);
  }
  return s;
}

bool check_divergence(const flow_case *c, double t, double *top_speed, failure *why) {
  const wf_mesh_extent extent = wf_mesh_extent_of(c->mesh);
  survey all = {.top_speed = *top_speed};
  for (int k = 0; k < POINTS; k++)
    add_sample(c, sample_in_mesh(c, extent.cells, k, t), &all);
  *top_speed = all.top_speed;
  char when[64];
  return !found_divergence(c, &all, &extent) || refuse(c, all.worst, case_when(c, t, when), why);
}

/* The box of the grid, and in a direction that it lacks, this far around the origin. */
static wf_mesh_extent box_of(const flow_case *c, double reach) {
  const node *mesh = node_child(c->root, "mesh");
  wf_mesh_extent box = {0};
  for (int i = 0; i < c->dim; i++) {
    const node *lines = node_child(node_child(mesh, "grid"), axis_names[i]);
    box.lower[i] = lines ? lines->first->number * node_child(mesh, "scale")->number
                   : i == VARIABLE_Y && wf_is_axisymmetric(&c->problem) ? 0
                                                                        : -reach;
    box.upper[i] = reach;
    FOR_CHILDREN(line, lines)
      box.upper[i] = line->number * node_child(mesh, "scale")->number;
  }
  return box;
}

static survey survey_box(const flow_case *c, const wf_mesh_extent *box) {
  survey all = {0};
  for (int k = 0; k < POINTS; k++) {
    sample s = {.t = sampled_time(c->time.end > 0 ? c->time.end : 1, k)};
    for (int i = 0; i < c->dim; i++)
      s.x[i] = box->lower[i] + spread(k, 1 + i) * (box->upper[i] - box->lower[i]);
    add_sample(c, s, &all);
  }
  return all;
}

bool check_divergence_without_mesh(flow_case *c, failure *why) {
  static const double reaches[] = {1, 1e2, 1e-3, 1e4, 1e-6}; /* until one shows the flow */
  const double nearly_all = 0.9;
  wf_mesh_extent box;
  survey all = {0};
  for (int k = 0; all.sheared == 0 && k < COUNT(reaches); k++) {
    box = box_of(c, reaches[k]);
    all = survey_box(c, &box);
  }
  if (!found_divergence(c, &all, &box))
    return true;
  const char *when = data_vary_in_time(c->exact_velocity)
                         ? arena_format(&c->pool, " when t = %g", all.worst.t)
                         : "";
  if (node_child(node_child(c->root, "mesh"), "grid") || all.divergent > nearly_all * all.sheared)
    return refuse(c, all.worst, when, why);
  case_warn(c, place_of_velocity(c),
            "exact.velocity is not divergence-free everywhere: its divergence is %g at %s%s. If "
            "that lies outside your domain, give the domain's box as mesh.grid",
            all.worst.divergence, write_point(c->dim, all.worst.x).text, when);
  return true;
}
