#include "verify/measure/values.h"

#include "verify/base/numbers.h"
#include "verify/case/formula_fields.h"
#include "verify/case/solver_errors.h"
#include "verify/measure/outputs.h"

#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <string.h>

/* Whether a stored case may use the name for something else, which then keeps it. */
static bool is_taken(const measurements *m, const char *name) {
  return node_child(node_child(m->c->root, "outputs"), name) ||
         name_list_find(&m->values, name) >= 0;
}

/* Sets the next value. Its name is made only the first time. */
PRINTF_LIKE(4, 5)
static void put(measurements *m, double value, double scale, const char *format, ...) {
  if (m->offered == m->offer_count) {
    va_list arguments;
    va_start(arguments, format);
    const char *name = arena_vformat(&m->c->pool, format, arguments);
    va_end(arguments);
    const bool is_left_out = m->gives_way && is_taken(m, name);
    *APPEND(&m->c->pool, m->is_left_out, m->offer_count) = is_left_out;
    if (!is_left_out)
      add_value_name(m, name);
  }
  if (m->is_left_out[m->offered++])
    return;
  m->scales[m->filled] = scale;
  m->values.values[m->filled++] = value;
}

static void put_vector(measurements *m, const wf_vector v, double scale, const char *name,
                       const char *part) {
  for (int i = 0; i < m->c->dim; i++)
    put(m, v[i], scale, "%s%s.%s", name, part, axis_names[i]);
}

/* The state that a run goes on from has been taken in before. */
static void accumulate(measurements *m, const wf_solution *s) {
  if (s->steps > 0 && s->steps < m->past.states)
    return;
  m->past.states = s->steps + 1;
  m->past.flow = scales_of_flow(m->c, s, &m->past.flow);
  if (s->steps == 0) {
    m->past.first_energy = s->energy.total;
  } else {
    m->past.mean_energy += (s->energy.total - m->past.mean_energy) / s->steps;
    m->past.energy_moment += (s->energy.total - m->past.energy_moment) * 2 / (s->steps + 1);
  }
}

static void put_budgets(measurements *m, const wf_solution *s) {
  const flow_scales *of = &m->past.flow;
  const bool is_transient = m->c->time.steps > 0;
  put(m, s->energy.total, of->energy, "energy");
  if (is_transient) {
    put(m, m->past.first_energy, of->energy, "energy.initial");
    put(m, m->past.mean_energy, of->energy, "energy.mean");
    put(m, m->past.energy_moment, of->energy, "energy.moment");
    put(m, s->energy.rate, of->power + of->energy * of->frequency, "energy.rate");
  }
  put(m, s->energy.work, of->power, "energy.work");
  put(m, s->energy.viscous, of->viscous_power, "dissipation.viscous");
  put(m, s->energy.boundary, of->power, "dissipation.boundary");
  put(m, s->energy.stabilisation, of->power, "dissipation.stabilisation");
  put(m, s->energy.convection, of->power, "dissipation.convection");
  if (is_transient)
    put(m, s->energy.time_scheme, of->power + of->energy * of->frequency,
        "dissipation.time_scheme");
  put(m, s->energy.imbalance, 1, "energy.imbalance");
  put_vector(m, s->momentum.total, of->momentum, "momentum", "");
  if (is_transient)
    put_vector(m, s->momentum.rate, of->force + of->momentum * of->frequency, "momentum", ".rate");
  put_vector(m, s->momentum.force, of->force, "momentum", ".force");
  put_vector(m, s->momentum.boundary, of->force, "momentum", ".boundary");
  put_vector(m, s->momentum.stabilisation, of->force, "momentum", ".stabilisation");
  put(m, s->momentum.imbalance, 1, "momentum.imbalance");
}

static void put_boundaries(measurements *m, const wf_solution *s) {
  const flow_scales *of = &m->past.flow;
  for (int b = 0; b < m->c->boundaries.count; b++) {
    const char *name = m->c->boundaries.names[b];
    const wf_boundary_values *on = &s->boundaries[b];
    if (m->c->conditions[b].type == WF_AXIS)
      continue;
    put(m, on->flux, of->velocity * on->size, "flux.%s", name);
    put(m, on->backflow, of->velocity * on->size, "backflow.%s", name);
    put(m, on->leak, of->velocity * sqrt(on->size), "leak.%s", name);
    if (traits_of_boundary(m->c, b)->is_solid)
      put(m, largest_oscillation(&m->walls[b], s->u), of->velocity, "oscillation.%s", name);
    if (traits_of_boundary(m->c, b)->has_force)
      put_vector(m, on->force, of->pressure * on->size, "force.", name);
  }
}

/* In two dimensions a moment has only its z. */
static void put_load(measurements *m, const wf_boundary_values *on, const node *boundary) {
  const double scale = m->past.flow.pressure * on->size;
  for (int i = 0; i < m->c->dim; i++)
    put(m, on->force[i] - on->viscous_force[i], scale, "force.%s.pressure.%s", boundary->name,
        axis_names[i]);
  for (int i = 0; i < m->c->dim; i++)
    put(m, on->viscous_force[i], scale, "force.%s.viscous.%s", boundary->name, axis_names[i]);
  wf_vector about;
  case_point(node_child(boundary, "moment_about"), about);
  const double arm = m->reach + hypot(hypot(about[0], about[1]), about[2]);
  for (int i = m->c->dim == 2 ? 2 : 0; i < WF_MAX_DIM; i++) {
    const int j = (i + 1) % 3, k = (i + 2) % 3;
    put(m, on->moment[i] - (about[j] * on->force[k] - about[k] * on->force[j]), scale * arm,
        "moment.%s.%s", boundary->name, axis_names[i]);
  }
}

static void put_loads(measurements *m, const wf_solution *s) {
  int b = 0;
  FOR_CHILDREN(boundary, node_child(m->c->root, "boundaries")) {
    const wf_boundary_values *on = &s->boundaries[b];
    const wf_condition *condition = &m->c->conditions[b];
    const double pressure = m->past.flow.pressure;
    if (condition->type != WF_AXIS) {
      put(m, on->size, on->size, "area.%s", boundary->name);
      put(m, on->size > 0 ? on->pressure / on->size : 0, pressure, "pressure.%s", boundary->name);
    }
    if (condition->flow_rate)
      put(m, on->lumped_pressure, pressure, "pressure_drop.%s", boundary->name);
    if (node_child(boundary, "resistance") || node_child(boundary, "distal_resistance"))
      put(m, on->lumped_pressure, pressure, "windkessel.%s", boundary->name);
    if (traits_of_boundary(m->c, b++)->has_force)
      put_load(m, on, boundary);
  }
}

static void put_profile(measurements *m, const profile *p, double level) {
  const char *name = p->origin->name;
  for (int k = 0; k <= m->c->dim; k++) {
    const profile_summary summary = profile_summarise(p, k);
    const double scale = k ? m->past.flow.velocity : m->past.flow.pressure;
    put(m, summary.least + (k ? 0 : level), scale, "profile.%s.%s.min", name, component_names[k]);
    put(m, summary.most + (k ? 0 : level), scale, "profile.%s.%s.max", name, component_names[k]);
    put(m, summary.variation, scale * p->count, "profile.%s.%s.variation", name,
        component_names[k]);
  }
  /* Along a line where the fluid rests, this is a ratio of round-off to round-off. */
  put(m, profile_asymmetry(p), 1 / fmax(profile_top_speed(p) / m->past.flow.velocity, DBL_EPSILON),
      "profile.%s.asymmetry", name);
}

/* The lines hold the gauge pressure. */
static void put_samples(measurements *m, double level) {
  for (int n = 0; n < m->probe_count; n++)
    for (int k = 0; k <= m->c->dim; k++)
      put(m, m->lines[n].values[k][0] + (k ? 0 : level),
          k ? m->past.flow.velocity : m->past.flow.pressure, "probe.%s.%s",
          m->lines[n].origin->name, component_names[k]);
  for (int k = m->probe_count; k < m->line_count; k++)
    put_profile(m, &m->lines[k], level);
}

/* The exact pressure has the level in it, and so its round-off. */
static void put_errors(measurements *m, const wf_norms *errors, const wf_solution *s) {
  const double volume = s->volume;
  const double pressure = m->past.flow.pressure + round_off_in(s->pressure_level) / wf_resolution;
  const double *h1 = errors->velocity_h1, *l2 = errors->velocity_l2;
  const double l2_scale = m->past.flow.velocity * sqrt(volume),
               h1_scale = l2_scale / m->past.flow.cell_size;
  if (m->c->exact_pressure)
    put(m, errors->pressure_l2, pressure * sqrt(volume), "error.pressure_l2");
  put(m, hypot(hypot(h1[0], h1[1]), h1[2]), h1_scale, "error.velocity_h1");
  put(m, hypot(hypot(l2[0], l2[1]), l2[2]), l2_scale, "error.velocity_l2");
  for (int i = 0; i < m->c->dim; i++) {
    put(m, h1[i], h1_scale, "error.v%s_h1", axis_names[i]);
    put(m, l2[i], l2_scale, "error.v%s_l2", axis_names[i]);
  }
}

/* All values but the outputs. */
static void put_measurements(measurements *m, const wf_solution *s, const wf_norms *errors) {
  m->filled = m->offered = 0;
  m->gives_way = false;
  if (m->c->time.steps)
    put(m, s->time, s->time, "t");
  put_budgets(m, s);
  put(m, s->top_speed, m->past.flow.velocity, "speed.max");
  put_boundaries(m, s);
  put_samples(m, s->pressure_level);
  if (m->c->exact.field)
    put_errors(m, errors, s);
  m->gives_way = true; /* the first release had none of the rest */
  put_loads(m, s);
}

bool name_values(measurements *m, flow_case *c, failure *why) {
  *m = (measurements){.c = c, .probe_count = node_count(node_child(c->root, "probes"))};
  FOR_CHILDREN(probe, node_child(c->root, "probes"))
    *APPEND(&c->pool, m->lines, m->line_count) = profile_of_probe(&c->pool, probe);
  FOR_CHILDREN(line, node_child(c->root, "profiles"))
    if (!profile_of_line(&c->pool, line, APPEND(&c->pool, m->lines, m->line_count), why))
      return false;
  m->walls = arena_allocate(&c->pool, c->boundaries.count, sizeof *m->walls);
  const wf_solution none = {
      .boundaries = arena_allocate(&c->pool, c->boundaries.count, sizeof(wf_boundary_values))};
  put_measurements(m, &none, &(wf_norms){0});
  return parse_outputs(m, why);
}

static bool measure_errors(const flow_case *c, const double u[], double t, wf_norms *norms,
                           failure *why) {
  wf_fault fault = {0};
  const wf_error error =
      c->exact.field ? wf_measure_errors(&c->problem, u, t, &c->exact, norms, &fault) : WF_OK;
  return !error || case_explain(c, error, &fault, why);
}

bool measurements_create(measurements *m, flow_case *c, failure *why) {
  if (!name_values(m, c, why))
    return false;
  for (int k = 0; k < m->line_count; k++)
    if (!profile_locate(&m->lines[k], c->mesh, why))
      return false;
  find_wall_edges(c, m->walls);
  const wf_mesh_extent box = wf_mesh_extent_of(c->mesh);
  for (int i = 0; i < c->dim; i++)
    m->reach = hypot(m->reach, fmax(fabs(box.lower[i]), fabs(box.upper[i])));
  if (!c->exact.field)
    return true;
  wf_fault fault = {0};
  wf_error error = wf_exact_try(&c->exact, c->mesh, c->time.end, &fault);
  if (!error && c->time.steps > 1 && !data_vary_in_time(c->exact.field))
    error = wf_exact_keep(&c->exact, c->mesh, &fault);
  return !error || case_explain(c, error, &fault, why);
}

static void add_pressure_level(measurements *m, const wf_solution *s, const wf_norms *errors) {
  put_measurements(m, s, errors);
  for (int at = 0; at < m->values.count; at++) {
    if (at >= m->filled)
      put_output_with_level(m, m->outputs[at - m->filled], at);
    m->level_parts[at] = fabs(m->values.values[at] - m->gauge[at]);
  }
  for (profile *p = m->lines; p < m->lines + m->line_count; p++)
    for (int n = 0; n < p->count; n++)
      p->values[0][n] += s->pressure_level;
}

bool measure_solution(measurements *m, const wf_solution *solution, failure *why) {
  wf_norms errors = {0};
  /* An exact solution may be singular at the start, as that of an impulsive one is. */
  const bool is_start = m->c->time.steps && solution->steps == 0;
  if (!measure_errors(m->c, solution->u, solution->time, &errors, is_start ? &(failure){0} : why)) {
    if (!is_start)
      return false;
    errors = (wf_norms){{NAN, NAN, NAN}, {NAN, NAN, NAN}, NAN};
  }
  const wf_solution *gauge = solution->gauge ? solution->gauge : solution;
  for (int k = 0; k < m->line_count; k++)
    profile_sample(&m->lines[k], m->c->mesh, gauge->u);
  accumulate(m, gauge);
  put_measurements(m, gauge, &errors);
  for (int k = 0; k < m->output_count; k++)
    m->values.values[m->filled++] = formula_evaluate(m->outputs[k], m->values.values);
  memcpy(m->gauge, m->values.values, m->values.count * sizeof *m->gauge);
  if (solution->gauge)
    add_pressure_level(m, solution, &errors);
  return true;
}

const double *measurement_scales(const measurements *m) {
  for (int k = 0, at = m->values.count - m->output_count; k < m->output_count; k++, at++)
    m->scales[at] = scale_of_output(m, m->outputs[k], at);
  return m->scales;
}

void append_value(measurements *m, const char *name, measured_value v) {
  const int at = m->values.count;
  add_value_name(m, name);
  m->values.values[at] = v.value;
  m->gauge[at] = v.gauge;
  m->scales[at] = v.scale;
  m->level_parts[at] = fabs(v.value - v.gauge);
}
