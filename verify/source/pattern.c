#include "verify/source/pattern.h"

#include "verify/base/numbers.h"

const char *bound(arena *pool, phrase p, binding least) {
  return p.binds >= least ? p.text : arena_format(pool, "(%s)", p.text);
}

/* The index of the argument that the text starts with, or −1. */
static int argument_at(const char *text) {
  const bool is_marked = text[0] == '$' || text[0] == '@';
  return is_marked && text[1] >= '1' && text[1] < '1' + MAX_OPERANDS ? text[1] - '1' : -1;
}

const char *fill(arena *pool, const char *pattern, const phrase arguments[]) {
  const char *text = "", *rest = pattern ? pattern : "";
  for (const char *at = rest; *at; at++) {
    const int k = argument_at(at);
    if (k < 0)
      continue;
    text = arena_format(pool, "%s%.*s%s", text, (int)(at - rest), rest,
                        bound(pool, arguments[k], *at == '@' ? AS_ATOM : AS_SUM));
    rest = at + 2;
  }
  return arena_format(pool, "%s%s", text, rest);
}

int mentions(const char *pattern, int argument) {
  int count = 0;
  for (; *pattern; pattern++)
    count += argument_at(pattern) == argument;
  return count;
}

phrase real_literal(arena *pool, const language *l, double number) {
  char digits[DECIMAL_ROOM];
  put_exact_decimal(digits, number);
  return (phrase){
      arena_format(pool, "%s%s%s", digits, strpbrk(digits, ".e") ? "" : ".0", l->real_suffix),
      signbit(number) ? AS_PRODUCT : AS_ATOM};
}
