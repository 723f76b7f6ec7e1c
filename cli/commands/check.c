#include "answers/answers.h"
#include "benchmarks/studies.h"
#include "cli/command_line.h"
#include "cli/commands/check_targets.h"
#include "cli/junit_file.h"
#include "reports/check_summary.h"
#include "reports/plots/panel_layout.h"
#include "reports/text/escape.h"
#include "verify/results/results.h"
#include "verify/study/identities.h"

#include <limits.h>
#include <unistd.h>

static study_plan plan_target(const arguments *a, const check_target *target) {
  study_plan work = {&target->check, target->section == OF_STUDIES ? study_files : NULL};
  if (target->section == OF_STUDIES)
    target->check.plan(&work.plan);
  else
    plan_add(&work.plan, "", target->operand)->recorded = true;
  for (int i = 0; i < work.plan.count; i++)
    work.plan.jobs[i].source.loosest_tolerance =
        overrides_key(a->overrides, "solver.tolerance") ? 0 : check_tolerance;
  return work;
}

static const char *command_for(arena *pool, const arguments *a, const check_target *target) {
  const char *line =
      arena_format(pool, "%s check %s%s", shell_word(pool, a->program),
                   *target->operand == '-' ? "./" : "", shell_word(pool, target->operand));
  if (a->baseline)
    line = arena_format(pool, "%s --baseline %s", line, shell_word(pool, a->baseline));
  if (a->given[OPTION_THREADS])
    line = arena_format(pool, "%s --threads %d", line, a->threads);
  for (int k = 0; k < a->overrides.count; k++)
    line = arena_format(pool, "%s --set %s", line, shell_word(pool, a->overrides.items[k]));
  return line;
}

static void judge_solves(const study_runner *runner) {
  for (const study_plan *work = runner->work; work < runner->work + runner->count; work++) {
    study_record record = study_record_reopen(runner->results, work->study->name);
    for (int i = 0; i < work->plan.count; i++)
      judge_solve(&record, &work->plan.jobs[i]);
    study_record_release(&record);
  }
}

static void judge_baselines(const study_runner *runner, const selection *s) {
  for (int i = 0; i < s->count; i++) {
    const check_target *target = &s->targets[i];
    study_record record = study_record_reopen(runner->results, target->check.name);
    baseline_judge(s->files[target->file].content, target->section, &record, &runner->work[i].plan);
    study_record_release(&record);
  }
}

static void add_repeat_commands(const study_runner *runner, const selection *s) {
  for (const check_target *target = s->targets; target < s->targets + s->count; target++) {
    arena pool = {0};
    set_repeat_command(runner->results, target->check.name, command_for(&pool, runner->a, target));
    arena_release(&pool);
  }
  for (int k = 0; k < s->suites.count; k++) {
    arena pool = {0};
    set_repeat_command(runner->results, s->suites.names[k],
                       arena_format(&pool, "%s check %s", shell_word(&pool, runner->a->program),
                                    s->suites.names[k]));
    arena_release(&pool);
  }
}

/* The file is read again, since another check may have updated it during the solves. */
static bool update_file(arguments *a, const study_runner *runner, selection *s, int index,
                        json_t *changes, failure *why) {
  baseline_file *file = &s->files[index];
  const size_t before = json_array_size(changes);
  if (!load_baseline(a, file, why))
    return false;
  for (int i = 0; i < s->count; i++) {
    const check_target *target = &s->targets[i];
    if (target->file != index)
      continue;
    study_record record = study_record_reopen(runner->results, target->check.name);
    baseline_update(file->content, target->section, &record, &runner->work[i].plan, changes);
    study_record_release(&record);
  }
  file->has_changed = json_array_size(changes) > before;
  return !file->has_changed || baseline_save(file->content, file->path, why);
}

static bool update_baselines(arguments *a, const study_runner *runner, selection *s, failure *why) {
  json_t *changes = json_array();
  top_level_set(runner->results, TOP_UPDATES, changes);
  bool ok = true;
  for (int index = 0; ok && index < s->file_count; index++) {
    const int lock = lock_folder_of(&a->pool, s->files[index].path);
    ok = update_file(a, runner, s, index, changes, why);
    if (lock >= 0)
      close(lock);
  }
  return ok;
}

static void show_update(const study_runner *runner, const selection *s) {
  FILE *out = stream_for_text(runner->a);
  const json_t *changes = top_level(runner->results, TOP_UPDATES);
  if (!changes) {
    fputs("Nothing is recorded, since a check fails that needs no baseline.\n", out);
    return;
  }
  warn_of_coarse_records(stderr, runner->results);
  if (!runner->a->given[OPTION_QUIET]) {
    print_updates(out, changes);
    for (const baseline_file *file = s->files; file < s->files + s->file_count; file++)
      fprintf(out, "%s is %s.\n", file->path, file->has_changed ? "updated" : "unchanged");
  }
}

static bool solves_users_input(const arguments *a, const selection *s) {
  for (const check_target *target = s->targets; target < s->targets + s->count; target++)
    if (target->section == OF_CASES)
      return true;
  return a->overrides.count > 0;
}

/* The status is that of the results, unless something has set `why`. */
static exit_status judge_and_show(arguments *a, study_runner *runner, selection *s, failure *why) {
  if (why->status == EXIT_BAD_INPUT && !solves_users_input(a, s))
    *why = (failure){0}; /* to refuse a built-in case is a regression, and its run fails */
  judge_solves(runner);
  const bool is_update = a->given[OPTION_UPDATE],
             passes_so_far = status_of(runner->results) == EXIT_OK;
  if (is_update && passes_so_far && !update_baselines(a, runner, s, why))
    return why->status;
  if (!is_update || passes_so_far)
    judge_baselines(runner, s);
  add_repeat_commands(runner, s);
  if (a->given[OPTION_JSON])
    results_print(stdout, runner->results);
  FILE *out = stream_for_text(a);
  print_check_summary(out, runner->results,
                      out == stdout && !is_update ? EVERY_RUN : FAILURES_ONLY);
  if (is_update)
    show_update(runner, s);
  fflush(stdout);
  if (a->folder)
    save_results((output_request){runner->results, &runner->fields, &runner->folder, why->status},
                 a, why);
  return status_of(runner->results);
}

/* In a command that a known-answer test runs. If a fault made that run the tests again, the
 * processes would multiply without end. */
static bool is_within_test;

/* Pictures at their full size would take a third of the known answers' time. */
static exit_status run_for_answer(int argc, char *const argv[]) {
  is_within_test = true;
  coarsen_pictures(5);
  return run_command_line(argc, argv);
}

/* The known answers come first, since a process that holds all the meshes is slow to fork. */
static bool solve_and_answer(arguments *a, study_runner *runner, const selection *s, failure *why) {
  json_t *answers = results_create();
  const bool ok =
      (s->suites.count == 0 || is_within_test ||
       judge_suites(&s->suites, (answer_options){run_for_answer, a->jobs}, answers, why)) &&
      (solve_and_judge(runner, why) || (s->count == 0 && !why->status));
  if (ok)
    append_suites(runner->results, answers);
  json_decref(answers);
  return ok;
}

static exit_status check(arguments *a, failure *why) {
  selection s;
  study_runner runner = {a};
  exit_status status = EXIT_FAILED_CHECK; /* unless something has been judged */
  if (!a->given[OPTION_OUT])              /* a hook must not replace the results of a long run */
    a->folder = NULL;
  if (select_check_targets(a, &s, why)) {
    for (int i = 0; i < s.count; i++)
      *APPEND(&a->pool, runner.work, runner.count) = plan_target(a, &s.targets[i]);
    if (solve_and_answer(a, &runner, &s, why))
      status = judge_and_show(a, &runner, &s, why);
  }
  save_junit(a, runner.results, why);
  study_runner_release(&runner);
  selection_release(&s);
  return why->status ? why->status : status;
}

const command check_command = {.name = "check",
                               .operands = "[STUDY|CASE...]",
                               .summary =
                                   "Checks for regressions in seconds, by default on all studies.",
                               .most_operands = INT_MAX,
                               .takes = {[OPTION_BASELINE] = true,
                                         [OPTION_UPDATE] = true,
                                         [OPTION_JUNIT] = true,
                                         [OPTION_JOBS] = true,
                                         SOLVE_OPTIONS},
                               .run = check};
