/* Vortex shedding from a square cylinder, measured by the case's own statistics. */
#include "benchmarks/studies.h"
#include "verify/accuracy/statistics_report.h"
#include "verify/results/convergence_entry.h"
#include "verify/study/published_claims.h"

static const benchmark flow = {
    "re-100",
    "Re 100",
    "benchmarks/square-cylinder/case.yaml",
    "Sohankar, Norberg and Davidson (1998)",
    "The published values are computed too. Those of Sharma and Eswaran (2004) for this flow are "
    "1% and 2% higher, and the length of the domain moves them by as much.",
    .last_quick = 1,
    .last = 2,
    .first_step = 0.4,
    .references = {{"strouhal", "Strouhal number", 0.146, 0.03},
                   {"drag.mean", "mean drag", 1.478, 0.03},
                   {"lift.rms", "rms lift", 0.153}}};

static const double sharma_and_eswaran[] = {0.1488, 1.494, 0.192};

static void plan_runs(plan *p) { benchmark_plan(p, &flow); }

static double error_bar_of(const study_record *record, const char *quantity) {
  FOR_CONVERGENCE(entry, record->results)
    if (strcmp(entry.study, record->name) == 0 && strcmp(entry.quantity, quantity) == 0)
      return entry.uncertainty;
  return NAN;
}

static void tabulate_bars(study_record *record) {
  json_t *table = table_add(
      record, (heading){"values", "Ours beside the published values",
                        "The bar is that of the mesh and the time step together, and needs all "
                        "three levels. It leaves out the effect of the domain's length."});
  table_column(table, NULL, "quantity", WORDS, 0);
  table_column(table, NULL, "finest value", GENERAL, 4);
  table_column(table, NULL, "error bar", GENERAL, 2);
  table_column(table, NULL, "Sohankar et al.", GENERAL, 4);
  table_column(table, NULL, "Sharma and Eswaran", GENERAL, 4);
  for (int k = 0; k < COUNT(sharma_and_eswaran); k++) {
    const reference *r = &flow.references[k];
    table_text(table, r->label);
    table_number(table, run_value(record, benchmark_finest(record, &flow), r->name));
    table_number(table, error_bar_of(record, r->name));
    table_number(table, r->published);
    table_number(table, sharma_and_eswaran[k]);
  }
}

static void judge_settling(study_record *record, const run_view *run) {
  const char *name = name_of_run(record, run);
  judge_claim(
      record,
      (claim){"settled",
              "The shedding has settled: the change of the drag's mean or rms between the "
              "first period and the last, relative to the mean drag",
              "the statistics of the run", BELOW, .expected = 1e-3,
              .basis = "The change falls by half or so with each period, and so what "
                       "remains of it is under a tenth of the drag's tolerance.",
              .measured = verdict_on_signal(run, "drag").change / value_in(run, "drag.mean"),
              .needs = name});
  judge_claim(record,
              (claim){"twice", "The drag oscillates at twice the lift's frequency: their ratio",
                      "the symmetry of the flow", WITHIN, .expected = 2, .tolerance = 0.02,
                      .basis = "Each vortex pulls the body back, and every second one up. The "
                               "drag's swing is so small that the mesh's asymmetry and the "
                               "remaining drift disturb it, but any other ratio is far off.",
                      .measured = value_in(run, "drag.frequency") / value_in(run, "lift.frequency"),
                      .needs = name});
}

static void plot_coefficient(study_record *record, const char *run, const char *value) {
  /* The gust's forces would dwarf all the rest. */
  const sequence t = run_history(record, run, "t");
  const int first = t.count / 9;
  plot_sequences(plot_add(record, (heading){value, TEXT(record, "The %s coefficient", value)},
                          (axis){"t", LINEAR}, (axis){value, LINEAR}),
                 value, LINE, 0, sequence_from(t, first),
                 sequence_from(run_history(record, run, value), first));
}

static void draw(study_record *record, const run_view *run) {
  const char *name = name_of_run(record, run);
  flow_panel(record,
             flow_add(record, (heading){"street", "The street of vortices"},
                      (flow_options){VORTICITY, NO_LINES, .window = {-3, -3.5, 16, 3.5}}),
             "", name, at_end);
  mean_flow_panel(flow_add(record, (heading){"mean-flow", "The mean flow and its two eddies"},
                           (flow_options){SPEED, STREAMLINES, .window = {-1.5, -1.25, 4, 1.25}}),
                  "", run);
  plot_coefficient(record, name, "drag");
  plot_coefficient(record, name, "lift");
  json_t *plot = plot_add(record,
                          (heading){"spectra", "The spectra of the lift and the drag",
                                    "The peaks are wide because the window holds three periods."},
                          (axis){"frequency", LINEAR}, (axis){"amplitude", LOGARITHMIC});
  plot_spectrum(record, plot, 0, run, "lift");
  plot_spectrum(record, plot, 1, run, "drag");
}

static void judge(study_record *record) {
  const run_view finest = run_named(record, benchmark_finest(record, &flow));
  benchmark_judge(record, &flow);
  tabulate_bars(record);
  judge_settling(record, &finest);
  draw(record, &finest);
}

const study square_cylinder_study = {
    .name = "square-cylinder",
    .title = "The square cylinder",
    .summary = "the Strouhal number and mean drag of a body that sheds vortices",
    .problem = "A unit square lies 10 sides behind the inlet and 16 before the outlet of a channel "
               "20 sides wide, whose sides slip. The Reynolds number is 100. A gust starts the "
               "shedding, and the statistics are those from t = 68 to 90. The elements are Q2, on "
               "229 cells that are refined up to twice, and BDF2's step is halved with each "
               "refinement.",
    .plan = plan_runs,
    .judge = judge};
