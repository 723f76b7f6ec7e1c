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

/* A report is written in two steps, so that the results need not wait for gnuplot. Each does so
 * many plots or fields at once, and if one of them fails it still writes the rest. The failure that
 * it returns is the first write that failed, or else the first of any kind. */
typedef struct report_writer report_writer;

/* Writes tables/, histories/, profiles/, surfaces/, the scripts in plots/, the fields for ParaView,
 * and an index.html without pictures. Release the writer, which may be NULL. */
report_writer *report_begin(const json_t *results, report_folders folders, int jobs, failure *why);
void report_release(report_writer *writer);

/* Writes the pictures, and index.html again. The scripts may have moved from the target to another
 * results folder. Once gnuplot has met its time limit, no further picture is begun. */
bool report_draw(report_writer *writer, const char *scripts, failure *why);

/* The paths that the files of these results may have in the subfolders of their folder: the saved
 * fields and histories, and if they have a report, its files too. */
name_list files_of_results(arena *pool, const json_t *results, bool has_report);

/* For a terminal: the tables and all verdicts, or only what went wrong. */
void report_print(const json_t *results, FILE *out);
void report_print_failures(const json_t *results, FILE *out);

#endif
