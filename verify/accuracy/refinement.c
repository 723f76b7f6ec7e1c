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
         (starts_with(q->at.quantity, "force.") || starts_with(q->at.quantity, "energy") ||
          is_lumped_pressure(q->at.quantity));
}

const char *quantity_label(study_record *record, const quantity *q) {
  return *q->at.name ? TEXT(record, "%s (%s)", q->at.quantity, q->at.name) : q->at.quantity;
}

static const double *precise_values(const quantity *q) {
  return q->has_gauge ? q->gauge : q->at.values;
}

/* Scatter between meshes sways an order as 1/log of their ratio. Celik et al. ask for 1.3. */
chosen_levels spaced_levels(const quantity *q, int count) {
  const double least_ratio = 1.3, *h = q->at.h;
  chosen_levels chosen = {q->at.levels < count ? 0 : count};
  for (int k = chosen.count - 1, level = q->at.levels - 1; k >= 0; k--, level--) {
    while (k < count - 1 && level > k && h[level] < least_ratio * h[chosen.at[k + 1]])
      level--;
    chosen.at[k] = level;
  }
  return chosen;
}

convergence trend_on_levels(const quantity *q, chosen_levels levels, quantity_role role) {
  double h[COUNT(levels.at)], values[COUNT(levels.at)];
  for (int k = 0; k < levels.count; k++) {
    h[k] = q->at.h[levels.at[k]];
    values[k] = precise_values(q)[levels.at[k]];
  }
  return role == AN_ERROR ? converge_noisy_errors(levels.count, h, values, q->noise)
                          : converge_noisy_values(levels.count, h, values, q->noise);
}

/* Many elements' pressures begin with order 2 and settle at 1.5 or 1, which fits a floor as well.
 */
static bool is_settling_pressure(const quantity *q) {
  return strcmp(q->at.quantity, "error.pressure_l2") == 0 && q->estimate.trend.order > 1.25;
}

double floor_of_error(const quantity *q) {
  if (q->has_known_floor)
    return q->known_floor > 0 ? q->known_floor : NAN;
  const convergence c = trend_on_levels(q, spaced_levels(q, 3), A_VALUE);
  const double limit = c.behaviour == AT_ROUND_OFF ? finest_value(q) : c.extrapolated;
  return q->role == AN_ERROR && q->estimate.trend.behaviour != AT_ROUND_OFF &&
                 limit > finest_value(q) / 2 && !is_settling_pressure(q)
             ? limit
             : NAN;
}

static void add_back_level(double value, limit_estimate *e) {
  const double remainder = e->trend.extrapolated - e->value;
  e->trend.extrapolated = value + remainder;
  e->trend.gci = gci_safety * fabs(remainder / value);
  e->bar.fit.limit = value + (e->bar.fit.limit - e->value);
  e->value = value;
}

static limit_estimate estimate_of(const quantity *q) {
  const series *s = &q->at;
  if (q->role == AN_ERROR) {
    const convergence trend = converge_noisy_errors(s->levels, s->h, s->values, q->noise);
    return (limit_estimate){finest_value(q), trend, no_bar, .overall = trend.behaviour};
  }
  limit_estimate e = estimate_limit(
      (level_values){s->levels, s->h, precise_values(q), s->formal_order, q->noise, q->digits});
  if (q->has_gauge)
    add_back_level(finest_value(q), &e);
  if (q->omitted.has_no_limit && e.bar.procedure != BY_ROUND_OFF)
    e.bar = no_bar;
  return e;
}

void refinement_add(study_record *record, refinement_series *to, quantity q) {
  q.estimate = estimate_of(&q);
  *APPEND(&record->pool, to->quantities, to->count) = q;
  name_list left_out = {0};
  for (omission kind = 0; kind < OMISSION_KINDS; kind++)
    if (q.omitted.has[kind])
      name_list_add(&record->pool, &left_out, omission_names[kind], 0);
  if (to->levels > 1)
    record_estimate(record, &q.at, &q.estimate, left_out);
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

static quantity_role role_of_statistic(const run_view *run, statistic_source s) {
  const bool is_extreme = s.which == STAT_MIN || s.which == STAT_MAX;
  if (is_output(run, s.signal))
    return is_extreme ? A_VALUE : AN_OUTPUT;
  if (is_extreme || is_part_of_force(run, s.signal) || vanishes_by_symmetry(run, s.signal))
    return A_DETAIL;
  return s.which == STAT_MEAN || starts_with(s.signal, "force.") || starts_with(s.signal, "probe.")
             ? A_VALUE
             : A_DETAIL;
}

/* Statistics take the place of what a signal and the energy happen to be at the last step. */
static quantity_role role_of(const run_view *run, const char *name) {
  const statistic_source source = source_of_statistic(run, name);
  if (run->signals && !is_expected(run, name)) {
    if (source.signal)
      return role_of_statistic(run, source);
    if (is_signal(run, name) || strcmp(name, "energy") == 0)
      return A_DETAIL;
  }
  if (is_output(run, name))
    return AN_OUTPUT;
  if (starts_with(name, "error."))
    return AN_ERROR;
  if (is_expected(run, name))
    return AN_OUTPUT;
  if (is_part_of_force(run, name) || vanishes_by_symmetry(run, name))
    return A_DETAIL;
  const bool is_extreme = starts_with(name, "profile.") && starts_with(strrchr(name, '.'), ".m");
  return is_extreme || strcmp(name, "energy") == 0 || starts_with(name, "force.") ||
                 starts_with(name, "probe.") || starts_with(name, "flux.") ||
                 starts_with(name, "moment.") || starts_with(name, "pressure.") ||
                 is_lumped_pressure(name)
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

static series series_of(const run_list *runs, const char *name, refined_in direction) {
  series s = {runs->at[0].variant, name, runs->count};
  for (int k = 0; k < runs->count; k++)
    set_level(&s, k, &runs->at[k], direction);
  return s;
}

static refinement_series empty_refinement(study_record *record, const run_list *runs,
                                          refined_in direction) {
  const series s = series_of(runs, "", direction);
  refinement_series made = {
      .size_name = direction == IN_TIME ? "time step" : "cells",
      .h_name = direction == IN_TIME ? "time step"
                                     : TEXT(record, "h = cells^(-1/%d)", runs->at[0].dimension),
      .levels = s.levels,
      .formal_order = s.formal_order};
  memcpy(made.sizes, s.cells, sizeof made.sizes);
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
  const omissions *omitted = find_omissions(record, variant);
  if (runs.count == 0)
    return (refinement_series){.omitted = omitted};
  const refined_in direction =
      runs.count > 1 && runs.at[0].cells == runs.at[runs.count - 1].cells ? IN_TIME : IN_SPACE;
  refinement_series made = empty_refinement(record, &runs, direction);
  made.omitted = omitted;
  FOR_NAMES(name, solved.values) {
    quantity q = {series_of(&runs, name, direction), role_of(&solved, name),
                  noise_in(&solved, name), .omitted = omissions_of(omitted, name)};
    take_out_level(&runs, &solved, &q);
    refinement_add(record, &made, q);
  }
  return made;
}
