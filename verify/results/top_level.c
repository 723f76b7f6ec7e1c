#include "verify/results/top_level.h"

#include "verify/base/json_keys.h"

static const char *const keys[] = {[TOP_RUNS] = "runs",
                                   [TOP_CONVERGENCE] = "convergence",
                                   [TOP_CHECKS] = "checks",
                                   [TOP_COMPARISONS] = "comparisons",
                                   [TOP_STUDIES] = "studies",
                                   [TOP_FORMAT] = "format",
                                   [TOP_PROVENANCE] = "provenance",
                                   [TOP_SHARD] = "shard",
                                   [TOP_STAMPS] = "stamps",
                                   [TOP_INPUTS] = "inputs",
                                   [TOP_UPDATES] = "updates"};

json_t *top_level(const json_t *results, top_key key) {
  return json_object_get(results, keys[key]);
}

size_t top_level_count(const json_t *results, top_key list) {
  return json_array_size(top_level(results, list));
}

void top_level_set(json_t *results, top_key key, json_t *value) {
  json_object_set_new(results, keys[key], value);
}

json_t *top_level_append(json_t *results, top_key list, json_t *value) {
  return append_to(results, keys[list], value);
}

const char *id_of(const json_t *entry) { return text_at(entry, "id"); }

json_t *top_level_find(const json_t *results, top_key list, const char *id) {
  return next_entry(&(entry_list){top_level(results, list), "id", id});
}
