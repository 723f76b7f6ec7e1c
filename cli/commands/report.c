#include "benchmarks/studies.h"
#include "cli/run_studies.h"
#include "store/file_tree.h"
#include "store/merge.h"
#include "store/shard.h"
#include "verify/meshio/mesh_file.h"
#include "verify/pictures/frames.h"
#include "verify/results/history.h"
#include "verify/results/results.h"
#include "verify/results/saved_field.h"

#include <limits.h>

static bool refuse_unfinished(const char *folder, failure *why) {
  return FAIL_INPUT(why, ((place){folder, 0}),
                    "its run has not finished; repeat its command, and for solves add --resume");
}

static bool have_intact_histories(const merge_part *part, failure *why) {
  FOR_RUNS(run, all_runs(part->results))
    if (run.history_file && !history_is_intact(run.history_file, false, why))
      return false;
  return true;
}

/* Release the part's results whatever the outcome. */
static bool load(arena *pool, const char *folder, merge_part *part, failure *why) {
  const char *file = results_file(pool, folder);
  if (!folder_settle(folder, why))
    return false;
  if (!is_regular_file(file) && (folder_has_work(folder) || folder_is_pending(folder)))
    return refuse_unfinished(folder, why);
  *part = (merge_part){folder, results_load(file, why)};
  if (!part->results)
    return false;
  if (is_shard(part->results) && folder_is_pending(folder))
    return refuse_unfinished(folder, why);
  if (top_level_count(part->results, TOP_STUDIES) == 0)
    return FAIL_INPUT(why, ((place){file, 0}), "not weakflow's results: there are no studies");
  return have_intact_histories(part, why);
}

static bool read_fields(arena *pool, const merge_part *part, extra_files *e, failure *why) {
  FOR_RUNS(run, all_runs(part->results)) {
    if (!run.field)
      continue;
    file_content *packed = APPEND(pool, e->files, e->count);
    const place file = {path_within(pool, part->folder, field_file(pool, run.id)), 0};
    if (top_level(part->results, TOP_SHARD) && !exists(file.file))
      return FAIL_INPUT(
          why, file,
          "the shard is damaged: this field is missing; repeat its command with --resume");
    if (!field_read(pool, part->folder, run.id, packed, why) ||
        !field_is_intact(run.field, packed, file, why))
      return false;
  }
  return true;
}

static bool find_frames(arena *pool, const merge_part *part, extra_files *e, failure *why) {
  FOR_RUNS(run, all_runs(part->results)) {
    if (!run.frames)
      continue;
    const char *path = frames_file(pool, run.id), *source = path_within(pool, part->folder, path);
    if (!frames_are_intact(run.frames, source, why))
      return false;
    *APPEND(pool, e->stored, e->stored_count) = (stored_file){path, source};
  }
  return true;
}

static bool read_meshes(arena *pool, const merge_part *part, extra_files *e, failure *why) {
  const name_list names = folder_meshes(pool, part->folder);
  for (int k = 0; k < names.count; k++) {
    file_content mesh;
    if (!read_file(pool, NULL, path_within(pool, part->folder, names.names[k]), MAX_MESH_BYTES,
                   (place){0}, &mesh, why))
      return false;
    add_file_once(pool, e, names.names[k], &mesh);
  }
  return true;
}

/* Gives merged shards the verdicts of the command that made them. */
static bool judge(arena *pool, json_t *merged, const merge_part *part, failure *why) {
  const char *name = view_shard(top_level(part->results, TOP_SHARD)).command;
  const command *const *c = commands;
  while (*c && (strcmp((*c)->name, name) != 0 || !takes(*c, OPTION_SHARD)))
    c++;
  if (!*c)
    return FAIL_INPUT(why, ((place){part->folder, 0}), "no command '%.50s' makes shards", name);
  FOR_STUDIES(entry, merged) {
    const int found = (*c)->judge ? 0 : find_study(pool, entry.id, why);
    if (found < 0)
      return false;
    judge_study(merged, entry.id, (*c)->judge ? (*c)->judge : studies[found]->judge);
  }
  return true;
}

/* Sets `why` as the command would have, had it done all the solves itself. */
static void find_lost_solves(const json_t *results, failure *why) {
  FOR_RUNS(run, all_runs(results)) {
    const exit_status status = run.status == RUN_SYSTEM_FAILURE ? EXIT_SYSTEM
                               : run.status == RUN_BAD_INPUT    ? EXIT_BAD_INPUT
                                                                : EXIT_OK;
    if (status > why->status)
      describe_failure(why, status, (place){0}, "%s", run.message);
  }
}

/* The result goes to another folder than the parts', so it takes their files with it. */
static exit_status merge_and_output(arguments *a, const merge_part parts[], failure *why) {
  const bool are_shards = is_shard(parts->results);
  json_t *results = are_shards || a->operand_count > 1 ? merge_results(parts, a->operand_count, why)
                                                       : json_incref(parts->results);
  extra_files fields = {0};
  bool ok = results && (!are_shards || judge(&a->pool, results, parts, why));
  for (int k = 0; ok && k < a->operand_count; k++)
    ok = read_fields(&a->pool, &parts[k], &fields, why) &&
         find_frames(&a->pool, &parts[k], &fields, why) &&
         read_meshes(&a->pool, &parts[k], &fields, why);
  if (ok && are_shards)
    find_lost_solves(results, why);
  const output_request request = {results, &fields, .is_unfinished = why->status};
  const exit_status status = ok ? output_results_to(a->folder, request, a, why) : why->status;
  json_decref(results);
  return why->status ? why->status : status;
}

static exit_status report(arguments *a, failure *why) {
  merge_part *parts = arena_allocate(&a->pool, a->operand_count, sizeof *parts);
  bool ok = true;
  for (int k = 0; ok && k < a->operand_count; k++)
    ok = load(&a->pool, a->operands[k], &parts[k], why);
  exit_status status = why->status;
  if (ok && a->operand_count == 1 && !a->given[OPTION_OUT] && !is_shard(parts->results))
    status = output_results_to(parts->folder, (output_request){parts->results}, a, why);
  else if (ok)
    status = merge_and_output(a, parts, why);
  for (int k = 0; k < a->operand_count; k++)
    json_decref(parts[k].results);
  return status;
}

const command report_command = {
    .name = "report",
    .operands = "DIR...",
    .summary = "Redraws a results folder, or merges several, without solving.",
    .least_operands = 1,
    .most_operands = INT_MAX,
    .takes =
        {[OPTION_JOBS] = true, [OPTION_JUNIT] = true, [OPTION_NO_REPORT] = true, OUTPUT_OPTIONS},
    .run = report};
