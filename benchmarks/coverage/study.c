/* How often the error bars hold a known limit, how wide they are, and whether rankings are right.
 */
#include "benchmarks/coverage/families.h"
#include "benchmarks/studies.h"
#include "verify/convergence/ranking.h"
#include "verify/results/convergence_entry.h"

#include <gsl/gsl_sort_double.h>
#include <gsl/gsl_statistics_double.h>

/* A series up to one of its levels, as a user has it who stops there. */
typedef struct {
  const known_series *of;
  int levels;
  double error;
  limit_estimate estimate;
} trial;

typedef struct {
  int count;
  trial *at;
} trial_list;

static trial_list trials_of(study_record *record, known_list all) {
  trial_list trials = {0};
  for (const known_series *k = all.at; k < all.at + all.count; k++)
    for (int levels = 3; levels <= k->weak.levels; levels++)
      *APPEND(&record->pool, trials.at, trials.count) =
          (trial){k, levels, fabs(k->weak.values[levels - 1] - k->limit),
                  estimate_from(&k->weak, 0, levels, k->weak.formal_order)};
  return trials;
}

/* The coarsest level's error over the finest one's. */
static double fall_of_error(const trial *t) {
  return fabs(t->of->weak.values[0] - t->of->limit) / t->error;
}

/* ---- The procedures: each gives a trial's half-width, or NaN ---- */

static double by_plain_gci(const trial *t) {
  return gci_safety * fabs(t->estimate.trend.extrapolated - t->estimate.value);
}

static double by_three_levels(const trial *t) { return t->estimate.bar.of_three_levels; }

static double by_published_fit(const trial *t) {
  return estimate_from(&t->of->weak, 0, t->levels, 2).bar.half_width;
}

static double as_reported(const trial *t) { return t->estimate.bar.half_width; }

static double by_finest_four(const trial *t) {
  const series *s = &t->of->weak;
  return estimate_from(s, t->levels - LEAST_SQUARES_LEVELS, LEAST_SQUARES_LEVELS, s->formal_order)
      .bar.half_width;
}

static double by_narrower(const trial *t) { return fmin(as_reported(t), by_three_levels(t)); }

typedef struct {
  const char *label;
  int least_levels;
  double (*half_width)(const trial *t);
} procedure;

enum { PLAIN_GCI, THREE_LEVELS, PUBLISHED_FIT, REPORTED_FIT, FINEST_FOUR, NARROWER, PROCEDURES };
static const procedure procedures[PROCEDURES] = {
    [PLAIN_GCI] = {"GCI, as published", 3, by_plain_gci},
    [THREE_LEVELS] = {"Three levels (reported)", 3, by_three_levels},
    [PUBLISHED_FIT] = {"Least squares, as published", 4, by_published_fit},
    [REPORTED_FIT] = {"Least squares (reported)", 4, as_reported},
    [FINEST_FOUR] = {"Least squares, finest four", 4, by_finest_four},
    [NARROWER] = {"Narrower of the two reported", 4, by_narrower}};

/* ---- Their record ---- */

typedef struct {
  int trials, bars;
  double *ratios;      /* of the half-width to the true error, in order */
  double held, median; /* the first in percent of the bars */
} coverage;

static coverage coverage_of(study_record *record, const procedure *p, trial_list trials) {
  coverage c = {.held = NAN, .median = NAN};
  int held = 0;
  for (const trial *t = trials.at; t < trials.at + trials.count; t++) {
    if (t->levels < p->least_levels)
      continue;
    const double ratio = p->half_width(t) / t->error;
    c.trials++;
    held += ratio >= 1;
    if (!isnan(ratio))
      *APPEND(&record->pool, c.ratios, c.bars) = ratio;
  }
  if (c.bars > 0) {
    gsl_sort(c.ratios, 1, c.bars);
    c.held = 100.0 * held / c.bars;
    c.median = gsl_stats_median_from_sorted_data(c.ratios, 1, c.bars);
  }
  return c;
}

static void add_columns(json_t *table, const char *group) {
  table_column(table, group, "Bars", FIXED, 0);
  table_column(table, group, "Held, %", FIXED, 1);
  table_column(table, group, "Median", FIXED, 1);
}

static void add_cells(json_t *table, coverage c) {
  table_number(table, c.bars);
  table_number(table, c.held);
  table_number(table, c.median);
}

static void tabulate_procedures(study_record *record, const coverage all[]) {
  json_t *table = table_add(
      record,
      (heading){
          "procedures", "What each procedure holds",
          "A trial is a quantity on the levels of one family up to some level. A bar holds if the "
          "known limit lies within it. The median is that of its half-width over the true error."});
  table_column(table, NULL, "Procedure", WORDS, 0);
  table_column(table, NULL, "Trials", FIXED, 0);
  add_columns(table, NULL);
  for (int k = 0; k < PROCEDURES; k++) {
    table_text(table, procedures[k].label);
    table_number(table, all[k].trials);
    add_cells(table, all[k]);
  }
}

/* Ways to divide the trials: each names a trial's group. */
static const char *by_flow(const trial *t) { return t->of->flow; }
static const char *by_degree(const trial *t) {
  return t->of->degree == 1 ? "degree 1" : "degree 2";
}
static const char *by_family(const trial *t) { return family_kind_names[t->of->kind]; }

static const char *by_coarsest_error(const trial *t) {
  const double ratio = fall_of_error(t);
  return ratio < 30    ? "coarsest error under 30 times the finest"
         : ratio < 300 ? "coarsest error 30 to 300 times"
                       : "coarsest error over 300 times";
}

static const char *by_fitted_order(const trial *t) {
  if (t->levels < LEAST_SQUARES_LEVELS)
    return NULL;
  return t->estimate.bar.fit.model == FREE_ORDER ? "fitted order accepted"
                                                 : "fitted order replaced";
}

static void tabulate_group(study_record *record, json_t *table, trial_list trials,
                           const char *(*group_of)(const trial *), const char *name) {
  trial_list group = {0};
  for (const trial *t = trials.at; t < trials.at + trials.count; t++)
    if (group_of(t) && strcmp(group_of(t), name) == 0)
      *APPEND(&record->pool, group.at, group.count) = *t;
  table_text(table, name);
  add_cells(table, coverage_of(record, &procedures[THREE_LEVELS], group));
  add_cells(table, coverage_of(record, &procedures[REPORTED_FIT], group));
}

static void tabulate_groups(study_record *record, trial_list trials) {
  static const char *(*const divisions[])(const trial *) = {by_flow, by_degree, by_family,
                                                            by_coarsest_error, by_fitted_order};
  json_t *table =
      table_add(record, (heading){"groups", "The reported bars, by kind of trial",
                                  "The trials are divided in five ways. A fitted order is replaced "
                                  "by a fixed one if it is below 0.5 or above the method's."});
  table_column(table, NULL, "Trials", WORDS, 0);
  add_columns(table, "Three levels");
  add_columns(table, "Least squares");
  name_list seen = {0};
  for (int k = 0; k < COUNT(divisions); k++)
    for (const trial *t = trials.at; t < trials.at + trials.count; t++) {
      const char *name = divisions[k](t);
      if (name && name_list_find(&seen, name) < 0) {
        name_list_add(&record->pool, &seen, name, 0);
        tabulate_group(record, table, trials, divisions[k], name);
      }
    }
}

static void plot_ratios(study_record *record, const coverage all[]) {
  json_t *plot = plot_add(
      record,
      (heading){"ratios", "How wide the bars are", "The bars to the left of 1 miss the limit."},
      (axis){"half-width over the true error", LOGARITHMIC},
      (axis){"% of bars that are narrower", LINEAR});
  for (int k = 0; k < PROCEDURES; k++) {
    double *shares = arena_allocate(&record->pool, all[k].bars, sizeof *shares);
    for (int i = 0; i < all[k].bars; i++)
      shares[i] = 100.0 * i / all[k].bars;
    plot_curve(plot, procedures[k].label, k == THREE_LEVELS || k == REPORTED_FIT ? LINE : DASHED, k,
               all[k].bars, all[k].ratios, shares);
  }
}

static void plot_cause(study_record *record, trial_list trials) {
  double *fall = arena_allocate(&record->pool, trials.count, sizeof *fall);
  double *ratio = arena_allocate(&record->pool, trials.count, sizeof *ratio);
  for (int k = 0; k < trials.count; k++) {
    const trial *t = &trials.at[k];
    fall[k] = fall_of_error(t);
    ratio[k] = t->levels < LEAST_SQUARES_LEVELS ? NAN : as_reported(t) / t->error;
  }
  plot_curve(plot_add(record,
                      (heading){"cause", "Why least squares give wide bars",
                                "The further the error falls from the coarsest level to the "
                                "finest, the more the bar overstates it."},
                      (axis){"coarsest error over the finest", LOGARITHMIC},
                      (axis){"half-width over the finest error", LOGARITHMIC}),
             "a trial", PUBLISHED, REPORTED_FIT, trials.count, fall, ratio);
}

/* ---- Weak against strong, as compare ranks them ---- */

typedef struct {
  int trials, named, right;
} ranking_record;

static ranking_record try_rankings(trial_list trials) {
  ranking_record r = {0};
  for (const trial *t = trials.at; t < trials.at + trials.count; t++) {
    const series *strong = &t->of->strong;
    if (strong->levels == 0)
      continue;
    const limit_estimate pair[] = {t->estimate,
                                   estimate_from(strong, 0, t->levels, strong->formal_order)};
    const ranking found = rank_estimates(COUNT(pair), pair, 0);
    r.trials++;
    r.named += found.verdict == RANKED;
    r.right +=
        found.verdict == RANKED && found.wins[0] == (t->error < fabs(pair[1].value - t->of->limit));
  }
  return r;
}

/* ---- Claims ---- */

static const char aim[] = "Eça and Hoekstra aim at 95%.";

static void judge_procedure(study_record *record, const char *name, const char *subject, coverage c,
                            disagreement width) {
  const claim claims[] = {
      {name_under(record, name, "held"), TEXT(record, "%s hold the limit 19 times in 20", subject),
       "our target", ABOVE, 95, .basis = aim, .measured = c.held, .kind = TARGET},
      {name_under(record, name, "width"),
       TEXT(record, "%s are under 5 times the true error, in the median", subject), "our target",
       BELOW, 5,
       .basis = "A wider bar costs a user more than one halving of a second-order method's cells.",
       .measured = c.median, .differs = width, .kind = TARGET}};
  judge_claims(record, claims, COUNT(claims));
}

static void judge(study_record *record) {
  const known_list known = coverage_series(record);
  for (int k = 0; k < known.count; k++)
    record_values(record, &known.at[k].weak);
  const trial_list trials = known.is_whole ? trials_of(record, known) : (trial_list){0};
  coverage all[PROCEDURES];
  for (int k = 0; k < PROCEDURES; k++)
    all[k] = coverage_of(record, &procedures[k], trials);
  const ranking_record rankings = try_rankings(trials);
  judge_claim(record,
              (claim){"quantities", "At least 100 quantities with known limits are tried",
                      "our target", ABOVE, 99,
                      .basis = "With fewer, a share of 95% could hardly be told from one of 90%.",
                      .measured = known.is_whole ? (double)known.count : NAN, .kind = TARGET});
  judge_procedure(record, "three-levels", "The bars from three levels", all[THREE_LEVELS],
                  (disagreement){0});
  judge_procedure(
      record, "least-squares", "The bars from least squares", all[REPORTED_FIT],
      (disagreement){"The procedure adds the scatter of all levels about the fit to the finest "
                     "level's bar. Most of that comes from the coarsest levels, whose errors are "
                     "far larger. Also, it replaces an order that is above the method's, so that "
                     "the fit is poor and the factor of safety 3.",
                     5, 20});
  judge_procedure(record, "narrower", "The narrower ones of those two bars", all[NARROWER],
                  (disagreement){0});
  judge_claim(record,
              (claim){"ranking",
                      "Where weak or strong enforcement is named the more accurate, 95% of the "
                      "winners are right",
                      "our target", ABOVE, 95,
                      .basis = "A ranking rests on the error bars, and so has their aim.",
                      .measured = rankings.named ? 100.0 * rankings.right / rankings.named : NAN,
                      .kind = TARGET});
  if (known.is_whole) {
    add_finding(record,
                "The trials of one flow are not independent of each other, so on other flows these "
                "shares may differ by several points. The rule for three levels uses the published "
                "constants, but its form was chosen with most of these flows in view.");
    add_finding(record,
                "In %d comparisons of weak with strong enforcement a winner is named %d times, and "
                "is right %d times. In the others the two are alike, or the levels cannot tell.",
                rankings.trials, rankings.named, rankings.right);
  }
  tabulate_procedures(record, all);
  tabulate_groups(record, trials);
  plot_ratios(record, all);
  plot_cause(record, trials);
}

const study coverage_study = {
    .name = "coverage",
    .title = "Do the error bars hold?",
    .summary = "how often the error bars hold a known limit, and how wide they are",
    .problem =
        "Forces, fluxes, energies, pressures and point values with exact or published limits, in "
        "six flows. Most are solved with degrees 1 and 2 on families of four to six levels that "
        "start very coarse: nested meshes, grids and Gmsh meshes that are not nested, and time "
        "steps. From the third level on, each level's error bar is compared with its true error.",
    .plan = coverage_plan,
    .judge = judge};
