#include "verify/source/source.h"
#include "cli/arguments.h"
#include "verify/case/read.h"

static exit_status source(arguments *a, failure *why) {
  if (!a->language) {
    describe_failure(why, EXIT_BAD_INPUT, (place){0}, "source needs --language %s",
                     options[OPTION_LANGUAGE].value);
    return why->status;
  }
  const language *l = find_language(a->language, why);
  flow_case c = {0};
  const bool ok =
      l && case_read_flow(&(case_source){a->operands[0], .overrides = a->overrides}, &c, why) &&
      print_source(stdout, &c, l, why);
  for (int k = 0; ok && k < c.warning_count; k++)
    fprintf(stderr, "weakflow: warning: %s\n", c.warnings[k]);
  case_release(&c);
  return ok ? EXIT_OK : why->status;
}

const command source_command = {
    .name = "source",
    .operands = "CASE",
    .summary = "Prints a case's exact flow and its force as code for another solver.",
    .least_operands = 1,
    .most_operands = 1,
    .takes = {[OPTION_LANGUAGE] = true, [OPTION_SET] = true},
    .run = source};
