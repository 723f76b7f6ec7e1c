#include "answers/answers.h"

#include "answers/answer_files.h"
#include "answers/expectations.h"
#include "answers/scratch_folder.h"
#include "verify/process/workers.h"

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

typedef struct {
  worker_pool worker_pool;
  program_entry *program;
  const char *folder;
  suite suite;
  json_t *outcomes; /* by the tests' names */
} test_pool;

static void work(worker_pool *self, int task, channel *to_parent) {
  const test_pool *tests = (const test_pool *)self;
  arena pool = {0};
  const char *folder = arena_format(&pool, "%s/%s-%d", tests->folder, tests->suite.name, task);
  json_t *outcome = run_test(&tests->suite.tests[task], tests->program, folder);
  remove_folder(folder);
  char *text = json_dumps(outcome, JSON_COMPACT);
  send_message(to_parent, (message){0, strlen(text), text});
  free(text);
  json_decref(outcome);
  arena_release(&pool);
}

static void keep_outcome(const test_pool *tests, int task, json_t *outcome) {
  json_object_set_new(tests->outcomes, tests->suite.tests[task].entry->name, outcome);
}

static void receive(worker_pool *self, int task, message m) {
  keep_outcome((test_pool *)self, task, json_loadb(m.bytes, m.size, 0, NULL));
}

static void finish(worker_pool *self, int task, const failure *why) {
  if (why)
    keep_outcome((test_pool *)self, task,
                 json_pack("{s:o}", "problem", json_of_text(why->message)));
}

static bool judge_suite(test_pool tests, const char *name, json_t *results, failure *why) {
  arena pool = {0};
  const char *path = arena_format(&pool, "%s%s%s", home, name, list_of_tests);
  const bool ok = suite_parse(&pool, name, bundled_file(answer_files, path), &tests.suite, why);
  if (ok) {
    tests.worker_pool.task_count = tests.suite.count;
    tests.outcomes = json_object();
    run_workers(&tests.worker_pool);
    study_record record = study_record_open(results, name, tests.suite.title, NULL);
    for (int k = 0; k < tests.suite.count; k++)
      judge_outcome(&record, &tests.suite.tests[k], tests.outcomes);
    study_record_release(&record);
    json_decref(tests.outcomes);
  }
  arena_release(&pool);
  return ok;
}

bool judge_suites(const name_list *names, answer_options options, json_t *results, failure *why) {
  arena pool = {0};
  scratch_folder folder;
  bool ok = scratch_folder_open(&pool, &folder, why);
  if (ok) {
    const test_pool tests = {
        {0, options.jobs, NULL, work, receive, finish}, options.program, folder.path};
    for (int k = 0; ok && k < names->count; k++)
      ok = judge_suite(tests, names->names[k], results, why);
    scratch_folder_close(&folder);
  }
  arena_release(&pool);
  return ok;
}
