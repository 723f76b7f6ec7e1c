#include "verify/study/harmonics.h"

#include "verify/results/convergence_entry.h"

/* The rectangle rule, which is exact for the harmonics of a period that the steps resolve. */
static double complex fourier_sum(sequence values, int steps, int harmonic) {
  double complex sum = 0;
  for (int k = 0; k < steps; k++)
    sum += values.at[values.count - steps + k] * cexp(-2 * M_PI * I * harmonic * k / steps);
  return sum;
}

double complex measure_ratio(study_record *record, const char *run, harmonic_ratio ratio) {
  const run_view entry = run_named(record, run);
  const sequence of = run_history(record, run, ratio.of),
                 over = run_history(record, run, ratio.over);
  const double steps = round(ratio.period / entry.time_step);
  if (entry.status != RUN_CONVERGED || !(steps >= 1 && steps < of.count && steps < over.count))
    return NAN * (1 + I);
  return fourier_sum(of, (int)steps, ratio.harmonic) /
         fourier_sum(over, (int)steps, ratio.harmonic);
}

static const char *run_at(study_record *record, const response *r, int level) {
  return run_name(&record->pool, r->runs, r->first + level);
}

static series series_named(study_record *record, const response *r, const char *part) {
  series s = {r->runs, TEXT(record, "%s.%s", r->name, part), r->last - r->first + 1};
  for (int level = 0; level < s.levels; level++) {
    const run_view run = run_named(record, run_at(record, r, level));
    set_level(&s, level, &run, IN_TIME);
  }
  return s;
}

static double relative_error(study_record *record, const response *r, int level) {
  return cabs(measure_ratio(record, run_at(record, r, level), r->ratio) / r->exact - 1);
}

json_t *response_table(study_record *record, heading h) {
  static const char *const parts[] = {"Modulus", "Phase, °"};
  json_t *table = table_add(record, h);
  table_column(table, NULL, "", WORDS, 0);
  for (int k = 0; k < COUNT(parts); k++) {
    table_column(table, parts[k], "Exact", GENERAL, 5);
    table_column(table, parts[k], "Ours", GENERAL, 5);
    table_column(table, parts[k], "±", SCIENTIFIC, 1);
  }
  table_column(table, NULL, "Relative error", SCIENTIFIC, 1);
  table_column(table, NULL, "Order", FIXED, 2);
  return table;
}

static limit_estimate judge_part(study_record *record, const response *r, const char *part,
                                 double (*part_of)(double complex), json_t *table) {
  series s = series_named(record, r, part);
  for (int level = 0; level < s.levels; level++)
    s.values[level] = part_of(measure_ratio(record, run_at(record, r, level), r->ratio));
  const limit_estimate e = estimate_limit((level_values){s.levels, s.h, s.values, s.formal_order});
  record_estimate(record, &s, &e, (name_list){0});
  judge_claim(
      record,
      (claim){name_under(record, r->runs, TEXT(record, "%s-%s", r->name, part)),
              TEXT(record, "%s: the %s is the exact one, within its error bar", r->label, part),
              "the exact solution", WITHIN, .expected = part_of(r->exact),
              .tolerance = e.bar.half_width,
              .basis = "The bar is the one that converge gives. It comes from the levels "
                       "alone, without the exact value.",
              .measured = s.values[s.levels - 1]});
  table_number(table, part_of(r->exact));
  table_number(table, s.values[s.levels - 1]);
  table_number(table, e.bar.half_width);
  return e;
}

measured_response judge_response(study_record *record, const response *r, json_t *table) {
  measured_response m = {.errors = series_named(record, r, "error")};
  table_text(table, r->label);
  m.modulus = judge_part(record, r, "modulus", cabs, table);
  m.phase = judge_part(record, r, "phase", degrees_of, table);
  for (int level = 0; level < m.errors.levels; level++)
    m.errors.values[level] = relative_error(record, r, level);
  const convergence c = converge_errors(m.errors.levels, m.errors.h, m.errors.values);
  record_convergence(record, &m.errors, c);
  judge_claim(record,
              (claim){name_under(record, r->runs, TEXT(record, "%s-order", r->name)),
                      TEXT(record, "%s: the error falls with order 2", r->label), "theory", WITHIN,
                      .expected = 2, .tolerance = 0.25,
                      .basis = "Orders differ by halves; the bounds lie midway to the next.",
                      .measured = c.order});
  table_number(table, m.errors.values[m.errors.levels - 1]);
  table_number(table, c.order);
  return m;
}

void judge_order_of_response(study_record *record, const response *r) {
  const char *fine = run_at(record, r, 1);
  judge_claim(
      record,
      (claim){name_under(record, fine, TEXT(record, "order/%s", r->name)),
              TEXT(record, "%s converges to the exact one with order 2 or better", r->label),
              "order", ABOVE, .expected = 1.75,
              .basis = "Orders differ by halves, and an inconsistent term costs one or "
                       "more. The bound lies midway to the next.",
              .measured =
                  observed_order(2, relative_error(record, r, 0), 1, relative_error(record, r, 1)),
              .needs = fine, .kind = ORDER});
}
