#include "verify/study/published_claims.h"

#include "verify/results/convergence_entry.h"

void benchmark_plan(plan *p, const benchmark *b) {
  for (int refine = b->first; refine <= b->last; refine++) {
    job *j = plan_add(p, run_name(&p->pool, b->name, refine), b->case_file);
    PLAN_SET(p, j, "mesh.refine=%d", refine);
    if (b->first_step > 0)
      PLAN_SET(p, j, "time.step=%g", ldexp(b->first_step, b->first - refine));
    j->slow = refine > b->last_quick;
    j->pictured = refine == b->last_quick || refine == b->last;
  }
}

const char *benchmark_finest(study_record *record, const benchmark *b) {
  return finest_solved_run(record, b->name, b->last);
}

static const char *run_at(study_record *record, const benchmark *b, int level) {
  return run_name(&record->pool, b->name, b->first + level);
}

static double unknowns_at(study_record *record, const benchmark *b, int level) {
  return run_named(record, run_at(record, b, level)).unknowns;
}

static series series_of(study_record *record, const benchmark *b, const reference *r) {
  series s = series_of_runs(record, b->name, b->first, b->last, r->name);
  for (int k = 0; r->measure && k < s.levels; k++) {
    const char *run = run_at(record, b, k);
    s.values[k] = run_named(record, run).status == RUN_CONVERGED ? r->measure(record, run) : NAN;
  }
  return s;
}

static double relative_error(const reference *r, double value) {
  return fabs(value / r->published - 1);
}

static void judge_reference(study_record *record, const benchmark *b, const reference *r,
                            const series *s) {
  const int finest = b->last - b->first;
  judge_claim(record, (claim){name_under(record, b->name, r->name),
                              TEXT(record, "%s: %s is the published value within %g%%", b->title,
                                   r->label, 100 * r->tolerance),
                              b->source, WITHIN, .expected = r->published,
                              .tolerance = r->tolerance * fabs(r->published), .basis = b->basis,
                              .measured = s->values[finest], .needs = run_at(record, b, finest)});
}

/* Enough to show an error of a hundredth of the tolerance. */
static int digits_of(const reference *r) {
  return r->tolerance > 0 ? 3 - (int)floor(log10(r->tolerance)) : 5;
}

static void tabulate(study_record *record, const benchmark *b, int count, const series ours[]) {
  json_t *t = table_add(record, (heading){TEXT(record, "%s-convergence", b->name),
                                          TEXT(record, "%s: convergence", b->title),
                                          TEXT(record, "Errors are relative to %s.", b->source)});
  table_column(t, NULL, "Unknowns", WORDS, 0);
  if (b->first_step > 0)
    table_column(t, NULL, "Δt", GENERAL, 3);
  for (const reference *r = b->references; r < b->references + count; r++) {
    table_column(t, r->label, "Value", GENERAL, digits_of(r));
    table_column(t, r->label, "Error", SCIENTIFIC, 1);
  }
  for (int level = 0; level <= ours->levels; level++) {
    const bool is_ours = level < ours->levels;
    table_text(t, is_ours ? TEXT(record, "%.0f", unknowns_at(record, b, level)) : "published");
    if (b->first_step > 0)
      table_number(t, is_ours ? run_named(record, run_at(record, b, level)).time_step : NAN);
    for (int k = 0; k < count; k++) {
      table_number(t, is_ours ? ours[k].values[level] : b->references[k].published);
      table_number(t, is_ours ? relative_error(&b->references[k], ours[k].values[level]) : NAN);
    }
  }
}

static void plot_errors(study_record *record, const benchmark *b, int count, const series ours[]) {
  json_t *plot =
      plot_add(record,
               (heading){TEXT(record, "%s-errors", b->name),
                         TEXT(record, "%s: distance from the published values", b->title),
                         "It stops falling at the published value's own error."},
               (axis){"unknowns", LOGARITHMIC}, (axis){"relative error", LOGARITHMIC});
  for (int k = 0; k < count; k++) {
    double unknowns[MAX_LEVELS], errors[MAX_LEVELS];
    for (int level = 0; level < ours[k].levels; level++) {
      unknowns[level] = unknowns_at(record, b, level);
      errors[level] = relative_error(&b->references[k], ours[k].values[level]);
    }
    if (b->references[k].tolerance > 0)
      plot_curve(plot, b->references[k].label, OURS, k, ours[k].levels, unknowns, errors);
  }
}

void benchmark_judge(study_record *record, const benchmark *b) {
  series ours[MOST_REFERENCES] = {{0}};
  int count = 0;
  for (; count < MOST_REFERENCES && b->references[count].name; count++) {
    const reference *r = &b->references[count];
    const series s = ours[count] = series_of(record, b, r);
    record_values(record, &s);
    if (r->tolerance > 0)
      judge_reference(record, b, r, &s);
  }
  tabulate(record, b, count, ours);
  if (ours->levels > 1)
    plot_errors(record, b, count, ours);
}
