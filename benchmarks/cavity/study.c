/* The lid-driven cavity: the extrema of the velocity along its centre lines. */
#include "benchmarks/studies.h"
#include "verify/study/published_claims.h"

/* Botella and Peyret's lid moves the other way; these are their values mirrored. */
static const benchmark cavity = {
    "re-1000",
    "Cavity",
    "benchmarks/cavity/case.yaml",
    "Botella and Peyret (1998)",
    "The published values have seven digits; a thousandth tells them from the older tables, which "
    "are a hundredth off.",
    .first = 1,
    .last_quick = 4,
    .last = 4,
    .references = {{"least_vx", "least vx on x = 0.5", -0.3885698, 1e-3},
                   {"largest_vy", "largest vy on y = 0.5", 0.3769447, 1e-3},
                   {"least_vy", "least vy on y = 0.5", -0.5270771, 1e-3}}};

/* Where along its line each is reached. */
static const double places[] = {0.1717, 0.1578, 0.9092};

static void plan_runs(plan *p) { benchmark_plan(p, &cavity); }

static void draw(study_record *record, const char *run) {
  flow_panel(record,
             flow_add(record, (heading){"flow", "The flow"}, (flow_options){SPEED, STREAMLINES}),
             "", run, at_end);
  json_t *plot = plot_add(record, (heading){"centre-lines", "The velocity across the centre lines"},
                          (axis){"distance along the line", LINEAR}, (axis){"velocity", LINEAR});
  plot_sequences(plot, "vx on x = 0.5", LINE, 0, run_profile(record, run, "vertical", "y"),
                 run_profile(record, run, "vertical", "vx"));
  plot_sequences(plot, "vy on y = 0.5", LINE, 1, run_profile(record, run, "horizontal", "x"),
                 run_profile(record, run, "horizontal", "vy"));
  double extrema[COUNT(places)];
  for (int k = 0; k < COUNT(places); k++)
    extrema[k] = cavity.references[k].published;
  plot_curve(plot, "published", PUBLISHED, 2, COUNT(places), places, extrema);
}

static void judge(study_record *record) {
  benchmark_judge(record, &cavity);
  draw(record, benchmark_finest(record, &cavity));
}

const study cavity_study = {
    .name = "cavity",
    .title = "The lid-driven cavity",
    .summary = "the velocity's extrema at Reynolds number 1000, against a spectral solution",
    .problem = "The lid of the unit square slides at speed 1, and μ = 0.001. The data jump at the "
               "lid's corners; imposed weakly, they need no choice of a value there. Q2 on a "
               "graded grid of 6 × 6 cells, refined one to four times.",
    .plan = plan_runs,
    .judge = judge};
