/* The top level of results.json, which docs/results.md describes.
 *
 * What lies below is read through views: plain structs, each filled by one function view_...() from
 * an entry of the JSON. A view points into that entry, and lives as long as it does. Files may be
 * damaged or partial, so a missing number is NaN, a missing text is empty and a missing list is
 * NULL. A view's `json` is the entry itself, or NULL if there is none.
 *
 * To add a key, add a member to the view, a line to its view_...() and one to the writer beside it.
 */
#ifndef VERIFY_RESULTS_TOP_LEVEL_H
#define VERIFY_RESULTS_TOP_LEVEL_H

#include "verify/base/json.h"

typedef enum {
  TOP_RUNS,
  TOP_CONVERGENCE,
  TOP_CHECKS,
  TOP_COMPARISONS,
  TOP_STUDIES,
  TOP_LISTS, /* all results have the lists above */
  TOP_FORMAT = TOP_LISTS,
  TOP_PROVENANCE,
  TOP_SHARD,
  TOP_STAMPS, /* by the runs' ids */
  TOP_INPUTS, /* likewise */
  TOP_UPDATES
} top_key;

/* NULL if it is missing, or if the results are. */
json_t *top_level(const json_t *results, top_key key);

/* The length of a list. */
size_t top_level_count(const json_t *results, top_key list);

/* Both take the value over. The second returns it. */
void top_level_set(json_t *results, top_key key, json_t *value);
json_t *top_level_append(json_t *results, top_key list, json_t *value);

/* The id of a run, check, study, table or figure, without the cost of its view. */
const char *id_of(const json_t *entry);

/* The list's first entry with this id, or NULL. */
json_t *top_level_find(const json_t *results, top_key list, const char *id);

#endif
