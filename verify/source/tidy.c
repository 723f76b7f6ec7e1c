#include "verify/source/tidy.h"

#include <math.h>

typedef struct {
  arena *pool;
  term_list *list;
} builder;

static term term_at(builder b, int i) { return b.list->terms[i]; }

static int add(builder b, operation op, int left, int right) {
  return formula_add(b.pool, b.list, (term){op, {left, right}});
}

static int number(builder b, double value) {
  return formula_add(b.pool, b.list, (term){OP_NUMBER, .number = value});
}

static bool equals(builder b, int i, double value) {
  return term_at(b, i).op == OP_NUMBER && term_at(b, i).number == value;
}

/* factor × rest */
typedef struct {
  double factor;
  int rest;
} multiple;

static multiple as_multiple(builder b, int i) {
  const term t = term_at(b, i);
  if (t.op == OP_NUMBER)
    return (multiple){t.number, number(b, 1)};
  if (t.op == OP_NEGATE) {
    const multiple m = as_multiple(b, t.operand[0]);
    return (multiple){-m.factor, m.rest};
  }
  if (t.op == OP_MULTIPLY && term_at(b, t.operand[0]).op == OP_NUMBER)
    return (multiple){term_at(b, t.operand[0]).number, t.operand[1]};
  return (multiple){1, i};
}

static int scaled(builder b, double factor, int i) {
  if (factor == 0)
    return number(b, 0);
  if (factor < 0)
    return add(b, OP_NEGATE, scaled(b, -factor, i), 0);
  return factor == 1 ? i : add(b, OP_MULTIPLY, number(b, factor), i);
}

static int negative(builder b, int i) {
  const multiple m = as_multiple(b, i);
  return scaled(b, -m.factor, m.rest);
}

static int product(builder b, int left, int right) {
  const multiple l = as_multiple(b, left), r = as_multiple(b, right);
  const int first = l.rest < r.rest ? l.rest : r.rest, second = l.rest + r.rest - first;
  return scaled(b, l.factor * r.factor,
                equals(b, first, 1)    ? second
                : equals(b, second, 1) ? first
                                       : add(b, OP_MULTIPLY, first, second));
}

static int sum(builder b, int left, int right) {
  if (equals(b, left, 0) || equals(b, right, 0))
    return equals(b, left, 0) ? right : left;
  return as_multiple(b, right).factor < 0 ? add(b, OP_SUBTRACT, left, negative(b, right))
                                          : add(b, OP_ADD, left, right);
}

static int choice(builder b, int condition, int yes, int no) {
  const term c = term_at(b, condition);
  if (c.op == OP_NUMBER)
    return isnan(c.number) ? condition : c.number != 0 ? yes : no;
  if (c.op == OP_IF && equals(b, c.operand[1], 1) && equals(b, c.operand[2], 0))
    condition = c.operand[0];
  else if (!is_comparison(c.op))
    condition = add(b, OP_NOT_EQUAL, condition, number(b, 0));
  return yes == no ? yes : formula_add(b.pool, b.list, (term){OP_IF, {condition, yes, no}});
}

/* The term's operands are tidy already. */
static int tidy(builder b, term t) {
  const int u = t.operand[0], w = t.operand[1];
  switch (t.op) {
  case OP_ADD:
    return sum(b, u, w);
  case OP_SUBTRACT:
    return sum(b, u, negative(b, w));
  case OP_NEGATE:
    return negative(b, u);
  case OP_MULTIPLY:
    return product(b, u, w);
  case OP_DIVIDE:
    return equals(b, w, 1) || equals(b, u, 0) ? u : add(b, OP_DIVIDE, u, w);
  case OP_POWER:
    return equals(b, w, 1) ? u : equals(b, w, 0) ? number(b, 1) : add(b, OP_POWER, u, w);
  case OP_IF:
    return choice(b, u, w, t.operand[2]);
  default:
    break;
  }
  const int added = formula_add(b.pool, b.list, t);
  if (!is_comparison(t.op))
    return added;
  const int one = number(b, 1);
  return choice(b, added, one, number(b, 0));
}

int add_tidied(arena *pool, term_list *list, const formula *f, double divisor) {
  const builder b = {pool, list};
  int *moved_to = arena_allocate(pool, f->count, sizeof *moved_to);
  for (int i = 0; i < f->count; i++)
    moved_to[i] = tidy(b, moved_term(f->terms[i], moved_to));
  return tidy(b, (term){OP_DIVIDE, {moved_to[f->count - 1], number(b, divisor)}});
}
