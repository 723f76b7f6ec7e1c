#include "verify/accuracy/comparison.h"

#include "verify/accuracy/refinement_findings.h"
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
    if (measures[k] <= fmax(tie_ratio * least, noise))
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
  bool is_undecided, has_winner; /* in some output */
} variant_table;

static void add_row(variant_table *t, const char *title, const double numbers[],
                    const char *least) {
  table_text(t->table, title);
  for (int k = 0; k < t->all->count; k++)
    table_number(t->table, numbers[k]);
  if (t->rankings)
    table_text(t->table, least);
}

static void add_row_with_least(variant_table *t, const char *title, const double measures[],
                               const char *least) {
  add_row(t, title, measures, least);
  if (t->rankings && *least)
    append_to(t->rankings, least, json_of_text(title));
}

/* A row in which smaller is better. */
static void add_ranked_row(variant_table *t, const char *title, const double measures[],
                           double noise) {
  add_row_with_least(t, title, measures,
                     names_of_least(t->record, t->all->count, t->all->names, measures, noise));
}

/* One quantity, in each variant. */
typedef struct {
  const quantity *of[MAX_VARIANTS]; /* NULL where it is missing */
  limit_estimate estimates[MAX_VARIANTS];
  double value[MAX_VARIANTS], order[MAX_VARIANTS], limit[MAX_VARIANTS], gci[MAX_VARIANTS];
  double uncertainty[MAX_VARIANTS];
  double noise;
  bool has_order, is_singular;
} readings;

static readings read_quantity(const variant_list *all, const char *name) {
  readings r = {0};
  for (int k = 0; k < all->count; k++) {
    const quantity *q = r.of[k] = refinement_find(&all->refinements[k], name);
    r.estimates[k] = q ? q->estimate : estimate_limit((level_values){0});
    const convergence trend = r.estimates[k].trend;
    r.value[k] = finest_value(q);
    r.order[k] = round(100 * trend.order) / 100;
    r.limit[k] = trend.behaviour == AT_ROUND_OFF ? r.value[k] : trend.extrapolated;
    r.gci[k] = 100 * trend.gci;
    r.uncertainty[k] = r.estimates[k].bar.half_width;
    r.noise = fmax(r.noise, q ? q->noise : 0);
    r.has_order |= trend.behaviour == MONOTONE;
    r.is_singular |= q && q->omitted.has_no_limit;
  }
  return r;
}

static void add_words(variant_table *t, const char *title, const char *const words[]) {
  table_text(t->table, title);
  for (int k = 0; k < t->all->count; k++)
    table_text(t->table, words[k]);
  if (t->rankings)
    table_text(t->table, "");
}

static void add_error(variant_table *t, const char *name) {
  const readings r = read_quantity(t->all, name);
  add_ranked_row(t, name, r.value, r.noise);
  if (r.has_order)
    add_row(t, TEXT(t->record, "%s: order", name), r.order, "");
}

static void add_estimated_errors(variant_table *t, const char *name, const readings *r,
                                 const ranking *found) {
  double errors[MAX_VARIANTS];
  const char *least = "";
  for (int k = 0; k < t->all->count; k++) {
    /* A variant that is its own best estimate of the limit has only its bar to go by. */
    errors[k] = r->value[k] == found->limit ? r->uncertainty[k] : fabs(r->value[k] - found->limit);
    if (found->wins[k])
      least = TEXT(t->record, "%s%s%s", least, *least ? " and " : "", t->all->names[k]);
  }
  add_row_with_least(t, TEXT(t->record, "estimated error of %s", name), errors,
                     found->verdict == ALIKE ? "alike" : least);
}

/* Refining the mesh leaves each variant its own error in time. */
static bool differ_in_time(const variant_list *all) {
  FOR_NAMES(path, all->runs[0].varied)
    if (starts_with(path, "time."))
      return true;
  return false;
}

static const char *doubt_about(study_record *record, const ranking *found) {
  if (found->verdict == LACKS_BAR)
    return "a variant does not converge on them";
  if (found->verdict == LIMITS_DIFFER)
    return "the error bars have no point in common, so a bar is too narrow or the variants have "
           "different limits";
  const int digits =
      digits_to_show(fmax(fabs(found->low), fabs(found->high)), found->high - found->low);
  return TEXT(record, "the limit may lie anywhere from %.*g to %.*g", digits, found->low, digits,
              found->high);
}

static void rank_output(variant_table *t, const char *name, const readings *r) {
  const ranking found = rank_estimates(t->all->count, r->estimates, r->noise);
  if (r->is_singular) {
    add_finding(t->record, "%s is not ranked: it is singular, and has no limit to be near.", name);
  } else if (differ_in_time(t->all)) {
    add_finding(t->record,
                "%s is not ranked: as the mesh is refined, variants that differ in time tend to "
                "different limits. converge --in time measures the error of each.",
                name);
  } else if (found.verdict == RANKED || found.verdict == ALIKE) {
    add_estimated_errors(t, name, r, &found);
    t->has_winner |= found.verdict == RANKED;
  } else {
    add_finding(t->record, "%s is not ranked: these meshes cannot tell, since %s.", name,
                doubt_about(t->record, &found));
    t->is_undecided = true;
  }
}

static void add_estimates(variant_table *t, const char *name, const readings *r) {
  const char *behaviours[MAX_VARIANTS] = {0}, *omitted[MAX_VARIANTS] = {0};
  bool omits = false;
  for (int k = 0; k < t->all->count; k++) {
    behaviours[k] = behaviour_names[r->of[k] ? shown_behaviour(r->of[k]) : INCOMPLETE];
    omitted[k] = r->of[k] ? omissions_in_words(t->record, r->of[k]) : "";
    omits |= *omitted[k] != 0;
  }
  add_words(t, TEXT(t->record, "%s: behaviour", name), behaviours);
  if (r->has_order) {
    add_row(t, TEXT(t->record, "%s: order", name), r->order, "");
    add_row(t, TEXT(t->record, "%s: extrapolated", name), r->limit, "");
    add_row(t, TEXT(t->record, "%s: GCI in %%", name), r->gci, "");
  }
  add_row(t, TEXT(t->record, "%s: uncertainty", name), r->uncertainty, "");
  if (omits)
    add_words(t, TEXT(t->record, "%s: that leaves out", name), omitted);
}

static void add_output(variant_table *t, const char *name) {
  const readings r = read_quantity(t->all, name);
  add_row(t, name, r.value, "");
  if (t->all->refinements[0].levels < 3)
    return;
  add_estimates(t, name, &r);
  if (t->rankings)
    rank_output(t, name, &r);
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

static double value_on_level(const quantity *q, int level) { return q ? q->at.values[level] : NAN; }

static bool is_listed(const refinement_series *names, const quantity *q) {
  return is_shown_error(q) || is_highlighted(names, q);
}

/* In a form that `order` reads. */
static void tabulate_levels(study_record *record, const variant_list *all,
                            const refinement_series *names) {
  json_t *table =
      table_add(record, (heading){"levels", "All levels", TEXT(record, "%s.", names->h_name)});
  table_column(table, NULL, "variant", WORDS, 0);
  table_column(table, NULL, "h", GENERAL, 4);
  table_column(table, NULL, "cells", FIXED, 0);
  FOR_QUANTITIES(q, names)
    if (is_listed(names, q))
      table_column(table, NULL, q->at.quantity, GENERAL, 7);
  for (int k = 0; k < all->count; k++) {
    const refinement_series *own = &all->refinements[k];
    for (int level = 0; own->count > 0 && level < own->levels; level++) {
      table_text(table, all->names[k]);
      table_number(table, own->quantities->at.h[level]);
      table_number(table, own->sizes[level]);
      FOR_QUANTITIES(q, names)
        if (is_listed(names, q))
          table_number(table, value_on_level(refinement_find(own, q->at.quantity), level));
    }
  }
}

static void write_findings(const variant_table *t, const refinement_series *names) {
  study_record *record = t->record;
  if (t->is_undecided)
    add_finding(
        record,
        "To tell which variant is more accurate, add finer levels until the variants extrapolate "
        "to one limit with a steady order, or compare them on a flow with an exact solution.");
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
  if (t->has_winner && names->levels < LEAST_SQUARES_LEVELS)
    add_finding(record, "Three levels cannot confirm an order, so add a fourth before you rely on "
                        "the estimated errors, above all for values at a point.");
  if (t->has_winner && names->quantities->omitted.has[OMITS_GEOMETRY])
    add_finding(record, "The estimated errors are those for the mesh's own boundary. On the true "
                        "curve another variant may be nearer.");
  for (int k = 0; k < t->all->count; k++)
    explain_omissions(record, t->all->names[k]);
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
  if (names->levels > 1)
    tabulate_levels(record, &all, names);
  write_findings(&t, names);
  json_decref(t.rankings);
  comparison_draw(record, &all);
}
