/* What the report tabulates that no study declares: histories, profiles, and weak against strong.
 */
#ifndef REPORTS_SHEETS_H
#define REPORTS_SHEETS_H

#include "verify/json.h"
#include "verify/memory.h"

#include <stdio.h>

/* Paths within the results folder. */
const char *history_file(arena *pool, const json_t *run);

/* A run's profiles are numbered from 1, since names may differ only in what a file's name drops. */
const char *profile_file(arena *pool, const json_t *run, int number, const char *name);

/* Writes an object of arrays, with their names as the header. */
void columns_as_csv(FILE *out, const json_t *columns);

/* All studies' comparisons as a new table, or NULL if there are none. */
json_t *comparison_table(const json_t *results);

#endif
