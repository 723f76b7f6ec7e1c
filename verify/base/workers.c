#include "verify/base/workers.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif
#ifdef _OPENMP
#include <omp.h>
#endif

struct channel {
  worker_pool *worker_pool;
  int task, pipe; /* −1 for a task in the crew's own process */
};

typedef struct {
  pid_t process;
  int task;
} worker;

/* pipes[k] comes from workers[k]. */
typedef struct {
  worker_pool *worker_pool;
  int count;
  worker *workers;
  struct pollfd *pipes;
} running_workers;

#ifdef _OPENMP
int claim_threads(void) {
  const int offered = omp_get_max_threads();
  omp_set_num_threads(1);
  return offered;
}

static void work_on(worker_pool *c, int task, int pipe) {
  omp_set_num_threads(c->threads > 1 ? c->threads : 1);
  c->work(c, task, &(channel){c, task, pipe});
  omp_set_num_threads(1);
  if (c->threads > 1)
    omp_pause_resource_all(omp_pause_soft);
}

#else
int claim_threads(void) { return 1; }
static void work_on(worker_pool *c, int task, int pipe) {
  c->work(c, task, &(channel){c, task, pipe});
}
#endif

/* A task ends when nobody listens. */
static void write_all(int pipe, const char *bytes, size_t size) {
  for (ssize_t done = 0; size > 0; bytes += done, size -= done) {
    done = write(pipe, bytes, size);
    if (done < 0)
      _exit(EXIT_FAILURE);
  }
}

static bool read_all(int pipe, char *bytes, size_t size) {
  for (ssize_t done = 0; size > 0; bytes += done, size -= done) {
    done = read(pipe, bytes, size);
    if (done <= 0)
      return false;
  }
  return true;
}

void post(channel *box, message m) {
  if (box->pipe < 0) {
    box->worker_pool->receive(box->worker_pool, box->task, m);
    return;
  }
  const size_t header[] = {m.kind, m.size};
  write_all(box->pipe, (const char *)header, sizeof header);
  write_all(box->pipe, m.bytes, m.size);
}

/* False at the end of the pipe. */
static bool relay(const running_workers *s, int k) {
  size_t header[2];
  if (!read_all(s->pipes[k].fd, (char *)header, sizeof header))
    return false;
  char *bytes = allocate(header[1]);
  const bool is_whole = read_all(s->pipes[k].fd, bytes, header[1]);
  if (is_whole)
    s->worker_pool->receive(s->worker_pool, s->workers[k].task,
                            (message){(int)header[0], header[1], bytes});
  free(bytes);
  return is_whole;
}

/* Elsewhere a worker outlives its parent until its next message. */
static void end_with(pid_t parent) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  if (getppid() != parent)
    _exit(EXIT_FAILURE);
}

/* False, with errno set, if the system gives no pipe or no process. */
static bool start(running_workers *s, int task) {
  int ends[2];
  if (pipe(ends) != 0)
    return false;
  fflush(NULL);
  const pid_t parent = getpid(), process = fork();
  const int error = errno;
  if (process == 0) {
    end_with(parent);
    close(ends[0]);
    for (int k = 0; k < s->count; k++)
      close(s->pipes[k].fd);
    work_on(s->worker_pool, task, ends[1]);
    _exit(EXIT_SUCCESS);
  }
  close(ends[1]);
  if (process < 0) {
    close(ends[0]);
    errno = error;
    return false;
  }
  s->pipes[s->count] = (struct pollfd){.fd = ends[0], .events = POLLIN};
  s->workers[s->count++] = (worker){process, task};
  return true;
}

static void retire(running_workers *s, int k) {
  const worker w = s->workers[k];
  close(s->pipes[k].fd);
  s->workers[k] = s->workers[--s->count];
  s->pipes[k] = s->pipes[s->count];
  int status = 0;
  waitpid(w.process, &status, 0);
  failure why = {0};
  if (WIFSIGNALED(status))
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "its process was ended by signal %d (%s)%s",
                     WTERMSIG(status), strsignal(WTERMSIG(status)),
                     WTERMSIG(status) == SIGKILL ? "; if memory ran out, try fewer --jobs" : "");
  else if (WEXITSTATUS(status) == EXIT_SYSTEM)
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "out of memory");
  else if (WEXITSTATUS(status) != EXIT_SUCCESS)
    describe_failure(&why, EXIT_SYSTEM, (place){0}, "its process ended with status %d",
                     WEXITSTATUS(status));
  s->worker_pool->finish(s->worker_pool, w.task, why.status ? &why : NULL);
}

static bool has_room(const running_workers *s, int task) {
  const double *loads = s->worker_pool->loads;
  double load = loads ? loads[task] : 0;
  for (int k = 0; loads && k < s->count; k++)
    load += loads[s->workers[k].task];
  return s->count == 0 || (s->count < s->worker_pool->most_at_once && load <= 1);
}

/* OpenMP exits with status 1 when it cannot start a thread, which would pass for a failed check. */
static bool is_working_alone;

static void blame_the_system(void) {
  if (is_working_alone)
    _exit(EXIT_SYSTEM);
}

static void work_alone(worker_pool *c) {
  atexit(blame_the_system);
  is_working_alone = true;
  work_on(c, 0, -1);
  is_working_alone = false;
  c->finish(c, 0, NULL);
}

void run_workers(worker_pool *c) {
  if (c->task_count == 1) {
    work_alone(c);
    return;
  }
  arena pool = {0};
  running_workers s = {.worker_pool = c,
                       .workers = arena_allocate(&pool, c->task_count, sizeof *s.workers),
                       .pipes = arena_allocate(&pool, c->task_count, sizeof *s.pipes)};
  for (int next = 0; next < c->task_count || s.count > 0;) {
    while (next < c->task_count && has_room(&s, next) && start(&s, next))
      next++;
    if (s.count == 0) { /* with others running, a start that failed is tried again later */
      failure why;
      describe_failure(&why, EXIT_SYSTEM, (place){0}, "cannot start a process: %s",
                       strerror(errno));
      c->finish(c, next++, &why);
    } else if (poll(s.pipes, s.count, -1) > 0) {
      for (int k = s.count - 1; k >= 0; k--)
        if (s.pipes[k].revents && !relay(&s, k))
          retire(&s, k);
    }
  }
  arena_release(&pool);
}
