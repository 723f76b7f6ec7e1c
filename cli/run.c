#include "benchmarks/studies.h"
#include "cli/campaign.h"

#include <limits.h>

static exit_status run(arguments *a, failure *why) {
  name_list known = {0};
  for (const study *const *s = studies; *s; s++)
    name_list_add(&a->pool, &known, (*s)->name, 0);
  bool *chosen = arena_allocate(&a->pool, known.count, sizeof *chosen);
  for (int i = 0; i < a->operand_count; i++) {
    const int found = name_list_find(&known, a->operands[i]);
    if (found < 0) {
      describe_failure(why, EXIT_BAD_INPUT, (place){0}, "unknown study '%s'%s", a->operands[i],
                       name_list_hint(&a->pool, &known, a->operands[i]));
      return why->status;
    }
    chosen[found] = true;
  }
  assignment *work = NULL;
  int count = 0;
  for (int i = 0; i < known.count; i++)
    if (chosen[i] || a->operand_count == 0) {
      assignment *next = APPEND(&a->pool, work, count);
      *next = (assignment){.study = studies[i], .bundle = study_files};
      studies[i]->plan(&next->plan);
    }
  return run_campaign(work, count, a, why);
}

const command run_command = {
    .name = "run",
    .operands = "[STUDY...]",
    .summary = "Runs studies, by default all, and writes the report.",
    .most_operands = INT_MAX,
    .takes = {[OPTION_QUICK] = true, [OPTION_JOBS] = true, CAMPAIGN_OPTIONS},
    .run = run};
