#include "cli/deliver.h"

#include "reports/report.h"
#include "verify/results.h"

#include <string.h>

static bool save(const json_t *results, const enclosures *e, const char *folder, failure *why) {
  if (!results_save(results, folder, why))
    return false;
  arena pool = {0};
  const char *page = arena_format(&pool, "%s/index.html", folder);
  if (is_report_page(page)) /* it would describe other results */
    remove(page);
  arena_release(&pool);
  for (int i = 0; i < e->count; i++)
    if (!save_file(folder, &e->files[i], why))
      return false;
  return true;
}

static bool draw(const json_t *results, const arguments *a, failure *why) {
  failure own = {0};
  if (report_write(results, (report_folders){a->folder, a->folder}, a->jobs, &own))
    return true;
  *why = own;
  return own.status == EXIT_SYSTEM && FAIL_SYSTEM(why,
                                                  "%s. The numbers are saved; to get the plots "
                                                  "later, mend that and run: weakflow report %s",
                                                  own.message, a->folder);
}

bool store(const json_t *results, const enclosures *unsaved, const arguments *a, failure *why) {
  if ((unsaved && !save(results, unsaved, a->folder, why)) ||
      (!a->given[OPTION_NO_REPORT] && !draw(results, a, why)))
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
