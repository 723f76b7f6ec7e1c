#include "verify/accuracy/variant_table.h"

const char *names_of_least(study_record *record, int count, const char *const names[],
                           const double measures[], double noise) {
  double least = INFINITY;
  for (int k = 0; k < count; k++)
    least = -worse(-least, -measures[k]);
  const char *found = "";
  int named = 0;
  for (int k = 0; !isnan(least) && k < count; k++)
    if (measures[k] <= fmax(tie_ratio * least, noise))
      found = TEXT(record, "%s%s%s", found, named++ ? " and " : "", names[k]);
  return named == count ? "alike" : found;
}

void start_variant_table(variant_table *t, heading h) {
  t->table = table_add(t->record, h);
  table_column(t->table, NULL, "measure", WORDS, 0);
  for (int k = 0; k < t->all->count; k++)
    table_column(t->table, NULL, t->all->names[k], GENERAL, 7);
  if (t->rankings)
    table_column(t->table, NULL, "least", WORDS, 0);
}

void add_row(variant_table *t, const char *title, const double numbers[], const char *least) {
  table_text(t->table, title);
  for (int k = 0; k < t->all->count; k++)
    table_number(t->table, numbers[k]);
  if (t->rankings)
    table_text(t->table, least);
}

void add_row_with_least(variant_table *t, const char *title, const double measures[],
                        const char *least) {
  add_row(t, title, measures, least);
  if (t->rankings && *least)
    append_to(t->rankings, least, json_of_text(title));
}

void add_ranked_row(variant_table *t, const char *title, const double measures[], double noise) {
  add_row_with_least(t, title, measures,
                     names_of_least(t->record, t->all->count, t->all->names, measures, noise));
}

readings read_quantity(const variant_list *all, const char *name) {
  readings r = {0};
  for (int k = 0; k < all->count; k++) {
    const quantity *q = r.of[k] = refinement_find(&all->refinements[k], name);
    r.estimates[k] = q ? q->estimate : estimate_limit((level_values){0});
    const convergence trend = r.estimates[k].trend;
    r.value[k] = finest_value(q);
    r.order[k] = round(100 * trend.order) / 100;
    r.limit[k] = trend.behaviour == AT_ROUND_OFF ? r.value[k] : trend.extrapolated;
    r.gci[k] = 100 * trend.gci;
    r.uncertainty[k] = r.estimates[k].bar.half_width;
    r.noise = fmax(r.noise, q ? q->noise : 0);
    r.has_order |= trend.behaviour == MONOTONE;
    r.is_singular |= q && q->omitted.has_no_limit;
  }
  return r;
}

void add_words(variant_table *t, const char *title, const char *const words[]) {
  table_text(t->table, title);
  for (int k = 0; k < t->all->count; k++)
    table_text(t->table, words[k]);
  if (t->rankings)
    table_text(t->table, "");
}
