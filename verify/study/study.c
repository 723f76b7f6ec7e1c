#include "verify/study/study.h"

job *plan_add(plan *p, const char *name, const char *case_file) {
  job *j = APPEND(&p->pool, p->jobs, p->count);
  *j = (job){.name = name, .source.path = case_file};
  return j;
}

void plan_levels(plan *p, job first, int levels, refinement_step step) {
  for (int k = 0; k < levels; k++) {
    job *j = APPEND(&p->pool, p->jobs, p->count);
    *j = first;
    if (levels > 1)
      j->name = arena_format(&p->pool, "%s%slevel-%d", first.name, *first.name ? "/" : "", k + 1);
    j->source.finer = (refinement_step){k * step.refinements, k * step.halvings};
    j->is_preliminary = k + 1 < levels;
    j->pictured = !j->is_preliminary;
  }
}
