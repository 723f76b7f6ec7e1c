#include "verify/judge/solver_values.h"

#include "verify/signal/verdict.h"

bool needs_solve(const flow_case *c, const name_list *passed_over, const char *name) {
  static const char *const kinds[] = {
      "t",    "speed",    "force", "moment",      "pressure", "pressure_drop", "windkessel", "area",
      "flux", "backflow", "leak",  "oscillation", "energy",   "dissipation",   "momentum"};
  if (node_child(node_child(c->root, "outputs"), name))
    return name_list_find(passed_over, name) >= 0;
  const size_t length = strcspn(name, ".");
  for (int k = 0; k < COUNT(kinds); k++)
    if (strlen(kinds[k]) == length && starts_with(name, kinds[k]))
      return true;
  const char *last = strrchr(name, '.');
  if (starts_with(name, "profile."))
    return strcmp(last, ".asymmetry") == 0;
  for (statistic k = 0; last && node_child(c->root, "statistics") && k < STATISTICS; k++)
    if (strcmp(last + 1, statistic_names[k]) == 0)
      return true;
  return false;
}
