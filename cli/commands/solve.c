#include "cli/run_studies.h"
#include "verify/accuracy/user_case.h"

static exit_status solve(arguments *a, failure *why) {
  study_plan work = plan_user_case(a);
  plan_add(&work.plan, "", a->operands[0])->pictured = true;
  return run_studies(&work, 1, a, why);
}

const command solve_command = {.name = "solve",
                               .operands = "CASE",
                               .summary = "Solves one case file and writes its report.",
                               .least_operands = 1,
                               .most_operands = 1,
                               .takes = {[OPTION_RESUME] = true, SOLVE_OPTIONS},
                               .run = solve,
                               .judge = user_case_judge};
