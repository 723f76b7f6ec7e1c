/* Tables that no study declares: histories, profiles, surfaces, and weak against strong. */
#ifndef REPORTS_TEXT_CSV_H
#define REPORTS_TEXT_CSV_H

#include "verify/results/results.h"

#include <stdio.h>

/* A new object that gives each entry's id a name for files and links. Where ids differ only in what
 * such a name drops, the later ones are numbered. */
json_t *file_stems(const json_t *entries);
const char *stem_of(const json_t *stems, const char *id);

/* A history, a profile or a surface. */
typedef struct {
  const char *name, *path; /* the latter within the results folder */
  json_writer *write;
  const json_t *content;
} csv_file;

typedef struct {
  int count;
  csv_file *at;
} csv_file_list;

/* `stems` are those of all runs. */
csv_file_list csv_files_of(arena *pool, const run_view *run, const json_t *stems);

/* Writes an object of arrays, with their names as the header. */
void columns_as_csv(FILE *out, const json_t *columns);

/* All studies' comparisons as a new table, or NULL if there are none. */
json_t *comparison_table(const json_t *results);

#endif
