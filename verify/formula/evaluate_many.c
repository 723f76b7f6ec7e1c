/* Evaluation term by term over many points, so that choosing the operation costs next to nothing.
 */
#include "verify/formula/terms.h"

#include <stdlib.h>

struct formula_set {
  term_list list;
  int count;
  int *results; /* the term of each formula */
};

const formula_set *formula_set_of(arena *pool, int count, const formula *const formulas[]) {
  formula_set *set = arena_allocate(pool, 1, sizeof *set);
  for (int k = 0; k < count; k++)
    *APPEND(pool, set->results, set->count) = formula_import(pool, &set->list, formulas[k]);
  return set;
}

#define AT_EACH_POINT(value)                                                                       \
  _Pragma("omp simd") for (int k = 0; k < points; k++) out[k] = (value);                           \
  return

/* The commonest operations have loops of their own. */
static void evaluate_term(const term *t, int points, const formula_input variables[],
                          const double values[], double out[]) {
  const double *a = &values[(size_t)t->operand[0] * points];
  const double *b = &values[(size_t)t->operand[1] * points];
  const double *c = &values[(size_t)t->operand[2] * points], number = t->number;
  switch (t->op) {
  case OP_NUMBER:
    AT_EACH_POINT(number);
  case OP_VARIABLE:
    AT_EACH_POINT(variables[t->index].first[k * variables[t->index].stride]);
  case OP_ADD: /* NOLINT(bugprone-branch-clone): it cannot see into the loops of OpenMP */
    AT_EACH_POINT(a[k] + b[k]);
  case OP_SUBTRACT:
    AT_EACH_POINT(a[k] - b[k]);
  case OP_MULTIPLY:
    AT_EACH_POINT(a[k] * b[k]);
  case OP_DIVIDE:
    AT_EACH_POINT(a[k] / b[k]);
  case OP_NEGATE:
    AT_EACH_POINT(-a[k]);
  case OP_FUNCTION:
    for (int k = 0; k < points; k++)
      out[k] = formula_functions[t->index].value(a[k]);
    return;
  default:
    for (int k = 0; k < points; k++)
      out[k] = term_value(t, a[k], b[k], c[k]);
  }
}

void formula_set_evaluate(const formula_set *set, int points, const formula_input variables[],
                          double values[]) {
  double *of_terms = allocate(sizeof *of_terms * set->list.count * points);
  for (int i = 0; i < set->list.count; i++)
    evaluate_term(&set->list.terms[i], points, variables, of_terms, &of_terms[(size_t)i * points]);
  for (int i = 0; i < set->count; i++)
    for (int k = 0; k < points; k++)
      values[k * set->count + i] = of_terms[(size_t)set->results[i] * points + k];
  free(of_terms);
}
