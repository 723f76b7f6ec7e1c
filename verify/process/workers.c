#include "verify/process/workers.h"

#include "verify/process/process.h"
#include "verify/process/threads.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* ---- In a task ---- */

struct channel {
  worker_pool *pool; /* of a lone task, whose messages need no pipe; otherwise NULL */
  int pipe;
};

/* On a pipe, a message is this and then its bytes. */
typedef struct {
  size_t kind, size;
} message_header;

void send_message(channel *to_parent, message m) {
  if (to_parent->pool) {
    to_parent->pool->receive(to_parent->pool, 0, m);
    return;
  }
  const message_header header = {m.kind, m.size};
  if (!write_all(to_parent->pipe, &header, sizeof header) ||
      !write_all(to_parent->pipe, m.bytes, m.size))
    _exit(EXIT_FAILURE); /* the parent is gone */
}

enum { OUT_OF_MEMORY = -1 }; /* the kind of a worker's last message */
static channel own_channel;

static void send_out_of_memory(const char *text) {
  send_message(&own_channel, (message){OUT_OF_MEMORY, strlen(text) + 1, text});
  _exit(EXIT_SYSTEM);
}

static _Noreturn void become_worker(worker_pool *pool, int task, int pipe) {
  own_channel.pipe = pipe;
  divert_out_of_memory(send_out_of_memory);
  begin_threads(pool->threads);
  pool->work(pool, task, &own_channel);
  _exit(EXIT_SUCCESS);
}

/* ---- A lone task ---- */

/* A worker's fork costs a millisecond, which is 4% of the shortest solve in docs/performance.md. */
static void run_lone_task(worker_pool *pool) {
  begin_threads(pool->threads);
  pool->work(pool, 0, &(channel){.pool = pool});
  end_threads();
  pool->finish(pool, 0, NULL);
}

/* ---- The workers' parent ---- */

typedef struct {
  pid_t process;
  int task;
  failure why; /* if it has said that it is out of memory */
} worker;

/* pipes[k] comes from workers[k]. */
typedef struct {
  worker_pool *pool;
  int count;
  worker *workers;
  struct pollfd *pipes;
} running_workers;

static bool has_room(const running_workers *running, int task) {
  if (running->count == 0)
    return true;
  if (running->count >= running->pool->most_at_once)
    return false;
  const double *loads = running->pool->loads;
  if (!loads)
    return true;
  double load = loads[task];
  for (int k = 0; k < running->count; k++)
    load += loads[running->workers[k].task];
  return load <= 1;
}

/* False, with errno set, if the system gives no pipe or no process. */
static bool start_worker(running_workers *running, int task) {
  int pipe;
  const pid_t process = fork_with_pipes(1, &pipe);
  if (process < 0)
    return false;
  if (process == 0) {
    for (int k = 0; k < running->count; k++)
      close(running->pipes[k].fd);
    become_worker(running->pool, task, pipe);
  }
  running->pipes[running->count] = (struct pollfd){.fd = pipe, .events = POLLIN};
  running->workers[running->count++] = (worker){process, task};
  return true;
}

/* False at the end of the pipe. */
static bool receive_message(worker_pool *pool, worker *from, int pipe) {
  message_header header;
  if (!read_all(pipe, &header, sizeof header))
    return false;
  char *bytes = allocate(header.size);
  const bool is_whole = read_all(pipe, bytes, header.size);
  if (is_whole && (int)header.kind == OUT_OF_MEMORY)
    describe_failure(&from->why, EXIT_SYSTEM, (place){0}, "%s", bytes);
  else if (is_whole)
    pool->receive(pool, from->task, (message){(int)header.kind, header.size, bytes});
  free(bytes);
  return is_whole;
}

static void explain_bad_end(process_end end, failure *why) {
  const bool was_killed = end.kind == PROCESS_SIGNALLED && end.number == SIGKILL;
  arena scratch = {0};
  describe_failure(why, EXIT_SYSTEM, (place){0}, "its process %s%s", describe_end(&scratch, end),
                   was_killed ? "; if memory ran out, try fewer --jobs" : "");
  arena_release(&scratch);
}

/* The last worker takes its place in the list. */
static void reap_worker(running_workers *running, int k) {
  const worker ended = running->workers[k];
  close(running->pipes[k].fd);
  running->count--;
  running->workers[k] = running->workers[running->count];
  running->pipes[k] = running->pipes[running->count];
  const process_end end = wait_for_child(ended.process);
  failure why = ended.why;
  if (!why.status && !exited_with(end, EXIT_SUCCESS))
    explain_bad_end(end, &why);
  running->pool->finish(running->pool, ended.task, why.status ? &why : NULL);
}

static void serve_workers(running_workers *running) {
  wait_for_input(running->pipes, running->count);
  for (int k = running->count - 1; k >= 0; k--)
    if (running->pipes[k].revents &&
        !receive_message(running->pool, &running->workers[k], running->pipes[k].fd))
      reap_worker(running, k);
}

static void run_in_workers(worker_pool *pool) {
  arena scratch = {0};
  running_workers running = {
      .pool = pool,
      .workers = arena_allocate(&scratch, pool->task_count, sizeof *running.workers),
      .pipes = arena_allocate(&scratch, pool->task_count, sizeof *running.pipes)};
  int next = 0;
  while (next < pool->task_count || running.count > 0) {
    if (next < pool->task_count && has_room(&running, next) && start_worker(&running, next)) {
      next++;
    } else if (running.count > 0) { /* a start that failed is tried again afterwards */
      serve_workers(&running);
    } else {
      failure why;
      describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot start a process: %s",
                       strerror(errno));
      pool->finish(pool, next++, &why);
    }
  }
  arena_release(&scratch);
}

void run_workers(worker_pool *pool) {
  if (pool->task_count == 1)
    run_lone_task(pool);
  else
    run_in_workers(pool);
}
