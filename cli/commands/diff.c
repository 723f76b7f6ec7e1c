#include "verify/results/diff.h"
#include "cli/commands/field_options.h"
#include "cli/output.h"
#include "reports/diff_text.h"
#include "reports/fields/export.h"
#include "reports/report.h"
#include "store/file_tree.h"
#include "verify/judge/field_difference.h"
#include "verify/process/threads.h"
#include "verify/results/results.h"
#include "verify/vtk/vtk_file.h"

static json_t *load(arguments *a, const char *path, failure *why) {
  if (!is_folder(path))
    return results_load(path, why);
  return folder_settle(path, why) ? results_load(results_file(&a->pool, path), why) : NULL;
}

static exit_status diff_results(arguments *a, failure *why) {
  for (option_id id = 0; id < OPTIONS; id++)
    if (a->given[id] && id != OPTION_JSON) {
      describe_failure(why, EXIT_BAD_INPUT, (place){0},
                       "--%s is for fields, and needs a VTK file as OLD or NEW", options[id].name);
      return why->status;
    }
  json_t *old = load(a, a->operands[0], why), *new = old ? load(a, a->operands[1], why) : NULL;
  if (new) {
    json_t *changes = changes_between(old, new);
    (a->given[OPTION_JSON] ? results_print : print_changes)(stdout, changes);
    json_decref(changes);
  }
  json_decref(old);
  json_decref(new);
  return why->status;
}

/* The file for ParaView of the results' last run that has one; NULL after a failure. */
static const char *field_of_results(arguments *a, const char *path, failure *why) {
  json_t *results = load(a, path, why);
  const char *file = NULL;
  FOR_RUNS(run, all_runs(results))
    if (run.field)
      file = (is_folder(path) ? path_within : path_beside)(&a->pool, path,
                                                           export_file(&a->pool, &run));
  if (results && !file)
    describe_failure(why, EXIT_BAD_INPUT, (place){path},
                     "these results have no field; only a solve without --no-report saves one");
  json_decref(results);
  return file;
}

/* The pressure's factor is for the second file, or for the first if the second is our results. */
static bool find_sources(arguments *a, flow_source sources[2], failure *why) {
  if (!parse_field_options(a, &sources[0], why))
    return false;
  sources[1] = sources[0];
  sources[!is_vtk_file(a->operands[1])].fields.pressure_factor = 1;
  for (int k = 0; k < 2; k++) {
    const char *path = a->operands[k];
    sources[k].path = is_vtk_file(path) ? path : field_of_results(a, path, why);
    if (!sources[k].path || (a->given[OPTION_OUT] && !outlasts_results(a, sources[k].path, why)))
      return false;
  }
  return true;
}

static exit_status diff_fields(arguments *a, failure *why) {
  flow_source sources[2];
  if (!find_sources(a, sources, why))
    return why->status;
  json_t *results = results_create();
  study_record record =
      study_record_open(results, "difference", "The difference between two flows",
                        make_printable(arena_format(&a->pool, "Those of %s and %s.",
                                                    sources[0].path, sources[1].path)));
  set_memory_purpose("the two flows");
  begin_threads(a->threads);
  const bool ok =
      record_difference(&record, sources, a->given[OPTION_OUT] ? WITH_MAPS : WITHOUT_MAPS, why);
  end_threads();
  if (ok && a->given[OPTION_OUT])
    output_results_to(a->folder, (output_request){results, &(extra_files){0}}, a, why);
  else if (ok && a->given[OPTION_JSON])
    results_print(stdout, results);
  else if (ok)
    report_print(results, stdout);
  study_record_release(&record);
  json_decref(results);
  return why->status;
}

static exit_status diff(arguments *a, failure *why) {
  return (is_vtk_file(a->operands[0]) || is_vtk_file(a->operands[1]) ? diff_fields
                                                                     : diff_results)(a, why);
}

const command diff_command = {
    .name = "diff",
    .operands = "OLD NEW",
    .summary = "Says what changed between two results, or how two flows in VTK files differ.",
    .least_operands = 2,
    .most_operands = 2,
    .takes = {FIELD_OPTIONS, [OPTION_OUT] = true, [OPTION_JSON] = true},
    .run = diff};
