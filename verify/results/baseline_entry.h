/* A value as a baseline records it, and the `updates` of the results, which quote such entries. */
#ifndef VERIFY_RESULTS_BASELINE_ENTRY_H
#define VERIFY_RESULTS_BASELINE_ENTRY_H

#include "verify/base/json.h"

typedef struct {
  const json_t *json;
  bool is_count; /* it has `below` in place of `within` */
  double value, within, below;
  const char *allow; /* as the user wrote it, or NULL */
} baseline_view;

baseline_view view_baseline_entry(const json_t *entry);

json_t *describe_recorded_value(double value, double within);
json_t *describe_recorded_count(double count, double below);
void baseline_entry_set_allow(json_t *entry, const char *allow);

/* `old` and `new` are entries, or NULL where there is none. A whole run that comes or goes has a
 * NULL name, and objects of entries. */
typedef struct {
  const json_t *json;
  const char *run, *name;
  const json_t *old, *new;
} update_view;

update_view view_update(const json_t *update);

#define FOR_UPDATES(update, array) FOR_VIEWS(update_view, update, view_update, (entry_list){array})

json_t *describe_update(const char *run, const char *name, const json_t *old, const json_t *new);

#endif
