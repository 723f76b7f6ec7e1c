/* A table of the results, in each format. */
#ifndef REPORTS_TEXT_TABLE_H
#define REPORTS_TEXT_TABLE_H

#include "verify/base/json.h"

#include <stdio.h>

void table_as_text(FILE *out, const json_t *table);
void table_as_html(FILE *out, const json_t *table);

/* The formats in which each table is saved. */
typedef struct {
  const char *name, *ending;
  void (*write)(FILE *out, const json_t *table);
} table_format;

enum { TABLE_FORMATS = 3 };
extern const table_format table_formats[TABLE_FORMATS];

/* The path of the table in one of those formats, within the results folder. */
const char *table_file(arena *pool, const json_t *table, int format);

#endif
