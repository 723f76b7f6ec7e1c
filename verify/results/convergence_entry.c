#include "verify/results/convergence_entry.h"

#include "verify/base/json_keys.h"

static json_t *describe_fit(const limit_estimate *e) {
  const least_squares_fit *fit = &e->bar.fit;
  if (e->bar.procedure != BY_LEAST_SQUARES)
    return json_null();
  json_t *entry =
      json_pack("{ss so ss sb so so so}", "behaviour", behaviour_names[e->overall], "order",
                json_of_number(fit->observed_order), "model", error_model_names[fit->model],
                "weighted", fit->is_weighted, "limit", json_of_number(fit->limit), "deviation",
                json_of_number(fit->deviation), "safety", json_of_number(fit->safety));
  for (int k = 0; k < (fit->model == TWO_TERMS ? 2 : 1); k++)
    append_to(entry, "exponents", json_of_number(fit->exponents[k]));
  return entry;
}

void record_estimate(study_record *record, const series *s, const limit_estimate *e,
                     name_list left_out) {
  const convergence c = e->trend;
  json_t *entry = top_level_append(
      record->results, TOP_CONVERGENCE,
      json_pack("{ss ss so si so so so so ss}", "study", record->name, "series",
                id_in_study(record, s->name), "quantity", json_of_text(s->quantity), "levels",
                s->levels, "order", json_of_number(c.order), "fitted_order",
                json_of_number(c.fitted_order), "extrapolated", json_of_number(c.extrapolated),
                "gci", json_of_number(c.gci), "behaviour", behaviour_names[c.behaviour]));
  json_object_update_new(
      entry,
      json_pack("{so ss so so s[]}", "uncertainty", json_of_number(e->bar.half_width), "procedure",
                bar_procedure_names[e->bar.procedure], "three_level_uncertainty",
                json_of_number(e->bar.of_three_levels), "fit", describe_fit(e), "leaves_out"));
  for (int k = 0; k < left_out.count; k++)
    append_to(entry, "leaves_out", json_string(left_out.names[k]));
}

void record_convergence(study_record *record, const series *s, convergence c) {
  record_estimate(record, s, &(limit_estimate){.trend = c, .bar = no_bar}, (name_list){0});
}

convergence record_values(study_record *record, const series *s) {
  const limit_estimate e =
      estimate_limit((level_values){s->levels, s->h, s->values, s->formal_order});
  record_estimate(record, s, &e, (name_list){0});
  return e.trend;
}

convergence_view view_convergence(const json_t *entry) {
  return (convergence_view){
      .json = entry,
      .study = text_at(entry, "study"),
      .series = text_at(entry, "series"),
      .quantity = text_at(entry, "quantity"),
      .levels = number_at(entry, "levels"),
      .trend = {.behaviour = choice_at(entry, "behaviour", behaviour_names, BEHAVIOURS, INCOMPLETE),
                .order = number_at(entry, "order"),
                .fitted_order = number_at(entry, "fitted_order"),
                .extrapolated = number_at(entry, "extrapolated"),
                .gci = number_at(entry, "gci")},
      .procedure = choice_at(entry, "procedure", bar_procedure_names, BAR_PROCEDURES, NO_BAR),
      .uncertainty = number_at(entry, "uncertainty")};
}

void expect_order(study_record *record, const expected_order *expected) {
  append_to(record->study, "expected_orders",
            json_pack("{so sf sf}", "quantity", json_of_text(expected->quantity), "order",
                      expected->order, "margin", expected->margin));
}

expected_order view_expected_order(const json_t *entry) {
  return (expected_order){entry, text_at(entry, "quantity"), number_at(entry, "order"),
                          number_at(entry, "margin")};
}
