#include "cli/campaign.h"
#include "verify/single_case.h"

static exit_status solve(arguments *a, failure *why) {
  const char *name = single_case_name(&a->pool, a->operands[0]);
  const study own = {.name = name, .title = name, .judge = single_case_judge};
  assignment work = {.study = &own};
  plan_add(&work.plan, "", a->operands[0])->pictured = true;
  return run_campaign(&work, 1, a, why);
}

const command solve_command = {.name = "solve",
                               .operands = "CASE",
                               .summary = "Solves one case file and writes its report.",
                               .least_operands = 1,
                               .most_operands = 1,
                               .takes = {CAMPAIGN_OPTIONS},
                               .run = solve};
