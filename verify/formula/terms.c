/* Building and evaluating a list of terms. */
#include "verify/formula/terms.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

static double sign(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }

const function formula_functions[] = {
    {"sqrt", sqrt, "0.5/sqrt(x)"},
    {"cbrt", cbrt, "1/(3*cbrt(x)^2)"},
    {"exp", exp, "exp(x)"},
    {"log", log, "1/x"},
    {"ln", log, "1/x"},
    {"log10", log10, "1/(x*log(10))"},
    {"log2", log2, "1/(x*log(2))"},
    {"sin", sin, "cos(x)"},
    {"cos", cos, "-sin(x)"},
    {"tan", tan, "1/cos(x)^2"},
    {"asin", asin, "1/sqrt(1 - x*x)"},
    {"acos", acos, "-1/sqrt(1 - x*x)"},
    {"atan", atan, "1/(1 + x*x)"},
    {"sinh", sinh, "cosh(x)"},
    {"cosh", cosh, "sinh(x)"},
    {"tanh", tanh, "1/cosh(x)^2"},
    {"asinh", asinh, "1/sqrt(x*x + 1)"},
    {"acosh", acosh, "1/sqrt(x*x - 1)"},
    {"atanh", atanh, "1/(1 - x*x)"},
    {"erf", erf, "2/sqrt(pi)*exp(-x*x)"},
    {"erfc", erfc, "-2/sqrt(pi)*exp(-x*x)"},
    {"abs", fabs, "sign(x)"},
    {"sign", sign, "0"},
    {"floor", floor, "0"},
    {"ceil", ceil, "0"},
    {NULL, NULL, NULL},
};

int operand_count(operation op) {
  if (op == OP_NUMBER || op == OP_VARIABLE)
    return 0;
  if (op == OP_NEGATE || op == OP_FUNCTION || op == OP_TABLE)
    return 1;
  return op == OP_IF ? 3 : 2;
}

/* C's comparisons, fmin and fmax would hide a NaN. */
static double unless_nan(double a, double b, double result) {
  return isunordered(a, b) ? NAN : result;
}

double term_value(const term *t, double a, double b, double c) {
  switch (t->op) {
  case OP_NUMBER:
  case OP_VARIABLE:
    break;
  case OP_ADD:
    return a + b;
  case OP_SUBTRACT:
    return a - b;
  case OP_MULTIPLY:
    return a * b;
  case OP_DIVIDE:
    return a / b;
  case OP_POWER:
    return b == 2 ? a * a : unless_nan(a, b, pow(a, b));
  case OP_NEGATE:
    return -a;
  case OP_LESS:
    return unless_nan(a, b, a < b);
  case OP_LESS_EQUAL:
    return unless_nan(a, b, a <= b);
  case OP_EQUAL:
    return unless_nan(a, b, a == b);
  case OP_NOT_EQUAL:
    return unless_nan(a, b, a != b);
  case OP_IF:
    return unless_nan(a, a, a != 0 ? b : c);
  case OP_MIN:
    return unless_nan(a, b, fmin(a, b));
  case OP_MAX:
    return unless_nan(a, b, fmax(a, b));
  case OP_ATAN2:
    return atan2(a, b);
  case OP_FUNCTION:
    return formula_functions[t->index].value(a);
  case OP_TABLE:
    return interpolant_at(t->table, t->index, a);
  }
  return t->number;
}

double formula_evaluate(const formula *f, const double variables[]) {
  double value[MAX_TERMS], last = NAN;
  value[0] = 0; /* unused operands point here */
  for (int i = 0; i < f->count; i++) {
    const term *t = &f->terms[i];
    last = value[i] = t->op == OP_VARIABLE ? variables[t->index]
                                           : term_value(t, value[t->operand[0]],
                                                        value[t->operand[1]], value[t->operand[2]]);
  }
  return last;
}

const formula *formula_zero(void) {
  static term number = {.op = OP_NUMBER};
  static const formula zero = {1, &number};
  return &zero;
}

bool formula_is_constant(const formula *f) { return f->terms[f->count - 1].op == OP_NUMBER; }

bool formula_uses(const formula *f, int variable) {
  for (int i = 0; i < f->count; i++)
    if (f->terms[i].op == OP_VARIABLE && f->terms[i].index == variable)
      return true;
  return false;
}

static uint64_t bits_of(double number) {
  uint64_t bits;
  memcpy(&bits, &number, sizeof bits);
  return bits;
}

static bool same_term(const term *a, const term *b) {
  return a->op == b->op && a->index == b->index && a->table == b->table &&
         bits_of(a->number) == bits_of(b->number) &&
         memcmp(a->operand, b->operand, sizeof a->operand) == 0;
}

/* The factor is 2^64 over the golden ratio. */
static uint64_t hash_of(const term *t) {
  const uint64_t parts[] = {bits_of(t->number), t->op,         t->index,
                            t->operand[0],      t->operand[1], t->operand[2]};
  uint64_t hash = 0;
  for (int k = 0; k < COUNT(parts); k++) {
    hash = (hash ^ parts[k]) * 0x9E3779B97F4A7C15U;
    hash ^= hash >> 32;
  }
  return hash;
}

/* The slot that holds the term, or else the empty one where it belongs. */
static int *slot_of(const term_list *list, const term *t) {
  for (uint64_t k = hash_of(t);; k++) {
    int *slot = &list->slots[k & (list->slot_count - 1)];
    if (*slot == 0 || same_term(&list->terms[*slot - 1], t))
      return slot;
  }
}

static void add_slots(arena *pool, term_list *list) {
  list->slot_count = list->slot_count ? 2 * list->slot_count : 16;
  list->slots = arena_allocate(pool, list->slot_count, sizeof *list->slots);
  for (int i = 0; i < list->count; i++)
    *slot_of(list, &list->terms[i]) = i + 1;
}

int formula_add(arena *pool, term_list *list, term t) {
  double numbers[MAX_OPERANDS] = {0};
  int known = 0;
  for (; known < operand_count(t.op) && list->terms[t.operand[known]].op == OP_NUMBER; known++)
    numbers[known] = list->terms[t.operand[known]].number;
  if (known > 0 && known == operand_count(t.op)) {
    const double value = term_value(&t, numbers[0], numbers[1], numbers[2]);
    if (t.op != OP_TABLE || !isnan(value))
      t = (term){.op = OP_NUMBER, .number = value};
  }
  if (2 * (size_t)list->count >= list->slot_count)
    add_slots(pool, list);
  int *slot = slot_of(list, &t);
  if (*slot == 0) {
    *APPEND(pool, list->terms, list->count) = t;
    *slot = list->count;
  }
  return *slot - 1;
}

term moved_term(term t, const int moved_to[]) {
  for (int k = 0; k < operand_count(t.op); k++)
    t.operand[k] = moved_to[t.operand[k]];
  return t;
}

int formula_import(arena *pool, term_list *list, const formula *f) {
  int *moved_to = arena_allocate(pool, f->count, sizeof *moved_to);
  for (int i = 0; i < f->count; i++)
    moved_to[i] = formula_add(pool, list, moved_term(f->terms[i], moved_to));
  return moved_to[f->count - 1];
}

const formula *formula_extract(arena *pool, const term_list *list, int result) {
  bool *used = arena_allocate(pool, result + 1, sizeof *used);
  int *moved_to = arena_allocate(pool, result + 1, sizeof *moved_to);
  used[result] = true;
  for (int i = result; i >= 0; i--) {
    if (!used[i])
      continue;
    for (int k = 0; k < operand_count(list->terms[i].op); k++)
      used[list->terms[i].operand[k]] = true;
  }
  formula *f = arena_allocate(pool, 1, sizeof *f);
  for (int i = 0; i <= result; i++) {
    if (!used[i])
      continue;
    moved_to[i] = f->count;
    *APPEND(pool, f->terms, f->count) = moved_term(list->terms[i], moved_to);
  }
  return f;
}
