#include "verify/measure/statistics_window.h"

#include <math.h>

static const node *from_of(const flow_case *c) {
  return node_child(node_child(c->root, "statistics"), "from");
}

int first_step_of_statistics(const flow_case *c) {
  const double round_off = 1e-6; /* of a step */
  const node *from = from_of(c);
  return from ? (int)fmax(ceil(from->number / c->time.end * c->time.steps - round_off), 1) : 0;
}

double statistics_start(const flow_case *c) {
  return c->time.end * first_step_of_statistics(c) / c->time.steps;
}

bool check_statistics_window(const flow_case *c, failure *why) {
  const node *from = from_of(c);
  if (!from)
    return true;
  if (!c->time.steps)
    return FAIL_INPUT(why, from->where,
                      "statistics need a flow in time, but the case has no time section");
  if (from->number >= c->time.end)
    return FAIL_INPUT(why, from->where, "statistics.from is %g, but must be before time.end, %g",
                      from->number, c->time.end);
  return first_step_of_statistics(c) < c->time.steps ||
         FAIL_INPUT(why, from->where,
                    "statistics.from leaves only the last step; lower it, or shorten time.step");
}

bool has_statistics(const char *value) {
  static const char *const kinds[] = {"force.",    "moment.",     "probe.",        "flux.",
                                      "pressure.", "windkessel.", "pressure_drop."};
  for (int k = 0; k < COUNT(kinds); k++)
    if (starts_with(value, kinds[k]))
      return true;
  return false;
}

const char *name_of_statistic(arena *pool, const char *signal, statistic which) {
  return arena_format(pool, "%s.%s", signal, statistic_names[which]);
}
