/* What a column's name suggests that it holds. Its numbers may still say otherwise. */
#ifndef VERIFY_TABLE_COLUMN_NAMES_H
#define VERIFY_TABLE_COLUMN_NAMES_H

#include "verify/table/delimited.h"

/* Those up to COLUMN_UNKNOWNS can measure the levels, and the first is preferred. */
typedef enum {
  COLUMN_H,
  COLUMN_CELLS,
  COLUMN_LENGTH,   /* dx, h_max, sqrt(1/N) */
  COLUMN_ELEMENTS, /* n cells, triangles */
  COLUMN_PER_SIDE, /* nx, 1/h */
  COLUMN_TIME_STEP,
  COLUMN_N,        /* a count, in all or per side */
  COLUMN_UNKNOWNS, /* dofs, nodes */
  COLUMN_POWER,    /* of the size: h^2, 1/N, the time taken */
  COLUMN_COUNTER,  /* cycle, level, iterations */
  COLUMN_COST,     /* seconds, memory */
  COLUMN_ESTIMATE, /* order, GCI */
  COLUMN_ERROR,
  COLUMN_NORM, /* of an error, or of the solution */
  COLUMN_OTHER
} column_kind;

column_kind kind_of_name(span name);

/* COLUMN_H, COLUMN_CELLS or COLUMN_OTHER. It is quick enough for every word of a log. */
column_kind plain_kind_of_name(span name);

static inline bool is_size_kind(column_kind kind) { return kind <= COLUMN_UNKNOWNS; }

static inline bool is_count_kind(column_kind kind) {
  return kind == COLUMN_CELLS || kind == COLUMN_ELEMENTS || kind == COLUMN_PER_SIDE ||
         kind == COLUMN_N || kind == COLUMN_UNKNOWNS;
}

/* Whether the name has a word such as rate or ratio, and besides only words about convergence and
 * words of the other names. `L2 rate` beside `L2` has, and `flow rate` has not. */
bool names_a_rate(const text_record *names, int column);

/* The column that the user means, or −1. Letter case, markup and a unit count only in a tie. */
int find_column(const text_record *names, const char *wanted);

/* "; did you mean ...", or the list of the names. */
const char *hint_at_column(arena *pool, const text_record *names, const char *wanted);

/* In round or square brackets, as a unit is. */
bool is_bracketed(span s);

#endif
