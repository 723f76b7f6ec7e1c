/* Figures 16 and 17, and §2.1 and §4.2: the discrete pressure scales as the exact one does, unless
 * the characteristic condition is unbalanced. */
#include "benchmarks/jet/scaling.h"

#include "verify/study/budget_claims.h"

/* Each is solved as it is, and with its lengths, durations and density multiplied. */
typedef struct {
  const char *name, *label;
  const char *enforcement, *balanced;
  int refine;
  double viscosity, length, duration, density;
} trial;

enum { PROPOSED, UNBALANCED, STRONG, ALTERNATIVE, VISCOUS, SMALL, LARGE, TRIALS };

static const trial trials[TRIALS] = {
    {"weak", "weak, balanced", "weak", "true", 4, 0, 10, 1, 1},
    {"weak-unbalanced", "weak, unbalanced", "weak", "false", 4, 0, 10, 1, 1},
    {"strong", "strong, balanced", "strong", "true", 4, 0, 10, 1, 1},
    {"strong-unbalanced", "strong, unbalanced", "strong", "false", 4, 0, 10, 1, 1},
    {"viscous", "weak, balanced, μ = 0.01", "weak", "true", 3, 0.01, 10, 100, 1},
    {"small", "weak, balanced", "weak", "true", 3, 0, 1e-4, 1, 1e3},
    {"large", "weak, balanced", "weak", "true", 3, 0, 3e4, 1, 1e-3}};

static const char *run_of(arena *pool, int k, const char *which) {
  return arena_format(pool, "scaling/%s/%s", trials[k].name, which);
}

static double pressure_factor(const trial *t) {
  return t->density * pow(t->length / t->duration, 2);
}

void jet_plan_scaling(plan *p) {
  for (int k = 0; k < 2 * TRIALS; k++) {
    const trial *t = &trials[k / 2];
    job *j = plan_add(p, run_of(&p->pool, k / 2, k % 2 ? "scaled" : "original"),
                      "benchmarks/jet/scaled.yaml");
    PLAN_SET(p, j, "mesh.refine=%d", t->refine);
    PLAN_SET(p, j, "method={enforcement: %s, balanced: %s}", t->enforcement, t->balanced);
    PLAN_SET(p, j, "constants.nu=%g", t->viscosity);
    if (k % 2) {
      PLAN_SET(p, j, "constants.L=%g", t->length);
      PLAN_SET(p, j, "constants.T=%g", t->duration);
      PLAN_SET(p, j, "constants.rho=%g", t->density);
    }
    j->pictured = k / 2 == PROPOSED;
  }
}

static sequence on_axis(ledger *l, int k, const char *which, const char *name) {
  return ledger_profile(l, run_of(&l->pool, k, which), "axis", name);
}

static sequence scaled_back(ledger *l, int k) {
  return sequence_times(l, on_axis(l, k, "scaled", "p"), 1 / pressure_factor(&trials[k]));
}

static double defect_of(ledger *l, int k) {
  return sequence_distance(on_axis(l, k, "original", "p"), scaled_back(l, k));
}

static void judge_defect(ledger *l, int k, claim bound, const char *source, const char *text) {
  bound.name = TEXT(l, "scaling/%s", trials[k].name);
  bound.text = text;
  bound.source = source;
  bound.measured = defect_of(l, k);
  ledger_judge(l, bound);
}

static void judge_trials(ledger *l) {
  const claim none = {.relation = BELOW,
                      .expected = 1e-10,
                      .basis = "Round-off, with room for its growth over 150 steps."};
  const claim tiny = {
      .relation = BELOW, .expected = 1e-8, .basis = "Ten times the solver's tolerance."};
  const claim plain = {
      .relation = ABOVE, .expected = 0.01, .basis = "A hundredth shows in a plot."};
  judge_defect(l, PROPOSED, none, "Figure 17(a)",
               "With lengths and speeds times 10 the pressure is 100 times as large: its largest "
               "relative defect on the axis");
  judge_defect(l, UNBALANCED, plain, "§2.1",
               "θ = 1 in the characteristic condition alone breaks the scaling");
  judge_defect(l, STRONG, none, "§4.6", "Strong enforcement alone does not break the scaling");
  judge_defect(l, ALTERNATIVE, plain, "Figure 17(b)",
               "With the alternative method, strong and unbalanced, the pressure does not scale: "
               "its defect");
  judge_defect(l, VISCOUS, none, "§4.2",
               "With viscosity the method has the Navier-Stokes scaling: lengths times 10, "
               "durations times 100");
  judge_defect(l, SMALL, tiny, "§2.1",
               "The pressure scales with lengths times 1e-4 and the density times 1000");
  judge_defect(l, LARGE, tiny, "§2.1",
               "The pressure scales with lengths times 30000 and the density times 0.001");
  judge_budgets(l, run_of(&l->pool, PROPOSED, "original"),
                "of the jet between characteristic boundaries");
  compare_enforcement(
      l, "Defect of the scaled pressure; due to θ = 1, which the paper pairs with strong",
      defect_of(l, PROPOSED), defect_of(l, ALTERNATIVE));
}

static void tabulate(ledger *l) {
  json_t *t = table_add(l, (heading){"scaling", "Does the pressure scale?",
                                     "The defect is the largest difference on the axis at the end, "
                                     "once scaled back, over the largest pressure there."});
  table_column(t, NULL, "Method", WORDS, 0);
  table_column(t, "Factors", "Length", GENERAL, 6);
  table_column(t, "Factors", "Duration", GENERAL, 6);
  table_column(t, "Factors", "Density", GENERAL, 6);
  table_column(t, "Factors", "Pressure", GENERAL, 6);
  table_column(t, NULL, "Defect", SCIENTIFIC, 1);
  for (int k = 0; k < TRIALS; k++) {
    const double row[] = {trials[k].length, trials[k].duration, trials[k].density,
                          pressure_factor(&trials[k]), defect_of(l, k)};
    table_text(t, trials[k].label);
    for (int i = 0; i < COUNT(row); i++)
      table_number(t, row[i]);
  }
}

static void plot_axis(ledger *l, int k, const char *name, const char *title) {
  json_t *plot =
      plot_add(l,
               (heading){name, TEXT(l, "%s, %s", title, trials[k].label),
                         "At t = 3. The scaled run's x is divided by 10, and its pressure by 100."},
               (axis){"x", LINEAR}, (axis){"pressure", LINEAR});
  plot_sequences(plot, "original", LINE, 0, on_axis(l, k, "original", "x"),
                 on_axis(l, k, "original", "p"));
  plot_sequences(plot, "scaled", DASHED, 1, on_axis(l, k, "original", "x"), scaled_back(l, k));
}

static void picture(ledger *l, const char *which, const char *caption) {
  const heading h = {TEXT(l, "figure-16-%s", which),
                     TEXT(l, "Figure 16: pressure isolines in the %s domain", which), caption};
  flow_panel(l, flow_add(l, h, (flow_view){PRESSURE, ISOLINES}), "",
             run_of(&l->pool, PROPOSED, which), at_end);
}

void jet_judge_scaling(ledger *l) {
  judge_trials(l);
  tabulate(l);
  picture(l, "original", NULL);
  picture(l, "scaled", "Only the numbers differ.");
  plot_axis(l, PROPOSED, "figure-17a", "Figure 17(a): pressure on the axis");
  plot_axis(l, ALTERNATIVE, "figure-17b", "Figure 17(b): pressure on the axis");
  plot_axis(l, UNBALANCED, "axis-unbalanced", "Pressure on the axis");
  plot_axis(l, STRONG, "axis-strong", "Pressure on the axis");
}
