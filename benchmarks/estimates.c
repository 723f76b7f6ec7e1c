#include "benchmarks/estimates.h"

static int variation_count(const mesh_series *s) {
  int count = 0;
  while (s->variations && count < MOST_VARIATIONS && s->variations[count].name)
    count++;
  return count;
}

static job *plan_level(plan *p, const mesh_series *s, const char *name, int refine) {
  job *j = plan_add(p, name, s->case_file);
  PLAN_SET(p, j, "mesh.refine=%d", refine);
  PLAN_SET(p, j, "expect=null");
  if (s->setting)
    PLAN_SET(p, j, "%s", s->setting);
  j->slow = refine > s->last_quick;
  j->pictured |= s->measures_walls;
  return j;
}

static const char *varied_run(arena *pool, const mesh_series *s, const variation *v) {
  return arena_format(pool, "%s/%s", s->name, v->name);
}

void mesh_series_plan(plan *p, const mesh_series *s) {
  for (int refine = s->first; refine <= s->last; refine++)
    plan_level(p, s, run_name(&p->pool, s->name, refine), refine)->pictured |=
        refine == s->last_quick;
  for (int k = 0; k < variation_count(s); k++) {
    const variation *v = &s->variations[k];
    job *j = plan_level(p, s, varied_run(&p->pool, s, v), v->refine);
    for (int i = 0; i < COUNT(v->settings) && v->settings[i]; i++)
      PLAN_SET(p, j, "%s", v->settings[i]);
  }
}

const char *pictured_run(study_record *record, const mesh_series *s) {
  return run_name(&record->pool, s->name, s->last_quick);
}

const char *run_for_value(study_record *record, const mesh_series *s) {
  return finest_solved_run(record, s->name, s->last);
}

/* A bar takes three levels. */
const char *run_for_bar(study_record *record, const mesh_series *s) {
  return s->last_quick < s->first + 2 ? run_name(&record->pool, s->name, s->last)
                                      : run_for_value(record, s);
}

static double measured(study_record *record, const char *run, const measurand *m) {
  if (run_named(record, run).status != RUN_CONVERGED)
    return NAN;
  return m->measure ? m->measure(record, run, m) : run_value(record, run, m->name);
}

estimate estimate_of(study_record *record, const mesh_series *s, measurand m) {
  series values = series_of_runs(record, s->name, s->first, s->last, m.name);
  for (int k = 0; k < values.levels; k++)
    values.values[k] = measured(record, run_name(&record->pool, s->name, s->first + k), &m);
  refinement_series analysed = {.levels = values.levels};
  refinement_add(record, &analysed, (quantity){values, AN_OUTPUT, .omitted = s->omitted});
  const quantity *q = analysed.quantities;
  estimate e = {s, m.name, m.label, *q, finest_value(q), q->estimate.bar.half_width};
  for (int k = 0; k < variation_count(s); k++) {
    const variation *v = &s->variations[k];
    e.shifts[k] = measured(record, varied_run(&record->pool, s, v), &m) -
                  measured(record, run_name(&record->pool, s->name, v->refine), &m);
  }
  return e;
}

void judge_estimate(study_record *record, const estimate *e, const publication *by,
                    double published) {
  const char *name = name_under(record, e->of->name, e->name);
  const double tolerance = by->tolerance * fabs(published);
  judge_claim(record, (claim){name,
                              TEXT(record, "%s: the %s is the published value within %g%%",
                                   e->of->title, e->label, 100 * by->tolerance),
                              by->source, WITHIN, .expected = published, .tolerance = tolerance,
                              .basis = by->basis, .measured = e->value,
                              .needs = run_for_value(record, e->of)});
  double worst = fabs(e->value - published) + e->bar;
  for (int k = 0; k < variation_count(e->of); k++)
    worst += 2 * fabs(e->shifts[k]);
  judge_claim(
      record,
      (claim){name_under(record, name, "with-errors"),
              TEXT(record,
                   "%s: the %s still agrees when our errors are added to its distance from that "
                   "value",
                   e->of->title, e->label),
              by->source, BELOW, .expected = tolerance,
              .basis = "They are the bar, and twice each change that was measured: doubling a "
                       "size removes half of an error of first order.",
              .measured = worst, .needs = run_for_bar(record, e->of)});
}

json_t *estimate_table(study_record *record, heading h, const mesh_series *model) {
  json_t *table = table_add(record, h);
  table_column(table, NULL, "Flow", WORDS, 0);
  table_column(table, NULL, "Quantity", WORDS, 0);
  table_column(table, "weakflow", "Value", GENERAL, 6);
  table_column(table, "weakflow", "Bar", SCIENTIFIC, 1);
  for (int k = 0; k < variation_count(model); k++)
    table_column(table, "Change with", model->variations[k].label, SCIENTIFIC, 1);
  table_column(table, "Published", "Value", GENERAL, 5);
  table_column(table, "Published", "Ours differs by, %", FIXED, 2);
  return table;
}

void estimate_row(json_t *table, const mesh_series *model, const estimate *e, double published) {
  table_text(table, e->of->title);
  table_text(table, e->label);
  table_number(table, e->value);
  table_number(table, e->bar);
  for (int k = 0; k < variation_count(model); k++)
    table_number(table, k < variation_count(e->of) ? e->shifts[k] : NAN);
  table_number(table, published);
  table_number(table, 100 * (e->value / published - 1));
}

void tabulate_levels(study_record *record, int count, const estimate all[]) {
  const mesh_series *s = all->of;
  json_t *table = table_fold(
      table_add(record, (heading){TEXT(record, "%s-levels", s->name),
                                  TEXT(record, "%s: the values on each mesh", s->title)}));
  const int levels = all->levels.at.levels;
  table_column(table, NULL, "Quantity", WORDS, 0);
  for (int level = 0; level < levels; level++) {
    const run_view run = run_named(record, run_name(&record->pool, s->name, s->first + level));
    table_column(table, "Cells", TEXT(record, "%.0f", run.cells), GENERAL, 7);
  }
  for (const estimate *e = all; e < all + count; e++) {
    table_text(table, e->label);
    for (int level = 0; level < levels; level++)
      table_number(table, e->levels.at.values[level]);
  }
}
