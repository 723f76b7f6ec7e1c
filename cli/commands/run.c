#include "benchmarks/studies.h"
#include "cli/run_studies.h"

#include <limits.h>

static bool is_named(const arguments *a, int index) {
  for (int i = 0; i < a->operand_count; i++)
    if (strcmp(a->operands[i], "all") == 0 || strcmp(a->operands[i], studies[index]->name) == 0)
      return true;
  return false;
}

static bool is_chosen(const arguments *a, int index) {
  bool has_paper = a->operand_count == 0;
  for (int i = 0; studies[i]; i++)
    has_paper |= studies[i]->needs_paper && is_named(a, i);
  return is_named(a, index) || (has_paper && index < paper_study_count);
}

static exit_status run(arguments *a, failure *why) {
  for (int i = 0; i < a->operand_count; i++)
    if (strcmp(a->operands[i], "all") != 0 && find_study(&a->pool, a->operands[i], why) < 0)
      return why->status;
  study_plan *work = NULL;
  int count = 0;
  for (int i = 0; studies[i]; i++)
    if (is_chosen(a, i)) {
      study_plan *next = APPEND(&a->pool, work, count);
      *next = (study_plan){.study = studies[i], .bundle = study_files};
      studies[i]->plan(&next->plan);
    }
  return run_studies(work, count, a, why);
}

const command run_command = {.name = "run",
                             .operands = "[STUDY...|all]",
                             .summary =
                                 "Runs studies, by default the paper's six, and writes the report.",
                             .most_operands = INT_MAX,
                             .takes = {[OPTION_QUICK] = true, SWEEP_OPTIONS, SOLVE_OPTIONS},
                             .run = run};
