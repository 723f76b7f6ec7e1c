/* What the operands of `weakflow check` select: studies and case files, each with its baseline. */
#ifndef CLI_SUBJECTS_H
#define CLI_SUBJECTS_H

#include "cli/run_studies.h"
#include "verify/study/baseline.h"

typedef struct {
  const char *path;
  json_t *content;
  bool has_changed;
} baseline_file;

typedef struct {
  const char *operand;
  baseline_section section;
  study check;
  int file; /* its baseline, among the files */
} subject;

typedef struct {
  int count, file_count;
  subject *subjects;
  baseline_file *files;
} selection;

/* Release the selection whatever the outcome. */
bool select_subjects(arguments *a, selection *s, failure *why);
void selection_release(selection *s);

/* Reads the file anew. */
bool load_baseline(arguments *a, baseline_file *file, failure *why);

#endif
