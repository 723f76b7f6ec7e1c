#include "verify/accuracy/comparison.h"

#include "verify/accuracy/comparison_outputs.h"
#include "verify/accuracy/user_case.h"
#include "verify/accuracy/warnings.h"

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

static void add_error(variant_table *t, const char *name) {
  const readings r = read_quantity(t->all, name);
  add_ranked_row(t, name, r.value, r.noise);
  if (r.has_order)
    add_row(t, TEXT(t->record, "%s: order", name), r.order, "");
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

static void tabulate(variant_table *t, const refinement_series *names) {
  start_variant_table(
      t, (heading){"variants", "Side by side",
                   "On the finest level. A leak is the L2 norm of (v − vD)·n; an "
                   "oscillation is the amplitude of the velocity's largest zigzag at the "
                   "wall. Within 10% two measures count as alike."});
  FOR_QUANTITIES(q, names)
    if (is_shown_error(q))
      add_error(t, q->at.quantity);
  FOR_QUANTITIES(q, names)
    if (is_highlighted(names, q))
      add_output(t, q->at.quantity);
    else if (strcmp(q->at.quantity, "energy") == 0 && q->role != A_DETAIL)
      add_row(t, "energy", read_quantity(t->all, "energy").value, "");
  FOR_QUANTITIES(q, names)
    if (starts_with(q->at.quantity, "oscillation.") && !is_output(&t->all->runs[0], q->at.quantity))
      add_wall(t, q->at.quantity);
  add_effort(t);
  variant_table rest = {t->record, t->all};
  FOR_QUANTITIES(q, names)
    if (q->role == A_VALUE && !is_highlighted(names, q) && strcmp(q->at.quantity, "energy") != 0) {
      if (!rest.table)
        start_variant_table(&rest, (heading){"values", "Other values", "On the finest level."});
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
  explain_rankings(t, names);
  for (int k = 0; k < t->all->count; k++)
    explain_omissions(record, t->all->refinements[k].omitted);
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
