#include "verify/judge/reading.h"

#include "verify/base/numbers.h"
#include "verify/case/read.h"
#include "verify/foreign/norms.h"
#include "verify/formula/formula.h"
#include "verify/judge/solver_values.h"

const char divergence_name[] = "error.divergence_l2";
const char *const l2_error_names[] = {"error.velocity_l2", "error.pressure_l2"};
const char *const nodal_error_names[] = {"error.nodal_velocity_l2", "error.nodal_pressure_l2"};

/* What a solver's arithmetic and ours leave of a number, relative to its size. */
static const double round_off = 1e-13;

static void put(arena *pool, file_reading *r, const char *name, double value,
                struct uncertainty u) {
  int count = r->values.count;
  *APPEND(pool, r->uncertainties, count) = u;
  name_list_add(pool, &r->values, name, value);
}

double value_of_reading(const file_reading *r, const char *name) {
  const int k = name_list_find(&r->values, name);
  return k < 0 ? NAN : r->values.values[k];
}

bool is_unsteady_flow(const flow_case *c) { return exact_varies_in_time(c) || c->time.end > 0; }

/* ---- Errors ---- */

/* Without an exact flow, the norms are taken against this one. */
struct rest {
  wf_field field;
  int width;
};

static void evaluate_rest(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)x, (void)t;
  memset(values, 0, ((const struct rest *)self)->width * sizeof *values);
}

static void put_errors(flow_case *c, file_reading *r) {
  const foreign_errors *e = &r->errors;
  const double cell_size = pow(r->file.volume / r->file.cells, 1.0 / r->file.dim);
  const double size = e->reference.velocity_l2 + e->error.velocity_l2;
  const struct uncertainty l2 = {round_off * size, e->rounding.velocity_l2},
                           h1 = {round_off * size / cell_size, e->rounding.velocity_h1};
  const double level = fabs(e->pressure_offset) * sqrt(r->file.volume);
  const struct uncertainty pressure = {round_off * e->reference.pressure_l2 + round_off_in(level),
                                       e->rounding.pressure_l2};
  const bool has_pressure = c->exact_pressure && r->file.pressure.name;
  if (c->exact_velocity) {
    put(&c->pool, r, l2_error_names[THE_VELOCITY], e->error.velocity_l2, l2);
    put(&c->pool, r, "error.velocity_h1", e->error.velocity_h1, h1);
  }
  if (has_pressure)
    put(&c->pool, r, l2_error_names[THE_PRESSURE], e->error.pressure_l2, pressure);
  put(&c->pool, r, divergence_name, e->divergence_l2, h1);
  if (c->exact_velocity && isfinite(e->nodal.velocity_l2))
    put(&c->pool, r, nodal_error_names[THE_VELOCITY], e->nodal.velocity_l2, l2);
  if (has_pressure && isfinite(e->nodal.pressure_l2))
    put(&c->pool, r, nodal_error_names[THE_PRESSURE], e->nodal.pressure_l2, pressure);
  for (int i = 0; c->exact_velocity && i < r->file.dim; i++) {
    put(&c->pool, r, arena_format(&c->pool, "error.v%s_h1", axis_names[i]), e->component_h1[i], h1);
    put(&c->pool, r, arena_format(&c->pool, "error.v%s_l2", axis_names[i]), e->component_l2[i], l2);
  }
}

/* ---- Probes, profiles and outputs ---- */

static bool sample_line(const foreign_sampler *sampler, const char *file, profile *p,
                        failure *why) {
  bool is_inside = false;
  for (int n = 0; n < p->count; n++) {
    const wf_sample sample = foreign_probe(sampler, p->x[n]);
    for (int k = 0; k <= p->dim; k++)
      p->values[k][n] = k ? sample.velocity[k - 1] : sample.pressure;
    is_inside |= !isnan(sample.velocity[0]);
  }
  return is_inside ||
         FAIL_INPUT(why, p->origin->where, "%s: %s is outside the mesh of %s", p->origin->path,
                    p->count == 1 ? write_point(p->dim, p->x[0]).text : "the line", file);
}

/* The round-off follows the flow's own size, since a value may be zero by symmetry. */
static void put_sample(flow_case *c, file_reading *r, int component, const char *name,
                       double value) {
  const foreign_errors *e = &r->errors;
  const vtk_rounding by = component ? r->file.velocity.rounding : r->file.pressure.rounding;
  const double norm = component ? e->reference.velocity_l2 + e->error.velocity_l2
                                : e->reference.pressure_l2 + e->error.pressure_l2;
  put(&c->pool, r, name, value,
      (struct uncertainty){round_off * norm / sqrt(r->file.volume), rounding_at(by, value)});
}

static void put_line(flow_case *c, file_reading *r, const profile *p) {
  const char *name = p->origin->name;
  for (int k = r->file.pressure.name ? 0 : 1; k <= p->dim; k++) {
    const char *stem = arena_format(&c->pool, "%s.%s.%s", p->count == 1 ? "probe" : "profile", name,
                                    component_names[k]);
    const profile_summary summary = profile_summarise(p, k);
    if (p->count == 1) {
      put_sample(c, r, k, stem, p->values[k][0]);
      continue;
    }
    put_sample(c, r, k, arena_format(&c->pool, "%s.min", stem), summary.least);
    put_sample(c, r, k, arena_format(&c->pool, "%s.max", stem), summary.most);
    put_sample(c, r, k, arena_format(&c->pool, "%s.variation", stem), summary.variation);
  }
}

static bool put_lines(flow_case *c, const foreign_sampler *sampler, file_reading *r, failure *why) {
  FOR_CHILDREN(probe, node_child(c->root, "probes")) {
    profile p = profile_of_probe(&c->pool, probe);
    if (!sample_line(sampler, r->file.path, &p, why))
      return false;
    put_line(c, r, &p);
  }
  FOR_CHILDREN(line, node_child(c->root, "profiles")) {
    profile *p = APPEND(&c->pool, r->profiles, r->profile_count);
    if (!profile_of_line(&c->pool, line, p, why) || !sample_line(sampler, r->file.path, p, why))
      return false;
    put_line(c, r, p);
  }
  return true;
}

/* How far the formula moves if each value that it uses does, one at a time. */
static struct uncertainty uncertainty_of(const formula *f, const file_reading *r) {
  double *values = r->values.values;
  const double centre = formula_evaluate(f, values);
  struct uncertainty sum = {0};
  for (int k = 0; k < r->values.count; k++) {
    if (!formula_uses(f, k))
      continue;
    const double kept = values[k];
    values[k] = kept + r->uncertainties[k].round_off;
    sum.round_off += fabs(formula_evaluate(f, values) - centre);
    values[k] = kept + r->uncertainties[k].rounding;
    sum.rounding += fabs(formula_evaluate(f, values) - centre);
    values[k] = kept;
  }
  return sum;
}

/* Whether the name is that of a value which the case would have if the file had a pressure. */
static bool wants_pressure(const flow_case *c, const file_reading *r, const char *name) {
  return !r->file.pressure.name &&
         (ends_with(name, ".p") || strstr(name, ".p.") || starts_with(name, "error.pressure") ||
          node_child(node_child(c->root, "outputs"), name));
}

static bool put_outputs(flow_case *c, file_reading *r, failure *why) {
  FOR_CHILDREN(output, node_child(c->root, "outputs")) {
    failure fault = {0};
    const formula *f =
        formula_parse(&c->pool, output->text,
                      (formula_scope){&c->constants, &r->values, .tables = &c->tables.functions},
                      output->where, output->path, &fault);
    const char *unknown = f ? NULL : formula_unknown_name(&c->pool, &fault);
    if (f && name_list_find(&r->values, output->name) < 0)
      put(&c->pool, r, output->name, formula_evaluate(f, r->values.values), uncertainty_of(f, r));
    else if (unknown && needs_solve(c, &r->passed_over, unknown))
      name_list_add(&c->pool, &r->passed_over, output->name, 0);
    else if (!f && !(unknown && wants_pressure(c, r, unknown))) {
      *why = fault;
      return false;
    }
  }
  return true;
}

/* ---- The whole ---- */

/* A file may give its time in single precision, or in six digits. */
static bool choose_time(const flow_case *c, double given, file_reading *r, failure *why) {
  const double own = r->file.time, end = c->time.end > 0 ? c->time.end : NAN;
  r->time = !isnan(given) ? given : isnan(own) || fabs(own - end) <= 5e-6 * end ? end : own;
  r->has_own_time = isnan(given) && r->time == own && own != end;
  return !isnan(r->time) || !exact_varies_in_time(c) ||
         FAIL_INPUT(why, (place){r->file.path},
                    "the exact flow depends on t, but the file gives no time; give --time, or "
                    "time.end in the case");
}

static bool measure(flow_case *c, arena *large, const foreign_flow *flow, map_choice maps,
                    file_reading *r, failure *why) {
  const struct rest rest = {{evaluate_rest}, exact_width(r->file.dim)};
  const wf_field *exact = c->exact.field ? c->exact.field : &rest.field;
  if (!foreign_measure(large, flow, exact, isnan(r->time) ? 0 : r->time, &r->errors, why))
    return false;
  put_errors(c, r);
  const bool has_maps = maps == WITH_MAPS && c->exact.field;
  const bool has_lines = node_child(c->root, "probes") || node_child(c->root, "profiles");
  const foreign_sampler sampler =
      has_maps || has_lines ? foreign_sampler_create(large, flow) : (foreign_sampler){0};
  if (!c->exact_pressure)
    r->errors.pressure_by_cell = NULL;
  r->maps = map_errors(&c->pool, flow, has_maps ? &sampler : NULL, &r->errors);
  r->errors.velocity_by_cell = r->errors.pressure_by_cell = NULL;
  return put_lines(c, &sampler, r, why) && put_outputs(c, r, why);
}

bool take_reading(flow_case *c, flow_source source, map_choice maps, file_reading *r,
                  failure *why) {
  arena large = {0};
  foreign_flow flow;
  *r = (file_reading){0};
  source.fields.space = (foreign_space){c->dim, c->problem.coordinates};
  const bool ok = read_flow_file(&c->pool, &large, &source, &flow, &r->file, why) &&
                  choose_time(c, source.time, r, why) && measure(c, &large, &flow, maps, r, why);
  arena_release(&large);
  return ok;
}
