#include "verify/results/diff.h"
#include "cli/arguments.h"
#include "reports/diff_text.h"
#include "store/results_folder.h"
#include "verify/results/results.h"

static json_t *load(arguments *a, const char *path, failure *why) {
  if (!is_folder(path))
    return results_load(path, why);
  return folder_settle(path, why) ? results_load(results_file(&a->pool, path), why) : NULL;
}

static exit_status diff(arguments *a, failure *why) {
  json_t *old = load(a, a->operands[0], why), *new = old ? load(a, a->operands[1], why) : NULL;
  if (new) {
    json_t *changes = changes_between(old, new);
    (a->given[OPTION_JSON] ? results_print : print_changes)(stdout, changes);
    json_decref(changes);
  }
  json_decref(old);
  json_decref(new);
  return why->status;
}

const command diff_command = {.name = "diff",
                              .operands = "OLD NEW",
                              .summary = "Says what changed between two results folders or files.",
                              .least_operands = 2,
                              .most_operands = 2,
                              .takes = {[OPTION_JSON] = true},
                              .run = diff};
