#include "verify/tabulated/coverage.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

bool tables_cover(const formula *f, const name_list *variables, wf_time time, const node *origin,
                  failure *why) {
  const int t = name_list_find(variables, "t");
  if (t < 0 || !formula_uses(f, t) || !formula_uses_table(f))
    return true;
  double *values = allocate(variables->count * sizeof *values);
  for (int i = 0; i < variables->count; i++)
    values[i] = NAN;
  overreach found = {0};
  for (int step = time.steps; step > 0 && !found.table; step--) { /* the end says most */
    values[t] = time.end * step / time.steps;
    found = formula_overreach(f, values);
  }
  char when[64];
  snprintf(when, sizeof when, " when t = %g", values[t]);
  free(values);
  return !found.table ||
         FAIL_INPUT(why, origin->where, "%s: %s", origin->path, write_overreach(found, when).text);
}

bool tables_cover_fields(const node *n, const name_list *variables, wf_time time, failure *why) {
  FOR_CHILDREN(child, n)
    if (!tables_cover_fields(child, variables, time, why))
      return false;
  return !n || !n->formula || tables_cover(n->formula, variables, time, n, why);
}
