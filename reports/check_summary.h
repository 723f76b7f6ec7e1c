/* The results of `weakflow check`, for a terminal and for CI. */
#ifndef REPORTS_CHECK_SUMMARY_H
#define REPORTS_CHECK_SUMMARY_H

#include "verify/base/failure.h"
#include "verify/base/json.h"

#include <stdio.h>

typedef enum { EVERY_RUN, FAILURES_ONLY } detail;

/* A line for each run, and under one that fails its worst misses and the command to repeat it. */
void print_check_summary(FILE *out, const json_t *results, detail wanted);

/* What baseline_update changed. */
void print_updates(FILE *out, const json_t *changes);

/* Names the runs whose tolerances could hide a change of 0.1%. */
void warn_of_coarse_records(FILE *out, const json_t *results);

typedef struct {
  const char *command; /* such as "check" */
  const char *line;    /* repeats a check that has no command of its own */
} junit_source;

/* JUnit XML: a suite for each study, and a test case for each check, and for each failed solve that
 * has no check. A refusal adds a test case with an error; there may then be no results. */
void write_junit(FILE *out, junit_source source, const json_t *results, const failure *refusal);

#endif
