/* Schäfer and Turek's flows past a cylinder: steady, periodic, swelling, and in three dimensions.
 */
#include "benchmarks/dfg/shedding.h"
#include "benchmarks/studies.h"
#include "verify/study/published_claims.h"

static const char in_time[] = "The error of the time step adds to the mesh's. The lift comes of an "
                              "instability, which magnifies both.";

static const benchmark steady = {
    "2d-1",
    "2D-1",
    "benchmarks/dfg/case.yaml",
    "John and Matthies (2001)",
    "The published values have eleven digits. The lift is 500 times smaller than the drag, and the "
    "pressures are those of points on the wall.",
    .first = 0,
    .last_quick = 4,
    .last = 4,
    .references = {{"drag", "drag", 5.57953523384, 1e-6},
                   {"lift", "lift", 0.010618948146, 1e-3},
                   {"pressure_difference", "pressure difference", 0.11752016697, 1e-3}}};

static const benchmark periodic = {
    "2d-2",
    "2D-2",
    "benchmarks/dfg/periodic.yaml",
    "a fine grid's values for Schäfer and Turek (1996)",
    in_time,
    .last = 2,
    .first_step = 0.01,
    .references = {{"largest-drag", "largest drag", 3.227, 0.005, dfg_periodic_drag},
                   {"largest-lift", "largest lift", 0.987, 0.02, dfg_periodic_lift},
                   {"strouhal", "Strouhal number", 0.3018, 0.005, dfg_strouhal_number}}};

static const benchmark swelling = {
    "2d-3",
    "2D-3",
    "benchmarks/dfg/swelling.yaml",
    "John (2004)",
    in_time,
    .last = 2,
    .first_step = 0.01,
    .references = {{"largest-drag", "largest drag", 2.950921575, 0.005, dfg_largest_drag},
                   {"time-of-drag", "its time", 3.93625, 0, dfg_time_of_largest_drag},
                   {"largest-lift", "largest lift", 0.47795, 0.02, dfg_largest_lift},
                   {"time-of-lift", "its time", 5.693125, 0, dfg_time_of_largest_lift},
                   {"pressure_difference", "last pressure difference", -0.1116}}};

static const benchmark duct = {
    "3d-1z",
    "3D-1Z",
    "benchmarks/dfg/duct.yaml",
    "the reference values for Schäfer and Turek (1996)",
    "The published drag has six digits; three are what a workstation reaches in seconds.",
    .last_quick = 1,
    .last = 2,
    .references = {{"drag", "drag", 6.18533, 1e-3},
                   {"lift", "lift", 0.009401},
                   {"pressure_difference", "pressure difference", 0.171}}};

static void plan_runs(plan *p) {
  benchmark_plan(p, &steady);
  benchmark_plan(p, &periodic);
  benchmark_plan(p, &swelling);
  benchmark_plan(p, &duct);
}

static void judge_periodicity(study_record *record) {
  const char *run = run_name(&record->pool, periodic.name, periodic.last);
  judge_claim(record,
              (claim){"2d-2/periodic",
                      "2D-2: the flow has become periodic: the relative change of the largest "
                      "lift over the last period",
                      "Schäfer and Turek (1996)", BELOW, .expected = 1e-3,
                      .basis = "The change halves with each period or so, and so what remains "
                               "of it is a tenth of the lift's tolerance at most.",
                      .measured = dfg_lift_drift(record, run), .needs = run});
}

static void plot_coefficient(study_record *record, const benchmark *b, const char *value) {
  json_t *plot = plot_add(
      record,
      (heading){TEXT(record, "%s-%s", b->name, value), TEXT(record, "%s: the %s", b->title, value)},
      (axis){"t", LINEAR}, (axis){value, LINEAR});
  /* From rest, the first steps' drag would dwarf all the rest. */
  const char *run = benchmark_finest(record, b);
  const sequence t = run_history(record, run, "t");
  const int first = b == &periodic ? t.count / 2 : 1;
  plot_sequences(plot, value, LINE, 0, sequence_from(t, first),
                 sequence_from(run_history(record, run, value), first));
}

static void picture(study_record *record, const benchmark *b, const char *what,
                    flow_options options) {
  const heading h = {TEXT(record, "%s-flow-%s", b->name, plane_names[options.plane]),
                     TEXT(record, "%s: %s", b->title, what)};
  flow_panel(record, flow_add(record, h, options), "", benchmark_finest(record, b), at_end);
}

static void judge(study_record *record) {
  benchmark_judge(record, &steady);
  picture(record, &steady, "the pressure",
          (flow_options){PRESSURE, ISOLINES, .window = {0, 0, 1, 0.41}});
  benchmark_judge(record, &periodic);
  judge_periodicity(record);
  picture(record, &periodic, "the street of vortices", (flow_options){SPEED, STREAMLINES});
  plot_coefficient(record, &periodic, "drag");
  plot_coefficient(record, &periodic, "lift");
  benchmark_judge(record, &swelling);
  plot_coefficient(record, &swelling, "drag");
  plot_coefficient(record, &swelling, "lift");
  benchmark_judge(record, &duct);
  picture(record, &duct, "across the cylinder", (flow_options){SPEED, STREAMLINES});
  picture(record, &duct, "along the cylinder", (flow_options){SPEED, NO_LINES, .plane = WF_XZ});
}

const study dfg_study = {
    .name = "dfg",
    .title = "The DFG benchmarks",
    .summary = "drag and lift on a cylinder: steady, shedding vortices, and in three dimensions",
    .problem = "Schäfer and Turek's cylinder of diameter 0.1 in a channel of height 0.41, with "
               "μ = 0.001 and a do-nothing outlet. 2D-1 is steady, at Reynolds number 20. 2D-2 "
               "sheds vortices at 100, and in 2D-3 the inflow swells to 100 and ebbs. 3D-1Z is "
               "steady, in a square duct. All take Q2 with curved cells; in time, BDF2's step is "
               "halved with each refinement.",
    .plan = plan_runs,
    .judge = judge};
