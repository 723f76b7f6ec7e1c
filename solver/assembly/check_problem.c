#include "solver/assembly/check_problem.h"

#include "solver/mesh/mesh.h"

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
  return is_callable(condition->velocity) && is_callable(condition->pressure);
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
  return WF_OK;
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
  if (wf_check_domain(problem, fault) || check_method(&problem->method, fault))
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
