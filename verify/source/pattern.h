/* Fills in the patterns of language.h. */
#ifndef VERIFY_SOURCE_PATTERN_H
#define VERIFY_SOURCE_PATTERN_H

#include "verify/source/language.h"

/* How tightly a text holds together. A sign binds like a product. */
typedef enum { AS_SUM, AS_PRODUCT, AS_POWER, AS_ATOM } binding;

typedef struct {
  const char *text;
  binding binds;
} phrase;

/* The text, in brackets unless it binds at least that tightly. */
const char *bound(arena *pool, phrase p, binding least);

/* A pattern that is NULL gives an empty text. */
const char *fill(arena *pool, const char *pattern, const phrase arguments[]);

/* How often the pattern has the argument with this index. */
int mentions(const char *pattern, int argument);

/* A finite number with all its digits, which the language cannot take for an integer. */
phrase real_literal(arena *pool, const language *l, double number);

#endif
