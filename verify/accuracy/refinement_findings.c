#include "verify/accuracy/refinement_findings.h"

behaviour shown_behaviour(const quantity *q) {
  const limit_estimate *e = &q->estimate;
  return e->trend.behaviour == DIVERGENT ? e->overall : e->trend.behaviour;
}

const char *omissions_in_words(study_record *record, const quantity *q) {
  const char *list = "";
  for (omission kind = 0; kind < OMISSION_KINDS; kind++)
    if (q->omitted.has[kind])
      list = TEXT(record, "%s%s%s", list, *list ? ", " : "", omission_names[kind]);
  return list;
}

const char *model_in_words(study_record *record, const least_squares_fit *fit) {
  if (fit->model == TWO_TERMS)
    return TEXT(record, "of orders %g and %g", fit->exponents[0], fit->exponents[1]);
  return TEXT(record, "of order %.*f", fit->model == FREE_ORDER ? 2 : 0, fit->exponents[0]);
}

int digits_to_show(double value, double half_width) {
  return (int)fmin(fmax(log10(fabs(value) / half_width) + 3, 3), 15);
}

static const char *source_of_bar(study_record *record, const quantity *q) {
  const limit_estimate *e = &q->estimate;
  if (e->bar.half_width <= q->digits / 2)
    return "half a unit of the last digit";
  switch (e->bar.procedure) {
  case BY_GCI:
    return isfinite(e->trend.gci) ? TEXT(record, "GCI %.3g%%", 100 * e->trend.gci) : "GCI";
  case BY_WIDENED_GCI:
    return "widened GCI";
  case BY_RANGE:
    return "three times the range of the last three values";
  default:
    return "least squares";
  }
}

/* The fit then has a higher order than the values, and falls short of their limit. */
static bool is_slow(const limit_estimate *e) {
  return e->bar.procedure == BY_LEAST_SQUARES && e->overall == MONOTONE &&
         e->bar.fit.observed_order < least_order;
}

static const char *limit_in_words(study_record *record, const limit_estimate *e, int digits) {
  const least_squares_fit *fit = &e->bar.fit;
  if (is_slow(e))
    return TEXT(record,
                " The levels show an order of only %.2f, which is unlikely for the method. The "
                "limit may lie far outside the bar, so add finer levels before you trust this.",
                fit->observed_order);
  if (e->bar.procedure == BY_LEAST_SQUARES)
    return TEXT(record, " A fit %s to all levels tends to %.*g.", model_in_words(record, fit),
                digits, fit->limit);
  if (e->trend.behaviour == MONOTONE)
    return TEXT(record, " With order %.2f it tends to %.*g.", e->trend.order, digits,
                e->trend.extrapolated);
  return "";
}

/* The fit's scatter is that of the coarsest levels, whose errors may be hundreds of times larger.
 */
static const char *narrower_bar(study_record *record, const limit_estimate *e, int digits) {
  if (!(e->bar.of_three_levels < e->bar.half_width / 2) || e->is_unlikely || e->is_rounded)
    return "";
  const char *limit = e->trend.behaviour != MONOTONE
                          ? ""
                          : TEXT(record, ", and with order %.2f tend to %.*g", e->trend.order,
                                 digits, e->trend.extrapolated);
  return TEXT(record, " The coarse levels widen the bar: the finest three alone give ± %.2g%s.",
              e->bar.of_three_levels, limit);
}

/* As refinement does. A size may have been rounded, and pyramids do not split into eight. */
static bool halves_size(const series *s) {
  const double *h = &s->h[s->levels - 1];
  return fabs(h[-1] / h[0] - 2) < 0.05 && fabs(h[-2] / h[-1] - 2) < 0.05;
}

static const char *doubt_about(const quantity *q) {
  const limit_estimate *e = &q->estimate;
  if (e->is_rounded)
    return " The last change is under ten units of the last digit, so rounding sways the order.";
  if (e->trend.behaviour == DIVERGENT)
    return " The last change has not shrunk. The bar takes that for scatter between the levels; a "
           "finer level would confirm it.";
  if (e->bar.procedure == BY_LEAST_SQUARES)
    return "";
  if (e->is_unlikely)
    return " That order is unlikely for the method, so add a level before you trust this.";
  return halves_size(&q->at) ? ""
                             : " Three meshes that are not nested can mislead by their scatter, so "
                               "add a fourth before you trust this.";
}

/* explain_omissions says more of each. */
static const char *caveats_of(study_record *record, const quantity *q) {
  static const char *const caveats[OMISSION_KINDS] = {
      [OMITS_GEOMETRY] = " The error of the geometry is not included.",
      [OMITS_SINGULARITY] = " A singular point may make the bar too narrow.",
      [OMITS_TIME_STEP] = " The error of the time step is not included.",
      [OMITS_MESH] = " The error of the mesh is not included.",
      [OMITS_TRANSIENT] = " The value has not settled in time."};
  const char *text = "";
  for (omission kind = 0; kind < OMISSION_KINDS; kind++)
    text = q->omitted.has[kind] ? TEXT(record, "%s%s", text, caveats[kind]) : text;
  return text;
}

static void find_estimate(study_record *record, const quantity *q) {
  const limit_estimate *e = &q->estimate;
  const int digits = digits_to_show(e->value, fmin(e->bar.half_width, e->bar.of_three_levels));
  add_finding(record, "%s is %.*g ± %.2g on the finest level (%s).%s%s%s%s",
              quantity_label(record, q), digits, e->value, e->bar.half_width,
              source_of_bar(record, q), limit_in_words(record, e, digits),
              narrower_bar(record, e, digits), doubt_about(q), caveats_of(record, q));
}

static void find_value(study_record *record, const quantity *q) {
  if (q->estimate.bar.procedure != NO_BAR)
    find_estimate(record, q);
  else
    add_finding(record, "%s is %.4g on the finest level, but is singular and has no error bar.",
                quantity_label(record, q), finest_value(q));
}

static bool has_sentence(const quantity *q) {
  const bar_procedure procedure = q->estimate.bar.procedure;
  if (procedure == NO_BAR)
    return q->omitted.has_no_limit && q->estimate.trend.behaviour != INCOMPLETE;
  return procedure != BY_ROUND_OFF && shown_behaviour(q) != DIVERGENT;
}

/* Between meshes that are not nested, two levels may give an order far from that of the rest. */
static void find_error(study_record *record, const quantity *q) {
  const convergence c = q->estimate.trend;
  const double level = floor_of_error(q);
  if (level > 0 && level < finest_value(q) / 2)
    add_finding(record, "%s is %.3g on the finest level, and will level off near %.2g.",
                quantity_label(record, q), finest_value(q), level);
  else if (level > 0)
    add_finding(record,
                "%s levels off near %.2g: most of it comes from something that is not refined.",
                quantity_label(record, q), level);
  else if (c.behaviour == MONOTONE)
    add_finding(
        record, "%s is %.3g on the finest level, and falls with order %.2f.%s",
        quantity_label(record, q), finest_value(q), c.order,
        fabs(c.order - c.fitted_order) > 0.25
            ? TEXT(record, " A fit that includes the levels before gives %.2f.", c.fitted_order)
            : "");
}

typedef enum {
  HAS_ORDER,
  OSCILLATES,
  DIVERGES,
  IS_CONVERGED,
  TIES,
  LACKS_LEVELS,
  ORDERLESS_KINDS
} orderless_kind;

static orderless_kind orderless_kind_of(const quantity *q) {
  static const orderless_kind kinds[BEHAVIOURS] = {[MONOTONE] = HAS_ORDER,
                                                   [OSCILLATORY] = OSCILLATES,
                                                   [DIVERGENT] = DIVERGES,
                                                   [AT_ROUND_OFF] = IS_CONVERGED,
                                                   [INCOMPLETE] = LACKS_LEVELS};
  const orderless_kind kind = kinds[shown_behaviour(q)];
  return q->estimate.is_rounded && (kind == IS_CONVERGED || kind == LACKS_LEVELS) ? TIES : kind;
}

static void find_orderless(study_record *record, const refinement_series *of, orderless_kind kind) {
  static const char *const meanings[ORDERLESS_KINDS] = {
      [OSCILLATES] = "the convergence is oscillatory, with changes of both signs.",
      [DIVERGES] = "the levels are divergent, and no error bar can be trusted. An error, or the "
                   "change from level to level, does not shrink; the levels may be too coarse or "
                   "too close, or there may be no limit, as at a singularity.",
      [IS_CONVERGED] =
          "converged to round-off, or to the solver's tolerance. Nothing is left to measure.",
      [TIES] = "the finest values tie in the digits given, so rounding hides the last change. "
               "Write the table with more digits.",
      [LACKS_LEVELS] = "the levels are incomplete. An error needs two with a value, and any other "
                       "quantity three."};
  name_list names = {0};
  for (quantity_role role = AN_ERROR; role <= A_VALUE; role++)
    FOR_QUANTITIES(q, of)
      if (q->role == role && orderless_kind_of(q) == kind &&
          (role != AN_ERROR || is_shown_error(q)) && !q->is_only_tabulated)
        name_list_add(&record->pool, &names, quantity_label(record, q), 0);
  if (names.count > 0)
    add_finding(record, "No order for %s: %s",
                name_list_in_words(&record->pool, &names, MAX_HIGHLIGHTED), meanings[kind]);
}

void refinement_findings(study_record *record, const refinement_series *of) {
  int sentences = 0;
  FOR_QUANTITIES(q, of)
    if (is_shown_error(q) && !q->is_only_tabulated)
      find_error(record, q);
  FOR_QUANTITIES(q, of)
    if (is_highlighted(of, q) && has_sentence(q) && sentences++ < MAX_HIGHLIGHTED)
      find_value(record, q);
  for (orderless_kind kind = OSCILLATES; kind < ORDERLESS_KINDS; kind++)
    find_orderless(record, of, kind);
}
