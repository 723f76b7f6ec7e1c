/* Runs a program, with no shell between, and collects what it prints. */
#ifndef VERIFY_BASE_SUBPROCESS_H
#define VERIFY_BASE_SUBPROCESS_H

#include "verify/base/arena.h"

typedef struct {
  int start_error; /* the errno, if it could not be started; otherwise 0 */
  int signal;      /* that ended it, or 0 */
  int status;      /* otherwise its exit status */
  const char *output;
  size_t size;
  const char *last_words; /* the end of its standard error, on one line */
} captured;

/* `arguments` ends with NULL. The program has a UTF-8 locale and an empty input. On Linux it is
 * killed when this process dies. */
captured capture(arena *pool, const char *folder, char *const arguments[]);

#endif
