/* Formulas as a person would write them, and as languages with a logical type need them. */
#ifndef VERIFY_SOURCE_TIDY_H
#define VERIFY_SOURCE_TIDY_H

#include "verify/formula/terms.h"

static inline bool is_comparison(operation op) { return op >= OP_LESS && op <= OP_NOT_EQUAL; }

/* Adds f / divisor to the list, and returns its index. Where f has a value, that changes only by
 * round-off. Among the terms that it uses,
 *
 *   - no operand is neutral, and no branch is known to be taken;
 *   - a product's sign and number stand before it, so that equal products are found;
 *   - every condition is a comparison, and every comparison is a condition. */
int add_tidied(arena *pool, term_list *list, const formula *f, double divisor);

#endif
