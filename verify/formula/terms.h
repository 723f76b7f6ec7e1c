/* How a formula is stored: a list of terms, each computed from earlier ones. */
#ifndef VERIFY_FORMULA_TERMS_H
#define VERIFY_FORMULA_TERMS_H

#include "verify/formula/formula.h"

typedef enum {
  OP_NUMBER,
  OP_VARIABLE,
  OP_ADD,
  OP_SUBTRACT,
  OP_MULTIPLY,
  OP_DIVIDE,
  OP_POWER,
  OP_NEGATE,
  OP_LESS,
  OP_LESS_EQUAL,
  OP_EQUAL,
  OP_NOT_EQUAL,
  OP_IF,
  OP_MIN,
  OP_MAX,
  OP_ATAN2,
  OP_FUNCTION,
  OP_TABLE
} operation;

/* A function of one argument, with its derivative as a formula in x. */
typedef struct {
  const char *name;
  double (*value)(double);
  const char *derivative;
} function;

/* Ends with a NULL name. */
extern const function formula_functions[];

enum { MAX_OPERANDS = 3 };

typedef struct {
  operation op;
  int operand[MAX_OPERANDS]; /* earlier terms; those not used are 0 */
  int index;                 /* of the variable or the function; a table's order of derivative */
  double number;
  const interpolant *table;
} term;

/* A derivative needs fewer than 16 terms for each term of its formula. */
enum { MAX_PARSED_TERMS = 1000, MAX_TERMS = 16 * MAX_PARSED_TERMS };

/* The last term is the value. */
struct formula {
  int count;
  term *terms;
};

/* Terms that all differ, from which formulas are built. A zeroed list is empty. */
typedef struct {
  int count;
  term *terms;
  size_t slot_count; /* a power of two */
  int *slots;        /* a hash table, at most half full, of indices plus one */
} term_list;

int operand_count(operation op);

/* The value of a term that is not a variable, from those of its operands. */
double term_value(const term *t, double a, double b, double c);

/* Adds a term, or the number that it comes to, unless the list has it. Returns its index. A table
 * without a value stays a term, for formula_overreach to find. */
int formula_add(arena *pool, term_list *list, term t);

/* The term as it reads in another list, where term i of its own has the index moved_to[i]. */
term moved_term(term t, const int moved_to[]);

/* Adds all terms of a formula, and returns the index of its value. */
int formula_import(arena *pool, term_list *list, const formula *f);

/* The formula for one term of a list, without the terms that it does not use. */
const formula *formula_extract(arena *pool, const term_list *list, int result);

#endif
