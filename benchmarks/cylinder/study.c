/* The paper's §5.2.2: the drag on a cylinder when the outlet cuts into its wake. */
#include "benchmarks/cylinder/published.h"
#include "benchmarks/cylinder/wake.h"
#include "benchmarks/sensitivity/marks.h"
#include "verify/results/convergence_entry.h"

enum { FIRST = 1, LAST = FIRST + ROWS - 1, LAST_QUICK = 4 };

/* The first five channels give the paper's five columns. */
enum { AT_22, AT_6, AT_4, AT_3_1, DO_NOTHING, AT_5, CHANNELS };

static const struct {
  const char *name, *label;
  double outlet;
} channels[CHANNELS] = {
    {"outlet-22", "outlet at 22", 22},
    {"outlet-6", "outlet at 6", 6},
    {"outlet-4", "outlet at 4", 4},
    {"outlet-3.1", "outlet at 3.1", 3.1},
    {"outlet-3.1-do-nothing", "do-nothing at 3.1", 3.1},
    {"outlet-5", "outlet at 5", 5},
};

static void plan_runs(plan *p) {
  for (int c = 0; c < CHANNELS; c++)
    for (int refine = FIRST; refine <= LAST; refine++) {
      job *j = plan_add(p, run_name(&p->pool, channels[c].name, refine),
                        "benchmarks/cylinder/case.yaml");
      PLAN_SET(p, j, "mesh.file=outlet-%g.msh", channels[c].outlet);
      PLAN_SET(p, j, "mesh.refine=%d", refine);
      if (c == DO_NOTHING)
        PLAN_SET(p, j, "boundaries.outlet.type=do-nothing");
      j->slow = refine > LAST_QUICK;
      if (refine == PICTURED)
        cylinder_watch_wake(p, j, channels[c].outlet);
    }
  cylinder_plan_wake(p);
}

static series values_of(study_record *record, int c, const char *quantity) {
  return series_of_runs(record, channels[c].name, FIRST, LAST, quantity);
}

static double finest(study_record *record, int c, const char *quantity) {
  const series s = values_of(record, c, quantity);
  return s.values[s.levels - 1];
}

static double percent_off(study_record *record, int c) {
  return 100 * fabs(finest(record, c, "drag") / finest(record, AT_22, "drag") - 1);
}

static claim drag_claim(study_record *record, int c, int printed, int row, double percent) {
  const double expected = published[printed].drag[row];
  const char *run = run_name(&record->pool, channels[c].name, FIRST + row);
  return (claim){.name = TEXT(record, "%s/drag", run),
                 .text = TEXT(record, "Drag with %s, refinement %d, is that of l = %g within %g%%",
                              channels[c].label, FIRST + row, published[printed].length, percent),
                 .source = "Table 4",
                 .expected = expected,
                 .tolerance = expected * percent / 100,
                 .basis = "The authors' mesh is not published, so the two can agree only to the "
                          "error of discretisation: about the paper's own change from row to row.",
                 .measured = run_value(record, run, "drag"),
                 .needs = run};
}

/* Takes a column's length at its word. The band is as wide as the claim's tolerance. */
static void judge_length(study_record *record, int c, int printed, double drag_instead) {
  claim stated = drag_claim(record, c, printed, ROWS - 1, 0.01);
  stated.name = TEXT(record, "length-%g", published[printed].length);
  stated.differs = (disagreement){"Three of the five columns seem mislabelled: we get the drags "
                                  "printed for l = 5 and l = 4 with outlets at x = 4 and x = 3.1.",
                                  drag_instead - stated.tolerance, drag_instead + stated.tolerance};
  judge_claim(record, stated);
}

static void judge_table(study_record *record) {
  for (int c = 0; c < COLUMNS; c++) {
    judge_claim(record, drag_claim(record, c, c, ROWS - 2, 0.03));
    judge_claim(record, drag_claim(record, c, c, ROWS - 1, 0.01));
  }
  /* No published value has an outlet at 5: that band is round our own extrapolated drag. */
  judge_length(record, AT_5, AT_4, 4.0541);
  judge_length(record, AT_4, AT_3_1, published[AT_4].drag[ROWS - 1]);
  for (int c = AT_6; c < COLUMNS; c++)
    judge_claim(
        record,
        (claim){.name = TEXT(record, "%s/error", channels[c].name),
                .text = TEXT(record,
                             "Drag with %s is %g%% off the long channel's, as printed for l = %g",
                             channels[c].label, published[c].percent, published[c].length),
                .source = "Table 4",
                .expected = published[c].percent,
                .tolerance = 0.1,
                .basis = "One unit of the last printed digit.",
                .measured = percent_off(record, c),
                .needs = run_name(&record->pool, channels[c].name, LAST)});
}

static void judge_convergence(study_record *record, convergence c) {
  const char *run = run_name(&record->pool, channels[AT_22].name, LAST);
  judge_claim(record, (claim){.name = "order",
                              .text = "The long channel's drag converges with order 2",
                              .source = "§5.2.2",
                              .expected = 2,
                              .tolerance = 0.2,
                              .basis = "The paper's own three finest drags give 2.18.",
                              .measured = c.order,
                              .needs = run});
  judge_claim(record,
              (claim){.name = "extrapolated",
                      .text = "The extrapolated drag is the reference value within 0.02%",
                      .source = "§5.2.2",
                      .expected = reference_drag,
                      .tolerance = 2e-4 * reference_drag,
                      .basis = "Twice the gap between the reference and the paper's finest drag.",
                      .measured = c.extrapolated,
                      .needs = run});
}

/* The band is 0.1 round what an independent implementation finds on our mesh. */
static void judge_coarsest(study_record *record) {
  double worst = 0;
  for (int c = 0; c < COLUMNS; c++)
    worst = worse(worst, 100 * fabs(values_of(record, c, "drag").values[0] / reference_drag - 1));
  judge_claim(
      record,
      (claim){"coarsest",
              "On the coarsest meshes every drag is within 12% of the reference: the largest error "
              "in %",
              "§5.2.2", BELOW, .expected = 12, .basis = "The paper's own bound.", .measured = worst,
              .differs = {"On so few cells the error depends on their shapes, and the authors' "
                          "mesh is not published. Ours has only their number of cells.",
                          13.48, 13.68}});
  add_difference(
      record, "coarsest",
      "On the cylinder's coarsest meshes our drag is up to %.1f%% off, where the paper has less "
      "than 12%%. That depends on the shapes of the cells, which it does not give.",
      worst);
}

/* In per cent, on one row of the table. */
static double largest_miss(study_record *record, int row) {
  double miss = 0;
  for (int c = 0; c < COLUMNS; c++)
    miss = worse(miss,
                 100 * fabs(values_of(record, c, "drag").values[row] / published[c].drag[row] - 1));
  return miss;
}

static void sum_up_lengths(study_record *record) {
  const int row = values_of(record, AT_22, "drag").levels - 1;
  const double at_5 = 100 * fabs(finest(record, AT_5, "drag") / published[AT_4].drag[row] - 1),
               at_4 = 100 * fabs(finest(record, AT_4, "drag") / published[AT_3_1].drag[row] - 1);
  add_difference(
      record, "length-5",
      "The cylinder's drags for outlets at 5 and 4 are %.1f%% and %.1f%% from those that the paper "
      "prints for these lengths. Its numbers are those of our outlets at 4 and 3.1.",
      at_5, at_4);
  add_departure(
      record,
      (departure){"The cylinder's outlets",
                  "We pair three of Table 4's five columns with other outlets than they name: l = "
                  "5 with x = 4, and both l = 4 with x = 3.1.",
                  TEXT(record,
                       "Only then do the drags agree, to %.2g%% on the finest mesh solved and to "
                       "%.2g%% on the coarsest. As labelled, l = 5 and l = 4 miss by %.1f%% and "
                       "%.1f%%. All claims about the shortest channel use x = 3.1.",
                       largest_miss(record, row), largest_miss(record, 0), at_5, at_4),
                  .evidence = largest_miss(record, row) + largest_miss(record, 0) + at_5});
}

/* These hold on any mesh that resolves the wake, so the finest one that was solved decides. */
static void judge_outlets(study_record *record) {
  const char *basis =
      "A millionth of the channel's flux, which is far above the solver's tolerance.";
  const double trickle = 4.1e-6;
  judge_claim(record, (claim){"backflow", "Fluid re-enters through the outlet at 3.1", "§5.2.2",
                              ABOVE, .expected = trickle, .basis = basis,
                              .measured = finest(record, AT_3_1, "backflow.outlet")});
  judge_claim(record, (claim){"no-backflow", "No fluid re-enters through the outlet at 6", "§5.2.2",
                              BELOW, .expected = trickle, .basis = basis,
                              .measured = finest(record, AT_6, "backflow.outlet")});
  judge_claim(record,
              (claim){"do-nothing",
                      "With the outlet at 3.1 do-nothing has the larger error in the drag: its "
                      "ratio to the outflow condition's",
                      "§5.2.2", ABOVE, .expected = 1, .basis = "The paper says slightly larger.",
                      .measured = percent_off(record, DO_NOTHING) / percent_off(record, AT_3_1)});
}

static void tabulate_beside_paper(study_record *record, const series drags[]) {
  json_t *t = table_add(
      record, (heading){"table-4", "Table 4: drag coefficients",
                        "Each of our channels stands beside the paper's column that it reproduces, "
                        "which for three of the five names another length. The four coarsest rows "
                        "depend on the authors' mesh and are not judged."});
  table_column(t, NULL, "Refinement", FIXED, 0);
  for (int c = 0; c < COLUMNS; c++) {
    table_column(t, channels[c].label, "Ours", FIXED, 6);
    table_column(t, channels[c].label, TEXT(record, "Paper l=%g", published[c].length), FIXED, 6);
  }
  for (int row = 0; row < ROWS; row++) {
    table_number(t, FIRST + row);
    for (int c = 0; c < COLUMNS; c++) {
      table_number(t, drags[c].values[row]);
      table_number(t, published[c].drag[row]);
    }
  }
}

static const int by_length[CHANNELS] = {AT_22, AT_6, AT_5, AT_4, AT_3_1, DO_NOTHING};

static void tabulate_channels(study_record *record, const series drags[],
                              const convergence limits[]) {
  json_t *t =
      table_add(record, (heading){"channels", "What shortening the channel costs",
                                  "On the finest mesh that was solved. The order and the limit "
                                  "are Richardson's, from the three finest meshes."});
  table_column(t, NULL, "Channel", WORDS, 0);
  table_column(t, NULL, "Cells", FIXED, 0);
  table_column(t, NULL, "Backflow", FIXED, 4);
  table_column(t, "Drag", "Finest", FIXED, 6);
  table_column(t, "Drag", "Order", FIXED, 2);
  table_column(t, "Drag", "Limit", FIXED, 6);
  table_column(t, "Error in %", "Ours", FIXED, 2);
  table_column(t, "Error in %", "Paper", FIXED, 1);
  for (int k = 0; k < CHANNELS; k++) {
    const int c = by_length[k];
    table_text(t, channels[c].label);
    table_number(t, drags[c].cells[drags[c].levels - 1]);
    table_number(t, finest(record, c, "backflow.outlet"));
    table_number(t, finest(record, c, "drag"));
    table_number(t, limits[c].order);
    table_number(t, limits[c].extrapolated);
    table_number(t, c == AT_22 ? NAN : percent_off(record, c));
    table_number(t, c == AT_22 || c >= COLUMNS ? NAN : published[c].percent);
  }
}

static void plot_convergence(study_record *record, const series drags[]) {
  json_t *plot =
      plot_add(record,
               (heading){"convergence", "Convergence of the drag",
                         "The change from the next coarser mesh, which falls as the error does."},
               (axis){"cells", LOGARITHMIC}, (axis){"change of the drag", LOGARITHMIC});
  for (int c = 0; c < DO_NOTHING; c++) {
    double ours[ROWS], paper[ROWS], cells[ROWS];
    for (int row = 1; row < ROWS; row++) {
      cells[row] = ldexp(drags[c].cells[0], 2 * row);
      ours[row] = fabs(drags[c].values[row] - drags[c].values[row - 1]);
      paper[row] = fabs(published[c].drag[row] - published[c].drag[row - 1]);
    }
    plot_curve(plot, channels[c].label, OURS, c, ROWS - 1, &cells[1], &ours[1]);
    plot_curve(plot, TEXT(record, "paper, l = %g", published[c].length), PUBLISHED, c, ROWS - 1,
               &cells[1], &paper[1]);
  }
  plot_slope(plot, "order 2", -1);
}

static void plot_lengths(study_record *record) {
  enum { SHORT_CHANNELS = 4, SHORT_COLUMNS = 3 };
  json_t *plot = plot_add(record,
                          (heading){"lengths", "Drag against the outlet's position",
                                    "The paper's values for l = 5 and l = 4 are level with ours "
                                    "at 4 and 3.1."},
                          (axis){"position of the outlet", LINEAR}, (axis){"drag", LINEAR});
  double x[SHORT_CHANNELS], drag[SHORT_CHANNELS];
  for (int k = 0; k < SHORT_CHANNELS; k++) {
    x[k] = channels[by_length[k + 1]].outlet;
    drag[k] = finest(record, by_length[k + 1], "drag");
  }
  plot_curve(plot, "ours", OURS, 0, SHORT_CHANNELS, x, drag);
  for (int k = 0; k < SHORT_COLUMNS; k++) {
    x[k] = published[k + 1].length;
    drag[k] = published[k + 1].drag[ROWS - 1];
  }
  plot_curve(plot, "paper, as labelled", PUBLISHED, 1, SHORT_COLUMNS, x, drag);
}

static void judge(study_record *record) {
  series drags[CHANNELS];
  convergence limits[CHANNELS];
  for (int c = 0; c < CHANNELS; c++) {
    drags[c] = values_of(record, c, "drag");
    limits[c] = record_values(record, &drags[c]);
  }
  judge_table(record);
  judge_convergence(record, limits[AT_22]);
  sum_up_lengths(record);
  judge_coarsest(record);
  judge_outlets(record);
  cylinder_judge_wake(record);
  tabulate_beside_paper(record, drags);
  tabulate_channels(record, drags, limits);
  plot_convergence(record, drags);
  plot_lengths(record);
  state_choices(record);
}

const study cylinder_study = {
    .name = "cylinder",
    .title = "Flow past a cylinder",
    .summary = "drag on a cylinder as the outlet moves into its wake (Table 4, Figures 6 to 8)",
    .problem =
        "Steady flow at Reynolds number 40 past a disc of diameter 1 at (2, 2), in a channel "
        "of height 4.1 with parabolic inflow of mean speed 1. The outlet moves from x = 22 "
        "to 3.1, where it cuts the eddies behind the disc and fluid re-enters. There the "
        "paper's outflow condition is compared with do-nothing. Coarse meshes of 16 to 40 "
        "cells are refined one to six times.",
    .plan = plan_runs,
    .judge = judge};
