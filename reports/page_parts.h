/* A page that is being written, and the parts that both its opening and its studies have. */
#ifndef REPORTS_PAGE_PARTS_H
#define REPORTS_PAGE_PARTS_H

#include "verify/results/figures.h"

#include <stdio.h>

typedef struct {
  FILE *out;
  arena pool;
  const json_t *results;
  const name_list *exported;
  json_t *run_stems, *study_stems;
} page;

/* Writes the markup with each @ replaced by the next argument, a text, escaped. */
void emit(page *p, const char *markup, ...);

#define FORMAT(p, ...) arena_format(&(p)->pool, __VA_ARGS__)

const char *anchor_of(const page *p, const study_view *study);

/* A table of checks. Nothing is written if there are none; the title may be NULL. */
void write_checks(page *p, const char *title, entry_list checks);

void write_table(page *p, table_view table);

#endif
