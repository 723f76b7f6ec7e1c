#include "benchmarks/catalogue.h"
#include "benchmarks/studies.h"
#include "cli/arguments.h"
#include "reports/text/escape.h"

#include <unistd.h>

/* The file's name in the example, or NULL if it is not part of it. */
static const char *name_in_example(const file_content *file, const char *prefix) {
  const char *name = starts_with(file->path, prefix) ? file->path + strlen(prefix) : NULL;
  const bool is_record =
      name && (strcmp(name, "baseline.yaml") == 0 || has_match(name, "^marks.*\\.csv$"));
  return is_record ? NULL : name;
}

/* A file of that name may hold the user's edits. */
static bool may_write(arena *pool, const char *path, const file_content *file, failure *why) {
  file_content old;
  return access(path, F_OK) != 0 ||
         (is_regular_file(path) &&
          read_file(pool, NULL, path, file->size, (place){0}, &old, &(failure){0}) &&
          old.size == file->size && memcmp(old.bytes, file->bytes, old.size) == 0) ||
         FAIL_INPUT(why, (place){0},
                    "%s exists and differs from the example's; name another folder", path);
}

static bool copy_files(arena *pool, const char *prefix, const char *folder, failure *why) {
  if (access(folder, F_OK) == 0 && !is_folder(folder))
    return FAIL_INPUT(why, (place){0}, "%s is not a folder", folder);
  for (const file_content *file = study_files; file->path; file++) {
    const char *name = name_in_example(file, prefix);
    if (name && !may_write(pool, arena_format(pool, "%s/%s", folder, name), file, why))
      return false;
  }
  for (const file_content *file = study_files; file->path; file++) {
    const char *name = name_in_example(file, prefix);
    if (name && !save_file(folder, &(file_content){name, file->bytes, file->size}, why))
      return false;
  }
  return true;
}

/* What the paths of the study's or the flow's files start with. NULL after a failure. */
static const char *find_example(arena *pool, const char *name, failure *why) {
  name_list known = {0};
  for (const study *const *s = studies; *s; s++)
    name_list_add(pool, &known, (*s)->name, 0);
  const int study_count = known.count;
  for (const catalogued_flow *f = catalogue; f->name; f++)
    name_list_add(pool, &known, f->name, 0);
  const int found = name_list_find(&known, name);
  if (found >= 0)
    return arena_format(pool, "benchmarks/%s%s/", found < study_count ? "" : "catalogue/", name);
  describe_failure(why, EXIT_BAD_INPUT, (place){0}, "unknown study or flow '%s'%s", name,
                   name_list_hint(pool, &known, name));
  return NULL;
}

static exit_status example(arguments *a, failure *why) {
  arena *pool = &a->pool;
  const char *prefix = find_example(pool, a->operands[0], why);
  const char *folder = a->operands[a->operand_count - 1];
  if (prefix && !*folder)
    describe_failure(why, EXIT_BAD_INPUT, (place){0}, "the folder's name is empty");
  if (!prefix || why->status || !copy_files(pool, prefix, folder, why))
    return why->status;
  const char *path = arena_format(pool, "%s%s%scase.yaml", *folder == '-' ? "./" : "", folder,
                                  folder[strlen(folder) - 1] == '/' ? "" : "/");
  if (!a->given[OPTION_QUIET])
    printf("The example is in %s. To solve it: %s solve %s\n", path, shell_word(pool, a->program),
           shell_word(pool, path));
  return EXIT_OK;
}

const command example_command = {
    .name = "example",
    .operands = "STUDY|FLOW [DIR]",
    .summary = "Copies a study or an exact flow, by default into a folder of its name.",
    .least_operands = 1,
    .most_operands = 2,
    .takes = {[OPTION_QUIET] = true},
    .run = example};
