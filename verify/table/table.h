/* Any solver's results on several meshes, read from a table that docs/tables.md describes. */
#ifndef VERIFY_TABLE_TABLE_H
#define VERIFY_TABLE_TABLE_H

#include "verify/base/files.h"
#include "verify/base/text.h"

typedef enum { BY_SIZE, BY_CELLS } level_measure; /* the column h, or cells */

typedef struct {
  const char *name;
  double *values; /* NaN where missing */
  /* The coarsest unit of the last printed digit among the three finest values, or 0 if that says
   * nothing: they may be exact, or have lost their trailing zeros. */
  double resolution;
} level_column;

typedef struct {
  level_measure measure;
  int rows, column_count;
  double *sizes;         /* h or cells, coarsest first */
  level_column *columns; /* the quantities */
  name_list ignored;     /* named columns without a number, such as a mesh's label */
} level_table;

/* Takes the file's raw bytes. A table has at least two rows and one quantity. */
bool read_levels(arena *pool, const file_content *content, level_table *table, failure *why);

#endif
