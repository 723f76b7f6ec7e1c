#include "verify/study/order_claims.h"

#include "verify/results/convergence_entry.h"

static const struct {
  const char *name, *label;
} norms[] = {{"error.velocity_l2", "Velocity, L2"},
             {"error.velocity_h1", "Velocity, H1"},
             {"error.pressure_l2", "Pressure, L2"}};

job *refinements_plan(plan *p, const refinements *r, int refine, const char *case_file) {
  job *j = plan_add(p, run_name(&p->pool, r->name, refine), case_file);
  PLAN_SET(p, j, "mesh.refine=%d", refine);
  PLAN_SET(p, j, "method.degree=%d", r->degree);
  j->slow = refine > r->last_quick;
  return j;
}

static series errors_of(study_record *record, const refinements *r, const char *error) {
  return series_of_runs(record, r->name, r->first, r->last, error);
}

static run_view run_at(study_record *record, const refinements *r, int level) {
  return run_named(record, run_name(&record->pool, r->name, r->first + level));
}

double refinements_order(study_record *record, const refinements *r, const char *error) {
  const series s = errors_of(record, r, error);
  const convergence c = converge_errors(s.levels, s.h, s.values);
  record_convergence(record, &s, c);
  return c.order;
}

void judge_viscous_orders(study_record *record, const refinements *r) {
  for (int derivatives = 0; derivatives <= 1; derivatives++) {
    const int theory = r->degree + 1 - derivatives;
    judge_claim(record,
                (claim){name_under(record, r->name, derivatives ? "order-h1" : "order-l2"),
                        TEXT(record, "%s: the velocity converges in %s with order %d", r->label,
                             derivatives ? "H1" : "L2", theory),
                        "interpolation theory", WITHIN, .expected = theory, .tolerance = 0.3,
                        .basis = "Orders differ by halves. This leaves room for meshes that "
                                 "are not yet asymptotic, and none for the next order.",
                        .measured = refinements_order(record, r, norms[derivatives].name),
                        .needs = finest_solved_run(record, r->name, r->last)});
  }
}

static void tabulate_level(study_record *record, json_t *table, const refinements *r, int level) {
  table_text(table, r->label);
  table_number(table, run_at(record, r, level).unknowns);
  for (int n = 0; n < COUNT(norms); n++) {
    const series s = errors_of(record, r, norms[n].name);
    table_number(table, s.values[level]);
    table_number(table, level > 0 ? observed_order(s.h[level - 1], s.values[level - 1], s.h[level],
                                                   s.values[level])
                                  : NAN);
  }
}

void tabulate_orders(study_record *record, heading h, const refinements all[], int count) {
  json_t *t = table_add(record, h);
  table_column(t, NULL, "Element", WORDS, 0);
  table_column(t, NULL, "Unknowns", FIXED, 0);
  for (int n = 0; n < COUNT(norms); n++) {
    table_column(t, norms[n].label, "Error", SCIENTIFIC, 2);
    table_column(t, norms[n].label, "Order", FIXED, 2);
  }
  for (const refinements *r = all; r < all + count; r++)
    for (int level = 0; level < errors_of(record, r, norms->name).levels; level++)
      tabulate_level(record, t, r, level);
}

json_t *plot_velocity_errors(study_record *record, heading h, const refinements all[], int count,
                             cost_measure against) {
  const axis cost = {against == AGAINST_UNKNOWNS ? "unknowns" : "seconds", LOGARITHMIC};
  json_t *plot = plot_add(record, h, cost, (axis){"velocity's L2 error", LOGARITHMIC});
  for (int k = 0; k < count; k++) {
    const series s = errors_of(record, &all[k], norms->name);
    double x[MAX_LEVELS];
    for (int level = 0; level < s.levels; level++) {
      const run_view run = run_at(record, &all[k], level);
      x[level] = against == AGAINST_UNKNOWNS ? run.unknowns : run.seconds;
    }
    plot_curve(plot, all[k].label, OURS, k, s.levels, x, s.values);
  }
  return plot;
}
