/* Figure 14: round the whole disc the flow also loses its symmetry in y. Only round-off seeds that,
 * so its time says more of the arithmetic than of the flow; a second run has a seed of known size.
 */
#include "benchmarks/fraenkel/parts.h"

enum { REFINE = 2 };
static const char whole[] = "whole", seeded[] = "whole-seeded";
static const char *const runs[] = {whole, seeded};
static const double early = 10, end = 120, seed = 1e-6;

void fraenkel_plan_whole(plan *p) {
  for (int k = 0; k < COUNT(runs); k++) {
    job *j = fraenkel_job(p, runs[k], REFINE);
    PLAN_SET(p, j, "mesh.file=whole.msh");
    PLAN_SET(p, j, "boundaries.floor=null");
    PLAN_SET(p, j, "exact=null");
    PLAN_SET(p, j, "time={step: 0.1, end: %g, snapshots: [0.1, 1, 2, 4, 110]}", end);
    PLAN_SET(p, j, "profiles.wake={from: [1.5, -2], to: [1.5, 2], intervals: 80}");
    PLAN_SET(p, j, "outputs.across=profile.wake.asymmetry");
    if (runs[k] == seeded)
      PLAN_SET(p, j, "initial.velocity=[abs(y) + %g*y, 0]", seed);
    j->slow = j->pictured = true;
  }
}

static void tabulate(study_record *record) {
  if (!run_named(record, whole).json)
    return;
  json_t *t = table_add(
      record,
      (heading){"whole", "The symmetry in y round the whole disc",
                "Measured along x = 1.5. The paper sees it lost at t ≈ 100. That time depends on "
                "the seed and on the mesh, so it is not judged; a blank means not by t = 120."});
  table_column(t, NULL, "Seed", WORDS, 0);
  table_column(t, "Asymmetry", "t = 10", SCIENTIFIC, 1);
  table_column(t, "Asymmetry", "t = 120", SCIENTIFIC, 1);
  table_column(t, NULL, "Above 0.1 from t", FIXED, 1);
  for (int k = 0; k < COUNT(runs); k++) {
    table_text(t, runs[k] == seeded ? TEXT(record, "%g y in vx", seed) : "round-off");
    table_number(t, run_value_at(record, runs[k], "across", early));
    table_number(t, run_value_at(record, runs[k], "across", end));
    table_number(t, first_time_above(record, runs[k], "across", visible_asymmetry));
  }
}

static void draw(study_record *record) {
  static const double times[] = {0.1, 1, 2, 4, 110, 120};
  json_t *figure =
      flow_add(record,
               (heading){"figure-14", "Figure 14: round the whole disc",
                         "With the seed of 1e-6. Until t = 4 the run without it looks the same."},
               (flow_options){SPEED, STREAMLINES, 3});
  for (int k = 0; k < COUNT(times); k++)
    flow_panel(record, figure, "", seeded, times[k]);
  json_t *plot =
      plot_add(record, (heading){"across", "The loss of symmetry in y", "Measured along x = 1.5."},
               (axis){"t", LINEAR}, (axis){"asymmetry", LOGARITHMIC});
  plot_history(record, plot, "from round-off", LINE, 0, whole, "across");
  plot_history(record, plot, "from a seed of 1e-6", LINE, 1, seeded, "across");
}

void fraenkel_judge_whole(study_record *record) {
  const claim claims[] = {
      {"whole/fore-aft",
       "Round the whole disc the symmetry fore and aft is lost by t = 2, as before", "Figure 14",
       ABOVE, .expected = visible_asymmetry, .basis = visible_basis,
       .measured = run_value_at(record, whole, "fore_aft", 2), .needs = whole},
      {"whole/unstable",
       "The symmetry in y is unstable: the factor by which its defect grows from t = 10 to 120, "
       "from round-off",
       "§5.3.2", ABOVE, .expected = 1000,
       .basis = "Round-off that merely piled up over the 1100 steps would grow by less.",
       .measured = run_value_at(record, whole, "across", end) /
                   run_value_at(record, whole, "across", early),
       .needs = whole},
      {"whole/broken",
       "From a seed of 1e-6 the symmetry in y is lost by t = 120: the largest defect",
       "Figure 14(e, f)", ABOVE, .expected = visible_asymmetry, .basis = visible_basis,
       .measured = history_max(record, seeded, "across"), .needs = seeded}};
  judge_claims(record, claims, COUNT(claims));
  tabulate(record);
  draw(record);
}
