#include "benchmarks/studies.h"

#define LIST_STUDY(name) &name##_study,
#define LIST_CHECK(name) &name##_check,
#define NUMBER_STUDY(name) name##_number,

enum { PAPER_STUDIES(NUMBER_STUDY) PAPER_STUDY_COUNT };

const study *const studies[] = {STUDIES(LIST_STUDY) NULL};
const study *const checks[] = {CHECKS(LIST_CHECK) NULL};

const int paper_study_count = PAPER_STUDY_COUNT;

int find_study(arena *pool, const char *name, failure *why) {
  name_list known = {0};
  for (const study *const *s = studies; *s; s++)
    name_list_add(pool, &known, (*s)->name, 0);
  const int found = name_list_find(&known, name);
  if (found < 0)
    describe_failure(why, EXIT_BAD_INPUT, (place){0}, "unknown study '%s'%s", name,
                     name_list_hint(pool, &known, name));
  return found;
}
