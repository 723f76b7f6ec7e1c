#include "answers/answers.h"

#include "answers/expectations.h"
#include "answers/run_test.h"
#include "answers/scratch_folder.h"
#include "verify/process/workers.h"

#include <stdlib.h>
#include <unistd.h>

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

/* A path that holds in any working directory. */
static const char *path_of_program(arena *pool, const char *name) {
  if (access("/proc/self/exe", X_OK) == 0)
    return "/proc/self/exe";
  const char *path = name;
  for (const char *folders = strchr(name, '/') ? NULL : getenv("PATH"); folders && *folders;) {
    const int length = (int)strcspn(folders, ":");
    path = arena_format(pool, "%.*s/%s", length, folders, name);
    folders = access(path, X_OK) == 0 ? NULL : folders + length + (folders[length] == ':');
  }
  return arena_format(pool, "%s%s", nearest_folder(pool, path),
                      strrchr(path, '/') ? strrchr(path, '/') + 1 : path);
}

typedef struct {
  const answer_test *test;
  json_t *outcomes; /* of its suite */
} task;

typedef struct {
  worker_pool worker_pool;
  const char *program, *folder;
  task *tasks;
} test_pool;

static void work(worker_pool *self, int index, channel *to_parent) {
  const test_pool *tests = (const test_pool *)self;
  arena pool = {0};
  json_t *outcome = run_test(tests->tasks[index].test, tests->program,
                             arena_format(&pool, "%s/%d", tests->folder, index));
  char *text = json_dumps(outcome, JSON_COMPACT);
  send_message(to_parent, (message){0, strlen(text), text});
  free(text);
  json_decref(outcome);
  arena_release(&pool);
}

static void receive(worker_pool *self, int index, message m) {
  const task *t = &((test_pool *)self)->tasks[index];
  json_object_set_new(t->outcomes, t->test->entry->name, json_loadb(m.bytes, m.size, 0, NULL));
}

static void finish(worker_pool *self, int index, const failure *why) {
  const task *t = &((test_pool *)self)->tasks[index];
  if (why)
    json_object_set_new(t->outcomes, t->test->entry->name,
                        json_pack("{s:o}", "problem", json_of_text(why->message)));
}

/* Returns the old value. NULL stands for none. */
static const char *set_variable(arena *pool, const char *name, const char *value) {
  const char *current = getenv(name), *old = current ? arena_format(pool, "%s", current) : NULL;
  if (value)
    setenv(name, value, 1);
  else
    unsetenv(name);
  return old;
}

/* The commands find no gnuplot and no Gmsh, so that no answer depends on what is installed. They
 * run side by side, so their idle threads must not spin. */
static bool run_tests(arena *pool, test_pool *tests, failure *why) {
  scratch_folder folder;
  if (!scratch_folder_open(pool, &folder, why))
    return false;
  tests->folder = folder.path;
  const char *path = set_variable(pool, "PATH", folder.path);
  const char *policy = set_variable(pool, "OMP_WAIT_POLICY", "passive");
  run_workers(&tests->worker_pool);
  set_variable(pool, "PATH", path);
  set_variable(pool, "OMP_WAIT_POLICY", policy);
  scratch_folder_close(&folder);
  return true;
}

static void judge_suite(const suite *s, const json_t *outcomes, json_t *results) {
  study_record record = study_record_open(results, s->name, s->title, NULL);
  for (int k = 0; k < s->count; k++)
    judge_outcome(&record, &s->tests[k], outcomes);
  study_record_release(&record);
}

bool judge_suites(const name_list *names, answer_options options, json_t *results, failure *why) {
  arena pool = {0};
  suite *suites = arena_allocate(&pool, names->count, sizeof *suites);
  json_t *outcomes = json_array();
  test_pool tests = {{0, options.jobs, NULL, work, receive, finish},
                     path_of_program(&pool, options.program)};
  bool ok = true;
  for (int i = 0; ok && i < names->count; i++) {
    const char *path = arena_format(&pool, "%s%s%s", home, names->names[i], list_of_tests);
    ok = suite_parse(&pool, names->names[i], bundled_file(answer_files, path), &suites[i], why);
    json_array_append_new(outcomes, json_object());
    for (int k = 0; k < suites[i].count; k++)
      *APPEND(&pool, tests.tasks, tests.worker_pool.task_count) =
          (task){&suites[i].tests[k], json_array_get(outcomes, i)};
  }
  ok = ok && (names->count == 0 || run_tests(&pool, &tests, why));
  for (int i = 0; ok && i < names->count; i++)
    judge_suite(&suites[i], json_array_get(outcomes, i), results);
  json_decref(outcomes);
  arena_release(&pool);
  return ok;
}
