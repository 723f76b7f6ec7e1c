/* Symbolic derivatives, by the chain rule from the first term to the last, and their sums. */
#include "verify/formula/terms.h"

typedef struct {
  arena pool;
  term_list list;
  int zero, one;
} builder;

static int number(builder *b, double value) {
  return formula_add(&b->pool, &b->list, (term){.op = OP_NUMBER, .number = value});
}

/* Drops zero summands and factors, so that a term which does not vary never brings in a NaN. */
static int combine(builder *b, operation op, int left, int right) {
  const bool is_sum = op == OP_ADD || op == OP_SUBTRACT, is_product = op == OP_MULTIPLY;
  if ((is_sum && right == b->zero) || (is_product && right == b->one) ||
      ((is_product || op == OP_DIVIDE) && left == b->zero))
    return left;
  if ((op == OP_ADD && left == b->zero) || (is_product && (left == b->one || right == b->zero)))
    return right;
  return formula_add(&b->pool, &b->list, (term){.op = op, .operand = {left, right}});
}

static int times(builder *b, int left, int right) { return combine(b, OP_MULTIPLY, left, right); }

static int choose(builder *b, int condition, int yes, int no) {
  if (yes == no)
    return yes;
  return formula_add(&b->pool, &b->list, (term){.op = OP_IF, .operand = {condition, yes, no}});
}

/* Adds the formula `text` with the term `argument` in place of x. */
static int substitute(builder *b, const char *text, int argument) {
  name_list x = {0};
  name_list_add(&b->pool, &x, "x", 0);
  const formula *f = formula_parse(&b->pool, text, (formula_scope){.variables = &x}, (place){0},
                                   text, &(failure){0});
  int *moved_to = arena_allocate(&b->pool, f->count, sizeof *moved_to);
  for (int i = 0; i < f->count; i++) {
    const term t = moved_term(f->terms[i], moved_to);
    moved_to[i] = t.op == OP_VARIABLE ? argument : formula_add(&b->pool, &b->list, t);
  }
  return moved_to[f->count - 1];
}

/* (u^w)' = w u^(w − 1) u' + u^w log(u) w' */
static int power_rule(builder *b, int self, int u, int w, int du, int dw) {
  const int lowered = combine(b, OP_POWER, u, combine(b, OP_SUBTRACT, w, b->one));
  return combine(b, OP_ADD, times(b, times(b, w, lowered), du),
                 times(b, times(b, self, substitute(b, "log(x)", u)), dw));
}

/* The derivative of term `self`, given the derivatives d of those before it. */
static int differentiate(builder *b, int self, const int d[], int variable) {
  const term t = b->list.terms[self];
  const int u = t.operand[0], w = t.operand[1], du = d[u], dw = d[w];
  switch (t.op) {
  case OP_NUMBER:
  case OP_LESS:
  case OP_LESS_EQUAL:
  case OP_EQUAL:
  case OP_NOT_EQUAL:
    break;
  case OP_VARIABLE:
    return t.index == variable ? b->one : b->zero;
  case OP_ADD:
  case OP_SUBTRACT:
    return combine(b, t.op, du, dw);
  case OP_NEGATE:
    return combine(b, OP_SUBTRACT, b->zero, du);
  case OP_MULTIPLY:
    return combine(b, OP_ADD, times(b, du, w), times(b, u, dw));
  case OP_DIVIDE:
    return combine(b, OP_DIVIDE, combine(b, OP_SUBTRACT, du, times(b, self, dw)), w);
  case OP_POWER:
    return power_rule(b, self, u, w, du, dw);
  case OP_IF:
    return choose(b, u, dw, d[t.operand[2]]);
  case OP_MIN:
    return choose(b, combine(b, OP_LESS, u, w), du, dw);
  case OP_MAX:
    return choose(b, combine(b, OP_LESS, u, w), dw, du);
  case OP_ATAN2:
    return combine(b, OP_DIVIDE, combine(b, OP_SUBTRACT, times(b, w, du), times(b, u, dw)),
                   combine(b, OP_ADD, times(b, u, u), times(b, w, w)));
  case OP_FUNCTION:
    return times(b, substitute(b, formula_functions[t.index].derivative, u), du);
  case OP_TABLE:
    return times(
        b, formula_add(&b->pool, &b->list, (term){OP_TABLE, {u}, t.index + 1, .table = t.table}),
        du);
  }
  return b->zero;
}

const formula *formula_derivative(arena *pool, const formula *f, int variable) {
  builder b = {0};
  formula_import(&b.pool, &b.list, f); /* its terms all differ, so they keep their indices */
  b.zero = number(&b, 0);
  b.one = number(&b, 1);
  int *d = arena_allocate(&b.pool, f->count, sizeof *d);
  for (int i = 0; i < f->count; i++)
    d[i] = differentiate(&b, i, d, variable);
  const formula *derivative = formula_extract(pool, &b.list, d[f->count - 1]);
  arena_release(&b.pool);
  return derivative;
}

const formula *formula_sum(arena *pool, int count, const formula_product products[]) {
  builder b = {0};
  b.zero = number(&b, 0);
  b.one = number(&b, 1);
  int sum = b.zero;
  for (const formula_product *p = products; p < products + count && b.list.count <= MAX_TERMS;
       p++) {
    const int factor = number(&b, p->factor), first = formula_import(&b.pool, &b.list, p->first);
    const int second = p->second ? formula_import(&b.pool, &b.list, p->second) : b.one;
    sum = combine(&b, OP_ADD, sum, times(&b, factor, times(&b, first, second)));
  }
  const formula *f = b.list.count <= MAX_TERMS ? formula_extract(pool, &b.list, sum) : NULL;
  arena_release(&b.pool);
  return f;
}
