/* UTF-8 text, letter by letter and in columns as wide as a Latin letter. */
#ifndef REPORTS_TEXT_UTF8_H
#define REPORTS_TEXT_UTF8_H

#include "verify/base/arena.h"

typedef struct {
  long code; /* its code point */
  int bytes;
} letter;

/* The text must not be empty. */
letter first_letter(const char *text);

int width_of(const char *text);

/* The text, or its start with an ellipsis if no picture could hold it. */
const char *label_for(arena *pool, const char *text);

/* The text in lines of so many columns at most, broken at spaces where it has them. */
const char *wrapped(arena *pool, const char *text, int columns);

#endif
