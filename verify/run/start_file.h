/* Finds the saved flow that a case's initial.file means. */
#ifndef VERIFY_RUN_START_FILE_H
#define VERIFY_RUN_START_FILE_H

#include "verify/case/case.h"
#include "verify/results/saved_field.h"

/* The path leads to a results folder, to its results.json or page, or to a file in its fields/. A
 * failure's message has no place. Destroy the field's mesh whatever the outcome. */
bool read_start_file(arena *pool, flow_case *c, const char *path, field *f, failure *why);

#endif
