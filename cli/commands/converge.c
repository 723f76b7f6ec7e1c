#include "cli/expect_option.h"
#include "cli/run_studies.h"
#include "verify/accuracy/user_case.h"
#include "verify/case/read.h"

/* Whether the case can be refined as asked, and the levels are enough for an order. */
static bool suits(const arguments *a, const mesh_family *family, failure *why) {
  const char *path = a->operands[0];
  const given_mesh *mesh = family->meshes->name ? family->meshes : NULL;
  flow_case c;
  bool ok = case_read_keys(&(case_source){path, .overrides = a->overrides, .mesh = mesh}, &c, why);
  if (ok && a->direction == IN_TIME && !node_child(c.root, "time"))
    ok = FAIL_INPUT(why, ((place){path, 0}), "--in time needs a case with a time section");
  const bool has_exact = node_child(c.root, "exact");
  const int least = has_exact ? 2 : RICHARDSON_LEVELS;
  const char *unless = has_exact ? "" : ", unless the case has an exact solution";
  if (ok && family->count < least)
    ok = mesh && !a->given[OPTION_LEVELS]
             ? FAIL_INPUT(why, (place){0}, "an order needs %d meshes or more%s", least, unless)
             : FAIL_INPUT(why, (place){0}, "an order needs --levels %d or more%s", least, unless);
  case_release(&c);
  return ok;
}

static exit_status converge(arguments *a, failure *why) {
  mesh_family family;
  if (!parse_mesh_family(a, RICHARDSON_LEVELS, &family, why) || !suits(a, &family, why) ||
      !generate_meshes(a, &family, why))
    return why->status;
  study_plan work = plan_user_case(a);
  plan_family(&work, (job){"", {a->operands[0]}}, &family,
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
              EXPECT_OPTIONS,
              SWEEP_OPTIONS,
              SOLVE_OPTIONS},
    .run = converge,
    .judge = levels_judge};
