#include "verify/run/value_names.h"

#include "verify/measure/statistics_window.h"
#include "verify/run/statistics.h"

static bool check_expectation(flow_case *c, const node *expect, const name_list *values,
                              failure *why) {
  if (name_list_find(values, expect->name) < 0)
    return FAIL_INPUT(why, expect->where, "expect: the case has no value '%s'%s", expect->name,
                      name_list_hint(&c->pool, values, expect->name));
  const node *value = node_child(expect, "value"), *within = node_child(expect, "within");
  if (!expect->first || !value != !within)
    return FAIL_INPUT(why, expect->where, "%s needs value with within, or below, or above",
                      expect->path);
  if (value && within->choice && value->number == 0)
    return FAIL_INPUT(why, within->where, "%s: a percentage of 0 is 0; give an absolute tolerance",
                      within->path);
  return true;
}

/* If the message quotes the name of a statistic that the case does not take, adds that cause. */
static void suspect_missing_statistics(flow_case *c, failure *why) {
  const char *opening = strchr(why->message, '\''),
             *end = opening ? strchr(opening + 1, '\'') : NULL;
  const char *quoted = end ? arena_copy(&c->pool, opening + 1, end - opening - 1) : "";
  for (statistic k = 0; !takes_statistics(c) && k < STATISTICS; k++)
    if (ends_with(quoted, name_of_statistic(&c->pool, "", k)) && !starts_with(quoted, "profile."))
      describe_failure(
          why, why->status, (place){0}, "%s",
          arena_format(&c->pool, "%.*s. A signal has a %s only with statistics: {from: T}",
                       (int)(end + 1 - why->message), why->message, statistic_names[k]));
}

static bool find_and_check(flow_case *c, failure *why) {
  measurements m;
  if (!name_values(&m, c, why) || (takes_statistics(c) && !name_statistics(&m, why)))
    return false;
  c->value_names = m.values;
  c->final_outputs = m.final_outputs;
  FOR_CHILDREN(expect, node_child(c->root, "expect"))
    if (!check_expectation(c, expect, &m.values, why))
      return false;
  return true;
}

bool check_value_names(flow_case *c, failure *why) {
  if (!check_statistics_window(c, why))
    return false;
  if (find_and_check(c, why))
    return true;
  suspect_missing_statistics(c, why);
  return false;
}
