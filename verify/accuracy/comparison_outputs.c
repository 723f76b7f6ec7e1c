#include "verify/accuracy/comparison_outputs.h"

#include "verify/accuracy/refinement_findings.h"

static void add_estimated_errors(variant_table *t, const char *name, const readings *r,
                                 const ranking *found) {
  double errors[MAX_VARIANTS];
  const char *least = "";
  for (int k = 0; k < t->all->count; k++) {
    /* A variant that is its own best estimate of the limit has only its bar to go by. */
    errors[k] = r->value[k] == found->limit ? r->uncertainty[k] : fabs(r->value[k] - found->limit);
    if (found->wins[k])
      least = TEXT(t->record, "%s%s%s", least, *least ? " and " : "", t->all->names[k]);
  }
  add_row_with_least(t, TEXT(t->record, "estimated error of %s", name), errors,
                     found->verdict == ALIKE ? "alike" : least);
}

/* Refining the mesh leaves each variant its own error in time. */
static bool differ_in_time(const variant_list *all) {
  FOR_NAMES(path, all->runs[0].varied)
    if (starts_with(path, "time."))
      return true;
  return false;
}

static const char *doubt_about(study_record *record, const ranking *found) {
  if (found->verdict == LACKS_BAR)
    return "a variant does not converge on them";
  if (found->verdict == LIMITS_DIFFER)
    return "the error bars have no point in common, so a bar is too narrow or the variants have "
           "different limits";
  const int digits =
      digits_to_show(fmax(fabs(found->low), fabs(found->high)), found->high - found->low);
  return TEXT(record, "the limit may lie anywhere from %.*g to %.*g", digits, found->low, digits,
              found->high);
}

static void rank_output(variant_table *t, const char *name, const readings *r) {
  const ranking found = rank_estimates(t->all->count, r->estimates, r->noise);
  if (r->is_singular) {
    add_finding(t->record, "%s is not ranked: it is singular, and has no limit to be near.", name);
  } else if (differ_in_time(t->all)) {
    add_finding(t->record,
                "%s is not ranked: as the mesh is refined, variants that differ in time tend to "
                "different limits. converge --in time measures the error of each.",
                name);
  } else if (found.verdict == RANKED || found.verdict == ALIKE) {
    add_estimated_errors(t, name, r, &found);
    t->has_winner |= found.verdict == RANKED;
  } else {
    add_finding(t->record, "%s is not ranked: these meshes cannot tell, since %s.", name,
                doubt_about(t->record, &found));
    t->is_undecided = true;
  }
}

static void add_estimates(variant_table *t, const char *name, const readings *r) {
  const char *behaviours[MAX_VARIANTS] = {0}, *omitted[MAX_VARIANTS] = {0};
  bool omits = false;
  for (int k = 0; k < t->all->count; k++) {
    behaviours[k] = behaviour_names[r->of[k] ? shown_behaviour(r->of[k]) : INCOMPLETE];
    omitted[k] = r->of[k] ? omissions_in_words(t->record, r->of[k]) : "";
    omits |= *omitted[k] != 0;
  }
  add_words(t, TEXT(t->record, "%s: behaviour", name), behaviours);
  if (r->has_order) {
    add_row(t, TEXT(t->record, "%s: order", name), r->order, "");
    add_row(t, TEXT(t->record, "%s: extrapolated", name), r->limit, "");
    add_row(t, TEXT(t->record, "%s: GCI in %%", name), r->gci, "");
  }
  add_row(t, TEXT(t->record, "%s: uncertainty", name), r->uncertainty, "");
  if (omits)
    add_words(t, TEXT(t->record, "%s: that leaves out", name), omitted);
}

void add_output(variant_table *t, const char *name) {
  const readings r = read_quantity(t->all, name);
  add_row(t, name, r.value, "");
  if (t->all->refinements[0].levels < 3)
    return;
  add_estimates(t, name, &r);
  if (t->rankings)
    rank_output(t, name, &r);
}

void explain_rankings(const variant_table *t, const refinement_series *names) {
  study_record *record = t->record;
  if (t->is_undecided)
    add_finding(
        record,
        "To tell which variant is more accurate, add finer levels until the variants extrapolate "
        "to one limit with a steady order, or compare them on a flow with an exact solution.");
  if (t->has_winner && names->levels < LEAST_SQUARES_LEVELS)
    add_finding(record, "Three levels cannot confirm an order, so add a fourth before you rely on "
                        "the estimated errors, above all for values at a point.");
  if (t->has_winner && names->quantities->omitted.has[OMITS_GEOMETRY])
    add_finding(record, "The estimated errors are those for the mesh's own boundary. On the true "
                        "curve another variant may be nearer.");
}
