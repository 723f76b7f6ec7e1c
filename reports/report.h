/* Results for people. Everything here follows from the results and the saved fields. */
#ifndef REPORTS_REPORT_H
#define REPORTS_REPORT_H

#include "verify/failure.h"
#include "verify/json.h"

#include <stdio.h>

/* Writes tables/, histories/, profiles/, plots/, the fields for ParaView and index.html, with so
 * many plots or fields at once. If one of them fails the rest is still written, and the failure
 * says what to do. */
bool report_write(const json_t *results, const char *folder, int jobs, failure *why);

/* Removes an index.html that report_write made, since it would describe other results. */
void report_withdraw(const char *folder);

/* For a terminal: the tables and all verdicts, or only what went wrong. */
void report_print(const json_t *results, FILE *out);
void report_print_failures(const json_t *results, FILE *out);

#endif
