/* Some formulas as short assignments in a language. A term that is needed twice is computed once.
 */
#ifndef VERIFY_SOURCE_ROUTINE_H
#define VERIFY_SOURCE_ROUTINE_H

#include "verify/source/pattern.h"

typedef struct {
  phrase name, value;
} assignment;

typedef struct {
  bool needs[FIELD_VARIABLES], has_branches;
  int assignment_count, result_count;
  assignment *assignments; /* in the order in which they must be made */
  phrase results[MAX_OPERANDS];
} routine;

/* Spells each formula over the divisor. Returns NULL, or else what keeps the language from doing
 * so, in words that follow the formulas' name. */
const char *make_routine(arena *pool, const language *l, int count, const formula *const formulas[],
                         double divisor, routine *r);

#endif
