#include "cli/output.h"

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
  return folder_claim(path, has_page(a) ? WITH_PAGE : WITHOUT_PAGE, f, why);
}

static bool write_draft(output_request d, const arguments *a, failure *why) {
  const char *draft = d.folder->draft;
  bool ok = !d.unsaved || results_save(d.results, draft, why);
  for (int i = 0; ok && d.unsaved && i < d.unsaved->count; i++)
    ok = save_file(draft, &d.unsaved->files[i], why);
  const report_folders folders = {d.unsaved ? draft : d.folder->path, draft};
  return ok && (!has_page(a) || report_write(d.results, folders, a->jobs, why));
}

/* A draft that is not whole is better than nothing, but replaces nothing. Two may all the same: one
 * that only gnuplot has failed, and a redrawing, which shows the folder's results as they now are.
 */
static bool is_worth_publishing(output_request d, const failure *fault) {
  if (!d.unsaved)
    return !fault->write_error || !folder_has_page(d.folder->path);
  return (!fault->write_error && fault->status != EXIT_BAD_INPUT) ||
         (!folder_has_results(d.folder->path) && folder_has_results(d.folder->draft));
}

/* Files are named where the user expects them, not in the draft. */
static void explain(const failure *fault, results_folder *f, bool is_published, failure *why) {
  const char *message = fault->message, *draft = strstr(message, f->draft), *advice = "";
  if (draft)
    message = arena_format(&f->pool, "%.*s%s%s", (int)(draft - message), message, f->path,
                           draft + strlen(f->draft));
  if (!is_published && folder_has_results(f->path))
    advice = arena_format(&f->pool, ". The earlier results in %s are as they were", f->path);
  else if (is_published && fault->status == EXIT_SYSTEM && !fault->write_error)
    advice = arena_format(
        &f->pool,
        ". The numbers are saved; to get the plots later, mend that and run: weakflow report %s",
        shell_word(&f->pool, f->path));
  describe_failure(why, fault->status, (place){0}, "%.700s%s", message, advice);
  why->write_error = fault->write_error;
}

static bool replace_results(output_request d, const arguments *a, failure *why) {
  failure fault = {0};
  write_draft(d, a, &fault);
  const bool is_published = is_worth_publishing(d, &fault);
  if (is_published && !folder_publish(d.folder, why))
    return false;
  if (fault.status) {
    explain(&fault, d.folder, is_published, why);
    return false;
  }
  const char *path = d.folder->path;
  if (!a->given[OPTION_QUIET])
    fprintf(stream_for_words(a), "%s%s%s\n", path, path[strlen(path) - 1] == '/' ? "" : "/",
            has_page(a) ? "index.html" : "results.json");
  return true;
}

bool save_results(output_request d, const arguments *a, failure *why) {
  if (!d.is_unfinished || !folder_has_results(d.folder->path))
    return replace_results(d, a, why);
  const char *path = arena_format(&d.folder->pool, "%s/unfinished", d.folder->path);
  results_folder beside;
  d.folder = &beside;
  const bool ok = claim_for(a, path, &beside, why) && replace_results(d, a, why);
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
exit_status output_results(output_request d, const arguments *a, failure *why) {
  if (a->given[OPTION_JSON])
    results_print(stdout, d.results);
  if (a->given[OPTION_JSON] || a->given[OPTION_QUIET])
    report_print_failures(d.results, stderr);
  else if (is_sharded(a))
    print_shard(d.results, a);
  else
    report_print(d.results, stdout);
  fflush(stdout);
  return save_results(d, a, why) ? status_of(d.results) : why->status;
}

exit_status output_results_to(const char *path, output_request d, const arguments *a,
                              failure *why) {
  results_folder folder;
  d.folder = &folder;
  const exit_status status =
      claim_for(a, path, &folder, why) ? output_results(d, a, why) : why->status;
  folder_release(&folder);
  return status;
}
