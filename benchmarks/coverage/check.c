/* Error bars and rankings: on meshes that are not nested, and on sequences whose limit is known. */
#include "benchmarks/coverage/families.h"
#include "benchmarks/studies.h"
#include "verify/convergence/ranking.h"
#include "verify/study/identities.h"

#define ON(number)                                                                                 \
  {                                                                                                \
    "gmsh/level-" #number, OPTIONAL, { "mesh={file: square-" #number ".msh}" }                     \
  }
static const check_run levels[] = {ON(1), ON(2), ON(3), ON(4)};
enum { LEVELS = COUNT(levels) };

static void plan_runs(plan *p) {
  plan_check_runs(p, "benchmarks/coverage/case.yaml", levels, LEVELS);
}

static void judge_bar(study_record *record, const series *s, int count) {
  const char *run = levels[count - 1].name;
  const limit_estimate e = estimate_from(s, 0, count, s->formal_order);
  judge_claim(record, (claim){name_under(record, run, "bar"),
                              "The error bar holds the exact force on the wall", "the exact flow",
                              WITHIN, run_value(record, run, "shear_limit"), e.bar.half_width,
                              "The tolerance is the bar.", e.value, run, .kind = IDENTITY});
}

/* The values limit + factor hᵖ, on the same meshes. */
static limit_estimate estimate_power(series s, int count, double factor, double order) {
  for (int k = 0; k < count; k++)
    s.values[k] = 1 + factor * pow(s.h[k], order);
  return estimate_from(&s, 0, count, s.formal_order);
}

/* The data of the tutorial of wrapyNUA, which wraps MARIN's program for the procedure. */
static double bar_of_example(void) {
  const limit_estimate e = estimate_limit((level_values){
      5, (double[]){3, 2, 1.5, 1.2, 1}, (double[]){0.1236, 0.1121, 0.1069, 0.1045, 0.1030}, 2});
  return e.bar.half_width;
}

static void judge(study_record *record) {
  const char *finest = levels[LEVELS - 1].name;
  series s = {"gmsh", "shear", LEVELS};
  for (int k = 0; k < LEVELS; k++) {
    const run_view run = run_named(record, levels[k].name);
    set_level(&s, k, &run, IN_SPACE);
  }
  for (int count = 3; count <= LEVELS; count++) {
    const limit_estimate e = estimate_power(s, count, -3, 1.5);
    judge_bar(record, &s, count);
    judge_claim(record, (claim){name_under(record, levels[count - 1].name, "power-law"),
                                "The bar of an exact power of h is 1.25 times its error",
                                "the procedure", WITHIN, gci_safety, 1e-6,
                                "A least-squares minimum is found to the root of the round-off.",
                                e.bar.half_width / (1 - e.value), levels[count - 1].name,
                                .kind = IDENTITY});
  }
  judge_claim(record, (claim){name_under(record, finest, "example"),
                              "The least-squares bar of MARIN's example is reproduced",
                              "Eça and Hoekstra (2014)", WITHIN, 6.2564e-3, 5e-8,
                              "Half a unit of the last digit.", bar_of_example(), finest,
                              .kind = IDENTITY});
  const limit_estimate pair[] = {estimate_power(s, LEVELS, 2, 2), estimate_power(s, LEVELS, -1, 2)};
  const ranking found = rank_estimates(COUNT(pair), pair, 0);
  judge_identity(record, finest, "ranking",
                 "Of two powers of h with one limit, the nearer is named",
                 found.verdict != RANKED || found.wins[0]);
}

const study coverage_check = {
    .name = "coverage", .title = "Error bars", .plan = plan_runs, .judge = judge};
