/* The end of the paper's §5.1.1: at μ = 0.0001 the flow leaves the exact solution. */
#include "benchmarks/kovasznay/parts.h"

static const char series_name[] = "mu-0.0001", probe[] = "probe.wake.vy";
static const double step = 0.05, pictured = 30, end = 80;

void kovasznay_plan_unsteady(plan *p) {
  job *j = kovasznay_job(p, series_name, 0.0001, PICTURED);
  PLAN_SET(p, j, "time={step: %g, end: %g, snapshots: [%g]}", step, end, pictured);
  PLAN_SET(p, j, "probes.wake=[7.5, 0.25]");
  j->slow = j->pictured = true;
}

void kovasznay_picture_unsteady(study_record *record, json_t *figure) {
  flow_panel(record, figure, "μ = 0.0001", run_name(&record->pool, series_name, PICTURED),
             pictured);
  flow_panel(record, figure, "μ = 0.0001", run_name(&record->pool, series_name, PICTURED), end);
}

/* ‖v(t) − v(t − lag)‖ / ‖v − mean‖ over the steps from `first` to `last`; the lag counts steps. */
static double misfit(const double v[], int first, int last, double lag) {
  const int whole = (int)lag;
  double mean = 0, difference = 0, spread = 0;
  for (int i = first; i <= last; i++)
    mean += v[i] / (last - first + 1);
  for (int i = first; i <= last; i++) {
    const double before = v[i - whole] + (lag - whole) * (v[i - whole - 1] - v[i - whole]);
    difference += pow(v[i] - before, 2);
    spread += pow(v[i] - mean, 2);
  }
  return sqrt(difference / spread);
}

/* The least misfit in the five units of time before `until`, for any period from 0.5 to 5. */
static double aperiodicity(study_record *record, const char *run, double until) {
  const sequence v = run_history(record, run, probe);
  const double own_step = run_named(record, run).time_step;
  if (!(own_step <= step && round(until / own_step) < v.count)) /* a longer step blurs the period */
    return NAN;
  const int last = (int)round(until / own_step), span = (int)round(5 / own_step);
  double least = NAN;
  for (int tenths = span; tenths <= 10 * span; tenths++)
    least = fmin(least, misfit(v.at, last - span, last, tenths / 10.0));
  return least;
}

void kovasznay_judge_unsteady(study_record *record) {
  const char *run = run_name(&record->pool, series_name, PICTURED), *error = "error.velocity_l2";
  const char *basis = "Two periods that differ by a tenth look the same in a picture.";
  judge_claim(record,
              (claim){"mu-0.0001/bifurcation",
                      "For μ = 0.0001 the flow leaves the steady state: its L2 distance at t = "
                      "30 over that at t = 0",
                      "§5.1.1", ABOVE, .expected = 10,
                      .basis = "At t = 0 the distance is the error of interpolation, and "
                               "steady solutions stay within that.",
                      .measured = run_value_at(record, run, error, pictured) /
                                  run_value_at(record, run, error, 0),
                      .needs = run});
  judge_claim(record,
              (claim){"mu-0.0001/periodic",
                      "For μ = 0.0001 the flow is periodic at t = 30: vy at (7.5, 0.25) misses "
                      "its value one period earlier by the fraction",
                      "Figure 1(d)", BELOW, .expected = 0.1, .basis = basis,
                      .measured = aperiodicity(record, run, pictured), .needs = run});
  judge_claim(
      record,
      (claim){"mu-0.0001/stays-periodic",
              "For μ = 0.0001 the solution is a periodic one: at t = 80, vy at (7.5, 0.25) "
              "misses its value one period earlier by the fraction",
              "§5.1.1", BELOW, .expected = 0.1, .basis = basis,
              .measured = aperiodicity(record, run, end), .needs = run,
              .differs = {
                  "In our run the periodic flow is a passing phase. Its waves creep upstream, and "
                  "then it turns irregular, at a time that depends on round-off.",
                  0.1, 1.5}});
  add_difference(record, "mu-0.0001/stays-periodic",
                 "At μ = 0.0001 Kovasznay's flow does not stay periodic. It repeats itself to "
                 "%.0f%% at t = %g, which the paper pictures, but only to %.0f%% at t = %g.",
                 100 * aperiodicity(record, run, pictured), pictured,
                 100 * aperiodicity(record, run, end), end);
  json_t *plot =
      plot_add(record, (heading){"distance", "μ = 0.0001: distance from the exact solution"},
               (axis){"t", LINEAR}, (axis){"L2 distance of the velocity", LOGARITHMIC});
  plot_history(record, plot, "3072 cells", LINE, 0, run, error);
  plot = plot_add(record,
                  (heading){"oscillation", "μ = 0.0001: the oscillation",
                            "The paper's Figure 1(d) is from t = 30."},
                  (axis){"t", LINEAR}, (axis){"vy", LINEAR});
  plot_history(record, plot, "at (7.5, 0.25)", LINE, 0, run, probe);
}
