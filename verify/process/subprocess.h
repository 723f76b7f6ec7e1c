/* Runs a program, with no shell between, and collects what it prints. */
#ifndef VERIFY_PROCESS_SUBPROCESS_H
#define VERIFY_PROCESS_SUBPROCESS_H

#include "verify/process/process.h"

typedef struct {
  int start_error; /* the errno, if it could not be started; otherwise 0 */
  process_end end; /* if it was started */
  const char *output;
  size_t size;
  const char *error_tail; /* the end of its standard error, on one line */
} program_result;

/* `arguments` ends with NULL. The program has a UTF-8 locale and an empty input. */
program_result run_program(arena *pool, const char *folder, char *const arguments[]);

#endif
