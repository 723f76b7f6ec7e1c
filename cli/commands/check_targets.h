/* What the operands of `weakflow check` select: studies and case files, each with its baseline, and
 * suites of known-answer tests. */
#ifndef CLI_COMMANDS_CHECK_TARGETS_H
#define CLI_COMMANDS_CHECK_TARGETS_H

#include "cli/run_studies.h"
#include "verify/study/baseline.h"

typedef struct {
  const char *path;
  json_t *content;
  bool has_changed;
  bool is_optional; /* it may be missing, and then counts as empty */
} baseline_file;

typedef struct {
  const char *operand;
  baseline_section section;
  study check;
  int file; /* its baseline, among the files */
} check_target;

typedef struct {
  int count, file_count;
  check_target *targets;
  baseline_file *files;
  name_list suites; /* of known-answer tests */
} selection;

/* Release the selection whatever the outcome. */
bool select_check_targets(arguments *a, selection *s, failure *why);
void selection_release(selection *s);

/* Reads the file anew. */
bool load_baseline(arguments *a, baseline_file *file, failure *why);

#endif
