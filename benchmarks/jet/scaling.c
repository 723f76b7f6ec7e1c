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
} check_run;

enum { PROPOSED, UNBALANCED, STRONG, ALTERNATIVE, VISCOUS, SMALL, LARGE, TRIALS };

static const check_run check_runs[TRIALS] = {
    {"weak", "weak, balanced", "weak", "true", 4, 0, 10, 1, 1},
    {"weak-unbalanced", "weak, unbalanced", "weak", "false", 4, 0, 10, 1, 1},
    {"strong", "strong, balanced", "strong", "true", 4, 0, 10, 1, 1},
    {"strong-unbalanced", "strong, unbalanced", "strong", "false", 4, 0, 10, 1, 1},
    {"viscous", "weak, balanced, μ = 0.01", "weak", "true", 3, 0.01, 10, 100, 1},
    {"small", "weak, balanced", "weak", "true", 3, 0, 1e-4, 1, 1e3},
    {"large", "weak, balanced", "weak", "true", 3, 0, 3e4, 1, 1e-3}};

static const double round_off = 1e-10;

static const char *run_of(arena *pool, int k, const char *which) {
  return arena_format(pool, "scaling/%s/%s", check_runs[k].name, which);
}

static double pressure_factor(const check_run *t) {
  return t->density * pow(t->length / t->duration, 2);
}

void jet_plan_scaling(plan *p) {
  for (int k = 0; k < 2 * TRIALS; k++) {
    const check_run *t = &check_runs[k / 2];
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

static sequence on_axis(study_record *record, int k, const char *which, const char *name) {
  return run_profile(record, run_of(&record->pool, k, which), "axis", name);
}

static sequence scaled_back(study_record *record, int k) {
  return sequence_times(record, on_axis(record, k, "scaled", "p"),
                        1 / pressure_factor(&check_runs[k]));
}

static double defect_of(study_record *record, int k) {
  return sequence_distance(on_axis(record, k, "original", "p"), scaled_back(record, k));
}

static void judge_defect(study_record *record, int k, claim bound, const char *source,
                         const char *text) {
  bound.name = TEXT(record, "scaling/%s", check_runs[k].name);
  bound.text = text;
  bound.source = source;
  bound.measured = defect_of(record, k);
  judge_claim(record, bound);
}

static void judge_trials(study_record *record) {
  const claim none = {.relation = BELOW,
                      .expected = round_off,
                      .basis = "Round-off, with room for its growth over 150 steps."};
  const claim tiny = {
      .relation = BELOW, .expected = 1e-8, .basis = "Ten times the solver's tolerance."};
  const claim plain = {
      .relation = ABOVE, .expected = 0.01, .basis = "A hundredth shows in a plot."};
  judge_defect(record, PROPOSED, none, "Figure 17(a)",
               "With lengths and speeds times 10 the pressure is 100 times as large: its largest "
               "relative defect on the axis");
  judge_defect(record, UNBALANCED, plain, "§2.1; our control for Figure 17",
               "θ = 1 in the characteristic condition alone breaks the scaling");
  judge_defect(record, STRONG, none, "our control for Figure 17",
               "Strong enforcement alone does not break the scaling");
  judge_defect(record, ALTERNATIVE, plain, "Figure 17(b)",
               "With the alternative method, strong and unbalanced, the pressure does not scale: "
               "its defect");
  judge_defect(record, VISCOUS, none, "§4.2",
               "With viscosity the method has the Navier-Stokes scaling: lengths times 10, "
               "durations times 100");
  judge_defect(record, SMALL, tiny, "§2.1",
               "The pressure scales with lengths times 1e-4 and the density times 1000");
  judge_defect(record, LARGE, tiny, "§2.1",
               "The pressure scales with lengths times 30000 and the density times 0.001");
  judge_budgets(record, run_of(&record->pool, PROPOSED, "original"),
                "of the jet between characteristic boundaries");
}

/* The paper's Figure 17 changes both the enforcement and θ. These rows change one each. */
static void compare_scaling(study_record *record) {
  const double weak = defect_of(record, PROPOSED), strong = defect_of(record, STRONG);
  const char *credit = "Keep method.balanced: true, with either. It is the balanced terms, and not "
                       "weak enforcement, that make the pressure independent of the units.";
  compare_enforcement(record,
                      (enforcement_row){"scaling/balanced",
                                        "Defect of the scaled pressure, with the balanced terms",
                                        weak, strong, round_off});
  compare_enforcement(
      record, (enforcement_row){"scaling/unbalanced",
                                "Defect of the scaled pressure, without them (θ = 1)",
                                defect_of(record, UNBALANCED),
                                defect_of(record, ALTERNATIVE),
                                round_off,
                                {"neither", worse(weak, strong) < round_off ? credit : NULL}});
}

static void tabulate(study_record *record) {
  json_t *t =
      table_add(record, (heading){"scaling", "Does the pressure scale?",
                                  "The defect is the largest difference on the axis at the end, "
                                  "once scaled back, over the largest pressure there."});
  table_column(t, NULL, "Method", WORDS, 0);
  table_column(t, "Factors", "Length", GENERAL, 6);
  table_column(t, "Factors", "Duration", GENERAL, 6);
  table_column(t, "Factors", "Density", GENERAL, 6);
  table_column(t, "Factors", "Pressure", GENERAL, 6);
  table_column(t, NULL, "Defect", SCIENTIFIC, 1);
  for (int k = 0; k < TRIALS; k++) {
    const double row[] = {check_runs[k].length, check_runs[k].duration, check_runs[k].density,
                          pressure_factor(&check_runs[k]), defect_of(record, k)};
    table_text(t, check_runs[k].label);
    for (int i = 0; i < COUNT(row); i++)
      table_number(t, row[i]);
  }
}

static void plot_axis(study_record *record, int k, const char *name, const char *title) {
  json_t *plot =
      plot_add(record,
               (heading){name, TEXT(record, "%s, %s", title, check_runs[k].label),
                         "At t = 3. The scaled run's x is divided by 10, and its pressure by 100."},
               (axis){"x", LINEAR}, (axis){"pressure", LINEAR});
  plot_sequences(plot, "original", LINE, 0, on_axis(record, k, "original", "x"),
                 on_axis(record, k, "original", "p"));
  plot_sequences(plot, "scaled", DASHED, 1, on_axis(record, k, "original", "x"),
                 scaled_back(record, k));
}

static void picture(study_record *record, const char *which, const char *caption) {
  const heading h = {TEXT(record, "figure-16-%s", which),
                     TEXT(record, "Figure 16: pressure isolines in the %s domain", which), caption};
  flow_panel(record, flow_add(record, h, (flow_options){PRESSURE, ISOLINES}), "",
             run_of(&record->pool, PROPOSED, which), at_end);
}

void jet_judge_scaling(study_record *record) {
  judge_trials(record);
  compare_scaling(record);
  tabulate(record);
  picture(record, "original", NULL);
  picture(record, "scaled", "Only the numbers differ.");
  plot_axis(record, PROPOSED, "figure-17a", "Figure 17(a): pressure on the axis");
  plot_axis(record, ALTERNATIVE, "figure-17b", "Figure 17(b): pressure on the axis");
  plot_axis(record, UNBALANCED, "axis-unbalanced", "Pressure on the axis");
  plot_axis(record, STRONG, "axis-strong", "Pressure on the axis");
}
