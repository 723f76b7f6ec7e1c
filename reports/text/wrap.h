/* Text cut or broken to fit a width, in the columns of verify/base/utf8.h. */
#ifndef REPORTS_TEXT_WRAP_H
#define REPORTS_TEXT_WRAP_H

#include "verify/base/arena.h"

/* The text, or its start with an ellipsis if no picture could hold it. */
const char *label_for(arena *pool, const char *text);

/* The text in lines of so many columns at most, broken at spaces where it has them. */
const char *wrapped(arena *pool, const char *text, int columns);

#endif
