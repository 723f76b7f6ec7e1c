#include "cli/run_studies.h"
#include "verify/accuracy/user_case.h"
#include "verify/run/prepare.h"

enum { RICHARDSON_LEVELS = 3 };

/* Whether the case can be refined as asked, and the levels are enough for an order. */
static bool suits(const arguments *a, int levels, failure *why) {
  flow_case c;
  bool ok = case_load(&(case_source){a->operands[0], .overrides = a->overrides}, &c, why);
  if (ok && a->direction == IN_TIME && !c.time.steps)
    ok =
        FAIL_INPUT(why, ((place){a->operands[0], 0}), "--in time needs a case with a time section");
  if (ok && levels < (c.exact.field ? 2 : RICHARDSON_LEVELS))
    ok = FAIL_INPUT(why, (place){0}, "an order needs --levels %s",
                    c.exact.field ? "2 or more"
                                  : "3 or more, unless the case has an exact solution");
  case_release(&c);
  return ok;
}

static exit_status converge(arguments *a, failure *why) {
  const int levels = a->given[OPTION_LEVELS] ? a->levels : RICHARDSON_LEVELS;
  if (!suits(a, levels, why))
    return why->status;
  study_plan work = plan_user_case(a);
  plan_levels(&work.plan, (job){"", {a->operands[0]}}, levels,
              a->direction == IN_TIME ? (refinement_step){.halvings = 1}
                                      : (refinement_step){.refinements = 1});
  return run_studies(&work, 1, a, why);
}

const command converge_command = {
    .name = "converge",
    .operands = "CASE",
    .summary = "Says how accurate a case is, from ever finer meshes or steps.",
    .least_operands = 1,
    .most_operands = 1,
    .takes = {[OPTION_LEVELS] = true,
              [OPTION_MESHES] = true,
              [OPTION_SIZE_FACTORS] = true,
              [OPTION_IN] = true,
              SWEEP_OPTIONS,
              SOLVE_OPTIONS},
    .run = converge,
    .judge = levels_judge};
