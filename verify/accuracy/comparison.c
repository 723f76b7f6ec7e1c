#include "verify/accuracy/comparison.h"

#include "verify/accuracy/user_case.h"

const char *leaders(study_record *record, int count, const char *const names[],
                    const double measures[], double noise) {
  double least = INFINITY;
  for (int k = 0; k < count; k++)
    least = -worse(-least, -measures[k]);
  const char *found = "";
  int leading = 0;
  for (int k = 0; !isnan(least) && k < count; k++)
    if (measures[k] <= fmax(1.1 * least, noise))
      found = TEXT(record, "%s%s%s", found, leading++ ? " and " : "", names[k]);
  return leading == count ? "alike" : found;
}

static variant_list find_variants(study_record *record) {
  variant_list all = {0};
  FOR_ITEMS(run, json_object_get(record->results, "runs"))
    if (run == finest_run(record, text_at(run, "variant")) && all.count < MAX_VARIANTS) {
      all.names[all.count] = text_at(run, "variant");
      all.runs[all.count] = run;
      all.refinements[all.count++] = refinement_of_runs(record, text_at(run, "variant"));
    }
  return all;
}

/* Between different problems nothing is better or worse. */
static bool solve_one_problem(const variant_list *all) {
  static const char *const numerical[] = {"method.",        "solver.",   "mesh.refine",
                                          "mesh.simplices", "time.step", "time.scheme"};
  for (int k = 0; k < all->count; k++) {
    const char *path = NULL;
    json_t *varied = NULL;
    json_object_foreach(json_object_get(all->runs[k], "varied"), path, varied) {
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
  json_t *wins; /* for each set of leaders, the measures that it leads in; NULL if none can */
} csv_file;

static void add_row(csv_file *s, const char *title, const double numbers[], const char *least) {
  table_text(s->table, title);
  for (int k = 0; k < s->all->count; k++)
    table_number(s->table, numbers[k]);
  if (s->wins)
    table_text(s->table, least);
}

/* A row in which smaller is better. */
static void add_contest(csv_file *s, const char *title, const double measures[], double noise) {
  const char *least = leaders(s->record, s->all->count, s->all->names, measures, noise);
  add_row(s, title, measures, least);
  if (s->wins && *least)
    append_to(s->wins, least, json_of_text(title));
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

static void add_behaviours(csv_file *s, const char *name) {
  table_text(s->table, TEXT(s->record, "%s: behaviour", name));
  for (int k = 0; k < s->all->count; k++) {
    const quantity *q = refinement_find(&s->all->refinements[k], name);
    table_text(s->table, behaviour_name(q ? q->trend.behaviour : INCOMPLETE));
  }
  if (s->wins)
    table_text(s->table, "");
}

static void add_error(csv_file *s, const char *name) {
  const readings r = read_quantity(s->all, name);
  add_contest(s, name, r.value, r.noise);
  if (r.has_order)
    add_row(s, TEXT(s->record, "%s: order", name), r.order, "");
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
static void add_estimated_errors(csv_file *s, const char *name, const readings *r) {
  double low = INFINITY, high = -INFINITY, least = INFINITY, errors[MAX_VARIANTS];
  for (int k = 0; k < s->all->count; k++) {
    low = fmin(low, r->limit[k]);
    high = fmax(high, r->limit[k]);
  }
  for (int k = 0; k < s->all->count; k++) {
    errors[k] = fabs(r->value[k] - (low + high) / 2);
    least = fmin(least, errors[k]);
  }
  add_contest(s, TEXT(s->record, "estimated error of %s", name), errors,
              least + high - low + r->noise);
}

static void add_output(csv_file *s, const char *name) {
  const readings r = read_quantity(s->all, name);
  add_row(s, name, r.value, "");
  if (s->all->refinements[0].levels >= 3)
    add_behaviours(s, name);
  if (!r.has_order)
    return;
  add_row(s, TEXT(s->record, "%s: order", name), r.order, "");
  add_row(s, TEXT(s->record, "%s: extrapolated", name), r.limit, "");
  add_row(s, TEXT(s->record, "%s: GCI in %%", name), r.gci, "");
  if (r.is_doubtful)
    add_finding(
        s->record,
        "%s is not ranked: a variant has no order, or an unlikely one. More levels may settle it.",
        name);
  else if (s->wins && !have_one_limit(s->all, &r))
    add_finding(s->record,
                "%s is not ranked: as the mesh is refined, the variants tend to different limits.",
                name);
  else if (s->wins)
    add_estimated_errors(s, name, &r);
}

/* Each solid boundary has an oscillation. */
static void add_wall(csv_file *s, const char *oscillation) {
  const char *boundary = strchr(oscillation, '.') + 1, *leak = TEXT(s->record, "leak.%s", boundary);
  readings r = read_quantity(s->all, leak);
  bool slips = false;
  for (int k = 0; k < s->all->count; k++)
    slips |= slips_on_circle(s->record, s->all->runs[k], boundary);
  if (slips) /* mostly the polygon's angle */
    add_row(s, leak, r.value, "");
  else
    add_contest(s, leak, r.value, r.noise);
  r = read_quantity(s->all, oscillation);
  add_contest(s, oscillation, r.value, r.noise);
}

static void add_effort(csv_file *s) {
  double cells[MAX_VARIANTS] = {0}, unknowns[MAX_VARIANTS] = {0};
  double iterations[MAX_VARIANTS] = {0}, seconds[MAX_VARIANTS] = {0};
  for (int k = 0; k < s->all->count; k++) {
    const bool has_converged = text_is(s->all->runs[k], "status", "converged");
    cells[k] = number_at(s->all->runs[k], "cells");
    unknowns[k] = number_at(s->all->runs[k], "unknowns");
    iterations[k] = has_converged ? number_at(s->all->runs[k], "iterations") : NAN;
    seconds[k] = has_converged ? round(1000 * number_at(s->all->runs[k], "seconds")) / 1000 : NAN;
  }
  add_row(s, "cells", cells, "");
  add_row(s, "unknowns", unknowns, "");
  add_contest(s, "Newton iterations", iterations, 0);
  add_row(s, "seconds", seconds, ""); /* solves side by side disturb each other's times */
}

static void start_table(csv_file *s, heading h) {
  s->table = table_add(s->record, h);
  table_column(s->table, NULL, "measure", WORDS, 0);
  for (int k = 0; k < s->all->count; k++)
    table_column(s->table, NULL, s->all->names[k], GENERAL, 7);
  if (s->wins)
    table_column(s->table, NULL, "least", WORDS, 0);
}

static void tabulate(csv_file *s, const refinement_series *names) {
  start_table(s, (heading){"variants", "Side by side",
                           "On the finest level. A leak is the L2 norm of (v − vD)·n; an "
                           "oscillation is the amplitude of the velocity's largest zigzag at the "
                           "wall. Within 10% two measures count as alike."});
  FOR_QUANTITIES(q, names)
    if (is_shown_error(q))
      add_error(s, q->at.quantity);
  FOR_QUANTITIES(q, names)
    if (is_highlighted(names, q))
      add_output(s, q->at.quantity);
    else if (strcmp(q->at.quantity, "energy") == 0)
      add_row(s, "energy", read_quantity(s->all, "energy").value, "");
  FOR_QUANTITIES(q, names)
    if (starts_with(q->at.quantity, "oscillation.") &&
        !is_output(s->record, s->all->runs[0], q->at.quantity))
      add_wall(s, q->at.quantity);
  add_effort(s);
  csv_file rest = {s->record, s->all};
  FOR_QUANTITIES(q, names)
    if (q->role == A_VALUE && !is_highlighted(names, q) && strcmp(q->at.quantity, "energy") != 0) {
      if (!rest.table)
        start_table(&rest, (heading){"values", "Other values", "On the finest level."});
      add_row(&rest, q->at.quantity, read_quantity(s->all, q->at.quantity).value, "");
    }
}

static void write_findings(const csv_file *s, const refinement_series *names) {
  study_record *record = s->record;
  const char *least = NULL;
  json_t *measures = NULL;
  json_object_foreach(s->wins, least, measures) {
    const char *list = "";
    FOR_ITEMS(measure, measures)
      list = TEXT(record, "%.2000s%s%s", list, *list ? ", " : "", json_string_value(measure));
    if (strcmp(least, "alike") == 0)
      add_finding(record, "They cannot be told apart by: %s.", list);
    else
      add_finding(record, "Least with %s: %s.", least, list);
  }
  if (names->levels > 1 && json_object_get(s->all->runs[0], "history"))
    add_finding(record,
                "The levels refine the mesh alone, so no estimate includes the error of the "
                "time step: converge --in time measures it.");
  if (!s->wins)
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
  describe_case(record, all.runs[0]);
  const char *keys = "", *path = NULL;
  json_t *value = NULL;
  json_object_foreach(json_object_get(all.runs[0], "varied"), path, value)
    keys = TEXT(record, "%s%s%s", keys, *keys ? " and " : "", path);
  extend_problem(record, TEXT(record, "That is the first of %d variants, which differ in %s.",
                              all.count, keys));
  csv_file s = {record, &all, .wins = solve_one_problem(&all) ? json_object() : NULL};
  tabulate(&s, names);
  write_findings(&s, names);
  json_decref(s.wins);
  comparison_draw(record, &all);
}
