/* Figure 14: round the whole disc the flow also loses its symmetry in y. Only round-off seeds that,
 * so its time says more of the arithmetic than of the flow; a second run has a seed of known size.
 */
#include "benchmarks/fraenkel/parts.h"

enum { REFINE = 2 };
static const char whole[] = "whole", seeded[] = "whole-seeded";
static const char *const runs[] = {whole, seeded};
static const double early = 10, late = 110, end = 120, seed = 1e-6; /* the paper pictures two */

void fraenkel_plan_whole(plan *p) {
  for (int k = 0; k < COUNT(runs); k++) {
    job *j = fraenkel_job(p, runs[k], REFINE);
    PLAN_SET(p, j, "mesh.file=whole.msh");
    PLAN_SET(p, j, "boundaries.floor=null");
    PLAN_SET(p, j, "exact=null");
    PLAN_SET(p, j, "time={step: 0.1, end: %g, snapshots: [0.1, 1, 2, 4, %g]}", end, late);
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
                "The largest difference in speed between mirrored points of x = 1.5, over the "
                "largest speed there. The paper sees it lost at t ≈ 100. That time depends on "
                "the seed and on the mesh, so it is not judged; a blank means not by t = 120."});
  table_column(t, NULL, "Seed", WORDS, 0);
  table_column(t, "Asymmetry", "t = 10", SCIENTIFIC, 1);
  table_column(t, "Asymmetry", "t = 110", SCIENTIFIC, 1);
  table_column(t, "Asymmetry", "t = 120", SCIENTIFIC, 1);
  table_column(t, "Asymmetry", "Largest", SCIENTIFIC, 1);
  table_column(t, NULL, "Above 0.1 from t", FIXED, 1);
  for (int k = 0; k < COUNT(runs); k++) {
    table_text(t, runs[k] == seeded ? TEXT(record, "%g y in vx", seed) : "round-off");
    table_number(t, run_value_at(record, runs[k], "across", early));
    table_number(t, run_value_at(record, runs[k], "across", late));
    table_number(t, run_value_at(record, runs[k], "across", end));
    table_number(t, history_max(record, runs[k], "across"));
    table_number(t, first_time_above(record, runs[k], "across", visible_asymmetry));
  }
}

static void draw(study_record *record) {
  static const double times[] = {0.1, 1, 2, 4};
  json_t *figure = flow_add(
      record,
      (heading){"figure-14", "Figure 14(a–d): round the whole disc",
                "With the seed of 1e-6, which does not show yet. The paper's first time is 0.01."},
      (flow_options){SPEED, STREAMLINES, COUNT(times)});
  for (int k = 0; k < COUNT(times); k++)
    flow_panel(record, figure, "", seeded, times[k]);
  figure = flow_add(
      record,
      (heading){
          "figure-14e-f", "Figure 14(e, f): the wake of the whole disc",
          "Only the slow wake is shown, on its own colour scale. The upper row has the seed of "
          "1e-6, and the lower has none. The asymmetry is relative to the speed outside the wake."},
      (flow_options){SPEED, STREAMLINES, 2, {1, -0.85, 3, 0.85}});
  for (int k = COUNT(runs) - 1; k >= 0; k--)
    for (int second = 0; second < 2; second++) {
      const double time = second ? end : late;
      flow_panel(record, figure,
                 TEXT(record, "%s, asymmetry %.2g", runs[k] == seeded ? "seeded" : "no seed",
                      run_value_at(record, runs[k], "across", time)),
                 runs[k], time);
    }
  json_t *plot =
      plot_add(record, (heading){"across", "The loss of symmetry in y", "Measured along x = 1.5."},
               (axis){"t", LINEAR}, (axis){"asymmetry", LOGARITHMIC});
  plot_history(record, plot, "from round-off", LINE, 0, whole, "across");
  plot_history(record, plot, "from a seed of 1e-6", LINE, 1, seeded, "across");
  if (run_named(record, whole).json)
    plot_curve(plot, "bound of the claim", DASHED, 2, 2, (double[]){0, end},
               (double[]){visible_asymmetry, visible_asymmetry});
}

void fraenkel_judge_whole(study_record *record) {
  const double at_late = run_value_at(record, seeded, "across", late),
               at_last = run_value_at(record, seeded, "across", end);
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
       "From a small seed, the asymmetry in y is a tenth of the speed at t = 110 and 120, which "
       "the paper pictures: the lesser of the two",
       "Figure 14(e, f)", ABOVE, .expected = visible_asymmetry, .basis = visible_basis,
       .measured = -worse(-at_late, -at_last), .needs = seeded,
       .differs = {"The streamlines of the wake are plainly asymmetric, but by then it is slow "
                   "beside the outer flow. It is irregular too, so the band only requires an "
                   "asymmetry far above the seed and below the bound.",
                   1e3 * seed, visible_asymmetry}}};
  judge_claims(record, claims, COUNT(claims));
  add_difference(
      record, "whole/broken",
      "Round the whole disc the paper pictures a broken symmetry in y at t = 120. Without a seed "
      "our asymmetry there is %.2g of the speed. With one the wake is plainly asymmetric, but "
      "slow: it has %.2g, under our bound of %g, having passed that at t = %.0f and reached %.2g.",
      run_value_at(record, whole, "across", end), at_last, visible_asymmetry,
      first_time_above(record, seeded, "across", visible_asymmetry),
      history_max(record, seeded, "across"));
  tabulate(record);
  draw(record);
}
