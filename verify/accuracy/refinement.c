#include "verify/accuracy/refinement.h"

#include "solver/weakflow.h"

bool is_shown_error(const quantity *q) {
  static const char *const components[] = {"error.vx_", "error.vy_", "error.vz_"};
  for (int k = 0; k < COUNT(components); k++)
    if (starts_with(q->at.quantity, components[k]))
      return false;
  return q->role == AN_ERROR;
}

bool is_highlighted(const refinement_series *of, const quantity *q) {
  FOR_QUANTITIES(other, of)
    if (other->role == AN_OUTPUT)
      return q->role == AN_OUTPUT;
  return q->role == A_VALUE &&
         (starts_with(q->at.quantity, "force.") || starts_with(q->at.quantity, "energy"));
}

static convergence trend_of(const quantity *q) {
  const series *s = &q->at;
  return q->role == AN_ERROR ? converge_noisy_errors(s->levels, s->h, s->values, q->noise)
                             : converge_noisy_values(s->levels, s->h, s->values, q->noise);
}

void refinement_add(study_record *record, refinement_series *to, quantity q) {
  q.trend = trend_of(&q);
  *APPEND(&record->pool, to->quantities, to->count) = q;
  if (to->levels > 1)
    record_convergence(record, &q.at, q.trend);
}

const quantity *refinement_find(const refinement_series *in, const char *name) {
  FOR_QUANTITIES(q, in)
    if (strcmp(q->at.quantity, name) == 0)
      return q;
  return NULL;
}

static bool belongs(study_record *record, const json_t *run, const char *variant) {
  return text_is(run, "study", record->name) && text_is(run, "variant", variant);
}

const json_t *finest_run(study_record *record, const char *variant) {
  const json_t *last = NULL;
  FOR_ITEMS(run, json_object_get(record->results, "runs"))
    last = belongs(record, run, variant) ? run : last;
  return last;
}

static bool is_expected(study_record *record, const json_t *run, const char *name) {
  static const char *const bounds[] = {"value", "below", "above"};
  for (int k = 0; k < COUNT(bounds); k++)
    if (json_object_get(json_object_get(run, "settings"),
                        TEXT(record, "expect.%s.%s", name, bounds[k])))
      return true;
  return false;
}

static quantity_role role_of(study_record *record, const json_t *run, const char *name) {
  if (is_output(record, run, name))
    return AN_OUTPUT;
  if (starts_with(name, "error."))
    return AN_ERROR;
  if (is_expected(record, run, name))
    return AN_OUTPUT;
  const bool is_extreme = starts_with(name, "profile.") && starts_with(strrchr(name, '.'), ".m");
  return is_extreme || strcmp(name, "energy") == 0 || starts_with(name, "force.") ||
                 starts_with(name, "probe.") || starts_with(name, "flux.")
             ? A_VALUE
             : A_DETAIL;
}

/* What Newton's method leaves adds up over the time steps, as a random walk does. Under a high
 * pressure the scales exceed the flow's own sizes, and only their round-off counts in full;
 * unless the fluid rests, and all its speed is what Newton has left. */
static double noise_in(const json_t *run, const char *name) {
  const double round_off = 1e-12;
  const json_t *scales = json_object_get(run, "scales");
  const double tolerance = number_at(json_object_get(run, "settings"), "solver.tolerance");
  const double share =
      number_at(json_object_get(run, "values"), "speed.max") / number_at(scales, "speed.max");
  const double walk = sqrt(fmax(number_at(run, "steps"), 1));
  const bool rests = share < wf_resolution * walk;
  return fmax(tolerance * (rests ? 1 : share), round_off) * walk * number_at(scales, name);
}

typedef struct {
  int count;
  const json_t *at[MAX_LEVELS];
} run_list;

static refinement_series empty_refinement(study_record *record, const run_list *runs,
                                          series *levels) {
  const json_t *first = runs->at[0], *last = runs->at[runs->count - 1];
  const bool in_time = runs->count > 1 && number_at(first, "cells") == number_at(last, "cells");
  const bool is_euler = text_is(json_object_get(first, "settings"), "time.scheme", "euler");
  refinement_series made = {
      .size_name = in_time ? "time step" : "cells",
      .h_name = in_time ? "time step" : TEXT(record, "h = cells^(-1/%d)", dimension_of(first)),
      .levels = levels->levels = runs->count,
      .formal_order = in_time ? (is_euler ? 1 : 2) : degree_of(first) + 1};
  for (int k = 0; k < runs->count; k++) {
    made.sizes[k] = levels->cells[k] = number_at(runs->at[k], in_time ? "time_step" : "cells");
    levels->h[k] = in_time ? made.sizes[k] : pow(made.sizes[k], -1.0 / dimension_of(first));
  }
  return made;
}

refinement_series refinement_of_runs(study_record *record, const char *variant) {
  run_list runs = {0};
  const json_t *solved = NULL;
  FOR_ITEMS(run, json_object_get(record->results, "runs"))
    if (belongs(record, run, variant) && runs.count < MAX_LEVELS) {
      runs.at[runs.count++] = run;
      solved = text_is(run, "status", "converged") ? run : solved;
    }
  if (runs.count == 0)
    return (refinement_series){0};
  series s = {.name = variant};
  refinement_series made = empty_refinement(record, &runs, &s);
  json_t *value = NULL;
  json_object_foreach(json_object_get(solved, "values"), s.quantity, value) {
    for (int k = 0; k < runs.count; k++)
      s.values[k] = number_at(json_object_get(runs.at[k], "values"), s.quantity);
    refinement_add(
        record, &made,
        (quantity){s, role_of(record, solved, s.quantity), noise_in(solved, s.quantity)});
  }
  return made;
}
