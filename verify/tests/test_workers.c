/* Tasks side by side: messages arrive whole, limits hold, and a death stays one task's. */
#include "solver/tests/testing.h"
#include "verify/base/workers.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { TASKS = 9, KILLED = 2, STARVED = 5, BYTES = 300000 }; /* more than a pipe holds */

typedef struct {
  worker_pool worker_pool;
  int running, most_running, received[TASKS];
  failure ends[TASKS];
} trial;

static void work(worker_pool *self, int task, channel *box) {
  static char bytes[BYTES];
  (void)self;
  post(box, (message){task, BYTES, memset(bytes, 'a' + task, BYTES)});
  if (task == KILLED)
    raise(SIGKILL);
  if (task == STARVED)
    _exit(EXIT_SYSTEM);
}

static void receive(worker_pool *self, int task, message m) {
  trial *t = (trial *)self;
  ck_assert(m.kind == task && m.size == BYTES && m.bytes[BYTES - 1] == 'a' + task);
  t->received[task]++;
  if (++t->running > t->most_running)
    t->most_running = t->running;
}

static void finish(worker_pool *self, int task, const failure *why) {
  trial *t = (trial *)self;
  t->running--;
  if (why)
    t->ends[task] = *why;
}

/* Three at once; then one at a time, since no two fit in memory. */
START_TEST(every_task_is_heard_whatever_becomes_of_the_others) {
  static const double loads[TASKS] = {0.6, 0.6, 2, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6};
  trial t = {{TASKS, 3, _i ? loads : NULL, work, receive, finish}};
  run_workers(&t.worker_pool);
  ck_assert_int_le(t.most_running, _i ? 1 : 3);
  for (int task = 0; task < TASKS; task++) {
    ck_assert_int_eq(t.received[task], 1);
    ck_assert_int_eq(t.ends[task].status,
                     task == KILLED || task == STARVED ? EXIT_SYSTEM : EXIT_OK);
  }
  ck_assert_ptr_nonnull(strstr(t.ends[KILLED].message, "signal 9"));
  ck_assert_str_eq(t.ends[STARVED].message, "out of memory");
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, every_task_is_heard_whatever_becomes_of_the_others, 0, 2);
}
