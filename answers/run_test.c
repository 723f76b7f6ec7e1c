#include "answers/run_test.h"

#include "answers/output_files.h"
#include "verify/process/process.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* The commands take milliseconds. These only keep a broken one from holding up the check. */
enum { MOST_SECONDS = 120, MOST_BYTES = 64 << 20 };

enum { NOT_STARTED = 127 }; /* as a shell has it */

/* Blanks divide the words, except between single quotes. */
static char **words_of(arena *pool, const char *line, int *argc) {
  char **words = NULL;
  int count = 0;
  *APPEND(pool, words, count) = arena_format(pool, "weakflow");
  while (*(line += strspn(line, " \n"))) {
    const bool is_quoted = *line == '\'';
    const size_t length = strcspn(line += is_quoted, is_quoted ? "'" : " \n");
    *APPEND(pool, words, count) = arena_copy(pool, line, length);
    line += length + (line[length] != '\0');
  }
  *argc = count;
  *APPEND(pool, words, count) = NULL;
  return words;
}

/* `status` is one for the last command, or a list with one for each. */
static int expected_status(const answer_test *t, int command) {
  const node *status = node_child(t->entry, "status");
  int k = 0;
  FOR_CHILDREN(item, status)
    if (k++ == command && item->text)
      return (int)strtol(item->text, NULL, 10);
  return status && status->text && command == t->commands.count - 1
             ? (int)strtol(status->text, NULL, 10)
             : 0;
}

static bool redirect(int stream, const char *path) {
  return dup2(open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600), stream) >= 0;
}

/* The command finds no gnuplot and no Gmsh, so that no answer depends on what is installed. */
static _Noreturn void become_command(program_entry *program, const char *folder, const char *line) {
  arena pool = {0};
  int argc = 0;
  char **argv = words_of(&pool, line, &argc);
  alarm(MOST_SECONDS);
  const bool is_ready = chdir(folder) == 0 && redirect(STDOUT_FILENO, "stdout") &&
                        redirect(STDERR_FILENO, "stderr") && setenv("PATH", "/nonexistent", 1) == 0;
  _exit(is_ready ? (int)program(argc, argv) : NOT_STARTED);
}

/* Its bytes are NULL if it cannot be read. */
static file_content file_in(arena *pool, const char *folder, const char *name) {
  file_content content;
  return read_file(pool, NULL, arena_format(pool, "%s/%s", folder, name), MOST_BYTES, (place){0},
                   &content, &(failure){0})
             ? content
             : (file_content){0};
}

/* NULL if all ended as expected. */
static const char *run_commands(arena *pool, const answer_test *t, program_entry *program,
                                const char *folder) {
  failure why = {0};
  if (!make_folder(folder, &why))
    return arena_format(pool, "%s", why.message);
  for (int k = 0; k < t->inputs.count; k++)
    if (!save_file(folder, &t->inputs.items[k], &why))
      return arena_format(pool, "%s", why.message);
  for (int k = 0; k < t->commands.count; k++) {
    const pid_t child = fork_with_pipes(0, NULL);
    if (child < 0)
      return arena_format(pool, "Cannot start a process: %s", strerror(errno));
    if (child == 0)
      become_command(program, folder, t->commands.names[k]);
    const process_end end = wait_for_child(child);
    if (exited_with(end, expected_status(t, k)))
      continue;
    const char *said = file_in(pool, folder, "stderr").bytes;
    return arena_format(pool, "weakflow %s %s, and not with status %d. %.500s",
                        t->commands.names[k], describe_end(pool, end), expected_status(t, k),
                        said ? said : "");
  }
  return NULL;
}

static json_t *read_output(arena *pool, const char *folder, const char *name) {
  const file_content content = file_in(pool, folder, name);
  return content.bytes ? parse_output_file(&content) : NULL;
}

json_t *run_test(const answer_test *t, program_entry *program, const char *folder) {
  arena pool = {0};
  const char *problem = run_commands(&pool, t, program, folder);
  const char *printed = file_in(&pool, folder, "stdout").bytes;
  const bool is_json = printed && *printed == '{';
  json_t *outcome = is_json ? json_loads(printed, 0, NULL)
                            : read_output(&pool, folder, "weakflow-results/results.json");
  if (!outcome)
    outcome = json_object();
  if (problem)
    json_object_set_new(outcome, "problem", json_of_text(problem));
  json_object_set_new(outcome, "stdout", json_of_text(printed));
  json_object_set_new(outcome, "stderr", json_of_text(file_in(&pool, folder, "stderr").bytes));
  FOR_CHILDREN(file, node_child(t->entry, "read"))
    json_object_set_new(outcome, file->name, read_output(&pool, folder, file->text));
  arena_release(&pool);
  return outcome;
}
