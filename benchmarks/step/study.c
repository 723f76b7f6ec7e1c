/* The paper's §5.2.1: where fluid re-enters, do-nothing blows up and the outflow condition does
 * not. */
#include "benchmarks/sensitivity/marks.h"
#include "benchmarks/studies.h"
#include "verify/study/budget_claims.h"

static const char outflow[] = "outflow", do_nothing[] = "do-nothing";
static const char *const conditions[] = {outflow, do_nothing};
static const double end = 300, pictured[] = {40, 60, 76}; /* the last is near the blow-up */

static void plan_runs(plan *p) {
  for (int k = 0; k < COUNT(conditions); k++) {
    job *j = plan_add(p, arena_format(&p->pool, "%s-steady", conditions[k]),
                      "benchmarks/step/case.yaml");
    PLAN_SET(p, j, "boundaries.outlet=%s", conditions[k]);
    PLAN_SET(p, j, "time=null");
    PLAN_SET(p, j, "fluid.viscosity=1/600");
    j->pictured = true;

    j = plan_add(p, conditions[k], "benchmarks/step/case.yaml");
    PLAN_SET(p, j, "boundaries.outlet=%s", conditions[k]);
    PLAN_SET(p, j, "time.snapshots=[%g, %g, %g]", pictured[0], pictured[1], pictured[2]);
    j->pictured = true;
    j->blows_up = conditions[k] == do_nothing;
  }
}

static double last_of(study_record *record, const char *run, const char *value) {
  return run_value_at(record, run, value, run_named(record, run).time);
}

static void judge_step(study_record *record) {
  const bool blew_up = run_named(record, do_nothing).status == RUN_BLOW_UP;
  const double if_so = blew_up ? 1 : NAN;
  const claim claims[] = {
      {"re-entry", "The steady flow re-enters at the outlet: the least vx there", "§5.2.1", BELOW,
       .expected = -0.01,
       .basis = "A hundredth of the inflow's speed, well above the wiggles beside a wall.",
       .measured = run_value(record, "outflow-steady", "outlet_vx")},
      {"blow-up", "Do-nothing blows up: the time at which it does", "Figure 4", BELOW,
       .expected = end,
       .basis = "The end of the run. The paper's t ≈ 125 is for a step of unknown size, and is not "
                "judged.",
       .measured = if_so * run_named(record, do_nothing).time},
      {"blow-up-at-the-outlet",
       "Do-nothing blows up where fluid re-enters: the speed of re-entry over the largest speed "
       "anywhere, at the last step",
       "Figure 4", ABOVE, .expected = 0.5,
       .basis =
           "The largest speed must be mostly that of re-entry; before, the ratio is below 0.1.",
       .measured = if_so * -last_of(record, do_nothing, "outlet_vx") /
                   last_of(record, do_nothing, "speed.max")},
      {"energy-lost",
       "Do-nothing loses control of the energy: its largest rate of change, over the largest with "
       "the outflow condition",
       "Figure 5", ABOVE, .expected = 10,
       .basis = "An order of magnitude above anything that the same flow does otherwise.",
       .measured = sequence_max(run_history(record, do_nothing, "energy.rate")) /
                   history_max(record, outflow, "energy.rate")},
      {"energy-bounded",
       "With the outflow condition the energy stays bounded until t = 300: its largest value over "
       "its first",
       "Figure 5", BELOW, .expected = 2,
       .basis = "A tenth of the viscosity leaves more energy in the eddies, but with the same "
                "inflow not twice as much.",
       .measured =
           history_max(record, outflow, "energy") / run_value(record, outflow, "energy.initial")},
      {"speed-bounded", "With the outflow condition the speed stays bounded: its largest value",
       "Figure 4", BELOW, .expected = 2,
       .basis = "Twice the inflow's; do-nothing passes three times the inflow's.",
       .measured = history_max(record, outflow, "speed.max")},
      {"boundary-dissipates",
       "With the outflow condition the boundary never makes energy: the least dissipation there",
       "Theorem 2", ABOVE, .expected = 0, .basis = "The theorem gives the sign.",
       .measured = history_min(record, outflow, "dissipation.boundary")}};
  judge_claims(record, claims, COUNT(claims));
  judge_budgets(record, outflow, "on the step, with inflow, walls and re-entry");
}

static void tabulate(study_record *record) {
  json_t *t = table_add(record, (heading){"outlets", "The two conditions at the outlet"});
  table_column(t, NULL, "Condition", WORDS, 0);
  table_column(t, "Steady, μ = 1/600", "Energy", FIXED, 3);
  table_column(t, "Steady, μ = 1/600", "Least vx at outlet", FIXED, 4);
  table_column(t, "In time, μ = 1/6000", "Reaches t", FIXED, 1);
  table_column(t, "In time, μ = 1/6000", "Largest energy", FIXED, 3);
  table_column(t, "In time, μ = 1/6000", "Largest speed", FIXED, 3);
  for (int k = 0; k < COUNT(conditions); k++) {
    const char *run = conditions[k], *steady = TEXT(record, "%s-steady", run);
    table_text(t, run);
    table_number(t, run_value(record, steady, "energy"));
    table_number(t, run_value(record, steady, "outlet_vx"));
    table_number(t, run_named(record, run).time);
    table_number(t, sequence_max(run_history(record, run, "energy")));
    table_number(t, sequence_max(run_history(record, run, "speed.max")));
  }
}

static void plot_both(study_record *record, heading h, const char *label, const char *value) {
  json_t *plot = plot_add(record, h, (axis){"t", LINEAR}, (axis){label, LINEAR});
  for (int k = 0; k < COUNT(conditions); k++)
    plot_history(record, plot, conditions[k], LINE, k, conditions[k], value);
}

static void draw(study_record *record) {
  json_t *figure = flow_add(record,
                            (heading){"steady", "The steady flow at Reynolds number 800",
                                      "The outlet cuts the eddy on the upper wall."},
                            (flow_options){SPEED, STREAMLINES});
  flow_panel(record, figure, "", "outflow-steady", at_end);
  figure = flow_add(record,
                    (heading){"figure-4", "Figure 4: the channel's end as do-nothing blows up",
                              "The upper row ends with do-nothing's last step."},
                    (flow_options){SPEED, ARROWS, COUNT(pictured), {11, 0, 14, 2}});
  for (int k = 0; k < COUNT(pictured); k++)
    flow_panel(record, figure, do_nothing, do_nothing,
               k + 1 < COUNT(pictured) ? pictured[k] : at_end);
  for (int k = 0; k < COUNT(pictured); k++)
    flow_panel(record, figure, outflow, outflow, pictured[k]);
  plot_both(record,
            (heading){"figure-5", "Figure 5: kinetic energy",
                      "Do-nothing's curve ends where Newton's method finds no next step."},
            "energy", "energy");
  plot_both(record, (heading){"speed", "The largest speed"}, "speed", "speed.max");
  plot_energy_budget(
      record, (heading){"budget-outflow", "Energy budget with the outflow condition"}, outflow);
  plot_energy_budget(record, (heading){"budget-do-nothing", "Energy budget with do-nothing"},
                     do_nothing);
}

static void judge(study_record *record) {
  judge_step(record);
  tabulate(record);
  draw(record);
  add_departure(record,
                (departure){"The step's size",
                            "The paper gives no dimensions. Ours cut the second recirculation "
                            "zone, as it asks, and were not varied.",
                            "So the time of the blow-up cannot be compared with the paper's."});
  state_choices(record);
}

const study step_study = {
    .name = "step",
    .title = "The backward-facing step",
    .summary = "do-nothing against the outflow condition where fluid re-enters (Figures 4, 5)",
    .problem = "A channel [0, 1] × [1, 2] with parabolic inflow opens into [1, 14] × [0, 2], on "
               "704 cells. The paper gives no dimensions; these cut the second recirculation zone, "
               "as it asks. The steady flow at Reynolds number 800 goes on in time with a tenth of "
               "the viscosity, by implicit Euler with Δt = 0.1, once with the paper's outflow "
               "condition and once with do-nothing.",
    .plan = plan_runs,
    .judge = judge};
