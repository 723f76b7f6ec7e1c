/* Results for people. Everything here follows from the results and the saved fields. */
#ifndef REPORTS_REPORT_H
#define REPORTS_REPORT_H

#include "verify/base/failure.h"
#include "verify/base/json.h"

#include <stdio.h>

typedef struct {
  const char *source; /* has the results' saved fields */
  const char *target; /* gets the report */
} report_folders;

/* Writes tables/, histories/, profiles/, surfaces/, plots/, the fields for ParaView and index.html,
 * with so many plots or fields at once. If one of them fails the rest is still written. The failure
 * that is returned is the first write that failed, or else the first of any kind. */
bool report_write(const json_t *results, report_folders folders, int jobs, failure *why);

/* For a terminal: the tables and all verdicts, or only what went wrong. */
void report_print(const json_t *results, FILE *out);
void report_print_failures(const json_t *results, FILE *out);

#endif
