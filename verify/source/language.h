/* How a language spells an exact flow. All have + − * / and brackets, with the usual precedence.
 *
 * The texts are patterns. $1, $2 and $3 stand for the arguments, and @1 and @2 for those of an
 * operator that binds more tightly than a sign. An operand that a pattern repeats is given a name.
 * A pattern for a value that does not start with @ must need no brackets around it. */
#ifndef VERIFY_SOURCE_LANGUAGE_H
#define VERIFY_SOURCE_LANGUAGE_H

#include "verify/formula/terms.h"
#include "verify/schema/keys.h"

typedef enum { VELOCITY, PRESSURE, FORCE, QUANTITIES } flow_quantity;

typedef struct {
  const char *function; /* as formulas call it */
  const char *pattern;  /* NULL if the language cannot compute it */
} function_spelling;

typedef struct {
  const char *name;    /* for --language */
  const char *comment; /* starts a line */
  const char *usage;   /* lines for the comment at the top */
  bool is_kinematic;   /* the pressure, the force and the viscosity are divided by the density */
  bool splits_vectors; /* each component is a routine of its own */

  /* The file. */
  const char *opening; /* density, viscosity, dimension */
  const char *closing;

  /* A routine, in this order. Those that are NULL are left out. */
  const char *gap;                     /* the empty lines before it */
  const char *guard;                   /* if it has branches, which are all computed */
  const char *heads[QUANTITIES];       /* dimension, and the letter of a split vector's axis */
  const char *declaration;             /* some names, with commas between them */
  const char *unused;                  /* a variable that the routine does not need */
  const char *inputs[FIELD_VARIABLES]; /* for each that it needs */
  const char *assignment;              /* name, value */
  const char *tails[1 + MAX_OPERANDS]; /* by the number of results, which are the arguments */

  /* A value. */
  const char *real_suffix;
  const char *operations[OP_FUNCTION]; /* from OP_POWER on, but for OP_NEGATE */
  const char *guarded_quotient;        /* among branches, if a division by zero is fatal */
  const char *function_prefix;
  const function_spelling *exceptions; /* to prefix, name and brackets; ends with a NULL function */
} language;

extern const language python_language, c_language, fortran_language, freefem_language,
    openfoam_language;

/* C's spellings, which others have borrowed. */
#define C_OPERATIONS(min, max)                                                                     \
  {                                                                                                \
    [OP_POWER] = "pow($1, $2)", [OP_LESS] = "$1 < $2", [OP_LESS_EQUAL] = "$1 <= $2",               \
    [OP_EQUAL] = "$1 == $2", [OP_NOT_EQUAL] = "$1 != $2", [OP_IF] = "($1 ? $2 : $3)",              \
    [OP_MIN] = (min), [OP_MAX] = (max), [OP_ATAN2] = "atan2($1, $2)"                               \
  }
#define C_SIGN "($1 > 0.0 ? 1.0 : ($1 < 0.0 ? -1.0 : 0.0))"

#endif
