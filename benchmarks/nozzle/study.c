/* The FDA's nozzle: the speed on the axis, beside what the laboratories measured. */
#include "benchmarks/estimates.h"
#include "benchmarks/nozzle/measured.h"
#include "benchmarks/studies.h"

static const variation longer[MOST_VARIATIONS] = {
    {"long", "longer pipes", 3, {"mesh.file=nozzle-long.msh"}}};

static const mesh_series meshes = {"re-500", "Re 500", "benchmarks/nozzle/case.yaml", NULL, 1, 3,
                                   4,        longer};

/* The stations at which our speed is known to lie outside the range. */
typedef enum { INSIDE, UNDER, OVER } side;
static const side known_sides[STATIONS] = {[1] = OVER, [2] = UNDER, [8] = OVER, [9] = OVER};

/* The laboratories' mean at the first station is more than this share below Poiseuille's exact
 * speed. */
static const double bias = 0.05;

/* Every station is a point of the profile. */
static double speed_on_axis(study_record *record, const char *run, const measurand *m) {
  const sequence x = run_profile(record, run, "axis", "x");
  const sequence speed = run_profile(record, run, "axis", "vx");
  for (int k = 0; k < x.count && k < speed.count; k++)
    if (fabs(x.at[k] - m->at) < 1e-9)
      return speed.at[k];
  return NAN;
}

static void plan_runs(plan *p) { mesh_series_plan(p, &meshes); }

static disagreement known_miss(const station *s, side where) {
  const char *reason =
      "Our speed lies outside the laboratories' range. The band allows 5% beyond "
      "it, since their mean is further than that from the exact speed in the inlet pipe.";
  return where == OVER    ? (disagreement){reason, s->most, (1 + bias) * s->most}
         : where == UNDER ? (disagreement){reason, (1 - bias) * s->least, s->least}
                          : (disagreement){0};
}

static void judge_station(study_record *record, const estimate *e, const station *s, side where) {
  judge_claim(
      record,
      (claim){e->name,
              TEXT(record, "The speed on the axis at %s is in the laboratories' range", e->label),
              "the FDA's interlaboratory study", WITHIN, .expected = (s->least + s->most) / 2,
              .tolerance = (s->most - s->least) / 2,
              .basis = "From the least to the most of five measurements.", .measured = e->value,
              .needs = run_for_value(record, &meshes), .differs = known_miss(s, where),
              .kind = TARGET});
}

static double percent_from(double mean, double speed) { return 100 * (speed / mean - 1); }

static void tabulate(study_record *record, const estimate speeds[]) {
  json_t *t = table_add(record, (heading){"speeds", "The speed on the axis, in m/s",
                                          "The bar is that of the mesh alone. The longer pipes add "
                                          "0.2 m at each end."});
  table_column(t, NULL, "x, m", FIXED, 3);
  table_column(t, "weakflow", "Value", FIXED, 5);
  table_column(t, "weakflow", "Bar", SCIENTIFIC, 1);
  table_column(t, "Change with", longer->label, SCIENTIFIC, 1);
  table_column(t, "Measured", "Least", FIXED, 3);
  table_column(t, "Measured", "Mean", FIXED, 3);
  table_column(t, "Measured", "Most", FIXED, 3);
  table_column(t, "Ours differs, in %", "from the mean", FIXED, 1);
  table_column(t, "Ours differs, in %", "from the range", FIXED, 1);
  for (int k = 0; k < STATIONS; k++) {
    const station *s = &stations[k];
    const estimate *e = &speeds[k];
    const double edge = e->value > s->most ? s->most : e->value < s->least ? s->least : NAN;
    const double row[] = {s->x,
                          e->value,
                          e->bar,
                          e->shifts[0],
                          s->least,
                          s->mean,
                          s->most,
                          percent_from(s->mean, e->value),
                          percent_from(edge, e->value)};
    for (int column = 0; column < COUNT(row); column++)
      table_number(t, row[column]);
  }
}

/* In m/s, or in percent from the mean. */
static void plot_range(json_t *plot, bool is_relative) {
  double x[STATIONS], least[STATIONS], mean[STATIONS], most[STATIONS];
  for (int k = 0; k < STATIONS; k++) {
    const station *s = &stations[k];
    x[k] = s->x;
    least[k] = is_relative ? percent_from(s->mean, s->least) : s->least;
    mean[k] = is_relative ? 0 : s->mean;
    most[k] = is_relative ? percent_from(s->mean, s->most) : s->most;
  }
  plot_curve(plot, "most measured", DASHED, 1, STATIONS, x, most);
  plot_curve(plot, "mean", PUBLISHED, 1, STATIONS, x, mean);
  plot_curve(plot, "least measured", DASHED, 1, STATIONS, x, least);
}

static void plot_speed(study_record *record) {
  json_t *plot = plot_add(
      record,
      (heading){"axis", "The speed on the axis", "The laboratories measured only at the marks."},
      (axis){"x, m"}, (axis){"speed, m/s"});
  const char *run = run_for_value(record, &meshes);
  sequence x = run_profile(record, run, "axis", "x"),
           speed = run_profile(record, run, "axis", "vx");
  x.count = speed.count = x.count / 2; /* the rest is beyond the stations */
  plot_sequences(plot, "weakflow", LINE, 0, x, speed);
  plot_range(plot, false);
}

static void plot_distance(study_record *record, const estimate speeds[]) {
  json_t *plot = plot_add(record,
                          (heading){"distance", "The distance from the laboratories' mean",
                                    "Our values have their error bars."},
                          (axis){"x, m"}, (axis){"% of the mean"});
  double x[STATIONS], distance[STATIONS], bar[STATIONS];
  for (int k = 0; k < STATIONS; k++) {
    x[k] = stations[k].x;
    distance[k] = percent_from(stations[k].mean, speeds[k].value);
    bar[k] = 100 * speeds[k].bar / stations[k].mean;
  }
  plot_with_bars(plot, "weakflow", 0, STATIONS, x, distance, bar);
  plot_range(plot, true);
}

static void judge(study_record *record) {
  estimate speeds[STATIONS];
  for (int k = 0; k < STATIONS; k++) {
    const double x = stations[k].x;
    speeds[k] = estimate_of(record, &meshes,
                            (measurand){TEXT(record, "station-%d", k + 1),
                                        TEXT(record, "x = %g m", x), speed_on_axis, x});
    judge_station(record, &speeds[k], &stations[k], known_sides[k]);
  }
  add_finding(record,
              "These measurements can validate a solver to 5 or 10%% only. In the inlet "
              "pipe the speed is known from the flow rate, and their mean is over 5%% below it.");
  tabulate(record, speeds);
  tabulate_levels(record, STATIONS, speeds);
  plot_speed(record);
  plot_distance(record, speeds);
  flow_panel(record,
             flow_add(record, (heading){"flow", "The cone, the throat and the jet"},
                      (flow_options){SPEED, STREAMLINES, .window = {-0.07, -0.006, 0.03, 0.006}}),
             "", pictured_run(record, &meshes), at_end);
}

const study nozzle_study = {
    .name = "nozzle",
    .title = "The FDA's nozzle",
    .summary = "the speed on the axis at throat Reynolds number 500, against measurements",
    .problem = "A pipe 12 mm wide narrows in a cone of 20° to a throat 4 mm wide and 40 mm long, "
               "which ends in a step at x = 0. The fluid has ρ = 1056 kg/m³ and μ = 0.0035 Pa s, "
               "and enters fully developed at x = −0.1 m, with 5.20624e-6 m³/s. The outlet is at "
               "0.3 m. The flow is solved as steady and axisymmetric, with Q2 on 120 cells that "
               "are refined one to four times.",
    .plan = plan_runs,
    .judge = judge};
