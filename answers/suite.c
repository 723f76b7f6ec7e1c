#include "answers/suite.h"

#include "answers/answer_files.h"
#include "benchmarks/studies.h"
#include "verify/yaml/document.h"

/* A misspelt key would silently take a test's evidence away. */
static bool has_only_keys(const node *map, const char *pattern, failure *why) {
  FOR_CHILDREN(child, map)
    if (!child->name || !has_match(child->name, pattern))
      return FAIL_INPUT(why, child->where, "unknown key '%s'", child->name ? child->name : "");
  return true;
}

static void add_input(arena *pool, input_files *inputs, const char *path, file_content content) {
  content.path = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
  *APPEND(pool, inputs->items, inputs->count) = content;
}

/* Those of a suite or of a test: `copies` of built-in files, and `files` that are given as text. */
static bool add_inputs(arena *pool, const node *owner, input_files *inputs, failure *why) {
  FOR_CHILDREN(copy, node_child(owner, "copies")) {
    const char *path = copy->text ? copy->text : "";
    const file_content *found =
        bundled_file(starts_with(path, "answers/") ? answer_files : study_files, path);
    if (!found)
      return FAIL_INPUT(why, copy->where, "'%s' is not compiled into the program", path);
    add_input(pool, inputs, path, *found);
  }
  FOR_CHILDREN(file, node_child(owner, "files")) {
    if (!file->name || !file->text)
      return FAIL_INPUT(why, file->where, "a file needs a name and a text");
    add_input(pool, inputs, file->name, (file_content){NULL, file->text, strlen(file->text)});
  }
  return true;
}

static bool parse_test(arena *pool, const node *root, answer_test *t, failure *why) {
  const node *run = node_child(t->entry, "run");
  if (!has_only_keys(t->entry, "^(copies|files|run|status|read|within|because|expect)$", why))
    return false;
  if (run && run->text)
    name_list_add(pool, &t->commands, run->text, 0);
  FOR_CHILDREN(command, run)
    name_list_add(pool, &t->commands, command->text ? command->text : "", 0);
  if (t->commands.count == 0)
    return FAIL_INPUT(why, t->entry->where, "the test has no command to run");
  return add_inputs(pool, root, &t->inputs, why) && add_inputs(pool, t->entry, &t->inputs, why);
}

bool suite_parse(arena *pool, const char *name, const file_content *text, suite *s, failure *why) {
  node *root = NULL;
  if (!document_parse(pool, text, CASE_DOCUMENT, &root, why) ||
      !has_only_keys(root, "^(title|copies|files|tests)$", why))
    return false;
  const node *title = node_child(root, "title");
  *s = (suite){name, title ? title->text : NULL};
  FOR_CHILDREN(entry, node_child(root, "tests")) {
    answer_test *t = APPEND(pool, s->tests, s->count);
    t->entry = entry;
    if (!parse_test(pool, root, t, why))
      return false;
  }
  return (s->title && s->count > 0) ||
         FAIL_INPUT(why, ((place){text->path, 0}), "a suite needs a title and tests");
}
