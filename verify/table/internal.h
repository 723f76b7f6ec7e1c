/* The steps of read_levels: find the header, gather the rows, and read their numbers. */
#ifndef VERIFY_TABLE_INTERNAL_H
#define VERIFY_TABLE_INTERNAL_H

#include "verify/table/number_format.h"
#include "verify/table/table.h"

typedef struct {
  int line;
  text_record names;
  char delimiter;  /* of the rows */
  int size_column; /* h or else cells, or −1 */
  level_measure measure;
  line_reader rows; /* stands at the first */
} table_header;

/* Whether the name is h, or cells, with or without a unit. */
bool names_measure(span name, level_measure measure);

/* After a success there is a column of sizes. */
bool find_header(arena *pool, const file_content *plain, table_header *header, failure *why);

/* How many of the fields are numbers. */
int count_numerals(const text_record *r);

typedef struct {
  int line;
  span *fields; /* one for each name */
} table_row;

/* A table whose fields are still text. */
typedef struct {
  const char *path;
  table_header header;
  int row_count;
  table_row *rows;
} raw_table;

bool gather_rows(arena *pool, raw_table *raw, failure *why);

/* The notations that some fields need, since they are numbers in no other. */
typedef struct {
  bool needs[DECIMAL_MARKS];
  bool has_bare_thousands; /* as in 8000 */
} notation_evidence;

notation_evidence evidence_in_table(const raw_table *raw);

/* Sets a numeral for each row, with the value NaN where it is missing. */
bool read_column(const raw_table *raw, int column, notation_evidence in_table, numeral numerals[],
                 failure *why);

#endif
