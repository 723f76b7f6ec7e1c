#include "cli/campaign.h"

#include "cli/progress.h"
#include "reports/report.h"
#include "verify/results.h"
#include "verify/run.h"

#include <string.h>

static bool is_left_out(const job *j, const arguments *a) {
  return j->slow && a->given[OPTION_QUICK];
}

/* Completes each job and reads its case, so that a mistake shows before the first solve. */
static bool prepare(assignment *work, const arguments *a, progress *p, failure *why) {
  work->cases = arena_allocate(&work->plan.pool, work->plan.count, sizeof *work->cases);
  for (int i = 0; i < work->plan.count; i++) {
    job *j = &work->plan.jobs[i];
    if (is_left_out(j, a))
      continue;
    j->source.bundle = work->bundle;
    for (int k = 0; k < a->overrides.count; k++)
      PLAN_SET(&work->plan, j, "%s", a->overrides.items[k]);
    if (!case_load(&j->source, &work->cases[i], why))
      return false;
    progress_expect(p, work->cases[i].cells);
  }
  return true;
}

static void release(assignment *work) {
  for (int i = 0; work->cases && i < work->plan.count; i++)
    case_release(&work->cases[i]);
  arena_release(&work->plan.pool);
}

static bool carry_out(const assignment *work, const arguments *a, progress *p, json_t *results,
                      field_store *store, failure *why) {
  const study *s = work->study;
  ledger l = ledger_open(results, s->name, s->title, s->problem);
  bool ok = true;
  for (int i = 0; ok && i < work->plan.count; i++) {
    const job *j = &work->plan.jobs[i];
    if (is_left_out(j, a)) {
      ledger_leave_out(&l, j->name);
      continue;
    }
    progress_begin(p, ledger_id(&l, j->name));
    ok = run_job(&l, j, &work->cases[i], &p->monitor, a->given[OPTION_NO_REPORT] ? NULL : store,
                 why);
    case_release(&work->cases[i]); /* its refined mesh is large */
    progress_end(p, ledger_run(&l, j->name));
  }
  if (ok)
    s->judge(&l);
  ledger_release(&l);
  return ok;
}

static bool save(const json_t *results, const field_store *store, const arguments *a,
                 failure *why) {
  if (!results_save(results, a->folder, why))
    return false;
  report_withdraw(a->folder);
  for (int i = 0; i < store->count; i++)
    if (!field_save(&store->fields[i], a->folder, why))
      return false;
  return a->given[OPTION_NO_REPORT] || report_write(results, a->folder, why);
}

/* The numbers are shown first, so that a full disk does not lose them. */
static bool deliver(const json_t *results, const field_store *store, const arguments *a,
                    failure *why) {
  const bool is_json = a->given[OPTION_JSON], is_quiet = a->given[OPTION_QUIET];
  if (is_json)
    results_print(results, stdout);
  if (is_json || is_quiet)
    report_print_failures(results, stderr);
  else
    report_print(results, stdout);
  fflush(stdout);
  if (!save(results, store, a, why))
    return false;
  if (!is_quiet)
    fprintf(is_json ? stderr : stdout, "%s%s%s\n", a->folder,
            a->folder[strlen(a->folder) - 1] == '/' ? "" : "/",
            a->given[OPTION_NO_REPORT] ? "results.json" : "index.html");
  return true;
}

exit_status run_campaign(assignment work[], int count, const arguments *a, failure *why) {
  progress p = progress_create(a->given[OPTION_QUIET]);
  json_t *results = results_create();
  field_store store = {0};
  bool ok = true;
  for (int i = 0; ok && i < count; i++)
    ok = prepare(&work[i], a, &p, why);
  ok = ok && make_folder(a->folder, why);
  for (int i = 0; ok && i < count; i++)
    ok = carry_out(&work[i], a, &p, results, &store, why);
  ok = ok && deliver(results, &store, a, why);
  const bool is_well = tally_is_well(results_tally(results, NULL));
  for (int i = 0; i < count; i++)
    release(&work[i]);
  arena_release(&store.pool);
  json_decref(results);
  return !ok ? why->status : is_well ? EXIT_WELL : EXIT_FAILED_CHECK;
}
