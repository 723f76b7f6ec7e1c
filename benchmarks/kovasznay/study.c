/* The paper's §5.1.1: errors against Kovasznay's exact solution under refinement. */
#include "benchmarks/kovasznay/parts.h"
#include "benchmarks/kovasznay/published.h"
#include "benchmarks/sensitivity/marks.h"
#include "verify/results/convergence_entry.h"

_Static_assert(LAST - FIRST + 1 == ROWS, "a mesh for each row of the tables");

static const struct {
  const char *name, *title, *order_title;
  const char *true_norm, *paper_norm; /* names of values */
  double percent;                     /* by which an error may miss the paper's */
  const char *basis;
  relation order_relation;
  double order, order_tolerance;
} norms[NORMS] = {
    {"pressure-l2", "Pressure L2", "p order", "error.pressure_l2", "error.pressure_l2", 30,
     "The pressure error depends most on the mesh, which the paper does not give, and on the cell "
     "size, where we depart from it; 30% is still far less than the step from one mesh to the "
     "next.",
     ABOVE, 1, 0},
    {"velocity-h1", "Velocity H1", "H1 order", "error.velocity_h1", "summed_h1", 2,
     "This error is nearly that of interpolation, and so depends on the mesh and hardly on the "
     "method; the paper's three digits alone allow 0.5%.",
     WITHIN, 1, 0.05},
    {"velocity-l2", "Velocity L2", "L2 order", "error.velocity_l2", "summed_l2", 10,
     "This error depends on the mesh and the quadrature, which the paper does not give, and on the "
     "cell size, where we depart from it.",
     WITHIN, 2, 0.1},
};

job *kovasznay_job(plan *p, const char *series_name, double viscosity, int refine) {
  job *j = plan_add(p, run_name(&p->pool, series_name, refine), "benchmarks/kovasznay/case.yaml");
  PLAN_SET(p, j, "constants.mu=%g", viscosity);
  PLAN_SET(p, j, "mesh.refine=%d", refine);
  j->slow = refine > LAST_QUICK;
  return j;
}

static const char *series_name(arena *pool, int table) {
  return arena_format(pool, "mu-%g", published[table].viscosity);
}

static void plan_runs(plan *p) {
  for (int table = 0; table < TABLES; table++)
    for (int refine = FIRST; refine <= LAST; refine++)
      kovasznay_job(p, series_name(&p->pool, table), published[table].viscosity, refine)->pictured =
          refine == PICTURED;
  kovasznay_plan_strong(p);
  kovasznay_plan_unsteady(p);
}

static series errors_of(study_record *record, int table, const char *quantity) {
  return series_of_runs(record, series_name(&record->pool, table), FIRST, LAST, quantity);
}

/* Each band is 5% round the ratio to the paper that an independent implementation finds. */
static disagreement known_difference(int table, int norm, int row) {
  static const double ratios[ROWS] = {[4] = 1.48, [5] = 5.4};
  if (table != 2 || norm != PRESSURE_L2 || ratios[row] == 0)
    return (disagreement){0};
  const double error = ratios[row] * published[table].error[norm][row];
  return (disagreement){"The paper's pressure error falls with orders 2.69 and 4.43 on these two "
                        "meshes, which it calls surprising. Ours falls more slowly, as does that "
                        "of an independent implementation of the same equations.",
                        0.95 * error, 1.05 * error};
}

static void judge_errors(study_record *record, int table, int norm) {
  const series s = errors_of(record, table, norms[norm].paper_norm);
  for (int row = FIRST_JUDGED_ROW; row < ROWS; row++) {
    const double expected = published[table].error[norm][row];
    judge_claim(
        record,
        (claim){.name = TEXT(record, "%s/%s/%.0f", s.name, norms[norm].name, published_cells[row]),
                .text = TEXT(record, "%s error for μ = %g on %.0f cells is the paper's within %g%%",
                             norms[norm].title, published[table].viscosity, published_cells[row],
                             norms[norm].percent),
                .source = TEXT(record, "Table %d", table + 1),
                .expected = expected,
                .tolerance = expected * norms[norm].percent / 100,
                .basis = norms[norm].basis,
                .measured = s.values[row],
                .needs = run_name(&record->pool, s.name, FIRST + row),
                .differs = known_difference(table, norm, row)});
  }
}

static void judge_order(study_record *record, int table, int norm) {
  const series s = errors_of(record, table, norms[norm].true_norm);
  const convergence c = converge_errors(s.levels, s.h, s.values);
  const bool is_bound = norms[norm].order_relation == ABOVE;
  record_convergence(record, &s, c);
  judge_claim(
      record,
      (claim){.name = TEXT(record, "%s/%s/order", s.name, norms[norm].name),
              .text = TEXT(record, "%s error for μ = %g falls with order %s%g", norms[norm].title,
                           published[table].viscosity, is_bound ? "above " : "", norms[norm].order),
              .source = "§5.1.1",
              .relation = norms[norm].order_relation,
              .expected = norms[norm].order,
              .tolerance = norms[norm].order_tolerance,
              .basis = is_bound ? "The paper says better than first order."
                                : "5% of the order, on the finest pair of meshes; the "
                                  "paper's own orders there miss by up to 4%.",
              .measured = c.order,
              .needs = run_name(&record->pool, s.name, LAST)});
}

/* The error at the highest Reynolds number over that at the lowest. */
static double growth_of(study_record *record, int norm) {
  const series low = errors_of(record, 0, norms[norm].paper_norm),
               high = errors_of(record, TABLES - 1, norms[norm].paper_norm);
  return high.values[high.levels - 1] / low.values[low.levels - 1];
}

static void judge_reynolds_numbers(study_record *record) {
  const char *ratio = "at Reynolds number 4000 over that at 40, on the finest mesh";
  judge_claim(
      record,
      (claim){
          "reynolds/velocity-h1",
          TEXT(record, "The H1 error grows a little with the Reynolds number: its value %s", ratio),
          "§5.1.1", WITHIN, .expected = 2, .tolerance = 1,
          .basis = "It must grow, and less than threefold; the paper's tables give 2.3.",
          .measured = growth_of(record, VELOCITY_H1)});
  judge_claim(
      record,
      (claim){"reynolds/velocity-l2",
              TEXT(record,
                   "The velocity's L2 error barely depends on the Reynolds number: its value %s",
                   ratio),
              "§5.1.1", WITHIN, .expected = 1.25, .tolerance = 0.75,
              .basis = "A factor of two either way; the paper's tables give 1.5.",
              .measured = growth_of(record, VELOCITY_L2)});
  judge_claim(
      record,
      (claim){
          "reynolds/pressure-l2",
          TEXT(record, "The pressure error falls with the Reynolds number: its value %s", ratio),
          "§5.1.1", BELOW, .expected = 1, .basis = "Any decrease counts.",
          .measured = growth_of(record, PRESSURE_L2)});
}

static double order_at(const series *s, int row) {
  return row ? observed_order(s->h[row - 1], s->values[row - 1], s->h[row], s->values[row]) : NAN;
}

static void sum_up(study_record *record) {
  const published_table *paper = &published[TABLES - 1];
  const series s = errors_of(record, TABLES - 1, norms[PRESSURE_L2].paper_norm);
  const int row = s.levels - 1;
  add_difference(
      record, TEXT(record, "%s/%s/%.0f", s.name, norms[PRESSURE_L2].name, published_cells[row]),
      "In Kovasznay's flow at μ = %g our pressure converges more slowly than the paper's. On %.0f "
      "cells its error is %.2g times the paper's, and its order %.2f against %.2f.",
      paper->viscosity, s.cells[row], s.values[row] / paper->error[PRESSURE_L2][row],
      order_at(&s, row), paper->order[PRESSURE_L2][row]);
  const series ours = errors_of(record, 0, norms[VELOCITY_H1].true_norm);
  add_departure(
      record,
      (departure){"Kovasznay's tables",
                  "We correct the misprinted solution, read N as cells where the paper says nodes, "
                  "and compare its velocity errors with the sum of the two components' norms.",
                  TEXT(record,
                       "All agreement with Tables 1 to 3 rests on that. In the true norm, our "
                       "finest H1 error for Table 1 is %.2f times the paper's.",
                       ours.values[row] / published[0].error[VELOCITY_H1][row]),
                  .evidence = ours.values[row]});
}

static void picture_flows(study_record *record) {
  json_t *figure = flow_add(record,
                            (heading){"figure-1", "Figure 1: velocity fields",
                                      "On 3072 cells. The first three are steady."},
                            (flow_options){SPEED, STREAMLINES});
  for (int table = 0; table < TABLES; table++)
    flow_panel(record, figure, TEXT(record, "μ = %g", published[table].viscosity),
               run_name(&record->pool, series_name(&record->pool, table), PICTURED), at_end);
  kovasznay_picture_unsteady(record, figure);
}

static void tabulate_beside_paper(study_record *record, int table) {
  json_t *t = table_add(
      record,
      (heading){
          TEXT(record, "table-%d", table + 1),
          TEXT(record, "Table %d: errors for μ = %g", table + 1, published[table].viscosity),
          TEXT(record,
               "Velocity errors are sums of the two components' norms, as in the paper. "
               "The two coarsest rows do not resolve the flow and are not judged.%s",
               table ? "" : " The paper's H1 order of 1.31 is a misprint: its errors give 0.56.")});
  series s[NORMS];
  table_column(t, NULL, "Cells", FIXED, 0);
  for (int norm = 0; norm < NORMS; norm++) {
    s[norm] = errors_of(record, table, norms[norm].paper_norm);
    const char *error = TEXT(record, "%s error", norms[norm].title);
    table_column(t, error, "Ours", SCIENTIFIC, 2);
    table_column(t, error, "Paper", SCIENTIFIC, 2);
    table_column(t, norms[norm].order_title, "Ours", FIXED, 2);
    table_column(t, norms[norm].order_title, "Paper", FIXED, 2);
  }
  for (int row = 0; row < ROWS; row++) {
    table_number(t, published_cells[row]);
    for (int norm = 0; norm < NORMS; norm++) {
      const bool same_mesh = s[norm].cells[row] == published_cells[row]; /* --set may change it */
      table_number(t, same_mesh ? s[norm].values[row] : NAN);
      table_number(t, published[table].error[norm][row]);
      table_number(t, order_at(&s[norm], row));
      table_number(t, published[table].order[norm][row]);
    }
  }
}

static void tabulate_true_norms(study_record *record) {
  json_t *t =
      table_add(record, (heading){"true-norms", "Errors in the true norms",
                                  "The orders on the finest meshes are judged from these."});
  table_column(t, NULL, "μ", GENERAL, 3);
  table_column(t, NULL, "Cells", FIXED, 0);
  for (int norm = 0; norm < NORMS; norm++) {
    table_column(t, norms[norm].title, "Error", SCIENTIFIC, 4);
    table_column(t, norms[norm].title, "Order", FIXED, 2);
  }
  for (int table = 0; table < TABLES; table++) {
    series s[NORMS];
    for (int norm = 0; norm < NORMS; norm++)
      s[norm] = errors_of(record, table, norms[norm].true_norm);
    for (int row = 0; row < s[0].levels; row++) {
      table_number(t, published[table].viscosity);
      table_number(t, s[0].cells[row]);
      for (int norm = 0; norm < NORMS; norm++) {
        table_number(t, s[norm].values[row]);
        table_number(t, order_at(&s[norm], row));
      }
    }
  }
}

static void plot_errors(study_record *record, int norm) {
  json_t *plot = plot_add(
      record,
      (heading){norms[norm].name, TEXT(record, "%s error", norms[norm].title),
                norm == PRESSURE_L2 ? NULL : "The sum of the components' norms, as in the paper."},
      (axis){"cells", LOGARITHMIC},
      (axis){TEXT(record, "%s error", norms[norm].title), LOGARITHMIC});
  for (int table = 0; table < TABLES; table++) {
    const series s = errors_of(record, table, norms[norm].paper_norm);
    plot_curve(plot, TEXT(record, "μ = %g", published[table].viscosity), OURS, table, s.levels,
               s.cells, s.values);
    plot_curve(plot, TEXT(record, "paper, Table %d", table + 1), PUBLISHED, table, ROWS,
               published_cells, published[table].error[norm]);
  }
  const int order = norm == VELOCITY_H1 ? 1 : 2;
  plot_slope(plot, TEXT(record, "order %d", order), -order / 2.0);
}

static void judge(study_record *record) {
  picture_flows(record);
  for (int norm = 0; norm < NORMS; norm++)
    plot_errors(record, norm);
  for (int table = 0; table < TABLES; table++) {
    for (int norm = 0; norm < NORMS; norm++) {
      judge_errors(record, table, norm);
      judge_order(record, table, norm);
    }
    tabulate_beside_paper(record, table);
  }
  judge_reynolds_numbers(record);
  tabulate_true_norms(record);
  sum_up(record);
  kovasznay_judge_strong(record);
  kovasznay_judge_unsteady(record);
  state_choices(record);
}

const study kovasznay_study = {
    .name = "kovasznay",
    .title = "Kovasznay's flow",
    .summary = "errors against an exact solution, weak and strong (Tables 1 to 3, Figures 1 to 3)",
    .problem = "An exact steady solution for the wake of a grid, on [−0.5, 10] × [−0.5, 1.5], at "
               "Reynolds numbers 40, 400 and 4000. Its velocity is imposed on the left, top and "
               "bottom; the right side is an outflow with its pressure. Three cells, split at x = "
               "1.5 and 5, are refined two to seven times. The paper misprints the solution; this "
               "is Kovasznay's own, with λ < 0.",
    .plan = plan_runs,
    .judge = judge};
