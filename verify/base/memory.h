/* Memory for all but the solver. Without it the program says what it was for, and ends with status
 * 3. */
#ifndef VERIFY_BASE_MEMORY_H
#define VERIFY_BASE_MEMORY_H

#include <stddef.h>

/* malloc, or out_of_memory. */
void *allocate(size_t bytes);

/* Names what the process works on from now on, in words that follow "out of memory for". */
void set_memory_purpose(const char *purpose);

/* `bytes` is what was asked for, or 0 if that is not known. */
_Noreturn void out_of_memory(size_t bytes);

/* Gives that last message to a function, and not to standard error. It must not allocate. */
void divert_out_of_memory(void (*report)(const char *text));

/* The tightest of the limits that ulimit sets, or infinity. */
double process_memory_limit(void);

/* The size of the process's address space, with its libraries; 0 if that is not known. */
double mapped_memory(void);

typedef struct {
  char text[24];
} written_size;

/* Such as "1.5 GiB". */
written_size write_size(double bytes);

#endif
