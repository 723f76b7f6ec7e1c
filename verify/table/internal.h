/* The steps of read_levels. One of three layouts gives a table of text. Its rows are then sorted
 * into series of levels, and its columns into quantities and the rest. */
#ifndef VERIFY_TABLE_INTERNAL_H
#define VERIFY_TABLE_INTERNAL_H

#include "verify/table/table.h"

enum { MOST_ROWS = 1000, MOST_SAMPLES = 1000000, MOST_LINES_SEARCHED = 1000, MOST_SERIES = 50 };

typedef struct {
  int line;
  text_record names;
  char delimiter;   /* of the rows */
  int size_column;  /* the best by its name, or −1 */
  line_reader rows; /* stands at the first */
  bool is_unnamed;  /* there is no header: the names are empty, and the line is the first row's */
} table_header;

typedef struct {
  int line;
  span *fields; /* one for each name */
  int series;
} table_row;

/* A table whose fields are still text. */
typedef struct {
  const char *path;
  const column_choice *choice;
  table_header header;
  int row_count;
  table_row *rows;
  name_list series;   /* empty if there is only one, without a name */
  int *column_lines;  /* if the file has a line for each column */
  bool holds_samples; /* and not levels; their argument then stands for the size */
} raw_table;

static inline place header_place(const raw_table *raw) {
  return (place){raw->path, raw->header.line};
}

static inline place field_place(const raw_table *raw, const table_row *row, int column) {
  return (place){raw->path, raw->column_lines ? raw->column_lines[column] : row->line};
}

/* ---- Layouts ---- */

/* A header above rows. Even after a failure `fits` tells whether a header fits the row below it. */
bool find_header(arena *pool, const char *text, raw_table *raw, bool *fits, failure *why);
bool gather_rows(arena *pool, raw_table *raw, failure *why);

/* Those that the text may have. */
const char *delimiters_of(arena *pool, const char *text);

/* In place of find_header, for rows of samples. It gives a typical one, which has two numbers. */
bool find_samples(arena *pool, const char *text, raw_table *raw, text_record *typical,
                  failure *why);

/* Makes the names match the rows' fields, of which there are `width`, if it can: it joins the words
 * of a name, and adds empty names for rates and for row labels. */
void align_names(text_record *names, char delimiter, const text_record *first_row, int width);

bool is_tecplot(const char *text);
bool read_tecplot(arena *pool, const char *text, raw_table *raw, failure *why);

/* A line for each quantity, and a column for each level. */
bool is_transposed(const char *text, const column_choice *choice);
bool read_transposed(arena *pool, const char *text, raw_table *raw, failure *why);

/* Appends a row of empty fields, or fails with NULL at the limit. */
table_row *new_row(arena *pool, raw_table *raw, int line, int width, failure *why);

/* How many of the fields are numbers. */
int count_numerals(const text_record *r);

/* ---- Numbers ---- */

/* The notations that some fields need, since they are numbers in no other. */
typedef struct {
  bool needs[DECIMAL_MARKS];
  bool has_bare_thousands; /* as in 8000 */
} notation_evidence;

notation_evidence evidence_in_table(const raw_table *raw);

/* Has the value NaN where a field is missing or faulty. The first fault is described in `why`. */
level_column read_column(arena *pool, const raw_table *raw, int column, notation_evidence in_table,
                         failure *why);

bool has_numeral(const raw_table *raw, int column);

/* ---- Levels ---- */

/* The column that the user chose, or else the best by its name; or −1. */
int size_column_of(const text_record *names, const column_choice *choice,
                   column_kind (*kind_of)(span name));

/* Says that the header has no such column. */
bool refuse_sizeless(arena *pool, const raw_table *raw, failure *why);

/* Settles the column of sizes, and sorts the rows into the table's series. Sets `label` to the
 * column that names the series, or to −1. */
bool sort_levels(arena *pool, raw_table *raw, notation_evidence evidence, level_table *table,
                 int *label, failure *why);

/* Call it once the rates have had their say. */
bool settle_dimension(const raw_table *raw, level_table *table, failure *why);

/* Whether one of all the columns holds the rates of convergence of another. If so, that one is
 * marked, and the table may learn its dimension. */
bool take_as_rate(const raw_table *raw, level_column all[], int column, level_table *table);

#endif
