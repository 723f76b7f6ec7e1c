#include "benchmarks/catalogue.h"
#include "benchmarks/studies.h"
#include "cli/arguments.h"
#include "verify/results/results.h"

/* The title may be NULL. */
static void show(const arguments *a, json_t *entries, const char *name, const char *title,
                 const char *summary) {
  if (a->given[OPTION_JSON])
    json_array_append_new(entries,
                          json_pack("{ss ss* ss}", "id", name, "title", title, "summary", summary));
  else
    printf("%-15s %s\n", name, summary);
}

static exit_status list(arguments *a, failure *why) {
  (void)why;
  json_t *entries = json_array();
  if (a->given[OPTION_FLOWS])
    for (const catalogued_flow *f = catalogue; f->name; f++)
      show(a, entries, f->name, NULL, f->summary);
  else
    for (const study *const *s = studies; *s; s++)
      show(a, entries, (*s)->name, (*s)->title, (*s)->summary);
  if (a->given[OPTION_JSON])
    results_print(stdout, entries);
  json_decref(entries);
  return EXIT_OK;
}

const command list_command = {.name = "list",
                              .operands = "",
                              .summary = "Names the studies or the exact flows, a line each.",
                              .takes = {[OPTION_FLOWS] = true, [OPTION_JSON] = true},
                              .run = list};
