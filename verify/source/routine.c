#include "verify/source/routine.h"

#include "verify/source/tidy.h"

#include <math.h>

/* Only numbers make a value longer, and then by too little to pass Fortran's 132 columns. */
enum { LONGEST_VALUE = 72 };

typedef struct {
  arena *pool;
  const language *l;
  routine *r;
  term_list list;
  int *uses;       /* of each term */
  phrase *phrases; /* likewise */
  bool *is_inline; /* it is spelt out, and could be given a name */
} speller;

static const char *function_pattern(const speller *s, const char *name) {
  for (const function_spelling *f = s->l->exceptions; f->function; f++)
    if (strcmp(f->function, name) == 0)
      return f->pattern;
  return arena_format(s->pool, "%s%s($1)", s->l->function_prefix,
                      strcmp(name, "ln") == 0 ? "log" : name);
}

/* NULL for a leaf, for plain arithmetic, and for what cannot be spelt. */
static const char *pattern_of(const speller *s, const term *t) {
  if (t->op == OP_FUNCTION)
    return function_pattern(s, formula_functions[t->index].name);
  if (t->op == OP_DIVIDE && s->r->has_branches)
    return s->l->guarded_quotient;
  return t->op == OP_TABLE ? NULL : s->l->operations[t->op];
}

/* A comparison cannot be stored among reals. Its operands count twice, so that they are instead. */
static void count_uses(speller *s) {
  for (int i = s->list.count - 1; i >= 0; i--) {
    const term *t = &s->list.terms[i];
    if (s->uses[i] == 0)
      continue;
    const char *pattern = pattern_of(s, t);
    for (int k = 0; k < operand_count(t->op); k++)
      s->uses[t->operand[k]] += is_comparison(t->op) ? 2 : pattern ? mentions(pattern, k) : 1;
    s->r->has_branches |= t->op == OP_IF;
    if (t->op == OP_VARIABLE)
      s->r->needs[t->index] = true;
  }
}

static const char *obstacle_in(const speller *s, const term *t) {
  if (t->op == OP_TABLE)
    return "uses a table, which cannot be written as code; put a formula in its place";
  if (t->op == OP_NUMBER && !isfinite(t->number))
    return "has a constant part that is not a finite number, such as 1/0 or log(-1)";
  if (t->op == OP_FUNCTION && !pattern_of(s, t))
    return arena_format(s->pool, "uses %s, which the language %s lacks",
                        formula_functions[t->index].name, s->l->name);
  return NULL;
}

/* Fortran forbids two operators in a row. */
static const char *after_operator(arena *pool, phrase p, binding least) {
  return bound(pool, p, *p.text == '-' ? AS_ATOM : least);
}

static phrase arithmetic(arena *pool, operation op, const phrase operands[]) {
  if (op == OP_NEGATE)
    return (phrase){arena_format(pool, "-%s", after_operator(pool, operands[0], AS_PRODUCT)),
                    AS_PRODUCT};
  const char *symbol = op == OP_ADD        ? " + "
                       : op == OP_SUBTRACT ? " - "
                       : op == OP_MULTIPLY ? "*"
                                           : "/";
  const binding binds = op == OP_ADD || op == OP_SUBTRACT ? AS_SUM : AS_PRODUCT;
  return (phrase){arena_format(pool, "%s%s%s", bound(pool, operands[0], binds), symbol,
                               after_operator(pool, operands[1], binds + 1)),
                  binds};
}

static bool is_small_integer(const term *t) {
  return t->op == OP_NUMBER && t->number == floor(t->number) && fabs(t->number) < 1e9;
}

static phrase spell(const speller *s, const term *t) {
  if (t->op == OP_NUMBER)
    return real_literal(s->pool, s->l, t->number);
  if (t->op == OP_VARIABLE)
    return (phrase){field_variables(s->pool).names[t->index], AS_ATOM};
  phrase operands[MAX_OPERANDS];
  for (int k = 0; k < MAX_OPERANDS; k++)
    operands[k] = s->phrases[t->operand[k < operand_count(t->op) ? k : 0]];
  /* In Fortran a negative base needs an exponent of integer type. */
  const term *exponent = &s->list.terms[t->operand[1]];
  if (t->op == OP_POWER && is_small_integer(exponent))
    operands[1].text = arena_format(s->pool, "%.0f", exponent->number);
  const char *pattern = pattern_of(s, t);
  return pattern ? (phrase){fill(s->pool, pattern, operands), *pattern == '@' ? AS_POWER : AS_ATOM}
                 : arithmetic(s->pool, t->op, operands);
}

static void give_name(speller *s, int i) {
  const phrase name = {arena_format(s->pool, "a%d", s->r->assignment_count + 1), AS_ATOM};
  *APPEND(s->pool, s->r->assignments, s->r->assignment_count) = (assignment){name, s->phrases[i]};
  s->phrases[i] = name;
  s->is_inline[i] = false;
}

/* The longest that could be given a name, or −1. */
static int longest_operand(const speller *s, const term *t) {
  int longest = -1;
  for (int k = 0; k < operand_count(t->op); k++) {
    const int i = t->operand[k];
    if (s->is_inline[i] &&
        (longest < 0 || strlen(s->phrases[i].text) > strlen(s->phrases[longest].text)))
      longest = i;
  }
  return longest;
}

static void spell_briefly(speller *s, int i) {
  const term *t = &s->list.terms[i];
  s->phrases[i] = spell(s, t);
  while (strlen(s->phrases[i].text) > LONGEST_VALUE && longest_operand(s, t) >= 0) {
    give_name(s, longest_operand(s, t));
    s->phrases[i] = spell(s, t);
  }
  s->is_inline[i] = operand_count(t->op) > 0 && !is_comparison(t->op);
  if (s->is_inline[i] && s->uses[i] > 1)
    give_name(s, i);
}

const char *make_routine(arena *pool, const language *l, int count, const formula *const formulas[],
                         double divisor, routine *r) {
  *r = (routine){.result_count = count};
  speller s = {pool, l, r};
  int results[MAX_OPERANDS];
  for (int k = 0; k < count; k++)
    results[k] = add_tidied(pool, &s.list, formulas[k], divisor);
  s.uses = arena_allocate(pool, s.list.count, sizeof *s.uses);
  s.phrases = arena_allocate(pool, s.list.count, sizeof *s.phrases);
  s.is_inline = arena_allocate(pool, s.list.count, sizeof *s.is_inline);
  for (int k = 0; k < count; k++)
    s.uses[results[k]]++;
  count_uses(&s);
  for (int i = 0; i < s.list.count; i++) {
    if (s.uses[i] == 0)
      continue;
    const char *obstacle = obstacle_in(&s, &s.list.terms[i]);
    if (obstacle)
      return obstacle;
    spell_briefly(&s, i);
  }
  for (int k = 0; k < count; k++)
    r->results[k] = s.phrases[results[k]];
  return NULL;
}
