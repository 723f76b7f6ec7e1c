/* Finds where a formula asks a table for more than it covers. */
#include "verify/formula/terms.h"

#include <math.h>
#include <stdio.h>

bool formula_uses_table(const formula *f) {
  for (int i = 0; i < f->count; i++)
    if (f->terms[i].op == OP_TABLE)
      return true;
  return false;
}

static void mark_operands(const term *t, const double value[], bool is_needed[]) {
  const int count = t->op == OP_IF ? 1 : operand_count(t->op);
  for (int k = 0; k < count; k++)
    is_needed[t->operand[k]] = true;
  if (t->op == OP_IF && !isnan(value[t->operand[0]]))
    is_needed[t->operand[value[t->operand[0]] != 0 ? 1 : 2]] = true;
}

overreach formula_overreach(const formula *f, const double variables[]) {
  arena pool = {0};
  double *value = arena_allocate(&pool, f->count, sizeof *value);
  bool *is_needed = arena_allocate(&pool, f->count, sizeof *is_needed);
  overreach found = {0};
  for (int i = 0; i < f->count; i++) {
    const term *t = &f->terms[i];
    is_needed[i] = i == f->count - 1;
    if (t->op == OP_VARIABLE)
      value[i] = variables ? variables[t->index] : NAN;
    else
      value[i] = term_value(t, value[t->operand[0]], value[t->operand[1]], value[t->operand[2]]);
  }
  for (int i = f->count - 1; i >= 0 && !found.table; i--) {
    const term *t = &f->terms[i];
    if (!is_needed[i])
      continue;
    if (t->op == OP_TABLE && isnan(value[i]) && isfinite(value[t->operand[0]]))
      found = (overreach){t->table, value[t->operand[0]]};
    mark_operands(t, value, is_needed);
  }
  arena_release(&pool);
  return found;
}

written_overreach write_overreach(overreach o, const char *occasion) {
  written_overreach w;
  snprintf(w.text, sizeof w.text,
           "%.80s(%.8g) is needed%s, but the table goes only from %.8g to %.8g; lengthen it, or "
           "give it 'periodic: true' or 'outside: hold'",
           o.table->name, o.argument, occasion, o.table->x[0], o.table->x[o.table->pieces]);
  return w;
}
