#include "answers/run_test.h"

#include "answers/output_files.h"
#include "verify/process/subprocess.h"

#include <stdlib.h>

/* The commands take milliseconds. These only keep a broken one from holding up the check. */
enum { MOST_SECONDS = 120, MOST_BYTES = 64 << 20 };

/* Blanks divide the words, except between single quotes. */
static char **words_of(arena *pool, const char *program, const char *line) {
  char **words = NULL;
  int count = 0;
  *APPEND(pool, words, count) = arena_format(pool, "%s", program);
  while (*(line += strspn(line, " \n"))) {
    const bool is_quoted = *line == '\'';
    const size_t length = strcspn(line += is_quoted, is_quoted ? "'" : " \n");
    *APPEND(pool, words, count) = arena_copy(pool, line, length);
    line += length + (line[length] != '\0');
  }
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

/* NULL if all ended as expected. */
static const char *run_commands(arena *pool, const answer_test *t, const char *program,
                                const char *folder, program_result *last) {
  failure why = {0};
  if (!make_folder(folder, &why))
    return arena_format(pool, "%s", why.message);
  for (int k = 0; k < t->inputs.count; k++)
    if (!save_file(folder, &t->inputs.items[k], &why))
      return arena_format(pool, "%s", why.message);
  for (int k = 0; k < t->commands.count; k++) {
    const char *line = t->commands.names[k];
    *last = run_program_within(pool, folder, words_of(pool, program, line),
                               &(time_limit){MOST_SECONDS});
    if (last->start_error)
      return arena_format(pool, "cannot start %s: %s", program, strerror(last->start_error));
    if (!exited_with(last->end, expected_status(t, k)))
      return arena_format(pool, "weakflow %s %s, and not with status %d: %s", line,
                          last->is_overdue ? "was stopped" : describe_end(pool, last->end),
                          expected_status(t, k), last->error_tail);
  }
  return NULL;
}

static json_t *read_output(arena *pool, const char *folder, const char *name) {
  file_content content;
  return read_file(pool, NULL, arena_format(pool, "%s/%s", folder, name), MOST_BYTES, (place){0},
                   &content, &(failure){0})
             ? parse_output_file(&content)
             : NULL;
}

json_t *run_test(const answer_test *t, const char *program, const char *folder) {
  arena pool = {0};
  program_result last = {0};
  const char *problem = run_commands(&pool, t, program, folder, &last);
  const char *printed = last.size ? arena_copy(&pool, last.output, last.size) : "";
  json_t *outcome = *printed == '{' ? json_loads(printed, 0, NULL)
                                    : read_output(&pool, folder, "weakflow-results/results.json");
  if (!outcome)
    outcome = json_object();
  if (problem)
    json_object_set_new(outcome, "problem", json_of_text(problem));
  json_object_set_new(outcome, "stdout", json_of_text(printed));
  json_object_set_new(outcome, "stderr", json_of_text(last.error_head));
  FOR_CHILDREN(file, node_child(t->entry, "read"))
    json_object_set_new(outcome, file->name, read_output(&pool, folder, file->text));
  arena_release(&pool);
  return outcome;
}
