#include "cli/run_studies.h"

#include "cli/expect_option.h"
#include "cli/family_levels.h"
#include "cli/interrupt.h"
#include "cli/library_setup.h"
#include "cli/resume.h"
#include "store/build_id.h"
#include "store/end_states.h"
#include "store/solve_inputs.h"
#include "verify/accuracy/user_case.h"
#include "verify/case/cost_estimate.h"
#include "verify/measure/case_views.h"
#include "verify/pictures/frames.h"
#include "verify/process/threads.h"
#include "verify/results/results.h"
#include "verify/results/saved_field.h"
#include "verify/run/prepare.h"
#include "verify/study/expect.h"

study_plan plan_user_case(arguments *a) {
  study *own = arena_allocate(&a->pool, 1, sizeof *own);
  own->name = own->title = user_case_name(&a->pool, a->operands[0]);
  own->judge = a->command->judge;
  return (study_plan){own};
}

void plan_family(study_plan *work, job first, const mesh_family *family, refinement_step step) {
  work->family = family->meshes->name ? family : NULL;
  plan_levels(&work->plan, first, family->count, work->family ? (refinement_step){0} : step);
}

static bool is_left_out(const job *j, const arguments *a) {
  return j->slow && a->given[OPTION_QUICK];
}

static bool load(const case_source *source, int threads, flow_case *c, failure *why) {
  enum { MANY_CELLS = 400000 }; /* reading them leaves 100 MB free, in pieces that may go unused */
  begin_threads(threads);
  const bool ok = case_load(source, c, why);
  end_threads();
  if (ok && wf_mesh_extent_of(c->mesh).cells > MANY_CELLS)
    return_free_memory();
  return ok;
}

/* Each once, although many solves read the same case. */
static void print_warnings(study_runner *runner, const flow_case *c) {
  for (int k = 0; k < c->warning_count; k++)
    if (name_list_find(&runner->warnings, c->warnings[k]) < 0) {
      name_list_add(&runner->pool, &runner->warnings, c->warnings[k], 0);
      fprintf(stderr, "weakflow: warning: %s\n", c->warnings[k]);
    }
}

/* Completes each job and reads its case, so that a mistake shows before the first solve. */
static bool load_cases(study_runner *runner, study_plan *work, failure *why) {
  solve_job *items = arena_allocate(&work->plan.pool, work->plan.count, sizeof *items);
  work->items = arena_allocate(&work->plan.pool, work->plan.count, sizeof(solve_job *));
  for (int i = 0; i < work->plan.count; i++)
    work->items[i] = &items[i];
  for (int i = 0; i < work->plan.count; i++) {
    job *j = &work->plan.jobs[i];
    if (is_left_out(j, runner->a))
      continue;
    if (work->plan.count > 1 && !work->bundle && is_stream(j->source.path))
      return FAIL_INPUT(why, ((place){j->source.path, 0}),
                        "each solve reads the case, so it must be a file and not a pipe");
    j->source.bundle = work->bundle;
    j->source.mesh = work->family ? &work->family->meshes[i % work->family->count] : NULL;
    for (int k = 0; k < runner->a->overrides.count; k++)
      PLAN_SET(&work->plan, j, "%s", runner->a->overrides.items[k]);
    if (!load(&j->source, runner->a->threads, &items[i].c, why))
      return blame_mesh(&items[i].c, why);
    if (!check_expected_names(runner->a, &items[i].c.value_names, j->source.path, why))
      return false;
    print_warnings(runner, &items[i].c);
  }
  return true;
}

/* The meshes' sizes are known only now. A variant's jobs differ in nothing else than their meshes
 * and their ranks, so the cases can change places among them. */
static bool arrange_family(study_runner *runner, study_plan *work, failure *why) {
  const int levels = work->family->count;
  for (int i = 0; i < work->plan.count; i += levels)
    if (!arrange_levels(&work->items[i], levels, why))
      return false;
  if (!runner->a->given[OPTION_QUIET])
    print_levels(work->items, levels);
  for (int i = 0; i < work->plan.count; i++) {
    work->plan.jobs[i].source.mesh = work->items[i]->c.given_mesh;
    print_warnings(runner, &work->items[i]->c);
  }
  return true;
}

static bool prepare(study_runner *runner, study_plan *work, failure *why) {
  if (!load_cases(runner, work, why) || (work->family && !arrange_family(runner, work, why)))
    return false;
  for (int i = 0; i < work->plan.count; i++) {
    const job *j = &work->plan.jobs[i];
    solve_job *item = work->items[i];
    if (is_left_out(j, runner->a))
      continue;
    item->id = id_within(&runner->pool, work->study->name, j->name);
    item->wanted = (run_options){.field = j->pictured && !runner->a->given[OPTION_NO_REPORT],
                                 .surfaces = !work->bundle || j->pictured || j->examined,
                                 .jacobian = j->examined};
    item->may_go_on = !work->bundle && item->c.time.steps > 0;
    item->restarted = j->is_restarted ? &j->source : NULL;
    runner->items[runner->item_count++] = item;
  }
  return true;
}

static void release(study_plan *work) {
  for (int i = 0; work->items && i < work->plan.count; i++) {
    solve_job *item = work->items[i];
    case_release(&item->c);
    json_decref(item->outcome.run);
    if (item->saved)
      json_decref(item->saved->inputs);
    if (item->scratch)
      fclose(item->scratch);
  }
  arena_release(&work->plan.pool);
}

static json_t *varied_settings(arena *pool, const job *j) {
  json_t *varied = json_object();
  for (int k = 0; k < j->source.variation.count; k++) {
    const char *setting = j->source.variation.items[k];
    const size_t length = strcspn(setting, "=");
    json_object_set_new(varied, make_printable(arena_copy(pool, setting, length)),
                        json_of_text(setting + length + 1));
  }
  return varied;
}

void add_file_once(arena *pool, extra_files *e, const char *name, const file_content *content) {
  for (int k = 0; k < e->count; k++)
    if (strcmp(e->files[k].path, name) == 0)
      return;
  *APPEND(pool, e->files, e->count) = (file_content){name, content->bytes, content->size};
}

static void enter_run(study_runner *runner, study_record *record, const job *j,
                      const solve_job *item) {
  const run_plan planned = {.id = item->id,
                            .study = record->name,
                            .case_file = j->source.path,
                            .settings = settings_of(item->c.root),
                            .cells = (json_int_t)item->c.cells,
                            .variant = j->variant,
                            .varied = j->variant ? varied_settings(&runner->pool, j) : NULL,
                            .blows_up = j->blows_up,
                            .views = item->wanted.field ? describe_views(&item->c) : NULL};
  const json_t *run = top_level_append(runner->results, TOP_RUNS,
                                       describe_run(planned, item->outcome.run, &item->why));
  if (view_run(run).field) {
    file_content *file = APPEND(&runner->pool, runner->fields.files, runner->fields.count);
    *file = item->outcome.field;
    file->path = field_file(&runner->pool, item->id);
  }
  if (view_run(run).frames)
    *APPEND(&runner->pool, runner->fields.stored, runner->fields.stored_count) =
        (stored_file){frames_file(&runner->pool, item->id), item->outcome.frames};
  if (j->source.mesh && j->source.mesh->content.bytes)
    add_file_once(&runner->pool, &runner->fields, j->source.mesh->name, &j->source.mesh->content);
  if (item->saved && !item->why.status)
    saved_solve_stamp(item->saved, &item->outcome, runner->results);
  judge_expectations(record, j, &item->c);
}

static void enter_study(study_runner *runner, const study_plan *work) {
  const study *s = work->study;
  study_record record = study_record_open(runner->results, s->name, s->title, s->problem);
  record_expected_orders(runner->a, &record);
  for (int k = 0; work->bundle && k < runner->a->overrides.count; k++)
    mark_override(&record, runner->a->overrides.items[k]);
  for (int i = 0; i < work->plan.count; i++)
    if (is_left_out(&work->plan.jobs[i], runner->a))
      mark_left_out(&record, work->plan.jobs[i].name);
    else if (work->items[i]->id)
      enter_run(runner, &record, &work->plan.jobs[i], work->items[i]);
  study_record_release(&record);
}

void judge_study(json_t *results, const char *name, void (*judge)(study_record *record)) {
  study_record record = study_record_reopen(results, name);
  if (judge)
    judge(&record);
  study_record_release(&record);
}

/* Drops the items of the other shards, which leaves them without an id. */
static bool keep_own_share(study_runner *runner, failure *why) {
  const arguments *a = runner->a;
  const int count = runner->item_count;
  shard_assignment *solves = arena_allocate(&runner->pool, count, sizeof *solves);
  for (int i = 0; i < count; i++)
    solves[i] = (shard_assignment){runner->items[i]->id,
                                   shared_inputs(&runner->items[i]->c, runner->items[i]->wanted),
                                   case_seconds(&runner->items[i]->c)};
  assign_shards(solves, count, a->shard.count);
  runner->item_count = 0;
  for (int i = 0; i < count; i++)
    if (solves[i].shard == a->shard.index)
      runner->items[runner->item_count++] = runner->items[i];
    else
      runner->items[i]->id = NULL;
  json_t *own = describe_shard(a->shard, a->command->name, a->settings, solves, count);
  top_level_set(runner->results, TOP_SHARD, own);
  json_t *earlier = results_load(results_file(&runner->pool, a->folder), &(failure){0});
  const bool ok = shard_may_replace(own, earlier, a->folder, why);
  json_decref(earlier);
  return ok &&
         folder_mark_pending(&runner->folder, why); /* lest an older shard pass for this one */
}

/* All that can be refused before the first solve. */
static bool set_up(study_runner *runner, failure *why) {
  size_t jobs = 0;
  for (int i = 0; i < runner->count; i++)
    jobs += runner->work[i].plan.count;
  runner->items = arena_allocate(&runner->pool, jobs, sizeof(solve_job *));
  for (int i = 0; i < runner->count; i++)
    if (!prepare(runner, &runner->work[i], why))
      return false;
  if (runner->a->folder && !claim_for(runner->a, runner->a->folder, &runner->folder, why))
    return false;
  for (int i = 0; i < runner->item_count; i++)
    if (runner->items[i]->c.mesh_path)
      folder_disown_mesh(&runner->folder, runner->items[i]->c.mesh_path);
  runner->results = results_create();
  return !is_sharded(runner->a) || keep_own_share(runner, why);
}

/* Gives each item a place to be saved, and with --resume what was saved before. */
static void open_saved_solves(study_runner *runner) {
  const arguments *a = runner->a;
  const digest program = program_digest();
  saved_solve *saved = arena_allocate(&runner->pool, runner->item_count, sizeof *saved);
  for (int i = 0; i < runner->item_count; i++) {
    solve_job *item = runner->items[i];
    saved[i] = saved_solve_for(item->id, describe_inputs(&item->c, item->wanted, program));
    item->saved = &saved[i];
  }
  const char *line =
      arena_format(&runner->pool, "%s%s%s", a->command->name,
                   a->given[OPTION_RESUME] ? "" : " --resume", a->line + strlen(a->command->name));
  saved_work_open(&runner->saved, &runner->folder, line, saved, runner->item_count);
  for (int i = 0; i < runner->item_count; i++)
    if (runner->items[i]->may_go_on)
      saved[i].end = end_state_path(&runner->saved, &saved[i]);
  explain_interruptions(runner->folder.path);
  if (a->given[OPTION_RESUME])
    resume_solves(&runner->pool, &runner->saved, runner->items, runner->item_count, a);
  tell_of_saved_work(&runner->saved, a, runner->folder.path);
  for (int i = 0; i < runner->item_count; i++)
    runner->items[i]->history = saved[i].history;
}

/* For a command that saves no solves. Such a file has no name, and so goes however the command
 * ends. A short run gets none, lest many of them use up the descriptors. */
static void open_scratch_file(arena *pool, solve_job *item) {
  enum { MANY_STEPS = 500 };
  item->scratch = item->c.time.steps >= MANY_STEPS || item->restarted ? tmpfile() : NULL;
  const char *path = item->scratch ? arena_format(pool, "/dev/fd/%d", fileno(item->scratch)) : "";
  item->history = is_regular_file(path) ? path : NULL;
}

bool solve_and_judge(study_runner *runner, failure *why) {
  if (!set_up(runner, why))
    return false;
  if (takes(runner->a->command, OPTION_RESUME))
    open_saved_solves(runner);
  else
    for (int i = 0; i < runner->item_count; i++)
      open_scratch_file(&runner->pool, runner->items[i]);
  solve_jobs(runner->items, runner->item_count, runner->a);
  bool has_results = is_sharded(runner->a); /* the other shards may have something to show */
  for (int i = 0; i < runner->item_count; i++) {
    has_results |= runner->items[i]->outcome.run != NULL;
    if (runner->items[i]->why.status > why->status)
      *why = runner->items[i]->why;
  }
  for (int i = 0; has_results && i < runner->count; i++)
    enter_study(runner, &runner->work[i]);
  for (int i = 0; has_results && !is_sharded(runner->a) && i < runner->count; i++)
    judge_study(runner->results, runner->work[i].study->name, runner->work[i].study->judge);
  if (is_sharded(runner->a))
    shard_seal(runner->results);
  return has_results;
}

void study_runner_release(study_runner *runner) {
  for (int i = 0; i < runner->count; i++)
    release(&runner->work[i]);
  json_decref(runner->results);
  saved_work_close(&runner->saved);
  folder_release(&runner->folder);
  arena_release(&runner->pool);
}

exit_status run_studies(study_plan work[], int count, arguments *a, failure *why) {
  study_runner runner = {a, work, count};
  exit_status status = EXIT_OK;
  if (solve_and_judge(&runner, why))
    status = output_results((output_request){runner.results, &runner.fields, &runner.folder,
                                             why->status, &runner.saved},
                            a, why);
  study_runner_release(&runner);
  return why->status ? why->status : status;
}
