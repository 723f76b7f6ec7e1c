#include "verify/accuracy/refinement.h"

#include "solver/weakflow.h"
#include "verify/base/numbers.h"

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

static convergence trend_of_gauge(const quantity *q) {
  convergence trend = converge_noisy_values(q->at.levels, q->at.h, q->gauge, q->noise);
  const double gauge = q->gauge[q->at.levels - 1], remainder = trend.extrapolated - gauge;
  trend.extrapolated = finest_value(q) + remainder;
  trend.gci = gci_safety * fabs(remainder / finest_value(q));
  return trend;
}

static convergence trend_of(const quantity *q) {
  const series *s = &q->at;
  if (q->has_gauge)
    return trend_of_gauge(q);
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

run_view finest_run(study_record *record, const char *variant) {
  return last_run_of_variant(record->results, record->name, variant);
}

static quantity_role role_of(const run_view *run, const char *name) {
  if (is_output(run, name))
    return AN_OUTPUT;
  if (starts_with(name, "error."))
    return AN_ERROR;
  if (is_expected(run, name))
    return AN_OUTPUT;
  if (is_part_of_force(run, name))
    return A_DETAIL;
  const bool is_extreme = starts_with(name, "profile.") && starts_with(strrchr(name, '.'), ".m");
  return is_extreme || strcmp(name, "energy") == 0 || starts_with(name, "force.") ||
                 starts_with(name, "probe.") || starts_with(name, "flux.") ||
                 starts_with(name, "moment.") || starts_with(name, "pressure.")
             ? A_VALUE
             : A_DETAIL;
}

/* What Newton's method leaves adds up over the time steps, as a random walk does. Under a high
 * hydrostatic pressure the scales exceed the flow's own sizes, and only their round-off counts in
 * full; unless the fluid rests, and all its speed is what Newton has left. */
static double noise_in(const run_view *run, const char *name) {
  const double round_off = 1e-12;
  const double share = value_in(run, "speed.max") / scale_in(run, "speed.max");
  const double walk = sqrt(fmax(run->steps, 1));
  const bool rests = share < wf_resolution * walk;
  return fmax(run->settings.tolerance * (rests ? 1 : share), round_off) * walk *
         scale_in(run, name);
}

typedef struct {
  int count;
  run_view at[MAX_LEVELS];
} run_list;

static refinement_series empty_refinement(study_record *record, const run_list *runs,
                                          series *levels) {
  const run_view *first = &runs->at[0], *last = &runs->at[runs->count - 1];
  const bool in_time = runs->count > 1 && first->cells == last->cells;
  refinement_series made = {
      .size_name = in_time ? "time step" : "cells",
      .h_name = in_time ? "time step" : TEXT(record, "h = cells^(-1/%d)", first->dimension),
      .levels = levels->levels = runs->count,
      .formal_order = in_time ? (first->settings.is_euler ? 1 : 2) : first->settings.degree + 1};
  for (int k = 0; k < runs->count; k++) {
    made.sizes[k] = levels->cells[k] = in_time ? runs->at[k].time_step : runs->at[k].cells;
    levels->h[k] = in_time ? made.sizes[k] : pow(made.sizes[k], -1.0 / first->dimension);
  }
  return made;
}

/* The level's part of a value is usually the same on every mesh, and then does not blur its trend.
 */
static void take_out_level(const run_list *runs, const run_view *solved, quantity *q) {
  const char *name = q->at.quantity;
  const double part = value_in(solved, name) - gauge_in(solved, name);
  q->has_gauge = fabs(gauge_in(solved, name)) < fabs(value_in(solved, name));
  for (int k = 0; k < runs->count; k++) {
    q->gauge[k] = gauge_in(&runs->at[k], name);
    /* A force's part is a sum over the faces. */
    q->has_gauge &= !(fabs(q->at.values[k] - q->gauge[k] - part) > 100 * round_off_in(part));
  }
  if (!q->has_gauge)
    q->noise += round_off_of_level(solved, name);
}

refinement_series refinement_of_runs(study_record *record, const char *variant) {
  run_list runs = {0};
  run_view solved = view_run(NULL); /* the finest that converged */
  FOR_RUNS(run, runs_of_study(record->results, record->name))
    if (strcmp(run.variant, variant) == 0 && runs.count < MAX_LEVELS) {
      runs.at[runs.count++] = run;
      solved = run.status == RUN_CONVERGED ? run : solved;
    }
  if (runs.count == 0)
    return (refinement_series){0};
  series s = {.name = variant};
  refinement_series made = empty_refinement(record, &runs, &s);
  FOR_NAMES(name, solved.values) {
    s.quantity = name;
    for (int k = 0; k < runs.count; k++)
      s.values[k] = value_in(&runs.at[k], name);
    quantity q = {s, role_of(&solved, name), noise_in(&solved, name)};
    take_out_level(&runs, &solved, &q);
    refinement_add(record, &made, q);
  }
  return made;
}
