#include "verify/results/baseline_entry.h"

#include "verify/base/json_keys.h"

baseline_view view_baseline_entry(const json_t *entry) {
  return (baseline_view){.json = entry,
                         .is_count = json_object_get(entry, "below") != NULL,
                         .value = number_at(entry, "value"),
                         .within = number_at(entry, "within"),
                         .below = number_at(entry, "below"),
                         .allow = json_string_value(json_object_get(entry, "allow"))};
}

json_t *describe_recorded_value(double value, double within) {
  return json_pack("{so so}", "value", json_of_number(value), "within", json_of_number(within));
}

json_t *describe_recorded_count(double count, double below) {
  return json_pack("{so so}", "value", json_of_number(count), "below", json_of_number(below));
}

void baseline_entry_set_allow(json_t *entry, const char *allow) {
  json_object_set_new(entry, "allow", json_string(allow));
}

static const json_t *unless_null(const json_t *value) { return json_is_null(value) ? NULL : value; }

update_view view_update(const json_t *update) {
  return (update_view){.json = update,
                       .run = text_at(update, "run"),
                       .name = json_string_value(json_object_get(update, "name")),
                       .old = unless_null(json_object_get(update, "old")),
                       .new = unless_null(json_object_get(update, "new"))};
}

json_t *describe_update(const char *run, const char *name, const json_t *old, const json_t *new) {
  return json_pack("{ss ss* sO? sO?}", "run", run, "name", name, "old", old, "new", new);
}
