#include "cli/deliver.h"

#include "reports/report.h"
#include "verify/results.h"

#include <string.h>

static bool save(const json_t *results, const enclosures *e, const char *folder, failure *why) {
  if (!results_save(results, folder, why))
    return false;
  report_withdraw(folder);
  for (int i = 0; i < e->count; i++)
    if (!save_file(folder, &e->files[i], why))
      return false;
  return true;
}

/* The numbers are shown first, so that a full disk does not lose them. */
exit_status deliver(const json_t *results, const enclosures *unsaved, const arguments *a,
                    failure *why) {
  const bool is_json = a->given[OPTION_JSON], is_quiet = a->given[OPTION_QUIET];
  if (is_json)
    results_print(stdout, results);
  if (is_json || is_quiet)
    report_print_failures(results, stderr);
  else
    report_print(results, stdout);
  fflush(stdout);
  if ((unsaved && !save(results, unsaved, a->folder, why)) ||
      (!a->given[OPTION_NO_REPORT] && !report_write(results, a->folder, a->jobs, why)))
    return why->status;
  if (!is_quiet)
    fprintf(is_json ? stderr : stdout, "%s%s%s\n", a->folder,
            a->folder[strlen(a->folder) - 1] == '/' ? "" : "/",
            a->given[OPTION_NO_REPORT] ? "results.json" : "index.html");
  return tally_is_well(results_tally(results, NULL)) ? EXIT_WELL : EXIT_FAILED_CHECK;
}
