/* The paper's §5.3.1: how much energy the method takes from a vortex that should keep it. */
#include "benchmarks/sensitivity/marks.h"
#include "benchmarks/vortex/published.h"
#include "benchmarks/vortex/theorems.h"
#include "verify/results/convergence_entry.h"
#include "verify/study/budget_claims.h"

enum { FIRST = 4, LAST = FIRST + MESHES - 1, PICTURED = 5 };

/* The first series has the paper's numbers of cells; the second comes nearest to its losses. */
static const char stated[] = "stated", coarser[] = "coarser", half_step[] = "half-step";

static job *add_job(plan *p, const char *series_name, int refine) {
  job *j = plan_add(p, run_name(&p->pool, series_name, refine), "benchmarks/vortex/case.yaml");
  PLAN_SET(p, j, "mesh.refine=%d", refine);
  return j;
}

static void plan_runs(plan *p) {
  for (int refine = FIRST; refine <= LAST; refine++) {
    job *j = add_job(p, stated, refine);
    j->slow = refine == LAST;
    j->pictured = refine == PICTURED;
    j = add_job(p, coarser, refine - 1);
    PLAN_SET(p, j, "method.cell_size=diameter");
    PLAN_SET(p, j, "time.step=0.1");
  }
  job *j = add_job(p, half_step, PICTURED);
  PLAN_SET(p, j, "time.step=0.025");
  vortex_plan_theorems(p);
}

static const char *run_on(study_record *record, int mesh) {
  return run_name(&record->pool, stated, FIRST + mesh);
}

static const char *label_of(study_record *record, int mesh) {
  return TEXT(record, "%d² cells", 1 << (FIRST + mesh));
}

static double ratio_of(study_record *record, const char *run) {
  return run_value(record, run, "dissipation.stabilisation") /
         run_value(record, run, "dissipation.boundary");
}

static const char printed_basis[] =
    "A fifth, for one to three printed digits and a time step that the paper does not give.";

/* Each band is 1% round an independent implementation's value. */
static void judge_loss(study_record *record, int mesh) {
  static const double loss[MESHES] = {5.522, 0.9068, 0.1492, 0.0257};
  const char *run = run_on(record, mesh);
  judge_claim(record,
              (claim){TEXT(record, "%s/loss", run),
                      TEXT(record, "The vortex on %s loses %g%% of its energy",
                           label_of(record, mesh), published_loss[mesh]),
                      "§5.3.1",
                      WITHIN,
                      published_loss[mesh],
                      published_loss[mesh] / 5,
                      printed_basis,
                      run_value(record, run, "loss"),
                      run,
                      {"Our vortex loses far less than the paper says. Its numbers are nearly "
                       "those of meshes one level coarser, with the diameter for d and Δt = 0.1.",
                       0.99 * loss[mesh], 1.01 * loss[mesh]}});
}

/* Each band is a factor of two round our own value: it guards against change, and no more. */
static void judge_ratio(study_record *record, int mesh) {
  static const double ratio[MESHES] = {4400, 32000, 830000, 1.1e8};
  const char *run = run_on(record, mesh);
  judge_claim(
      record,
      (claim){
          TEXT(record, "%s/ratio", run),
          TEXT(record,
               "For the vortex on %s the stabilisation dissipates %g times as much as the boundary",
               label_of(record, mesh), published_ratio[mesh]),
          "§5.3.1",
          WITHIN,
          published_ratio[mesh],
          published_ratio[mesh] / 5,
          printed_basis,
          ratio_of(record, run),
          run,
          {"Hardly any flow reaches the walls, so their dissipation is far smaller than the "
           "paper's. The coarser set-up comes near only the first of its four ratios.",
           ratio[mesh] / 2, 2 * ratio[mesh]}});
}

static void judge_all_meshes(study_record *record) {
  const series losses = series_of_runs(record, stated, FIRST, LAST, "loss");
  const convergence c = converge_errors(losses.levels, losses.h, losses.values);
  const char *pictured = run_name(&record->pool, stated, PICTURED);
  const sequence rim = run_profile(record, pictured, "rim", "vy");
  double rate = -INFINITY, share = 0;
  for (int mesh = 0; mesh < losses.levels; mesh++) {
    rate = worse(rate, history_max(record, run_on(record, mesh), "energy.rate"));
    share = worse(share, 1 / ratio_of(record, run_on(record, mesh)));
  }
  record_convergence(record, &losses, c);
  const claim claims[] = {
      {"energy-falls", "The energy never rises: its largest rate of change on any mesh",
       "Figure 11(a)", BELOW, .expected = 0,
       .basis =
           "Any rise counts. Theorem 2 forbids one only in exact time, so BDF2 could cause it.",
       .measured = rate},
      {"order", "The loss falls with an order between 2 and 3", "§5.3.1", WITHIN, .expected = 2.5,
       .tolerance = 0.5, .basis = "The paper's own range.", .measured = c.order},
      {"stabilisation-dominates",
       "The stabilisation dominates: the boundary's dissipation over its own at t = 5, the largest "
       "on any mesh",
       "Figure 11(c)", BELOW, .expected = 0.1,
       .basis = "An order of magnitude; the paper's largest is 0.04.", .measured = share},
      {"artificial-vortices",
       "Artificial vortices appear: how often vy changes its sign along y = 0.9, where the exact "
       "flow rests",
       "Figure 10", ABOVE, .expected = 1,
       .basis = "Swings beyond 1e-4 count, which is far above the solver's tolerance; two need "
                "more than one vortex.",
       .measured = sequence_reversals(rim, 1e-4)},
      {"weak-vortices",
       "The artificial vortices are too weak to show among arrows: the largest |vy| on y = 0.9",
       "Figure 9", BELOW, .expected = 0.05,
       .basis = "A twentieth of the largest speed shows in a picture.",
       .measured = worse(sequence_max(rim), -sequence_min(rim))},
      {"space-dominates",
       "The error in space dominates: the loss with half the time step, over the loss", "§5",
       WITHIN, .expected = 1, .tolerance = 0.1, .basis = "Half the mesh size gives a sixth.",
       .measured = run_value(record, run_name(&record->pool, half_step, PICTURED), "loss") /
                   run_value(record, pictured, "loss")}};
  judge_claims(record, claims, COUNT(claims));
  judge_budgets(record, pictured, "of the standing vortex");
}

static void tabulate(study_record *record) {
  const char *loss = "Loss in %", *ratio = "Stabilisation over boundary";
  json_t *t = table_add(
      record,
      (heading){"losses", "Energy lost by t = 5",
                "Coarser: one level coarser than the row, with the diameter for d and Δt = 0.1. "
                "That set-up was found by trying, so it is shown and not judged."});
  table_column(t, NULL, "Mesh", WORDS, 0);
  table_column(t, "Energy", "t = 0", FIXED, 7);
  table_column(t, "Energy", "t = 5", FIXED, 7);
  for (int k = 0; k < 2; k++) {
    table_column(t, k ? ratio : loss, "Ours", GENERAL, 3);
    table_column(t, k ? ratio : loss, "Paper", GENERAL, 3);
    table_column(t, k ? ratio : loss, "Coarser", GENERAL, 3);
  }
  for (int mesh = 0; mesh < MESHES; mesh++) {
    const char *run = run_on(record, mesh),
               *other = run_name(&record->pool, coarser, FIRST + mesh - 1);
    const double row[] = {run_value(record, run, "energy.initial"),
                          run_value(record, run, "energy"),
                          run_value(record, run, "loss"),
                          published_loss[mesh],
                          run_value(record, other, "loss"),
                          ratio_of(record, run),
                          published_ratio[mesh],
                          ratio_of(record, other)};
    table_text(t, label_of(record, mesh));
    for (int k = 0; k < COUNT(row); k++)
      table_number(t, row[k]);
  }
}

static void plot_meshes(study_record *record, heading h, axis y, const char *value) {
  json_t *plot = plot_add(record, h, (axis){"t", LINEAR}, y);
  for (int mesh = 0; mesh < MESHES; mesh++)
    plot_history(record, plot, label_of(record, mesh), LINE, mesh, run_on(record, mesh), value);
}

static void plot_published(study_record *record, json_t *plot, int mesh, double value) {
  plot_curve(plot, TEXT(record, "paper, N = %d", 1 << 2 * (FIRST + mesh)), PUBLISHED, mesh, 1,
             &published_time, &value);
}

static void plot_energies(study_record *record) {
  json_t *plot = plot_add(
      record,
      (heading){
          "figure-11a", "Figure 11(a): kinetic energy",
          "The marks are what the paper's losses leave at t = 5, in the colours of their meshes."},
      (axis){"t", LINEAR}, (axis){"energy, in % of the initial", LINEAR});
  for (int mesh = 0; mesh < MESHES; mesh++) {
    const char *run = run_on(record, mesh);
    plot_sequences(plot, label_of(record, mesh), LINE, mesh, run_history(record, run, "t"),
                   sequence_times(record, run_history(record, run, "energy"),
                                  100 / run_value(record, run, "energy.initial")));
    plot_published(record, plot, mesh, 100 - published_loss[mesh]);
  }
}

static void plot_ratios(study_record *record) {
  json_t *plot = plot_add(
      record,
      (heading){
          "figure-11-ratio", "Figure 11(c) over 11(b): stabilisation over boundary",
          "The marks are the paper's ratios at t = 5. It prints no values of either dissipation."},
      (axis){"t", LINEAR}, (axis){"ratio of the dissipations", LOGARITHMIC});
  for (int mesh = 0; mesh < MESHES; mesh++) {
    const char *run = run_on(record, mesh);
    const sequence ratio = sequence_times(record,
                                          run_history(record, run, "dissipation.stabilisation"), 1),
                   boundary = run_history(record, run, "dissipation.boundary");
    for (int i = 0; i < ratio.count; i++)
      ratio.at[i] /= boundary.at[i];
    plot_sequences(plot, label_of(record, mesh), LINE, mesh,
                   sequence_from(run_history(record, run, "t"), 1), sequence_from(ratio, 1));
    plot_published(record, plot, mesh, published_ratio[mesh]);
  }
}

static void plot_losses(study_record *record) {
  const series ours = series_of_runs(record, stated, FIRST, LAST, "loss");
  const series other = series_of_runs(record, coarser, FIRST - 1, LAST - 1, "loss");
  double cells[MESHES];
  for (int mesh = 0; mesh < MESHES; mesh++)
    cells[mesh] = ldexp(1, 2 * (FIRST + mesh));
  json_t *plot =
      plot_add(record,
               (heading){"loss", "The loss against the mesh",
                         "The coarser set-up is drawn at the paper's N, four times its own cells."},
               (axis){"cells", LOGARITHMIC}, (axis){"loss in %", LOGARITHMIC});
  plot_curve(plot, "our set-up", OURS, 0, ours.levels, ours.cells, ours.values);
  plot_curve(plot, "coarser set-up", OURS, 1, MESHES, cells, other.values);
  plot_curve(plot, "paper", PUBLISHED, 1, MESHES, cells, published_loss);
}

static void draw(study_record *record) {
  const char *run = run_name(&record->pool, stated, PICTURED);
  json_t *figure = flow_add(record, (heading){"figure-9", "Figure 9: the velocity on 32² cells"},
                            (flow_options){SPEED, ARROWS, 2});
  flow_panel(record, figure, "", run, 0);
  flow_panel(record, figure, "", run, at_end);
  figure = flow_add(
      record,
      (heading){"figure-10", "Figure 10: streamlines on 32² cells",
                "They show the artificial vortices, whose speed is too small for the colours."},
      (flow_options){SPEED, STREAMLINES, 3});
  for (int k = 0; k < 3; k++)
    flow_panel(record, figure, "", run, 2.5 * k);
  plot_energies(record);
  plot_meshes(record, (heading){"figure-11b", "Figure 11(b): dissipation on the boundary"},
              (axis){"dissipation on the boundary", LOGARITHMIC}, "dissipation.boundary");
  plot_meshes(record, (heading){"figure-11c", "Figure 11(c): dissipation by the stabilisation"},
              (axis){"dissipation by the stabilisation", LOGARITHMIC}, "dissipation.stabilisation");
  plot_ratios(record);
  plot_losses(record);
}

static void sum_up(study_record *record) {
  const series losses = series_of_runs(record, stated, FIRST, LAST, "loss");
  const int fine = losses.levels - 1;
  add_difference(record, TEXT(record, "%s/loss", run_on(record, 0)),
                 "Our standing vortex loses far less energy: %.2g%% on %s against the paper's "
                 "%g%%, and %.2g%% on %s against %g%%.",
                 losses.values[0], label_of(record, 0), published_loss[0], losses.values[fine],
                 label_of(record, fine), published_loss[fine]);
  add_difference(
      record, TEXT(record, "%s/ratio", run_on(record, 0)),
      "In that vortex the boundary's share of the loss is far smaller. On those meshes the "
      "stabilisation dissipates %.1e and %.1e times as much, against the paper's %g and %g.",
      ratio_of(record, run_on(record, 0)), ratio_of(record, run_on(record, fine)),
      published_ratio[0], published_ratio[fine]);
}

static void judge(study_record *record) {
  judge_all_meshes(record);
  for (int mesh = 0; mesh < MESHES; mesh++)
    judge_loss(record, mesh);
  for (int mesh = 0; mesh < MESHES; mesh++)
    judge_ratio(record, mesh);
  tabulate(record);
  draw(record);
  vortex_judge_theorems(record);
  sum_up(record);
  state_choices(record);
}

const study vortex_study = {
    .name = "vortex",
    .title = "The standing vortex",
    .summary =
        "the energy that an inviscid vortex loses, and the energy estimates (Figures 9 to 11)",
    .problem = "A vortex of radius 0.8 in the square [−1, 1]², between walls and without "
               "viscosity, is a steady solution of Euler's equations. It is followed to t = 5 by "
               "BDF2 with Δt = 0.05, on 16² to 128² cells. Three more runs cut it with boundaries "
               "of every type, to try the paper's energy estimates.",
    .plan = plan_runs,
    .judge = judge};
