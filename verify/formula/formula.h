/* Formulas: parsed once, then evaluated and differentiated. They are immutable, so that threads
 * may share them. */
#ifndef VERIFY_FORMULA_FORMULA_H
#define VERIFY_FORMULA_FORMULA_H

#include "verify/base/failure.h"
#include "verify/base/text.h"
#include "verify/formula/interpolant.h"

typedef struct formula formula;

/* Formulas that stand for their names in others with the same variables. */
typedef struct {
  name_list names;
  const formula **formulas;
} definition_list;

/* Functions of one argument, which must outlive the formulas that call them. */
typedef struct {
  name_list names;
  const interpolant **functions;
} table_list;

/* The names that a formula may use; any list may be NULL. Names are matched longest first, so a
 * variable's may hold dots, hyphens and spaces. A variable hides a constant of its name. */
typedef struct {
  const name_list *constants, *variables;
  const definition_list *definitions;
  int *terms_read; /* NULL, or a count that a file's formulas share, and that has a limit */
  const table_list *tables;
} formula_scope;

/* NULL after a failure, whose message starts with `where` and `label`. */
const formula *formula_parse(arena *pool, const char *text, formula_scope scope, place where,
                             const char *label, failure *why);

/* The name that formula_parse did not know, if it failed for that; otherwise NULL. */
const char *formula_unknown_name(arena *pool, const failure *why);

/* `variables` follows the order of the scope's. NaN spreads, except from a branch not taken. */
double formula_evaluate(const formula *f, const double variables[]);

/* Several formulas with the same variables, which compute their common terms once. */
typedef struct formula_set formula_set;

const formula_set *formula_set_of(arena *pool, int count, const formula *const formulas[]);

/* Variable i has the value first[k * stride] at point k. */
typedef struct {
  const double *first;
  size_t stride;
} formula_input;

/* Sets values[k * count + i] to what formula_evaluate gives for formula i at point k. */
void formula_set_evaluate(const formula_set *set, int points, const formula_input variables[],
                          double values[]);

const formula *formula_zero(void);
bool formula_is_constant(const formula *f);
bool formula_uses(const formula *f, int variable);
const formula *formula_derivative(arena *pool, const formula *f, int variable);

/* A table that is asked for what it does not cover, which makes a formula NaN. */
typedef struct {
  const interpolant *table; /* NULL if there is none */
  double argument;
} overreach;

bool formula_uses_table(const formula *f);

/* A variable that is NaN may have any value, and so may all if `variables` is NULL. Only what is
 * certain is found. A branch that is not taken asks for nothing. */
overreach formula_overreach(const formula *f, const double variables[]);

typedef struct {
  char text[400];
} written_overreach;

/* The occasion is empty, or like " when t = 2". */
written_overreach write_overreach(overreach o, const char *occasion);

/* factor × first × second; a `second` that is NULL counts as 1. */
typedef struct {
  double factor;
  const formula *first, *second;
} formula_product;

/* NULL if the sum has too many terms to be evaluated. */
const formula *formula_sum(arena *pool, int count, const formula_product products[]);

/* Sets is_mentioned[k] for each name k that is a whole word of a formula's text. */
void formula_mark_names(const char *text, const name_list *names, bool is_mentioned[]);

/* True for a name that a constant can take: a word that format 1 does not reserve. */
bool formula_name_is_free(const char *name);

#endif
