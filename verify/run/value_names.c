#include "verify/run/value_names.h"

#include "verify/measure/statistics_window.h"
#include "verify/run/statistics.h"

bool check_bounds(const node *expect, failure *why) {
  const node *value = node_child(expect, "value"), *within = node_child(expect, "within");
  if (!expect->first || !value != !within)
    return FAIL_INPUT(why, expect->where, "%s needs value with within, or below, or above",
                      expect->path);
  if (value && within->choice && value->number == 0)
    return FAIL_INPUT(why, within->where, "%s: a percentage of 0 is 0; give an absolute tolerance",
                      within->path);
  return true;
}

static bool check_expectation(flow_case *c, const node *expect, const name_list *values,
                              failure *why) {
  if (name_list_find(values, expect->name) < 0)
    return FAIL_INPUT(why, expect->where, "expect: the case has no value '%s'%s", expect->name,
                      name_list_hint(&c->pool, values, expect->name));
  return check_bounds(expect, why);
}

/* Why a name of the form VALUE.WORD is no statistic; NULL if it does not seem meant as one. */
static const char *why_no_statistic(flow_case *c, const measurements *m, const char *name) {
  const char *dot = strrchr(name, '.');
  if (!dot || starts_with(name, "profile."))
    return NULL;
  const char *stem = arena_copy(&c->pool, name, dot - name);
  const bool is_output = node_child(node_child(c->root, "outputs"), stem) != NULL;
  const bool is_value = name_list_find(&m->values, stem) >= 0;
  bool is_statistic = false;
  for (statistic k = 0; k < STATISTICS; k++)
    is_statistic |= strcmp(dot + 1, statistic_names[k]) == 0;
  if (!takes_statistics(c))
    return is_statistic ? arena_format(&c->pool,
                                       "A signal has a %s only with statistics: {from: T}", dot + 1)
                        : NULL;
  if (name_list_find(&m->final_outputs, stem) >= 0)
    return "An output that uses statistics is one number, and has none of its own";
  if (is_statistic && is_value && !is_output && !has_statistics(stem))
    return arena_format(&c->pool, "For the statistics of %s, define an output that is equal to it",
                        stem);
  return !is_statistic && (is_output || (is_value && has_statistics(stem)))
             ? "The statistics of a signal are mean, rms (about the mean), min, max and frequency"
             : NULL;
}

/* That cause replaces the guess at a misspelling which follows the name in the message. */
static void explain_statistic(flow_case *c, const measurements *m, failure *why) {
  const char *lead = strstr(why->message, "unknown name '");
  lead = lead ? lead : strstr(why->message, "has no value '");
  const char *name = lead ? strchr(lead, '\'') + 1 : NULL, *end = name ? strchr(name, '\'') : NULL;
  const char *cause = end ? why_no_statistic(c, m, arena_copy(&c->pool, name, end - name)) : NULL;
  if (cause)
    describe_failure(
        why, why->status, (place){0}, "%s",
        arena_format(&c->pool, "%.*s. %s", (int)(end + 1 - why->message), why->message, cause));
}

static bool find_and_check(flow_case *c, measurements *m, failure *why) {
  if (!name_values(m, c, why) || (takes_statistics(c) && !name_statistics(m, why)))
    return false;
  c->value_names = m->values;
  c->final_outputs = m->final_outputs;
  FOR_CHILDREN(expect, node_child(c->root, "expect"))
    if (!check_expectation(c, expect, &m->values, why))
      return false;
  return true;
}

bool check_value_names(flow_case *c, failure *why) {
  if (!check_statistics_window(c, why))
    return false;
  measurements m = {0};
  if (find_and_check(c, &m, why))
    return true;
  explain_statistic(c, &m, why);
  return false;
}
