#include "verify/accuracy/comparison.h"

#include "verify/accuracy/user_case.h"
#include "verify/accuracy/warnings.h"

const char *names_of_least(study_record *record, int count, const char *const names[],
                           const double measures[], double noise) {
  double least = INFINITY;
  for (int k = 0; k < count; k++)
    least = -worse(-least, -measures[k]);
  const char *found = "";
  int named = 0;
  for (int k = 0; !isnan(least) && k < count; k++)
    if (measures[k] <= fmax(1.1 * least, noise))
      found = TEXT(record, "%s%s%s", found, named++ ? " and " : "", names[k]);
  return named == count ? "alike" : found;
}

static variant_list find_variants(study_record *record) {
  variant_list all = {0};
  FOR_RUNS(run, runs_of_study(record->results, record->name))
    if (all.count < MAX_VARIANTS && run.json == finest_run(record, run.variant).json) {
      all.names[all.count] = run.variant;
      all.runs[all.count] = run;
      all.refinements[all.count++] = refinement_of_runs(record, run.variant);
    }
  return all;
}

/* Between different problems nothing is better or worse. */
static bool solve_one_problem(const variant_list *all) {
  static const char *const numerical[] = {"method.",        "solver.",   "mesh.refine",
                                          "mesh.simplices", "time.step", "time.scheme"};
  for (int k = 0; k < all->count; k++) {
    FOR_NAMES(path, all->runs[k].varied) {
      int i = 0;
      while (i < COUNT(numerical) && !starts_with(path, numerical[i]))
        i++;
      if (i == COUNT(numerical) || strcmp(path, "method.equations") == 0)
        return false;
    }
  }
  return true;
}

typedef struct {
  study_record *record;
  const variant_list *all;
  json_t *table;
  json_t *rankings; /* the measures, by the variants that are least in them; NULL if unranked */
} variant_table;

static void add_row(variant_table *t, const char *title, const double numbers[],
                    const char *least) {
  table_text(t->table, title);
  for (int k = 0; k < t->all->count; k++)
    table_number(t->table, numbers[k]);
  if (t->rankings)
    table_text(t->table, least);
}

/* A row in which smaller is better. */
static void add_ranked_row(variant_table *t, const char *title, const double measures[],
                           double noise) {
  const char *least = names_of_least(t->record, t->all->count, t->all->names, measures, noise);
  add_row(t, title, measures, least);
  if (t->rankings && *least)
    append_to(t->rankings, least, json_of_text(title));
}

/* One quantity, in each variant. */
typedef struct {
  double value[MAX_VARIANTS], order[MAX_VARIANTS], limit[MAX_VARIANTS], gci[MAX_VARIANTS];
  double band[MAX_VARIANTS];
  double noise;
  bool has_order, is_doubtful;
} readings;

static readings read_quantity(const variant_list *all, const char *name) {
  readings r = {0};
  for (int k = 0; k < all->count; k++) {
    const quantity *q = refinement_find(&all->refinements[k], name);
    const convergence trend = q ? q->trend : (convergence){INCOMPLETE, NAN, NAN, NAN, NAN};
    r.value[k] = finest_value(q);
    r.order[k] = round(100 * trend.order) / 100;
    r.limit[k] = trend.behaviour == AT_ROUND_OFF ? r.value[k] : trend.extrapolated;
    r.gci[k] = 100 * trend.gci;
    r.noise = fmax(r.noise, q ? q->noise : 0);
    r.band[k] = trend.behaviour == MONOTONE ? band_of(q) : 0;
    r.is_doubtful |= isnan(r.limit[k]) || (q && has_unlikely_order(&all->refinements[k], q));
    r.has_order |= trend.behaviour == MONOTONE;
  }
  return r;
}

static void add_behaviours(variant_table *t, const char *name) {
  table_text(t->table, TEXT(t->record, "%s: behaviour", name));
  for (int k = 0; k < t->all->count; k++) {
    const quantity *q = refinement_find(&t->all->refinements[k], name);
    table_text(t->table, behaviour_names[q ? q->trend.behaviour : INCOMPLETE]);
  }
  if (t->rankings)
    table_text(t->table, "");
}

static void add_error(variant_table *t, const char *name) {
  const readings r = read_quantity(t->all, name);
  add_ranked_row(t, name, r.value, r.noise);
  if (r.has_order)
    add_row(t, TEXT(t->record, "%s: order", name), r.order, "");
}

/* The variants' bands must have a point in common. They have none where the levels leave some
 * other error unrefined, such as that of the time step. */
static bool have_one_limit(const variant_list *all, const readings *r) {
  double low = -INFINITY, high = INFINITY;
  for (int k = 0; k < all->count; k++) {
    low = worse(low, r->value[k] - r->band[k] - r->noise);
    high = -worse(-high, -r->value[k] - r->band[k] - r->noise);
  }
  return low <= high;
}

/* The estimates of the one limit disagree, and errors that differ by less cannot be ranked. */
static void add_estimated_errors(variant_table *t, const char *name, const readings *r) {
  double low = INFINITY, high = -INFINITY, least = INFINITY, errors[MAX_VARIANTS];
  for (int k = 0; k < t->all->count; k++) {
    low = fmin(low, r->limit[k]);
    high = fmax(high, r->limit[k]);
  }
  for (int k = 0; k < t->all->count; k++) {
    errors[k] = fabs(r->value[k] - (low + high) / 2);
    least = fmin(least, errors[k]);
  }
  add_ranked_row(t, TEXT(t->record, "estimated error of %s", name), errors,
                 least + high - low + r->noise);
}

static void add_output(variant_table *t, const char *name) {
  const readings r = read_quantity(t->all, name);
  add_row(t, name, r.value, "");
  if (t->all->refinements[0].levels >= 3)
    add_behaviours(t, name);
  if (!r.has_order)
    return;
  add_row(t, TEXT(t->record, "%s: order", name), r.order, "");
  add_row(t, TEXT(t->record, "%s: extrapolated", name), r.limit, "");
  add_row(t, TEXT(t->record, "%s: GCI in %%", name), r.gci, "");
  if (r.is_doubtful)
    add_finding(
        t->record,
        "%s is not ranked: a variant has no order, or an unlikely one. More levels may settle it.",
        name);
  else if (t->rankings && !have_one_limit(t->all, &r))
    add_finding(t->record,
                "%s is not ranked: as the mesh is refined, the variants tend to different limits.",
                name);
  else if (t->rankings)
    add_estimated_errors(t, name, &r);
}

/* Each solid boundary has an oscillation. */
static void add_wall(variant_table *t, const char *oscillation) {
  const char *boundary = strchr(oscillation, '.') + 1, *leak = TEXT(t->record, "leak.%s", boundary);
  readings r = read_quantity(t->all, leak);
  bool slips = false;
  for (int k = 0; k < t->all->count; k++)
    slips |= slips_on_polygon(&t->all->runs[k], boundary);
  if (slips) /* mostly the polygon's angle */
    add_row(t, leak, r.value, "");
  else
    add_ranked_row(t, leak, r.value, r.noise);
  r = read_quantity(t->all, oscillation);
  add_ranked_row(t, oscillation, r.value, r.noise);
}

static void add_effort(variant_table *t) {
  double cells[MAX_VARIANTS] = {0}, unknowns[MAX_VARIANTS] = {0};
  double iterations[MAX_VARIANTS] = {0}, seconds[MAX_VARIANTS] = {0};
  for (int k = 0; k < t->all->count; k++) {
    const run_view *run = &t->all->runs[k];
    const bool has_converged = run->status == RUN_CONVERGED;
    cells[k] = run->cells;
    unknowns[k] = run->unknowns;
    iterations[k] = has_converged ? run->iterations : NAN;
    seconds[k] = has_converged ? round(1000 * run->seconds) / 1000 : NAN;
  }
  add_row(t, "cells", cells, "");
  add_row(t, "unknowns", unknowns, "");
  add_ranked_row(t, "Newton iterations", iterations, 0);
  add_row(t, "seconds", seconds, ""); /* solves side by side disturb each other's times */
}

static void start_table(variant_table *t, heading h) {
  t->table = table_add(t->record, h);
  table_column(t->table, NULL, "measure", WORDS, 0);
  for (int k = 0; k < t->all->count; k++)
    table_column(t->table, NULL, t->all->names[k], GENERAL, 7);
  if (t->rankings)
    table_column(t->table, NULL, "least", WORDS, 0);
}

static void tabulate(variant_table *t, const refinement_series *names) {
  start_table(t, (heading){"variants", "Side by side",
                           "On the finest level. A leak is the L2 norm of (v − vD)·n; an "
                           "oscillation is the amplitude of the velocity's largest zigzag at the "
                           "wall. Within 10% two measures count as alike."});
  FOR_QUANTITIES(q, names)
    if (is_shown_error(q))
      add_error(t, q->at.quantity);
  FOR_QUANTITIES(q, names)
    if (is_highlighted(names, q))
      add_output(t, q->at.quantity);
    else if (strcmp(q->at.quantity, "energy") == 0)
      add_row(t, "energy", read_quantity(t->all, "energy").value, "");
  FOR_QUANTITIES(q, names)
    if (starts_with(q->at.quantity, "oscillation.") && !is_output(&t->all->runs[0], q->at.quantity))
      add_wall(t, q->at.quantity);
  add_effort(t);
  variant_table rest = {t->record, t->all};
  FOR_QUANTITIES(q, names)
    if (q->role == A_VALUE && !is_highlighted(names, q) && strcmp(q->at.quantity, "energy") != 0) {
      if (!rest.table)
        start_table(&rest, (heading){"values", "Other values", "On the finest level."});
      add_row(&rest, q->at.quantity, read_quantity(t->all, q->at.quantity).value, "");
    }
}

static void write_findings(const variant_table *t, const refinement_series *names) {
  study_record *record = t->record;
  const char *least = NULL;
  json_t *measures = NULL;
  json_object_foreach(t->rankings, least, measures) {
    const char *list = "";
    FOR_ITEMS(measure, measures)
      list = TEXT(record, "%.2000s%s%s", list, *list ? ", " : "", json_string_value(measure));
    if (strcmp(least, "alike") == 0)
      add_finding(record, "They cannot be told apart by: %s.", list);
    else
      add_finding(record, "Least with %s: %s.", least, list);
  }
  if (names->levels > 1 && t->all->runs[0].history)
    add_finding(record,
                "The levels refine the mesh alone, so no estimate includes the error of the "
                "time step: converge --in time measures it.");
  if (!t->rankings)
    add_finding(record, "The variants may solve different problems, so they are not ranked.");
  else if (names->levels < 3 && !refinement_find(names, "error.velocity_l2"))
    add_finding(record, "Without an exact solution, one mesh cannot say which is more accurate: "
                        "--levels 3 estimates the error of each.");
}

void comparison_judge(study_record *record) {
  const variant_list all = find_variants(record);
  const refinement_series *names = &all.refinements[0];
  for (int k = 1; k < all.count; k++)
    names = all.refinements[k].count > names->count ? &all.refinements[k] : names;
  describe_case(record, &all.runs[0]);
  for (int k = 1; k < all.count; k++)
    warn_of_run(record, &all.runs[k]);
  const char *keys = "";
  FOR_NAMES(path, all.runs[0].varied)
    keys = TEXT(record, "%s%s%s", keys, *keys ? " and " : "", path);
  extend_problem(record, TEXT(record, "That is the first of %d variants, which differ in %s.",
                              all.count, keys));
  variant_table t = {record, &all, .rankings = solve_one_problem(&all) ? json_object() : NULL};
  tabulate(&t, names);
  write_findings(&t, names);
  json_decref(t.rankings);
  comparison_draw(record, &all);
}
