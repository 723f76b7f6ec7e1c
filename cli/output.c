#include "cli/output.h"

#include "reports/plots/gnuplot.h"
#include "reports/report.h"
#include "reports/text/escape.h"
#include "store/shard.h"
#include "verify/results/results.h"

#include <signal.h>

/* A shard has no verdicts to show on a page. */
static bool has_page(const arguments *a) { return !a->given[OPTION_NO_REPORT] && !is_sharded(a); }

bool claim_for(const arguments *a, const char *path, results_folder *f, failure *why) {
  signal(SIGPIPE,
         SIG_IGN); /* a reader that leaves early, as head does, must not cost the results */
  return (!has_page(a) || gnuplot_time_limit(&(double){0}, why)) &&
         folder_claim(path, has_page(a) ? WITH_PAGE : WITHOUT_PAGE, f, why);
}

/* All but the pictures. NULL unless a report is begun. */
static report_writer *write_draft(output_request request, const arguments *a, failure *why) {
  const char *draft = request.folder->draft;
  bool ok = !request.unsaved || results_save(request.results, draft, why);
  for (int i = 0; ok && request.unsaved && i < request.unsaved->count; i++)
    ok = save_file(draft, &request.unsaved->files[i], why);
  const report_folders folders = {request.unsaved ? draft : request.folder->path, draft};
  return ok && has_page(a) ? report_begin(request.results, folders, a->jobs, why) : NULL;
}

/* A draft that is not whole is better than nothing, but replaces nothing. Two may all the same: one
 * that lacks only a figure, and a redrawing, which shows the folder's results as they now are.
 */
static bool is_worth_publishing(output_request request, const failure *fault) {
  if (!request.unsaved)
    return !fault->write_error || !folder_has_page(request.folder->path);
  return (!fault->write_error && fault->status != EXIT_BAD_INPUT) ||
         (!folder_has_results(request.folder->path) && folder_has_results(request.folder->draft));
}

/* Files are named where the user expects them, not in the draft. */
static void explain(const failure *fault, results_folder *f, bool is_published, failure *why) {
  const char *message = fault->message, *draft = strstr(message, f->draft), *advice = "";
  if (draft)
    message = arena_format(&f->pool, "%.*s%s%s", (int)(draft - message), message, f->path,
                           draft + strlen(f->draft));
  if (!is_published && folder_has_results(f->path))
    advice = arena_format(&f->pool, ". The earlier results in %s are as they were", f->path);
  else if (is_published && fault->status == EXIT_SYSTEM && folder_has_results(f->path))
    advice = arena_format(
        &f->pool,
        ". The numbers are saved; to get the plots later, mend that and run: weakflow report %s",
        shell_word(&f->pool, f->path));
  describe_failure(why, fault->status, (place){0}, "%.700s%s", message, advice);
  why->write_error = fault->write_error;
}

/* New results are in place before gnuplot starts. A page that is redrawn stays until it ends. */
static bool replace_results(output_request request, const arguments *a, failure *why) {
  results_folder *f = request.folder;
  failure fault = {0};
  report_writer *report = write_draft(request, a, &fault);
  if (report && !request.unsaved)
    report_draw(report, f->draft, &fault);
  const bool is_published = is_worth_publishing(request, &fault);
  bool ok = !is_published || folder_publish(f, why);
  if (ok && is_published && report && request.unsaved) {
    report_draw(report, f->path, &fault);
    ok = folder_publish(f, why);
  }
  report_release(report);
  if (!ok)
    return false;
  if (fault.status) {
    explain(&fault, request.folder, is_published, why);
    return false;
  }
  const char *path = request.folder->path;
  if (!a->given[OPTION_QUIET])
    fprintf(stream_for_text(a), "%s%s%s\n", path, path[strlen(path) - 1] == '/' ? "" : "/",
            has_page(a) ? "index.html" : "results.json");
  return true;
}

bool save_results(output_request request, const arguments *a, failure *why) {
  if (!request.is_unfinished || !folder_has_results(request.folder->path))
    return replace_results(request, a, why);
  const char *path = arena_format(&request.folder->pool, "%s/unfinished", request.folder->path);
  results_folder beside = {0};
  request.folder = &beside;
  const bool ok = claim_for(a, path, &beside, why) && replace_results(request, a, why);
  folder_release(&beside);
  return ok;
}

exit_status status_of(const json_t *results) {
  return tally_passes(results_tally(results, NULL)) ? EXIT_OK : EXIT_FAILED_CHECK;
}

static void print_shard(const json_t *results, const arguments *a) {
  report_print_failures(results, stdout);
  printf("Shard %d/%d has %d of %zu solves. For the verdicts, give the folders of all %d shards to "
         "weakflow report.\n",
         a->shard.index, a->shard.count, results_tally(results, NULL).runs,
         json_array_size(view_shard(top_level(results, TOP_SHARD)).solves), a->shard.count);
}

/* The numbers are shown first, so that a full disk does not lose them. */
exit_status output_results(output_request request, const arguments *a, failure *why) {
  if (a->given[OPTION_JSON])
    results_print(stdout, request.results);
  if (a->given[OPTION_JSON] || a->given[OPTION_QUIET])
    report_print_failures(request.results, stderr);
  else if (is_sharded(a))
    print_shard(request.results, a);
  else
    report_print(request.results, stdout);
  fflush(stdout);
  return save_results(request, a, why) ? status_of(request.results) : why->status;
}

exit_status output_results_to(const char *path, output_request request, const arguments *a,
                              failure *why) {
  results_folder folder = {0};
  request.folder = &folder;
  const exit_status status =
      claim_for(a, path, &folder, why) ? output_results(request, a, why) : why->status;
  folder_release(&folder);
  return status;
}
