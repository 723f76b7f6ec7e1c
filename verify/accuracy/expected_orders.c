#include "verify/accuracy/expected_orders.h"

/* Why an order, if there is one, says nothing of the limit; or NULL. */
static const char *objection_to(study_record *record, const quantity *q, convergence c,
                                double expected) {
  static const char *const reasons[BEHAVIOURS] = {
      [OSCILLATORY] = "The values oscillate, and so have no order.",
      [DIVERGENT] = "The levels diverge.",
      [AT_ROUND_OFF] = "The finest levels agree to round-off, so they have no order to measure.",
      [INCOMPLETE] =
          "A value is missing: an error needs two levels, and any other quantity three."};
  if (q->has_gaps)
    return "A level has no value.";
  if (q->objection)
    return q->objection;
  if (q->role == AN_ERROR && q->estimate.trend.behaviour == DIVERGENT)
    return "The error does not fall on the finest level.";
  if (floor_of_error(q) > 0)
    return TEXT(record, "The error levels off near %.2g.", floor_of_error(q));
  if (q->omitted.has_no_limit)
    return "The value is singular, and has no limit.";
  if (q->role != AN_ERROR && c.order > 2 * expected + 1) /* superconvergence at most doubles it */
    return TEXT(record, "The order %.2f is so high that the last change is small by chance.",
                c.order);
  return reasons[c.behaviour];
}

static void judge_order(study_record *record, const refinement_series *of, const quantity *q,
                        const expected_order *expected) {
  const chosen_levels chosen = spaced_levels(q, q->role == AN_ERROR ? 2 : 3);
  const convergence c = trend_on_levels(q, chosen, q->role);
  const char *sizes = "", *objection = objection_to(record, q, c, expected->order);
  for (int k = 0; k < chosen.count; k++)
    sizes = TEXT(record, "%s%s%.10g", sizes, k ? ", " : "", q->at.cells[chosen.at[k]]);
  const char *caveat = q->caveat ? TEXT(record, " %s", q->caveat) : "";
  judge_claim(
      record,
      (claim){name_under(record, q->at.name, TEXT(record, "order/%s", expected->quantity)),
              TEXT(record, "%s %s with order %g", quantity_label(record, q),
                   q->role == AN_ERROR ? "falls to zero" : "converges to a limit", expected->order),
              "--expect", ABOVE, expected->order - expected->margin,
              .basis = TEXT(record,
                            "The order is measured on the levels with %s %s. It may fall "
                            "short by a margin of %g, and may be higher.%s",
                            of->size_name, sizes, expected->margin, caveat),
              .measured = objection ? NAN : c.order, .kind = ORDER,
              .if_missing = objection ? TEXT(record, "%s%s", objection, caveat) : NULL});
}

void judge_expected_orders(study_record *record, const refinement_series *of) {
  FOR_EXPECTED_ORDERS(expected, record) {
    if (!refinement_find(of, expected.quantity)) /* no solve has converged */
      judge_order(record, of, &(quantity){{"", expected.quantity}}, &expected);
    FOR_QUANTITIES(q, of)
      if (strcmp(q->at.quantity, expected.quantity) == 0)
        judge_order(record, of, q, &expected);
  }
}
