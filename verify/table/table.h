/* Any solver's results on several meshes, read from a table that docs/tables.md describes. */
#ifndef VERIFY_TABLE_TABLE_H
#define VERIFY_TABLE_TABLE_H

#include "verify/base/files.h"
#include "verify/base/text.h"
#include "verify/table/column_names.h"
#include "verify/table/number_format.h"

/* What the user says of the columns. What is zero is guessed. */
typedef struct {
  const char *size, *cells; /* at most one of the two */
  int dimension;
  int error_count;
  const char **errors; /* each a name, a list with commas, or "none" */
} column_choice;

typedef enum { BY_SIZE, BY_CELLS } level_measure; /* a length or a time step, or a count */

typedef struct {
  const char *name;
  column_kind kind;
  numeral *numbers;     /* one for each row, with the value NaN where it is missing */
  bool has_rate;        /* another column gives the rate at which it falls */
  bool is_chosen_error; /* by the user */
} level_column;

/* The rows of one zone or variant, coarsest first. A plain table has one, named "". */
typedef struct {
  const char *name;
  int first, rows;
} level_series;

typedef struct {
  int rows, column_count, series_count;
  level_series *series;
  level_measure measure;
  level_column size;
  int dimension;                /* h = count^(−1/dimension) */
  bool has_dimension_of_rates;  /* the table's own rates gave it */
  level_column *columns;        /* the quantities */
  name_list ignored;            /* named columns without a number, such as a mesh's label */
  name_list rates, bookkeeping; /* named columns of numbers that are no quantities */
} level_table;

#define FOR_SERIES(s, table)                                                                       \
  for (const level_series *(s) = (table)->series; (s) < (table)->series + (table)->series_count;   \
       (s)++)

/* Takes the file's raw bytes. A table has at least two rows and one quantity. */
bool read_levels(arena *pool, const file_content *content, const column_choice *choice,
                 level_table *table, failure *why);

#endif
