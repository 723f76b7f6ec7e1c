/* A refinement series in words, tables and plots. */
#include "verify/accuracy/refinement.h"

enum { MOST_CURVES = 7 };

/* ---- Findings ---- */

/* An order is believed if it is near the method's, and near that of the levels before. */
static const char *doubt_about(const refinement_series *of, const quantity *q) {
  const series *s = &q->at;
  const double order = q->trend.order, change = finest_value(q) - s->values[s->levels - 2];
  const convergence before = converge_values(s->levels - 1, s->h, s->values);
  if (fabs(change) < 10 * q->digits)
    return " The last change is under ten units of the last digit, so rounding sways the order.";
  if (has_unlikely_order(of, q))
    return " That order is unlikely for the method, so add a level before you trust this.";
  if (before.behaviour != INCOMPLETE && !(fabs(order - before.order) < 0.5))
    return " The levels before do not show that order, so it may not have settled.";
  return "";
}

static void find_estimate(study_record *record, const refinement_series *of, const quantity *q) {
  const convergence c = q->trend;
  const double value = finest_value(q), band = band_of(q);
  const int digits = (int)fmin(fmax(log10(fabs(value) / band) + 3, 3), 15);
  add_finding(record,
              "%s is %.*g ± %.2g on the finest level%s. With order %.2f it tends to %.*g.%s",
              q->at.quantity, digits, value, band,
              isfinite(c.gci) ? TEXT(record, " (GCI %.3g%%)", 100 * c.gci) : "", c.order, digits,
              c.extrapolated, doubt_about(of, q));
}

/* Its limit, if that is most of it: some other error then hides the one that the levels reduce. */
static double floor_of(const quantity *q) {
  const convergence c = converge_noisy_values(q->at.levels, q->at.h, q->at.values, q->noise);
  const double limit = c.behaviour == AT_ROUND_OFF ? finest_value(q) : c.extrapolated;
  return is_shown_error(q) && q->trend.behaviour != AT_ROUND_OFF && limit > finest_value(q) / 2
             ? limit
             : NAN;
}

static void find_error(study_record *record, const quantity *q) {
  const double level = floor_of(q);
  if (level > 0)
    add_finding(record,
                "%s levels off near %.2g: most of it comes from something that is not refined.",
                q->at.quantity, level);
  else if (q->trend.behaviour == MONOTONE)
    add_finding(record, "%s is %.3g on the finest level, and falls with order %.2f.",
                q->at.quantity, finest_value(q), q->trend.order);
}

static void find_orderless(study_record *record, const refinement_series *of, behaviour b,
                           const char *meaning) {
  const char *names = "";
  int count = 0;
  for (quantity_role role = AN_ERROR; role <= A_VALUE; role++)
    FOR_QUANTITIES(q, of)
      if (q->role == role && q->trend.behaviour == b && (role != AN_ERROR || is_shown_error(q)) &&
          count++ < MAX_HIGHLIGHTED)
        names = TEXT(record, "%s%s%s", names, *names ? ", " : "", q->at.quantity);
  if (count > 0)
    add_finding(record, "No order for %s%s: %s", names,
                count > MAX_HIGHLIGHTED ? TEXT(record, " and %d more", count - MAX_HIGHLIGHTED)
                                        : "",
                meaning);
}

static void write_findings(study_record *record, const refinement_series *of) {
  int estimates = 0;
  FOR_QUANTITIES(q, of)
    if (is_shown_error(q))
      find_error(record, q);
  FOR_QUANTITIES(q, of)
    if (q->trend.behaviour == MONOTONE && is_highlighted(of, q) && estimates++ < MAX_HIGHLIGHTED)
      find_estimate(record, of, q);
  find_orderless(record, of, OSCILLATORY,
                 "the convergence is oscillatory. The last two changes have opposite signs, and "
                 "their sizes are the only guide to the error.");
  find_orderless(
      record, of, DIVERGENT,
      "the levels are divergent. An error, or the change from level to level, does not shrink; the "
      "levels may be too coarse, or there may be no limit, as at a singularity.");
  find_orderless(
      record, of, AT_ROUND_OFF,
      "converged to round-off, or to the solver's tolerance. Nothing is left to measure.");
  find_orderless(record, of, INCOMPLETE,
                 "the levels are incomplete. An error needs two with a value, and any other "
                 "quantity three.");
}

/* ---- Tables ---- */

/* The place of a level among the quantity's own, or −1 if it has no value there. */
static int own_level(const refinement_series *of, const quantity *q, int level) {
  for (int k = 0; k < q->at.levels; k++)
    if (q->at.cells[k] == of->sizes[level])
      return k;
  return -1;
}

static void tabulate_error(json_t *table, const series *s, int k, double noise) {
  table_number(table, k < 0 ? NAN : s->values[k]);
  const int levels = k + 1; /* those up to this one */
  table_number(table, converge_noisy_errors(levels, s->h, s->values, noise).order);
}

static void tabulate_errors(study_record *record, const refinement_series *of) {
  json_t *table = NULL;
  FOR_QUANTITIES(q, of) {
    if (!is_shown_error(q))
      continue;
    if (!table) {
      table = table_add(record, (heading){"errors", "Errors and their orders",
                                          "Each order is from its level and the one before."});
      table_column(table, NULL, of->size_name, GENERAL, 10);
    }
    table_column(table, q->at.quantity, "error", SCIENTIFIC, 4);
    table_column(table, q->at.quantity, "order", FIXED, 2);
  }
  for (int level = 0; table && level < of->levels; level++) {
    table_number(table, of->sizes[level]);
    FOR_QUANTITIES(q, of)
      if (is_shown_error(q))
        tabulate_error(table, &q->at, own_level(of, q, level), q->noise);
  }
}

static json_t *start_values(study_record *record, const refinement_series *of) {
  json_t *table = table_add(
      record,
      (heading){"extrapolation", "Values and their limits",
                "Richardson's extrapolation from the three finest levels. The grid convergence "
                "index, GCI, is 1.25 times the finest level's relative distance from the limit "
                "(Celik et al. 2008)."});
  table_column(table, NULL, "quantity", WORDS, 0);
  for (int level = 0; level < of->levels; level++)
    table_column(table, of->size_name, TEXT(record, "%.10g", of->sizes[level]), GENERAL, 8);
  table_column(table, NULL, "order", FIXED, 3);
  table_column(table, NULL, "extrapolated", GENERAL, 8);
  table_column(table, NULL, "GCI in %", GENERAL, 3);
  table_column(table, NULL, "behaviour", WORDS, 0);
  return table;
}

static void tabulate_values(study_record *record, const refinement_series *of) {
  json_t *table = NULL;
  for (quantity_role role = AN_OUTPUT; role <= A_VALUE; role++)
    FOR_QUANTITIES(q, of) {
      if (q->role != role)
        continue;
      table = table ? table : start_values(record, of);
      table_text(table, q->at.quantity);
      for (int level = 0; level < of->levels; level++)
        table_number(table,
                     own_level(of, q, level) < 0 ? NAN : q->at.values[own_level(of, q, level)]);
      table_number(table, q->trend.order);
      table_number(table, q->trend.extrapolated);
      table_number(table, 100 * q->trend.gci);
      table_text(table, behaviour_names[q->trend.behaviour]);
    }
}

/* ---- Plots ---- */

static void plot_errors(study_record *record, const refinement_series *of) {
  json_t *plot = NULL;
  int curves = 0;
  FOR_QUANTITIES(q, of)
    if (is_shown_error(q) && curves < MOST_CURVES) {
      plot = plot ? plot
                  : plot_add(record, (heading){"errors", "The errors"},
                             (axis){of->h_name, LOGARITHMIC}, (axis){"error", LOGARITHMIC});
      plot_curve(plot, q->at.quantity, OURS, curves++, q->at.levels, q->at.h, q->at.values);
    }
  if (plot && isfinite(of->formal_order))
    plot_slope(plot, TEXT(record, "order %g", of->formal_order), of->formal_order);
}

/* Figures are numbered, since users' names need not make distinct names of files. */
static void plot_value(study_record *record, const refinement_series *of, const quantity *q,
                       int number) {
  enum { POINTS = 33 };
  const series *s = &q->at;
  json_t *plot = plot_add(record,
                          (heading){TEXT(record, "value-%d", number), s->quantity,
                                    q->trend.behaviour == MONOTONE
                                        ? "The dashed curve is Richardson's model, down to h = 0."
                                        : "It has no order, and so no limit is drawn."},
                          (axis){of->h_name, LINEAR}, (axis){s->quantity, LINEAR});
  plot_curve(plot, "levels", OURS, 0, s->levels, s->h, s->values);
  double h[POINTS], model[POINTS];
  for (int k = 0; q->trend.behaviour == MONOTONE && k < POINTS; k++) {
    h[k] = s->h[s->levels - 3] * k / (POINTS - 1);
    model[k] = q->trend.extrapolated + (finest_value(q) - q->trend.extrapolated) *
                                           pow(h[k] / s->h[s->levels - 1], q->trend.order);
  }
  if (q->trend.behaviour == MONOTONE)
    plot_curve(plot, TEXT(record, "order %.2f", q->trend.order), DASHED, 1, POINTS, h, model);
}

void refinement_report(study_record *record, const refinement_series *of) {
  write_findings(record, of);
  tabulate_errors(record, of);
  tabulate_values(record, of);
  plot_errors(record, of);
  int plots = 0;
  FOR_QUANTITIES(q, of)
    if (is_highlighted(of, q) && q->trend.behaviour != AT_ROUND_OFF && plots < MAX_HIGHLIGHTED)
      plot_value(record, of, q, ++plots);
}
