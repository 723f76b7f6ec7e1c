#include "cli/junit_file.h"

#include "reports/check_summary.h"
#include "reports/text/escape.h"

/* Lest `--junit *.yaml` destroy a case. */
bool may_save_junit(const arguments *a, failure *why) {
  if (a->junit && is_sharded(a))
    return FAIL_INPUT(
        why, (place){0},
        "a shard has no verdicts; give --junit to weakflow report, which merges the shards");
  FILE *old = a->junit && is_regular_file(a->junit) ? fopen(a->junit, "rb") : NULL;
  const int first = old ? fgetc(old) : EOF;
  if (old)
    fclose(old);
  return first == EOF || first == '<' ||
         FAIL_INPUT(why, (place){0}, "--junit would replace %s, which is not XML", a->junit);
}

void save_junit(arguments *a, const json_t *results, failure *why) {
  arena *pool = &a->pool;
  failure own = {0};
  new_file file;
  if (a->junit && may_save_junit(a, &own) && named_file_open(pool, a->junit, &file, &own)) {
    write_junit(file.stream,
                (junit_source){a->command->name,
                               arena_format(pool, "%s %s", shell_word(pool, a->program), a->line)},
                results, why->status ? why : NULL);
    new_file_commit(&file, &own);
  }
  if (!why->status)
    *why = own;
  a->has_saved_junit = true;
}
