/* The input is a formula in x, y and t, which may use the constant d and the definition r. It is
 * evaluated, and spelt in each language of `source`. */
#include "verify/formula/formula.h"
#include "fuzz/targets.h"
#include "verify/source/routine.h"
#include "verify/source/source.h"

#include <math.h>

enum { VARIABLES = 3, POINTS = 4, FORMULAS = 4 };

static const double points[POINTS][VARIABLES] = {
    {0.3, 0.7, 2}, {0, -0.0, 1}, {-1e300, 1e-310, -3}, {INFINITY, NAN, 0.5}};

static const formula *parse(arena *pool, const file_content *input, failure *why) {
  name_list constants = {0}, variables = {0};
  name_list_add(pool, &constants, "d", 0.25);
  name_list_add(pool, &variables, "x", 0);
  name_list_add(pool, &variables, "y", 0);
  name_list_add(pool, &variables, "t", 0);
  const place where = {input->path, 1};
  formula_scope scope = {&constants, &variables};
  const formula *radius = formula_parse(pool, "sqrt(x^2 + y^2)", scope, where, "r", why);
  definition_list definitions = {.formulas = &radius};
  name_list_add(pool, &definitions.names, "r", 0);
  scope.definitions = &definitions;
  return formula_parse(pool, input->bytes, scope, where, "f", why);
}

static void compare_evaluations(arena *pool, int count, const formula *const formulas[]) {
  formula_input variables[VARIABLES];
  for (int i = 0; i < VARIABLES; i++)
    variables[i] = (formula_input){(const double *)points + i, VARIABLES};
  double *together = arena_allocate(pool, count, POINTS * sizeof *together);
  formula_set_evaluate(formula_set_of(pool, count, formulas), POINTS, variables, together);
  for (int k = 0; k < POINTS; k++)
    for (int i = 0; i < count; i++, together++) {
      const double alone = formula_evaluate(formulas[i], points[k]);
      require(alone == *together || (isnan(alone) && isnan(*together)),
              "a set gives what its formulas give alone");
    }
}

static void spell(arena *pool, int count, const formula *const formulas[], FILE *out) {
  for (const language *const *l = source_languages; *l; l++) {
    routine r;
    const char *obstacle = make_routine(pool, *l, count, formulas, 2, &r);
    fputs(obstacle ? obstacle : fill(pool, (*l)->tails[r.result_count], r.results), out);
  }
}

/* A second derivative may be too long to evaluate, which formula_sum reports. */
bool fuzz_formula(arena *pool, const file_content *input, FILE *out, failure *why) {
  const formula *f = parse(pool, input, why);
  if (!f)
    return false;
  const formula *f_x = formula_derivative(pool, f, 0), *f_y = formula_derivative(pool, f, 1);
  const formula_product products[] = {{2, f, f_x}, {-1, formula_derivative(pool, f_x, 1)}};
  const formula *sum = formula_sum(pool, COUNT(products), products);
  const formula *const formulas[FORMULAS] = {f, f_x, f_y, sum ? sum : formula_zero()};
  compare_evaluations(pool, FORMULAS, formulas);
  spell(pool, WF_MAX_DIM, formulas, out);
  return true;
}
