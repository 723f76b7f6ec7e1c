/* Runs a program, with no shell between, and collects what it prints. The processes that it
 * starts end with it, or with this process. */
#ifndef VERIFY_PROCESS_SUBPROCESS_H
#define VERIFY_PROCESS_SUBPROCESS_H

#include "verify/process/process.h"

typedef struct {
  int start_error; /* the errno, if it could not be started; otherwise 0 */
  process_end end; /* if it was started */
  bool is_overdue; /* it was killed at its time limit */
  const char *output;
  size_t size;
  const char *error_head; /* the start of its standard error */
  const char *error_tail; /* the end of that, on one line */
} program_result;

/* `arguments` ends with NULL. The program has a UTF-8 locale and an empty input. */
program_result run_program(arena *pool, const char *folder, char *const arguments[]);

/* To give it more members, make it the first member of a larger struct. */
typedef struct time_limit {
  double seconds;
  /* NULL, or called several times a second while the program runs. */
  void (*on_wait)(struct time_limit *self, double seconds_so_far);
} time_limit;

/* The same with a limit, which does not count the time that this process is suspended. */
program_result run_program_within(arena *pool, const char *folder, char *const arguments[],
                                  time_limit *limit);

#endif
