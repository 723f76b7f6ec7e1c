/* Independent tasks side by side. Each runs in a process of its own, so that one which crashes or
 * is killed for want of memory takes no other with it. */
#ifndef VERIFY_PROCESS_WORKERS_H
#define VERIFY_PROCESS_WORKERS_H

#include "verify/base/failure.h"

typedef struct {
  int kind; /* not negative */
  size_t size;
  const char *bytes; /* valid during `receive`, and aligned for any type */
} message;

typedef struct channel channel;

/* From a task to the pool's `receive`. */
void send_message(channel *to_parent, message m);

/* To give it more members, make it the first member of a larger struct. */
typedef struct worker_pool {
  int task_count, most_at_once;
  /* NULL, or each task's share of the memory. Those running sum to 1 at most. */
  const double *loads;
  void (*work)(struct worker_pool *self, int task, channel *to_parent);
  void (*receive)(struct worker_pool *self, int task, message m);
  /* `why` is NULL if `work` returned. */
  void (*finish)(struct worker_pool *self, int task, const failure *why);
  int threads; /* that OpenMP gives each task; 0 counts as 1 */
} worker_pool;

/* Starts the tasks in their order, and returns when all have finished. A lone task runs in this
 * process, where a debugger or a profiler finds it. */
void run_workers(worker_pool *pool);

#endif
