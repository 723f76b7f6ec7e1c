/* Gartling's backward-facing step: where the flow leaves the walls, and where it meets them again.
 */
#include "benchmarks/studies.h"
#include "verify/study/published_claims.h"

/* Where the flow along a wall first turns forwards, or with the sign −1 backwards. */
static double turning_point(study_record *record, const char *run, const char *wall, double sign) {
  return sequence_first_root(run_profile(record, run, wall, "x"),
                             sequence_times(record, run_profile(record, run, wall, "vx"), sign));
}

static double lower_reattachment(study_record *record, const char *run) {
  return turning_point(record, run, "lower", 1);
}

static double upper_separation(study_record *record, const char *run) {
  return turning_point(record, run, "upper", -1);
}

static double upper_reattachment(study_record *record, const char *run) {
  return turning_point(record, run, "upper", 1);
}

static const benchmark step = {
    "re-800",
    "Step",
    "benchmarks/gartling/case.yaml",
    "Gartling (1990)",
    "The published values have three digits, and are those of a mesh, not limits.",
    .first = 2,
    .last_quick = 3,
    .last = 4,
    .references = {{"lower-reattachment", "lower reattachment", 6.10, 0.01, lower_reattachment},
                   {"upper-separation", "upper separation", 4.85, 0.01, upper_separation},
                   {"upper-reattachment", "upper reattachment", 10.48, 0.01, upper_reattachment}}};

static void plan_runs(plan *p) { benchmark_plan(p, &step); }

static void draw(study_record *record, const char *run) {
  static const char *const walls[] = {"lower", "upper"};
  json_t *figure = flow_add(record, (heading){"flow", "The two eddies"},
                            (flow_options){SPEED, STREAMLINES, .window = {0, -0.5, 12, 0.5}});
  flow_panel(record, figure, "", run, at_end);
  json_t *plot = plot_add(record,
                          (heading){"walls", "The velocity just off the walls",
                                    "At a distance of 0.0001, where it is in proportion to the "
                                    "shear."},
                          (axis){"x", LINEAR}, (axis){"vx", LINEAR});
  for (int k = 0; k < COUNT(walls); k++)
    plot_sequences(plot, TEXT(record, "%s wall", walls[k]), LINE, k,
                   run_profile(record, run, walls[k], "x"),
                   run_profile(record, run, walls[k], "vx"));
  const reference *r = step.references;
  plot_curve(plot, "published roots", PUBLISHED, 2, 3,
             (const double[]){r[0].published, r[1].published, r[2].published},
             (const double[]){0, 0, 0});
}

static void judge(study_record *record) {
  benchmark_judge(record, &step);
  draw(record, benchmark_finest(record, &step));
}

const study gartling_study = {
    .name = "gartling",
    .title = "Gartling's backward-facing step",
    .summary = "the three points of separation and reattachment at Reynolds number 800",
    .problem = "Fluid enters the channel [0, 30] × [−0.5, 0.5] through the upper half of its left "
               "side, with mean speed 1, and μ = 1/800. One eddy lies behind the step and another "
               "on the upper wall. Q2 on a graded grid of 17 × 2 cells, refined two to four times.",
    .plan = plan_runs,
    .judge = judge};
