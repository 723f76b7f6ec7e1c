/* A refinement series in tables and plots. */
#include "verify/accuracy/expected_orders.h"
#include "verify/accuracy/refinement_findings.h"

enum { MOST_CURVES = 7 };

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
    table_column(table, quantity_label(record, q), "error", SCIENTIFIC, 4);
    table_column(table, quantity_label(record, q), "order", FIXED, 2);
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
                "(Celik et al. 2008). It is no error bar unless the order is the method's."});
  table_column(table, NULL, "quantity", WORDS, 0);
  for (int level = 0; level < of->levels; level++)
    table_column(table, of->size_name, TEXT(record, "%.10g", of->sizes[level]), GENERAL, 8);
  table_column(table, NULL, "order", FIXED, 3);
  table_column(table, NULL, "extrapolated", GENERAL, 8);
  table_column(table, NULL, "GCI in %", GENERAL, 3);
  table_column(table, NULL, "behaviour", WORDS, 0);
  return table;
}

static void tabulate_trend(json_t *table, const quantity *q) {
  const convergence *c = &q->estimate.trend;
  table_number(table, c->order);
  table_number(table, c->extrapolated);
  table_number(table, 100 * c->gci);
  table_text(table, behaviour_names[shown_behaviour(q)]);
}

static void tabulate_values(study_record *record, const refinement_series *of) {
  json_t *table = NULL;
  for (quantity_role role = AN_OUTPUT; role <= A_VALUE; role++)
    FOR_QUANTITIES(q, of) {
      if (q->role != role)
        continue;
      table = table ? table : start_values(record, of);
      table_text(table, quantity_label(record, q));
      for (int level = 0; level < of->levels; level++)
        table_number(table,
                     own_level(of, q, level) < 0 ? NAN : q->at.values[own_level(of, q, level)]);
      tabulate_trend(table, q);
    }
}

static json_t *start_bars(study_record *record, const refinement_series *of) {
  json_t *table =
      table_add(record, (heading){"error-bars", "Error bars",
                                  "The limit should lie within the uncertainty of the finest "
                                  "value, 19 times in 20. From four levels on, the bar comes from "
                                  "a least-squares fit to all levels (Eça and Hoekstra 2014)."});
  table_column(table, NULL, "quantity", WORDS, 0);
  table_column(table, NULL, "finest value", GENERAL, 8);
  table_column(table, NULL, "uncertainty", GENERAL, 2);
  table_column(table, NULL, "procedure", WORDS, 0);
  if (of->levels >= LEAST_SQUARES_LEVELS) {
    table_column(table, NULL, "fitted limit", GENERAL, 8);
    table_column(table, NULL, "from three levels", GENERAL, 2);
  }
  table_column(table, NULL, "leaves out", WORDS, 0);
  return table;
}

static void tabulate_bars(study_record *record, const refinement_series *of) {
  json_t *table = NULL;
  for (quantity_role role = AN_OUTPUT; role <= A_VALUE && of->levels >= 3; role++)
    FOR_QUANTITIES(q, of) {
      const error_bar *bar = &q->estimate.bar;
      if (q->role != role)
        continue;
      table = table ? table : start_bars(record, of);
      table_text(table, quantity_label(record, q));
      table_number(table, finest_value(q));
      table_number(table, bar->half_width);
      table_text(table, bar_procedure_names[bar->procedure]);
      if (of->levels >= LEAST_SQUARES_LEVELS) {
        table_number(table, bar->procedure == BY_LEAST_SQUARES ? bar->fit.limit : NAN);
        table_number(table, bar->of_three_levels);
      }
      table_text(table, omissions_in_words(record, q));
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
      plot_curve(plot, quantity_label(record, q), OURS, curves++, q->at.levels, q->at.h,
                 q->at.values);
    }
  if (plot && isfinite(of->formal_order))
    plot_slope(plot, TEXT(record, "order %g", of->formal_order), of->formal_order);
}

/* Least squares give every level a bar, and the other procedures only the finest. */
void plot_levels(json_t *plot, const char *label, int colour, const quantity *q) {
  const series *s = &q->at;
  const error_bar *bar = &q->estimate.bar;
  double half_widths[MAX_LEVELS];
  for (int k = 0; k < s->levels; k++)
    half_widths[k] = k == s->levels - 1 ? bar->half_width
                     : bar->procedure == BY_LEAST_SQUARES
                         ? fit_uncertainty(&bar->fit, s->h[k], s->values[k])
                         : NAN;
  plot_with_bars(plot, label, colour, s->levels, s->h, s->values, half_widths);
}

static void plot_model(json_t *plot, const char *label, int colour, const least_squares_fit *model,
                       double coarsest) {
  enum { POINTS = 33 };
  double h[POINTS], values[POINTS];
  for (int k = 0; k < POINTS; k++) {
    h[k] = coarsest * k / (POINTS - 1);
    values[k] = fit_at(model, h[k]);
  }
  plot_curve(plot, label, DASHED, colour, POINTS, h, values);
}

/* Figures are numbered, since users' names need not make distinct names of files. */
static void plot_value(study_record *record, const refinement_series *of, const quantity *q,
                       int number) {
  const series *s = &q->at;
  const limit_estimate *e = &q->estimate;
  const bool is_fitted = e->bar.procedure == BY_LEAST_SQUARES;
  const bool is_extrapolated = e->bar.procedure != NO_BAR && e->trend.behaviour == MONOTONE;
  const char *caption = is_fitted         ? "Each level has its error bar. The dashed curve is the "
                                            "least-squares fit, down to h = 0."
                        : is_extrapolated ? "The finest level has its error bar. The dashed curve "
                                            "is Richardson's model, down to h = 0."
                                          : "The levels show no limit, and so none is drawn.";
  json_t *plot = plot_add(
      record, (heading){TEXT(record, "value-%d", number), quantity_label(record, q), caption},
      (axis){of->h_name, LINEAR}, (axis){s->quantity, LINEAR});
  plot_levels(plot, "levels", 0, q);
  if (is_fitted)
    plot_model(plot, TEXT(record, "fit %s", model_in_words(record, &e->bar.fit)), 1, &e->bar.fit,
               s->h[0]);
  else if (is_extrapolated)
    plot_model(plot, TEXT(record, "order %.2f", e->trend.order), 1,
               &(least_squares_fit){.limit = e->trend.extrapolated,
                                    .terms = {e->value - e->trend.extrapolated},
                                    .exponents = {e->trend.order},
                                    .finest_h = s->h[s->levels - 1]},
               s->h[s->levels - 3]);
}

void refinement_report(study_record *record, const refinement_series *of) {
  refinement_findings(record, of);
  judge_expected_orders(record, of);
  tabulate_errors(record, of);
  tabulate_values(record, of);
  tabulate_bars(record, of);
  plot_errors(record, of);
  int plots = 0;
  FOR_QUANTITIES(q, of)
    if (is_highlighted(of, q) && q->estimate.trend.behaviour != AT_ROUND_OFF &&
        plots < MAX_HIGHLIGHTED)
      plot_value(record, of, q, ++plots);
}
