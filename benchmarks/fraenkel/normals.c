/* Beyond the paper: with the faces' normals, ρ/2 |v_n| v·φ is friction on a polygonal slip wall.
 * These runs start from the exact solution and have its data all round, so that nothing else
 * disturbs it. */
#include "benchmarks/fraenkel/parts.h"

enum { FIRST = 1 };
static const char *const normals[] = {"facet", "curve"}, error[] = "error.velocity_l2";
static const double times[] = {1, 4};

void fraenkel_plan_normals(plan *p) {
  for (int k = 0; k < COUNT(normals); k++)
    for (int refine = FIRST; refine <= LAST; refine++) {
      job *j = fraenkel_job(p, run_name(&p->pool, normals[k], refine), refine);
      PLAN_SET(p, j, "method.normals=%s", normals[k]);
      PLAN_SET(p, j, "initial=exact");
      PLAN_SET(p, j,
               "boundaries={inlet: characteristic, outlet: characteristic, walls: characteristic, "
               "disc: wall, floor: wall}");
      j->slow = refine == LAST;
      j->pictured = refine >= LAST - 1;
    }
}

static series errors_at(study_record *record, const char *normal, double time) {
  series s = series_of_runs(record, normal, FIRST, LAST, error);
  for (int level = 0; level < s.levels; level++)
    s.values[level] =
        run_value_at(record, run_name(&record->pool, normal, FIRST + level), error, time);
  return s;
}

static double finest_order(const series *s) {
  const int fine = s->levels - 1;
  return observed_order(s->h[fine - 1], s->values[fine - 1], s->h[fine], s->values[fine]);
}

static void tabulate_and_plot(study_record *record) {
  const heading h = {
      "normals", "Distance from Fraenkel's solution with either normal",
      "The velocity's L2 error. With the curve's normal the flow converges to the exact solution; "
      "with the faces' it does so slowly at t = 1, and by t = 4 not at all."};
  json_t *t = table_add(record, h);
  json_t *plot =
      plot_add(record, h, (axis){"cells", LOGARITHMIC}, (axis){"velocity L2 error", LOGARITHMIC});
  series all[COUNT(times) * COUNT(normals)];
  table_column(t, NULL, "Cells", FIXED, 0);
  for (int k = 0; k < COUNT(all); k++) {
    const char *normal = normals[k % COUNT(normals)],
               *when = TEXT(record, "t = %g", times[k / COUNT(normals)]);
    all[k] = errors_at(record, normal, times[k / COUNT(normals)]);
    table_column(t, when, normal, GENERAL, 3);
    plot_curve(plot, TEXT(record, "%s, %s", normal, when), OURS, k, all[k].levels, all[k].cells,
               all[k].values);
  }
  for (int level = 0; level < all[0].levels; level++) {
    table_number(t, all[0].cells[level]);
    for (int k = 0; k < COUNT(all); k++)
      table_number(t, all[k].values[level]);
  }
}

void fraenkel_judge_normals(study_record *record) {
  const series late = errors_at(record, "curve", times[1]);
  judge_claim(
      record,
      (claim){"unstable",
              "Fraenkel's solution is unstable, so no mesh holds it: the order with which the "
              "distance at t = 4 falls, with the curve's normals",
              "§5.3.2", BELOW, .expected = 0.5,
              .basis = "Below the least order that the method shows on any flow that it resolves.",
              .measured = finest_order(&late),
              .differs = {
                  "In our runs the separation is largely the method's own friction on the polygon "
                  "that stands for the disc. With the circle's normal in the flux terms the flow "
                  "at t = 4 converges to Fraenkel's. A slower instability is not ruled out.",
                  0.5, 2}});
  const series facet = errors_at(record, "facet", times[1]);
  add_difference(
      record, "unstable",
      "Up to t = 4 we find no instability of Fraenkel's solution. The flow leaves it mostly "
      "through friction on the polygon that stands for the disc: on %.0f cells the L2 distance is "
      "%.2f with the faces' normals, but %.2g with the circle's, and that falls with order %.1f.",
      late.cells[late.levels - 1], facet.values[facet.levels - 1], late.values[late.levels - 1],
      finest_order(&late));
  tabulate_and_plot(record);
  json_t *figure =
      flow_add(record,
               (heading){"either-normal", "The separation is mostly the polygon's doing",
                         "Both runs start from the exact solution, and differ only in "
                         "the normal of the flux terms on the disc."},
               (flow_options){SPEED, STREAMLINES, 2, {-2, 0, 3, 2}});
  for (int time = 2; time <= 4; time *= 2)
    for (int k = 0; k < COUNT(normals); k++)
      flow_panel(record, figure, TEXT(record, "%s normals", normals[k]),
                 finest_solved_run(record, normals[k], LAST), time);
}
