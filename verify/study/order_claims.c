#include "verify/study/order_claims.h"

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

static series errors_of(ledger *l, const refinements *r, const char *error) {
  return ledger_series(l, r->name, r->first, r->last, error);
}

static double number_of_run(ledger *l, const refinements *r, int level, const char *name) {
  return number_at(ledger_run(l, run_name(&l->pool, r->name, r->first + level)), name);
}

double refinements_order(ledger *l, const refinements *r, const char *error) {
  const series s = errors_of(l, r, error);
  const convergence c = converge_errors(s.levels, s.h, s.values);
  ledger_record_convergence(l, &s, c);
  return c.order;
}

void judge_viscous_orders(ledger *l, const refinements *r) {
  for (int derivatives = 0; derivatives <= 1; derivatives++) {
    const int theory = r->degree + 1 - derivatives;
    ledger_judge(l, (claim){name_under(l, r->name, derivatives ? "order-h1" : "order-l2"),
                            TEXT(l, "%s: the velocity converges in %s with order %d", r->label,
                                 derivatives ? "H1" : "L2", theory),
                            "interpolation theory", WITHIN, .expected = theory, .tolerance = 0.3,
                            .basis = "Orders differ by halves. This leaves room for meshes that "
                                     "are not yet asymptotic, and none for the next order.",
                            .measured = refinements_order(l, r, norms[derivatives].name),
                            .needs = ledger_finest(l, r->name, r->last)});
  }
}

static void tabulate_level(ledger *l, json_t *table, const refinements *r, int level) {
  table_text(table, r->label);
  table_number(table, number_of_run(l, r, level, "unknowns"));
  for (int n = 0; n < COUNT(norms); n++) {
    const series s = errors_of(l, r, norms[n].name);
    table_number(table, s.values[level]);
    table_number(table, level > 0 ? observed_order(s.h[level - 1], s.values[level - 1], s.h[level],
                                                   s.values[level])
                                  : NAN);
  }
}

void tabulate_orders(ledger *l, heading h, const refinements all[], int count) {
  json_t *t = table_add(l, h);
  table_column(t, NULL, "Element", WORDS, 0);
  table_column(t, NULL, "Unknowns", FIXED, 0);
  for (int n = 0; n < COUNT(norms); n++) {
    table_column(t, norms[n].label, "Error", SCIENTIFIC, 2);
    table_column(t, norms[n].label, "Order", FIXED, 2);
  }
  for (const refinements *r = all; r < all + count; r++)
    for (int level = 0; level < errors_of(l, r, norms->name).levels; level++)
      tabulate_level(l, t, r, level);
}

json_t *plot_velocity_errors(ledger *l, heading h, const refinements all[], int count,
                             const char *against) {
  json_t *plot =
      plot_add(l, h, (axis){against, LOGARITHMIC}, (axis){"velocity's L2 error", LOGARITHMIC});
  for (int k = 0; k < count; k++) {
    const series s = errors_of(l, &all[k], norms->name);
    double x[MAX_LEVELS];
    for (int level = 0; level < s.levels; level++)
      x[level] = number_of_run(l, &all[k], level, against);
    plot_curve(plot, all[k].label, OURS, k, s.levels, x, s.values);
  }
  return plot;
}
