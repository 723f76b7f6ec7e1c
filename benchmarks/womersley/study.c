/* Oscillating flow in a pipe, from nearly Poiseuille's to a plug with a thin layer at the wall. */
#include "benchmarks/studies.h"
#include "benchmarks/womersley/exact.h"

static const char case_file[] = "benchmarks/womersley/case.yaml";
static const double alphas[] = {2, 4, 8};
enum { FIRST = 1, LAST = 3 };

/* The profiles are those of half a period, since the other half mirrors it. */
enum { PHASES = 4, PROFILED = 2 };
static const double profiled_alpha = 8;

static double phase_of(int k) { return 0.5 * k / PHASES; }

static const char *profile_run(arena *pool, int k) {
  return k == 0 ? run_name(pool, womersley_series(pool, profiled_alpha), PROFILED)
                : arena_format(pool, "phase-%g", 360 * phase_of(k));
}

static void plan_runs(plan *p) {
  for (const double *alpha = alphas; alpha < alphas + COUNT(alphas); alpha++)
    for (int refine = FIRST; refine <= LAST; refine++) {
      const char *name = run_name(&p->pool, womersley_series(&p->pool, *alpha), refine);
      womersley_set(p, plan_add(p, name, case_file), *alpha, refine, 0);
    }
  for (int k = 1; k < PHASES; k++)
    womersley_set(p, plan_add(p, profile_run(&p->pool, k), case_file), profiled_alpha, PROFILED,
                  phase_of(k));
}

/* The rate is sin ωt. */
static double exact_velocity(double r, double phase) {
  return cimag(womersley_velocity(profiled_alpha, r) * cexp(2 * M_PI * I * phase));
}

static void draw_profiles(study_record *record) {
  enum { POINTS = 101 };
  json_t *plot =
      plot_add(record,
               (heading){"profiles", TEXT(record, "The velocity at α = %g", profiled_alpha),
                         "The rate is sin ωt. Lines are Womersley's solution, and marks "
                         "are the nodes of 16 cells across the radius."},
               (axis){"radius", LINEAR}, (axis){"vx", LINEAR});
  for (int k = 0; k < PHASES; k++) {
    double r[POINTS], v[POINTS];
    for (int n = 0; n < POINTS; n++) {
      r[n] = pipe_radius * n / (POINTS - 1);
      v[n] = exact_velocity(r[n], phase_of(k));
    }
    const char *run = profile_run(&record->pool, k);
    plot_curve(plot, TEXT(record, "ωt = %g°", 360 * phase_of(k)), LINE, k, POINTS, r, v);
    plot_sequences(plot, "", PUBLISHED, k, run_profile(record, run, "radius", "y"),
                   run_profile(record, run, "radius", "vx"));
  }
}

static void judge(study_record *record) {
  json_t *table = response_table(
      record, (heading){"responses", "Amplitudes and phases, over those of the rate",
                        "On the finest level. The error is the distance in the complex plane."});
  draw_profiles(record);
  json_t *plot =
      plot_add(record,
               (heading){"errors", "The error of the wall's shear stress",
                         "The cells are halved with the step."},
               (axis){"time step over period", LOGARITHMIC}, (axis){"relative error", LOGARITHMIC});
  for (int a = 0; a < COUNT(alphas); a++) {
    measured_response m;
    for (int k = 0; k < WOMERSLEY_RESPONSES; k++) {
      const response r = womersley_response(&record->pool, alphas[a], k, FIRST, LAST);
      m = judge_response(record, &r, table);
    }
    plot_curve(plot, TEXT(record, "α = %g", alphas[a]), OURS, a, m.errors.levels, m.errors.h,
               m.errors.values);
  }
  plot_slope(plot, "order 2", 2);
}

const study womersley_study = {
    .name = "womersley",
    .title = "Womersley's flow in a pipe",
    .summary = "amplitudes and phases of oscillating flow in an axisymmetric, periodic pipe",
    .problem = "A periodic piece of a pipe is held at the rate sin ωt, from rest until the flow "
               "repeats, at the Womersley numbers α = R √(ωρ/μ) of 2, 4 and 8. The mesh is "
               "axisymmetric, with 8 to 32 Q1 cells across the radius, and a period has 32 to 128 "
               "steps of BDF2. The last period is compared with Womersley's solution in Bessel "
               "functions, of which the solves know nothing.",
    .plan = plan_runs,
    .judge = judge};
