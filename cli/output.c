#include "cli/output.h"

#include "cli/junit_file.h"
#include "cli/resume.h"
#include "reports/plots/gnuplot.h"
#include "reports/report.h"
#include "reports/text/escape.h"
#include "store/end_states.h"
#include "store/file_tree.h"
#include "store/last_good.h"
#include "store/shard.h"
#include "verify/results/history.h"
#include "verify/results/results.h"

#include <signal.h>

/* A shard has no verdicts to show on a page. */
static bool has_page(const arguments *a) { return !a->given[OPTION_NO_REPORT] && !is_sharded(a); }

bool claim_for(const arguments *a, const char *path, results_folder *f, failure *why) {
  signal(SIGPIPE,
         SIG_IGN); /* a reader that leaves early, as head does, must not cost the results */
  if ((has_page(a) && !gnuplot_time_limit(&(double){0}, why)) ||
      !folder_claim(path, has_page(a) ? WITH_PAGE : WITHOUT_PAGE, f, why))
    return false;
  if (!takes(a->command, OPTION_RESUME)) { /* the others first have to know their own solves */
    saved_work others;
    saved_work_open(&others, f, a->line, NULL, 0);
    tell_of_saved_work(&others, a, path);
    saved_work_close(&others);
  }
  return true;
}

/* A history that the folder's own solve has written needs no copy. */
static bool save_long_history(results_folder *f, const run_view *run, failure *why) {
  const history_file_view file = view_history_file(run->history_file);
  const char *target = path_within(&f->pool, f->draft, history_path(&f->pool, run->id));
  if (file.is_short)
    return is_regular_file(file.location) || history_is_intact(run->history_file, false, why);
  if (exists(target))
    return FAIL_INPUT(
        why, (place){0},
        "the run '%s' shares %s with another; make their names differ by more than punctuation",
        run->id, target);
  return (starts_with(file.location, f->solves) ? link_file : copy_file)(file.location, target,
                                                                         why);
}

static bool save_stored_file(results_folder *f, const stored_file *file, failure *why) {
  const char *target = path_within(&f->pool, f->draft, file->path);
  const bool is_own = starts_with(file->source, path_within(&f->pool, f->path, ""));
  return (is_own ? link_file : copy_file)(file->source, target, why);
}

static bool save_numbers(output_request request, failure *why) {
  const char *draft = request.folder->draft;
  bool ok = true;
  FOR_RUNS(run, all_runs(request.results))
    ok = ok && (!run.history_file || save_long_history(request.folder, &run, why));
  ok = ok && results_save(request.results, draft, why);
  for (int i = 0; ok && i < request.unsaved->count; i++)
    ok = save_file(draft, &request.unsaved->files[i], why);
  for (int i = 0; ok && i < request.unsaved->stored_count; i++)
    ok = save_stored_file(request.folder, &request.unsaved->stored[i], why);
  return ok;
}

/* All but the pictures. NULL unless a report is begun. */
static report_writer *write_draft(output_request request, const arguments *a, failure *why) {
  const char *draft = request.folder->draft;
  const bool ok = !request.unsaved || save_numbers(request, why);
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

static void adopt_earlier_files(results_folder *f) {
  const bool has_report = folder_has_page(f->path);
  const bool may_have_files = has_report || is_folder(path_within(&f->pool, f->path, "fields")) ||
                              is_folder(path_within(&f->pool, f->path, "histories"));
  json_t *earlier =
      may_have_files ? results_load(results_file(&f->pool, f->path), &(failure){0}) : NULL;
  const name_list files = files_of_results(&f->pool, earlier, has_report);
  folder_adopt(f, &files);
  json_decref(earlier);
}

/* Results in which a solve has failed take the place of good ones, but do not destroy them. */
static bool publish(output_request request, failure *why) {
  results_folder *f = request.folder;
  if (folder_has_unlisted_files(f))
    adopt_earlier_files(f);
  if (!request.unsaved)
    return folder_publish(f, why);
  const bool has_failed = results_tally(request.results, NULL).unconverged > 0;
  if ((has_failed && !request.is_unfinished && !last_good_keep(f, why)) || !folder_publish(f, why))
    return false;
  if (!has_failed)
    last_good_remove(f);
  else if (last_good_path(f))
    fprintf(stderr, "weakflow: a solve failed, so the last good results are kept in %s\n",
            last_good_path(f));
  return true;
}

/* New results are in place before gnuplot starts. A page that is redrawn stays until it ends. */
static bool replace_results(output_request request, const arguments *a, failure *why) {
  results_folder *f = request.folder;
  failure fault = {0};
  report_writer *report = write_draft(request, a, &fault);
  if (report && !request.unsaved)
    report_draw(report, f->draft, &fault);
  const bool is_published = is_worth_publishing(request, &fault);
  bool ok = !is_published || publish(request, why);
  if (ok && request.saved && !request.is_unfinished && !fault.write_error &&
      fault.status != EXIT_BAD_INPUT) {
    saved_work_clear(request.saved);
    if (results_tally(request.results, NULL).unconverged == 0)
      end_states_prune(request.saved);
  }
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
exit_status output_results(output_request request, arguments *a, failure *why) {
  set_memory_purpose("the report and its files");
  if (a->given[OPTION_JSON])
    results_print(stdout, request.results);
  if (a->given[OPTION_JSON] || a->given[OPTION_QUIET])
    report_print_failures(request.results, stderr);
  else if (is_sharded(a))
    print_shard(request.results, a);
  else
    report_print(request.results, stdout);
  fflush(stdout);
  save_results(request, a, why);
  save_junit(a, request.results, why);
  return why->status ? why->status : status_of(request.results);
}

exit_status output_results_to(const char *path, output_request request, arguments *a,
                              failure *why) {
  results_folder folder = {0};
  request.folder = &folder;
  const exit_status status =
      claim_for(a, path, &folder, why) ? output_results(request, a, why) : why->status;
  folder_release(&folder);
  return status;
}
