/* Tasks side by side: messages arrive whole, limits hold, and a death stays one task's. */
#include "solver/tests/testing.h"
#include "verify/base/machine.h"
#include "verify/process/process.h"
#include "verify/process/subprocess.h"
#include "verify/process/threads.h"
#include "verify/process/workers.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* ---- Messages and deaths ---- */

enum { TASKS = 9, KILLED = 2, OUT_OF_MEMORY = 5, EXITS = 7 };
enum { BYTES = 300000 }; /* more than a pipe holds */

typedef struct {
  worker_pool pool;
  int received[TASKS];
  failure ends[TASKS];
} message_trial;

static void send_and_end(worker_pool *self, int task, channel *to_parent) {
  static char bytes[BYTES];
  (void)self;
  send_message(to_parent, (message){task, BYTES, memset(bytes, 'a' + task, BYTES)});
  if (task == KILLED)
    raise(SIGKILL);
  set_memory_purpose("a trial");
  if (task == OUT_OF_MEMORY)
    out_of_memory(3 << 29);
  if (task == EXITS)
    _exit(EXIT_FAILED_CHECK);
}

static void count_message(worker_pool *self, int task, message m) {
  ck_assert(m.kind == task && m.size == BYTES && m.bytes[BYTES - 1] == 'a' + task);
  ((message_trial *)self)->received[task]++;
}

static void record_end(worker_pool *self, int task, const failure *why) {
  if (why)
    ((message_trial *)self)->ends[task] = *why;
}

/* The second time with SIGCHLD ignored, as a program may inherit it. */
START_TEST(every_task_reports_whatever_becomes_of_the_others) {
  signal(SIGCHLD, _i ? SIG_IGN : SIG_DFL);
  message_trial t = {{TASKS, 3, NULL, send_and_end, count_message, record_end}};
  run_workers(&t.pool);
  for (int task = 0; task < TASKS; task++) {
    const bool fails = task == KILLED || task == OUT_OF_MEMORY || task == EXITS;
    ck_assert_int_eq(t.received[task], 1);
    ck_assert_int_eq(t.ends[task].status, fails ? EXIT_SYSTEM : EXIT_OK);
  }
  ck_assert_ptr_nonnull(strstr(t.ends[KILLED].message, "signal 9"));
  ck_assert_ptr_nonnull(
      strstr(t.ends[OUT_OF_MEMORY].message, "out of memory for a trial: it needed 1.5 GiB more"));
  ck_assert_str_eq(t.ends[EXITS].message, "its process ended with status 1");
}

static void exit_as_openmp_does(worker_pool *self, int task, channel *to_parent) {
  (void)self, (void)task, (void)to_parent;
  exit(EXIT_FAILURE);
}

START_TEST(an_exit_from_a_lone_task_is_the_systems_failure) {
  run_workers(&(worker_pool){.task_count = 1, .work = exit_as_openmp_does});
}

/* ---- How many run at once ---- */

/* A task reports how many had finished when it was forked, and then waits at a gate. The parent
 * lets one through only while `expected` are waiting, or all that are left. So a pool that runs too
 * few waits until Check ends the test, and one that runs too many forks a task too early. */
typedef struct {
  worker_pool pool;
  int expected, gate[2];
  int arrived, released, finished;
} rendezvous;

static void wait_at_gate(worker_pool *self, int task, channel *to_parent) {
  const rendezvous *r = (const rendezvous *)self;
  (void)task;
  send_message(to_parent, (message){0, sizeof r->finished, (const char *)&r->finished});
  char token;
  if (!read_all(r->gate[0], &token, 1))
    _exit(EXIT_FAILURE);
}

static void open_gate_when_full(worker_pool *self, int task, message m) {
  rendezvous *r = (rendezvous *)self;
  const int running_at_start = task + 1 - *(const int *)m.bytes;
  ck_assert_int_le(running_at_start, r->expected);
  r->arrived++;
  const int still_held = r->arrived == TASKS ? 0 : r->expected - 1;
  for (; r->arrived - r->released > still_held; r->released++)
    ck_assert(write_all(r->gate[1], "", 1));
}

static void count_finished(worker_pool *self, int task, const failure *why) {
  (void)task;
  ck_assert_ptr_null(why);
  ((rendezvous *)self)->finished++;
}

/* Of three that are allowed. */
static const struct {
  const double *loads;
  int expected;
} limits[] = {
    {NULL, 3},
    {(const double[TASKS]){0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1}, 3},
    {(const double[TASKS]){0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4}, 2},
    {(const double[TASKS]){0.6, 0.6, 2, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6}, 1},
};

START_TEST(as_many_run_at_once_as_jobs_and_memory_allow) {
  rendezvous r = {{TASKS, 3, limits[_i].loads, wait_at_gate, open_gate_when_full, count_finished},
                  limits[_i].expected};
  ck_assert_int_eq(pipe(r.gate), 0);
  run_workers(&r.pool);
  ck_assert_int_eq(r.finished, TASKS);
  close(r.gate[0]);
  close(r.gate[1]);
}

/* ---- Other programs ---- */

/* A process that keeps a core busy for a while, once it has read a byte. */
static pid_t start_spinning(int gate) {
  const pid_t child = fork();
  if (child != 0) {
    ck_assert_int_gt(child, 0);
    return child;
  }
  const double end = read_all(gate, &(char){0}, 1) ? seconds_now() + 20 : 0;
  while (seconds_now() < end)
    continue;
  _exit(EXIT_SUCCESS);
}

/* The other work starts after the threads, so only a review can notice it. */
START_TEST(spinning_threads_give_way_to_other_work) {
  enum { MOST_CORES = 1024 };
  const int cores = core_count();
  pid_t others[MOST_CORES];
  setenv("OMP_WAIT_POLICY", "active", 1);
  int gate[2];
  ck_assert(cores <= MOST_CORES && pipe(gate) == 0);
  for (int k = 0; k < cores; k++)
    others[k] = start_spinning(gate[0]);
  begin_threads(2);
  for (int k = 0; k < cores; k++)
    ck_assert(write_all(gate[1], "", 1));
  int threads = 2;
  for (int review = 0; review < 100 && threads > 1; review++) {
    nanosleep(&(struct timespec){.tv_nsec = 110000000}, NULL);
    threads = review_threads();
  }
  end_threads();
  for (int k = 0; k < cores; k++)
    kill(others[k], SIGKILL);
  ck_assert_int_eq(threads, 1);
}

START_TEST(a_programs_status_is_seen_although_sigchld_was_ignored) {
  signal(SIGCHLD, SIG_IGN);
  arena pool = {0};
  const program_result run = run_program(&pool, ".", (char *const[]){"false", NULL});
  ck_assert(run.start_error == 0 && exited_with(run.end, 1));
  arena_release(&pool);
}

START_TEST(a_wait_that_fails_is_no_success) {
  const process_end end = wait_for_child(getpid());
  ck_assert(end.kind == PROCESS_UNKNOWN && end.number == ECHILD);
  ck_assert(!exited_with(end, EXIT_SUCCESS));
}

enum { PATIENCE_SECONDS = 20 };

/* The member has the parent's pipe, and writes to it only if it is left to live. */
static _Noreturn void begin_group_and_die(int pipe) {
  const process_group group = process_group_begin();
  const pid_t member = fork();
  if (member == 0) {
    close(group.pipe);
    sleep(PATIENCE_SECONDS);
    write_all(pipe, "", 1);
    _exit(EXIT_SUCCESS);
  }
  if (member > 0 && setpgid(member, group.id) == 0)
    raise(SIGKILL);
  _exit(EXIT_FAILURE);
}

/* Many times, since it matters whether the group's leader has had its turn by then. */
START_TEST(a_group_ends_with_a_process_that_is_killed_as_soon_as_it_has_begun_it) {
  for (int trial = 0; trial < 50; trial++) {
    int pipe;
    const pid_t owner = fork_with_pipes(1, &pipe);
    if (owner == 0)
      begin_group_and_die(pipe);
    ck_assert(owner > 0 && wait_for_child(owner).kind == PROCESS_SIGNALLED);
    ck_assert_msg(read_some(pipe, &(char){0}, 1) == 0, "a member outlived its group");
    close(pipe);
  }
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, every_task_reports_whatever_becomes_of_the_others, 0, 2);
  tcase_add_exit_test(tests, an_exit_from_a_lone_task_is_the_systems_failure, EXIT_SYSTEM);
  tcase_add_loop_test(tests, as_many_run_at_once_as_jobs_and_memory_allow, 0, LENGTH(limits));
  tcase_add_test(tests, a_programs_status_is_seen_although_sigchld_was_ignored);
  tcase_add_test(tests, spinning_threads_give_way_to_other_work);
  tcase_add_test(tests, a_wait_that_fails_is_no_success);
  tcase_add_test(tests, a_group_ends_with_a_process_that_is_killed_as_soon_as_it_has_begun_it);
}
