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

bool store(const json_t *results, const enclosures *unsaved, const arguments *a, failure *why) {
  if ((unsaved && !save(results, unsaved, a->folder, why)) ||
      (!a->given[OPTION_NO_REPORT] && !report_write(results, a->folder, a->jobs, why)))
    return false;
  if (!a->given[OPTION_QUIET])
    fprintf(stream_for_words(a), "%s%s%s\n", a->folder,
            a->folder[strlen(a->folder) - 1] == '/' ? "" : "/",
            a->given[OPTION_NO_REPORT] ? "results.json" : "index.html");
  return true;
}

exit_status status_of(const json_t *results) {
  return tally_is_well(results_tally(results, NULL)) ? EXIT_WELL : EXIT_FAILED_CHECK;
}

/* The numbers are shown first, so that a full disk does not lose them. */
exit_status deliver(const json_t *results, const enclosures *unsaved, const arguments *a,
                    failure *why) {
  if (a->given[OPTION_JSON])
    results_print(stdout, results);
  if (a->given[OPTION_JSON] || a->given[OPTION_QUIET])
    report_print_failures(results, stderr);
  else
    report_print(results, stdout);
  fflush(stdout);
  return store(results, unsaved, a, why) ? status_of(results) : why->status;
}
