#include "cli/run_studies.h"
#include "verify/accuracy/user_case.h"

static exit_status solve(arguments *a, failure *why) {
  assignment work = assign_own_case(a);
  plan_add(&work.plan, "", a->operands[0])->pictured = true;
  return run_campaign(&work, 1, a, why);
}

const command solve_command = {.name = "solve",
                               .operands = "CASE",
                               .summary = "Solves one case file and writes its report.",
                               .least_operands = 1,
                               .most_operands = 1,
                               .takes = {[OPTION_RESUME] = true, CAMPAIGN_OPTIONS},
                               .run = solve,
                               .judge = single_case_judge};
