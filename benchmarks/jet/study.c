/* The paper's §5.3.3: a jet turns two re-entrant corners, where strong enforcement oscillates more.
 */
#include "benchmarks/jet/scaling.h"
#include "benchmarks/sensitivity/marks.h"

#include <limits.h>

enum { QUICK = 4, LAST = 5 };
static const char *const enforcements[] = {"weak", "strong"}, later[] = "later";
static const double late = 12, later_step = 0.02;

static job *add_job(plan *p, const char *name, int refine) {
  job *j = plan_add(p, name, "benchmarks/jet/case.yaml");
  PLAN_SET(p, j, "constants.n=%d", 1 << refine);
  j->pictured = true;
  return j;
}

static void plan_runs(plan *p) {
  for (int k = 0; k < COUNT(enforcements); k++)
    for (int refine = QUICK; refine <= LAST; refine++) {
      job *j = add_job(p, run_name(&p->pool, enforcements[k], refine), refine);
      PLAN_SET(p, j, "method.enforcement=%s", enforcements[k]);
      j->slow = refine > QUICK;
    }
  job *j = add_job(p, later, LAST); /* the coarser mesh damps the smaller vortices */
  PLAN_SET(p, j, "time={step: %g, end: %g, snapshots: [3, 6, 9]}", later_step, late);
  j->slow = true;
  jet_plan_scaling(p);
}

/* The amplitude of the zigzag at each inner node of a profile: a quarter of the second difference.
 */
static sequence zigzag(study_record *record, const char *run, const char *profile) {
  sequence v = run_profile(record, run, profile, "vx");
  v.count = v.count > 2 ? v.count - 2 : 0;
  for (int i = 0; i < v.count; i++)
    v.at[i] = fabs(v.at[i] - 2 * v.at[i + 1] + v.at[i + 2]) / 4;
  return v;
}

/* How far before the corner the zigzag on the wall first exceeds 1% of the inflow's speed. */
static double reach_of(study_record *record, const char *run) {
  const sequence z = zigzag(record, run, "wall");
  int calm = 0;
  while (calm < z.count && z.at[calm] <= 0.01)
    calm++;
  return z.count ? (z.count - calm) / (z.count + 1.0) : NAN;
}

static double inner_zigzag(study_record *record, const char *run) {
  return sequence_max(zigzag(record, run, "inside"));
}

static double variation_of(study_record *record, const char *run) {
  return run_value(record, run, "profile.wall.vx.variation");
}

static void judge_walls(study_record *record, const char *weak, const char *strong) {
  const claim claims[] = {
      {"strong-oscillates",
       "Strong enforcement oscillates more than weak along the stem's wall: the total variation of "
       "vx there, over "
       "the weak method's",
       "Figure 15(b)", ABOVE, .expected = 2,
       .basis = "Both vary at the corner; twice as much is no longer the corner alone.",
       .measured = variation_of(record, strong) / variation_of(record, weak)},
      {"strong-spreads",
       "The strong method's oscillations are the larger inside the flow too: their amplitude 1/16 "
       "from the wall, "
       "over the weak method's",
       "§5.3.3", ABOVE, .expected = 1, .basis = "The paper gives no size; any excess counts.",
       .measured = inner_zigzag(record, strong) / inner_zigzag(record, weak)},
      {"weak-oscillates",
       "The weak method oscillates at the corner too: the largest amplitude on the wall",
       "Figure 15(c)", ABOVE, .expected = 0.05,
       .basis = "A twentieth of the inflow's speed shows in a picture.",
       .measured = sequence_max(zigzag(record, weak, "wall"))},
      {"weak-is-local",
       "The weak method's oscillations are more local: the length with amplitudes above 0.01, over "
       "the strong method's",
       "§5.3.3", BELOW, .expected = 1, .basis = "The paper says more localised; any gain counts.",
       .measured = reach_of(record, weak) / reach_of(record, strong)}};
  judge_claims(record, claims, COUNT(claims));
}

static void compare_walls(study_record *record, const char *weak, const char *strong) {
  const enforcement_row rows[] = {
      {"variation", "Total variation of vx along the wall before a re-entrant corner, μ = 0",
       variation_of(record, weak), variation_of(record, strong),
       .advice = {"weak", "At a re-entrant corner in inviscid flow, use weak. Both oscillate "
                          "there, but weak less."}},
      {"reach", "Length of that wall that oscillates", reach_of(record, weak),
       reach_of(record, strong)},
      {"leak", "Leak through the walls, L2 norm of v·n", run_value(record, weak, "leak.walls"),
       run_value(record, strong, "leak.walls"),
       .advice = {
           "strong",
           "If no fluid may cross a wall at any point, use strong. Weak lets some through."}}};
  for (int k = 0; k < COUNT(rows); k++)
    compare_enforcement(record, rows[k]);
}

static void judge_vortices(study_record *record, const char *weak) {
  const run_view run = run_named(record, later);
  const int first = run.status == RUN_CONVERGED ? (int)round(0.75 * run.steps) : INT_MAX;
  const sequence probe = run_history(record, later, "probe.eddy.vx"),
                 last_quarter = sequence_from(probe, first);
  const char *visible = "A twentieth of the inflow's speed shows in a picture.";
  const claim claims[] = {
      {"vortices",
       "By t = 3 two large vortices have formed: the least vx across the bar at x = 1.25",
       "Figure 15(a)", BELOW, .expected = -0.5,
       .basis = "Flow back towards the stem at half the jet's speed needs a strong vortex.",
       .measured = run_value(record, weak, "backflow")},
      {"symmetric",
       "The two vortices are symmetric: the largest difference in speed between mirrored points of "
       "x = 1.25, over the largest speed",
       "§5.3.3", BELOW, .expected = 1e-3,
       .basis = "Far below what a picture shows, and far above the solver's tolerance.",
       .measured = run_value(record, weak, "profile.bar.asymmetry")},
      {"unsteady", "The flow stays unsteady: the range of vx at (1.25, 2.5) from t = 9 to 12",
       "§5.3.3", ABOVE, .expected = 0.05, .basis = visible,
       .measured = sequence_max(last_quarter) - sequence_min(last_quarter), .needs = later},
      {"break-up",
       "The large vortices break up: the flow back towards the stem at t = 12, over that at t = 3",
       "§5.3.3", BELOW, .expected = 0.5,
       .basis = "A vortex that has broken up has lost half its speed.",
       .measured =
           run_value(record, later, "backflow") / run_value_at(record, later, "backflow", 3),
       .needs = later}};
  judge_claims(record, claims, COUNT(claims));
}

static void draw(study_record *record, const char *const runs[]) {
  json_t *figure =
      flow_add(record, (heading){"figure-15a", "Figure 15(a): the flow in the upper half"},
               (flow_options){SPEED, STREAMLINES, 1, {0, 1.5, 2, 3}});
  flow_panel(record, figure, "weak", runs[0], at_end);
  json_t *plot = plot_add(record,
                          (heading){"wall", "The velocity along the stem's wall",
                                    "At the nodes, at t = 3. The corner is at x = 1."},
                          (axis){"x", LINEAR}, (axis){"vx", LINEAR});
  figure = flow_add(
      record,
      (heading){"figure-15b-c", "Figure 15(b, c): vx round the corner", "On one colour scale."},
      (flow_options){VELOCITY_X, NO_LINES, 2, {0.5, 1.8, 1.15, 2.1}});
  for (int k = COUNT(enforcements) - 1; k >= 0; k--) {
    flow_panel(record, figure, enforcements[k], runs[k], at_end);
    plot_sequences(plot, enforcements[k], OURS, k, run_profile(record, runs[k], "wall", "x"),
                   run_profile(record, runs[k], "wall", "vx"));
  }
  figure = flow_add(record,
                    (heading){"later", "The flow until t = 12",
                              "With Δt = 0.02. The large vortices give way to smaller ones."},
                    (flow_options){SPEED, STREAMLINES, 4});
  for (int k = 1; k <= 4; k++)
    flow_panel(record, figure, "", later, k * late / 4);
}

static void judge(study_record *record) {
  const char *const runs[] = {finest_solved_run(record, enforcements[0], LAST),
                              finest_solved_run(record, enforcements[1], LAST)};
  judge_vortices(record, runs[0]);
  judge_walls(record, runs[0], runs[1]);
  compare_walls(record, runs[0], runs[1]);
  draw(record, runs);
  jet_judge_scaling(record);
  add_departure(
      record, (departure){"The jet's domain",
                          "The paper's formula for it is garbled, and contradicts the axis y = 1 "
                          "that it names. We take a stem [0, 1] × [1, 2] on a bar [1, 2] × [0, 3].",
                          "All claims about the jet rest on that shape, which was not varied."});
  state_choices(record);
}

const study jet_study = {
    .name = "jet",
    .title = "The jet on a wall",
    .summary = "oscillations at a corner, weak and strong, and the scaling of the pressure "
               "(Figures 15 to 17)",
    .problem = "An inviscid jet starts from rest in the stem [0, 1] × [1, 2], hits the far side of "
               "the bar [1, 2] × [0, 3], and leaves at both of its ends. It is followed to t = 3 "
               "by BDF2, with Δt = 0.01 on 32 cells for each unit of length and with Δt = 0.02 on "
               "16. For the scaling, inlet and outlets become characteristic boundaries with "
               "pressures 1 and 0, and the same flow is solved in other units.",
    .plan = plan_runs,
    .judge = judge};
