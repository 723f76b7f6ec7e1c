/* Why a command could not go on, in words for the user. */
#ifndef VERIFY_BASE_FAILURE_H
#define VERIFY_BASE_FAILURE_H

#include "verify/base/arena.h"
#include "verify/base/exit_status.h"

#include <stdbool.h>

/* A file or a command-line argument, and a line in it if that is positive. */
typedef struct {
  const char *file;
  int line;
} place;

typedef struct {
  exit_status status;
  int write_error; /* the errno, if a file or a folder could not be written; otherwise 0 */
  char message[1024];
} failure;

/* The message starts with "FILE:LINE: ", as far as the place has them. */
void describe_failure(failure *why, exit_status status, place where, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Both are false, so that a function can end with `return FAIL_INPUT(...)`. */
#define FAIL_INPUT(why, where, ...)                                                                \
  (describe_failure(why, EXIT_BAD_INPUT, where, __VA_ARGS__), false)
#define FAIL_SYSTEM(why, ...) (describe_failure(why, EXIT_SYSTEM, (place){0}, __VA_ARGS__), false)

/* Refuses a format above the newest that this version reads. */
bool format_is_readable(double format, int newest, place where, failure *why);

#endif
