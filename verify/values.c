#include "verify/values.h"

#include <math.h>

typedef struct {
  double energy;
  wf_boundary_values *boundaries;
  wf_sample *probes;
  wf_error_norms errors;
} measurements;

static const char axes[] = "xyz";

static measurements no_measurements(flow_case *c) {
  return (measurements){
      .boundaries = arena_allocate(&c->pool, c->boundaries.count, sizeof(wf_boundary_values)),
      .probes =
          arena_allocate(&c->pool, node_count(node_child(c->root, "probes")), sizeof(wf_sample))};
}

#define ADD(value, ...) name_list_add(&c->pool, values, arena_format(&c->pool, __VA_ARGS__), value)

static void name_errors(flow_case *c, const wf_error_norms *errors, name_list *values) {
  const double *h1 = errors->velocity_h1, *l2 = errors->velocity_l2;
  if (c->exact.pressure)
    ADD(errors->pressure_l2, "error.pressure_l2");
  ADD(hypot(hypot(h1[0], h1[1]), h1[2]), "error.velocity_h1");
  ADD(hypot(hypot(l2[0], l2[1]), l2[2]), "error.velocity_l2");
  for (int i = 0; i < CASE_DIMENSION; i++) {
    ADD(h1[i], "error.v%c_h1", axes[i]);
    ADD(l2[i], "error.v%c_l2", axes[i]);
  }
}

static void name_measurements(flow_case *c, const measurements *m, name_list *values) {
  ADD(m->energy, "energy");
  for (int b = 0; b < c->boundaries.count; b++) {
    const char *name = c->boundaries.names[b];
    ADD(m->boundaries[b].flux, "flux.%s", name);
    ADD(m->boundaries[b].backflow, "backflow.%s", name);
    ADD(m->boundaries[b].leak, "leak.%s", name);
    for (int i = 0; c->problem.conditions[b].type == WF_WALL && i < CASE_DIMENSION; i++)
      ADD(m->boundaries[b].force[i], "force.%s.%c", name, axes[i]);
  }
  const wf_sample *sample = m->probes;
  FOR_CHILDREN(probe, node_child(c->root, "probes")) {
    ADD(sample->pressure, "probe.%s.p", probe->name);
    for (int i = 0; i < CASE_DIMENSION; i++)
      ADD(sample->velocity[i], "probe.%s.v%c", probe->name, axes[i]);
    sample++;
  }
  if (c->exact.velocity)
    name_errors(c, &m->errors, values);
}

static bool add_outputs(flow_case *c, name_list *values, failure *why) {
  FOR_CHILDREN(output, node_child(c->root, "outputs")) {
    if (name_list_find(values, output->name) >= 0 ||
        name_list_find(&c->constants, output->name) >= 0)
      return FAIL_INPUT(why, output->where, "%s: a value or a constant has that name already",
                        output->path);
    const formula *f = formula_parse(&c->pool, output->text, (formula_scope){&c->constants, values},
                                     output->where, output->path, why);
    if (!f)
      return false;
    name_list_add(&c->pool, values, output->name, formula_evaluate(f, values->values));
  }
  return true;
}

static bool check_expectation(flow_case *c, const node *expect, const name_list *values,
                              failure *why) {
  if (name_list_find(values, expect->name) < 0)
    return FAIL_INPUT(why, expect->where, "expect: the case has no value '%s'%s", expect->name,
                      name_list_hint(&c->pool, values, expect->name));
  const node *value = node_child(expect, "value"), *within = node_child(expect, "within");
  if (!expect->first || !value != !within)
    return FAIL_INPUT(why, expect->where, "%s needs value with within, or below, or above",
                      expect->path);
  if (value && within->choice && value->number == 0)
    return FAIL_INPUT(why, within->where, "%s: a percentage of 0 is 0; give an absolute tolerance",
                      within->path);
  return true;
}

bool check_value_names(flow_case *c, failure *why) {
  const measurements none = no_measurements(c);
  name_list values = {0};
  name_measurements(c, &none, &values);
  if (!add_outputs(c, &values, why))
    return false;
  FOR_CHILDREN(expect, node_child(c->root, "expect"))
    if (!check_expectation(c, expect, &values, why))
      return false;
  return true;
}

static bool locate(const flow_case *c, const node *probe, wf_location *location, failure *why) {
  wf_vector x;
  case_point(probe, x);
  return wf_mesh_locate(c->mesh, x, location) ||
         FAIL_INPUT(why, probe->where, "%s: (%g, %g) is outside the domain", probe->path, x[0],
                    x[1]);
}

bool check_measurable(flow_case *c, failure *why) {
  FOR_CHILDREN(probe, node_child(c->root, "probes"))
    if (!locate(c, probe, &(wf_location){0}, why))
      return false;
  if (!c->exact.velocity)
    return true;
  const size_t nodes = wf_mesh_measure(c->mesh).nodes;
  const double *rest = arena_allocate(&c->pool, nodes, (CASE_DIMENSION + 1) * sizeof *rest);
  wf_fault fault = {0};
  wf_error_norms norms;
  const wf_error error = wf_measure_errors(&c->problem, rest, &c->exact, &norms, &fault);
  return !error || case_explain(c, error, &fault, why);
}

bool measure_values(flow_case *c, const double u[], name_list *values, failure *why) {
  measurements m = no_measurements(c);
  wf_sample *sample = m.probes;
  FOR_CHILDREN(probe, node_child(c->root, "probes")) {
    wf_location location;
    if (!locate(c, probe, &location, why))
      return false;
    *sample++ = wf_probe(c->mesh, u, &location);
  }
  wf_fault fault = {0};
  wf_error error = wf_energy(&c->problem, u, &m.energy);
  if (!error)
    error = wf_measure_boundaries(&c->problem, u, m.boundaries, &fault);
  if (!error && c->exact.velocity)
    error = wf_measure_errors(&c->problem, u, &c->exact, &m.errors, &fault);
  if (error)
    return case_explain(c, error, &fault, why);
  *values = (name_list){0};
  name_measurements(c, &m, values);
  return add_outputs(c, values, why);
}
