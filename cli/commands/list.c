#include "benchmarks/studies.h"
#include "cli/arguments.h"
#include "verify/results/results.h"

static exit_status list(arguments *a, failure *why) {
  (void)why;
  json_t *entries = json_array();
  for (const study *const *s = studies; *s; s++)
    if (a->given[OPTION_JSON])
      json_array_append_new(entries, json_pack("{ss ss ss}", "id", (*s)->name, "title", (*s)->title,
                                               "summary", (*s)->summary));
    else
      printf("%-15s %s\n", (*s)->name, (*s)->summary);
  if (a->given[OPTION_JSON])
    results_print(stdout, entries);
  json_decref(entries);
  return EXIT_OK;
}

const command list_command = {.name = "list",
                              .operands = "",
                              .summary = "Names the studies, a line each.",
                              .takes = {[OPTION_JSON] = true},
                              .run = list};
