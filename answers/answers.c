#include "answers/answers.h"

#include "answers/answer_files.h"
#include "answers/expectations.h"
#include "answers/scratch_folder.h"
#include "store/file_tree.h"
#include "verify/process/workers.h"
#include "verify/results/results.h"

#include <stdlib.h>

static const char home[] = "answers/", list_of_tests[] = "/tests.yaml";

name_list suite_names(arena *pool) {
  name_list names = {0};
  for (const file_content *file = answer_files; file->path; file++)
    if (ends_with(file->path, list_of_tests))
      name_list_add(pool, &names,
                    arena_copy(pool, file->path + strlen(home),
                               strlen(file->path) - strlen(home) - strlen(list_of_tests)),
                    0);
  return names;
}

void append_suites(json_t *results, const json_t *others) {
  static const top_key lists[] = {TOP_STUDIES, TOP_CHECKS};
  for (int k = 0; k < COUNT(lists); k++)
    json_array_extend(top_level(results, lists[k]), top_level(others, lists[k]));
}

/* A worker runs and judges a whole suite. It stays small, and so forks quickly. */
typedef struct {
  worker_pool worker_pool;
  program_entry *program;
  const char *folder;
  suite *suites;
  json_t **results; /* of each suite */
  failure *why;
} suite_pool;

static json_t *run_tests(const suite_pool *all, const suite *s, arena *pool) {
  json_t *outcomes = json_object();
  const char *folder = arena_format(pool, "%s/%s", all->folder, s->name);
  for (const answer_test *t = s->tests; t < s->tests + s->count; t++) {
    json_object_set_new(outcomes, t->entry->name, run_test(t, all->program, folder));
    remove_tree(folder);
  }
  return outcomes;
}

static void work(worker_pool *self, int task, channel *to_parent) {
  const suite_pool *all = (const suite_pool *)self;
  const suite *s = &all->suites[task];
  json_t *results = results_create();
  study_record record = study_record_open(results, s->name, s->title, NULL);
  json_t *outcomes = run_tests(all, s, &record.pool);
  for (int k = 0; k < s->count; k++)
    judge_outcome(&record, &s->tests[k], outcomes);
  char *text = json_dumps(results, JSON_COMPACT);
  send_message(to_parent, (message){0, strlen(text), text});
  free(text);
  study_record_release(&record);
  json_decref(outcomes);
  json_decref(results);
}

static void receive(worker_pool *self, int task, message m) {
  ((suite_pool *)self)->results[task] = json_loadb(m.bytes, m.size, 0, NULL);
}

static void finish(worker_pool *self, int task, const failure *why) {
  suite_pool *all = (suite_pool *)self;
  if (why || !all->results[task])
    describe_failure(all->why, EXIT_SYSTEM, (place){all->suites[task].name, 0}, "%s",
                     why ? why->message : "its verdicts are lost");
}

bool judge_suites(const name_list *names, answer_options options, json_t *results, failure *why) {
  arena pool = {0};
  suite_pool all = {{names->count, options.jobs, NULL, work, receive, finish},
                    options.program,
                    .suites = arena_allocate(&pool, names->count, sizeof(suite)),
                    .results = arena_allocate(&pool, names->count, sizeof(json_t *)),
                    .why = why};
  bool ok = true;
  for (int k = 0; ok && k < names->count; k++) {
    const char *path = arena_format(&pool, "%s%s%s", home, names->names[k], list_of_tests);
    ok = suite_parse(&pool, names->names[k], bundled_file(answer_files, path), &all.suites[k], why);
  }
  scratch_folder folder;
  ok = ok && scratch_folder_open(&pool, &folder, why);
  if (ok) {
    all.folder = folder.path;
    run_workers(&all.worker_pool);
    scratch_folder_close(&folder);
  }
  for (int k = 0; k < names->count; k++) {
    ok = ok && all.results[k] && !why->status;
    append_suites(results, all.results[k]);
    json_decref(all.results[k]);
  }
  arena_release(&pool);
  return ok;
}
