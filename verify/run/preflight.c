#include "verify/run/preflight.h"

#include "verify/case/solver_errors.h"
#include "verify/measure/profile.h"
#include "verify/tabulated/coverage.h"

bool preflight_points(const flow_case *c, failure *why) {
  arena pool = {0};
  bool ok = true;
  FOR_CHILDREN(probe, node_child(c->root, "probes")) {
    profile p = profile_of_probe(&pool, probe);
    ok = ok && profile_locate(&p, c->mesh, why);
  }
  FOR_CHILDREN(line, node_child(c->root, "profiles")) {
    profile p;
    ok = ok && profile_of_line(&pool, line, &p, why) && profile_locate(&p, c->mesh, why);
  }
  arena_release(&pool);
  return ok;
}

/* A stepper tries the data as it is created. */
static wf_error try_data(const flow_case *c, wf_fault *fault) {
  wf_stepper *stepper = NULL;
  const wf_error error =
      wf_stepper_create(&c->problem, c->time, &c->options, NULL, &stepper, fault);
  wf_stepper_destroy(stepper);
  return error;
}

/* A trial costs less than a step, so this adds little to a run. */
static wf_error try_exact(const flow_case *c, wf_fault *fault) {
  enum { MOST_TRIALS = 16, LEAST_STRIDE = 32 };
  const int steps = c->time.steps;
  const int stride = steps > MOST_TRIALS * LEAST_STRIDE ? steps / MOST_TRIALS : LEAST_STRIDE;
  wf_error error = WF_OK;
  for (int k = stride; !error && k < steps; k += stride)
    error = wf_exact_try(&c->exact, c->mesh, c->time.end * k / steps, fault);
  return error;
}

bool preflight_steps(const flow_case *c, failure *why) {
  wf_fault fault = {0};
  wf_error error = c->time.steps && c->steady_viscosity > 0 ? try_data(c, &fault) : WF_OK;
  if (!error && c->exact.field)
    error = try_exact(c, &fault);
  return !error || case_explain(c, error, &fault, why);
}

bool preflight_tables(flow_case *c, failure *why) {
  static const char *const at_each_step[] = {"boundaries", "force", "exact"};
  const name_list variables = field_variables(&c->pool);
  for (int k = 0; k < COUNT(at_each_step); k++)
    if (!tables_cover_fields(node_child(c->root, at_each_step[k]), &variables, c->time, why))
      return false;
  return true;
}
