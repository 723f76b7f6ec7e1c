#include "solver/assembly/check_problem.h"

#include "solver/assembly/problem_data.h"
#include "solver/mesh/mapping.h"

#include <math.h>

wf_method wf_default_method(void) {
  return (wf_method){.gamma = 100, .gamma1 = 0.25, .gamma2 = 0.1, .c_dt = 0.1, .c_st = 4};
}

wf_options wf_default_options(void) {
  return (wf_options){.tolerance = 1e-9, .max_iterations = 400};
}

static bool is_positive(double value) { return value > 0 && isfinite(value); }
static bool is_size(double value) { return value >= 0 && isfinite(value); }
static bool is_choice(unsigned value, unsigned last) { return value <= last; }
static bool is_callable(const wf_field *field) { return !field || field->evaluate; }

static bool has_callable_fields(const wf_condition *condition) {
  const wf_parameter *parameters = wf_boundary_traits_of(condition->type)->parameters;
  for (int k = 0; k < WF_MAX_PARAMETERS; k++)
    if (parameters[k].name && !is_callable(condition->parameters[k]))
      return false;
  return is_callable(condition->velocity) && is_callable(condition->pressure) &&
         is_callable(condition->flow_rate);
}

wf_error wf_check_domain(const wf_problem *problem, wf_fault *fault) {
  if (!problem || !problem->mesh || !problem->conditions)
    return wf_refuse("a problem needs a mesh and conditions", fault);
  for (int b = 0; b < problem->mesh->boundary_count; b++) {
    const wf_condition *condition = &problem->conditions[b];
    if (!wf_boundary_traits_of(condition->type))
      return wf_refuse_item(b, "a condition's type is no wf_boundary_type", fault);
    if (!has_callable_fields(condition))
      return wf_refuse_item(b, "a condition's field has no `evaluate`", fault);
  }
  if (!is_choice(problem->coordinates, WF_AXISYMMETRIC))
    return wf_refuse("the coordinates are no wf_coordinates", fault);
  if (wf_is_axisymmetric(problem) && problem->mesh->dim != 2)
    return wf_refuse("an axisymmetric flow needs a mesh in two dimensions", fault);
  return WF_OK;
}

static wf_error check_lumped(const wf_problem *problem, int b, wf_fault *fault) {
  const wf_condition *on = &problem->conditions[b];
  const wf_windkessel *w = &on->windkessel;
  const wf_period *period = wf_period_of(problem->mesh, b);
  if ((on->type == WF_PERIODIC) != (period != NULL))
    return wf_refuse_item(b, "the periodic types must be those that the mesh joins", fault);
  if (period && problem->conditions[period->boundary].flow_rate &&
      problem->conditions[period->partner].flow_rate)
    return wf_refuse_item(b, "only one of two periodic partners may have a flow rate", fault);
  if (!is_size(w->resistance) || !is_size(w->capacitance) || !is_size(w->distal_resistance))
    return wf_refuse_item(b, "a Windkessel's constants must be finite and not negative", fault);
  if (w->capacitance > 0 && w->distal_resistance == 0)
    return wf_refuse_item(b, "a capacitance needs a distal resistance", fault);
  if (problem->manufactured && w->resistance + w->distal_resistance > 0)
    return wf_refuse_item(
        b,
        "a manufactured flow gives an outlet its whole pressure, and leaves none to a Windkessel",
        fault);
  return WF_OK;
}

/* NULL, or why node k of the face does not suit the coordinates. */
static const char *misplacement(const wf_problem *problem, const wf_face *face, int k) {
  const wf_mesh *mesh = problem->mesh;
  const bool is_axis = problem->conditions[face->boundary].type == WF_AXIS;
  if (!wf_is_axisymmetric(problem))
    return is_axis ? "is an axis, which only an axisymmetric flow has" : NULL;
  if (is_axis)
    return wf_is_on_axis(mesh, face, k) ? NULL : "is an axis, and so must lie on y = 0";
  if (wf_is_on_axis(mesh, face, 0) && wf_is_on_axis(mesh, face, 1))
    return "lies on y = 0, and so must be an axis";
  if (mesh->x[wf_face_node(mesh, face, k)][1] < 0 && !wf_is_on_axis(mesh, face, k))
    return "reaches below y = 0, but y is the radius";
  const wf_period *period = wf_period_of(mesh, face->boundary);
  if (period && fabs(period->shift[1]) > 1e-6 * fabs(period->shift[0]))
    return "has its periodic partner at another radius";
  return NULL;
}

/* NULL, or why period k has a rate too many or too few. One uniform force holds all the rates. */
static const char *fault_of_rate(const wf_problem *problem, int k, bool is_steady) {
  const wf_periods *all = &problem->mesh->periods;
  const wf_period_set held = wf_periods_with_rates(problem);
  wf_vector dual;
  if (held >> k & 1)
    return wf_find_dual(all, k, held & ((1U << k) - 1), dual)
               ? NULL
               : "has a flow rate in a direction that earlier rates hold already; leave it out";
  return is_steady && wf_find_dual(all, k, held, dual) && wf_slides_along(problem, all->at[k].shift)
             ? "lets a steady flow pass at any speed, since no wall holds it back; give it a flow "
               "rate, which may be 0"
             : NULL;
}

static wf_error check_rates(const wf_problem *problem, bool is_steady, wf_fault *fault) {
  const wf_mesh *mesh = problem->mesh;
  for (int k = 0; k < mesh->periods.count; k++) {
    const wf_period *period = &mesh->periods.at[k];
    wf_fault found = {.index = problem->conditions[period->partner].flow_rate ? period->partner
                                                                              : period->boundary,
                      .reason = fault_of_rate(problem, k, is_steady)};
    if (!found.reason)
      continue;
    const wf_face *face = mesh->faces;
    while (face->boundary != found.index)
      face++;
    wf_copy(found.x, mesh->x[wf_face_node(mesh, face, 0)]);
    return wf_fail(WF_MISPLACED, found, fault);
  }
  return WF_OK;
}

wf_error wf_check_boundaries(const wf_problem *problem, wf_time time, wf_fault *fault) {
  if (wf_check_domain(problem, fault))
    return WF_INVALID_ARGUMENT;
  const wf_mesh *mesh = problem->mesh;
  for (int b = 0; b < mesh->boundary_count; b++)
    if (check_lumped(problem, b, fault))
      return WF_INVALID_ARGUMENT;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++)
    for (int k = 0; k < wf_face_node_count(mesh, face); k++) {
      const double *x = mesh->x[wf_face_node(mesh, face, k)];
      const wf_fault found = {.index = face->boundary,
                              .x = {x[0], x[1], x[2]},
                              .reason = misplacement(problem, face, k)};
      if (found.reason)
        return wf_fail(WF_MISPLACED, found, fault);
    }
  return check_rates(problem, time.steps == 0, fault);
}

static wf_error check_method(const wf_method *m, wf_fault *fault) {
  if (!is_size(m->gamma) || !is_size(m->gamma1) || !is_size(m->gamma2) || !is_size(m->c_dt) ||
      !is_size(m->c_st))
    return wf_refuse("the method's constants must be finite and not negative", fault);
  if (!is_choice(m->enforcement, WF_DIRICHLET) || !is_choice(m->balance, WF_UNBALANCED) ||
      !is_choice(m->normals, WF_SMOOTH_NORMALS) || !is_choice(m->cell_size, WF_SIZE_BY_DIAMETER) ||
      !is_choice(m->equations, WF_STOKES))
    return wf_refuse("a choice of the method is outside its enum", fault);
  return WF_OK;
}

wf_error wf_check_method(const wf_method *method, wf_fault *fault) {
  if (!method)
    return wf_refuse("there is no method", fault);
  if (check_method(method, fault))
    return WF_INVALID_ARGUMENT;
  return method->gamma1 > 0
             ? WF_OK
             : wf_refuse("method.gamma1 must be positive, to stabilise the pressure", fault);
}

/* θ needs a positive part that does not come from the speed. */
static wf_error check_time(const wf_problem *problem, wf_time time, wf_fault *fault) {
  const double friction = problem->method.c_st * problem->viscosity;
  if (time.steps == 0)
    return is_positive(friction)
               ? WF_OK
               : wf_refuse("a steady problem needs a positive viscosity and method.c_st", fault);
  if (!is_choice(time.scheme, WF_IMPLICIT_EULER))
    return wf_refuse("the time's scheme is no wf_scheme", fault);
  if (time.steps < 0 || !is_positive(time.end / time.steps))
    return wf_refuse("the time needs positive steps and a positive, finite end", fault);
  if (!is_positive(hypot(problem->method.c_dt / (time.end / time.steps), friction)))
    return wf_refuse("method.c_dt, or the viscosity and method.c_st, must be positive", fault);
  return WF_OK;
}

wf_error wf_check_problem(const wf_problem *problem, wf_time time, wf_fault *fault) {
  if (wf_check_boundaries(problem, time, fault) || check_method(&problem->method, fault))
    return WF_INVALID_ARGUMENT;
  if (!is_positive(problem->density))
    return wf_refuse("the density must be positive and finite", fault);
  if (!is_size(problem->viscosity))
    return wf_refuse("the viscosity must be finite and not negative", fault);
  if (!is_callable(problem->force) || !is_callable(problem->manufactured))
    return wf_refuse("the force or the manufactured flow has no `evaluate`", fault);
  if (!is_choice(problem->instructions, WF_PORTABLE_INSTRUCTIONS))
    return wf_refuse("the instructions are no wf_instructions", fault);
  return check_time(problem, time, fault);
}

wf_error wf_take_options(const wf_options *given, wf_options *taken, wf_fault *fault) {
  *taken = given ? *given : wf_default_options();
  if (!is_positive(taken->tolerance) || taken->max_iterations < 1)
    return wf_refuse("the tolerance and max_iterations must be positive", fault);
  if (!is_callable(taken->initial_velocity) || !is_callable(taken->initial_pressure))
    return wf_refuse("the first velocity or pressure has no `evaluate`", fault);
  if (taken->monitor && !taken->monitor->step)
    return wf_refuse("the monitor has no `step`", fault);
  if (taken->cancellation && !taken->cancellation->is_requested)
    return wf_refuse("the cancellation has no `is_requested`", fault);
  if (!is_choice(taken->linear, WF_MULTIGRID))
    return wf_refuse("the linear solver is no wf_linear_solver", fault);
  return WF_OK;
}
