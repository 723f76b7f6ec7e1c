#include "verify/process/process.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

/* ---- Starting ---- */

enum { READING_END, WRITING_END };

static bool open_pipe(int ends[2]) {
  if (pipe(ends) != 0)
    return false;
  fcntl(ends[READING_END], F_SETFD, FD_CLOEXEC);
  fcntl(ends[WRITING_END], F_SETFD, FD_CLOEXEC);
  return true;
}

static void die_with(pid_t parent) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  if (getppid() != parent) /* it has died already */
    _exit(EXIT_FAILURE);
}

pid_t fork_with_pipes(int count, int pipes[]) {
  assert(count <= MAX_CHILD_PIPES);
  /* If SIGCHLD is ignored, which a program inherits, the system discards how its children end. */
  signal(SIGCHLD, SIG_DFL);
  fflush(NULL); /* or a child that calls exit would write the buffers again */
  int ends[MAX_CHILD_PIPES][2], opened = 0;
  while (opened < count && open_pipe(ends[opened]))
    opened++;
  const pid_t parent = getpid(), child = opened == count ? fork() : -1;
  const int error = errno;
  if (child == 0)
    die_with(parent);
  for (int k = 0; k < opened; k++) {
    pipes[k] = ends[k][child == 0 ? WRITING_END : READING_END];
    close(ends[k][child == 0 ? READING_END : WRITING_END]);
    if (child < 0)
      close(pipes[k]);
  }
  errno = error;
  return child;
}

/* ---- Pipes ---- */

/* With open pipes of our own, poll fails only by a signal or for want of memory. */
void wait_for_input(struct pollfd pipes[], int count) {
  while (poll(pipes, count, -1) < 0)
    if (errno != EINTR)
      out_of_memory(0);
}

size_t read_some(int pipe, void *bytes, size_t size) {
  ssize_t count;
  do
    count = read(pipe, bytes, size);
  while (count < 0 && errno == EINTR);
  return count > 0 ? count : 0;
}

bool read_all(int pipe, void *bytes, size_t size) {
  for (size_t done = 0; done < size;) {
    const size_t count = read_some(pipe, (char *)bytes + done, size - done);
    if (count == 0)
      return false;
    done += count;
  }
  return true;
}

bool write_all(int pipe, const void *bytes, size_t size) {
  for (size_t done = 0; done < size;) {
    const ssize_t count = write(pipe, (const char *)bytes + done, size - done);
    if (count >= 0)
      done += count;
    else if (errno != EINTR)
      return false;
  }
  return true;
}

/* ---- Ending ---- */

/* LLVM's OpenMP makes this file in every forked process, and removes it only at a normal exit. */
static void remove_openmp_file(pid_t child) {
  char path[80];
  snprintf(path, sizeof path, "/dev/shm/__KMP_REGISTERED_LIB_%d_%d", (int)child, (int)getuid());
  unlink(path);
}

process_end wait_for_child(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0)
    if (errno != EINTR)
      return (process_end){PROCESS_UNKNOWN, errno};
  remove_openmp_file(child);
  if (WIFSIGNALED(status))
    return (process_end){PROCESS_SIGNALLED, WTERMSIG(status)};
  return (process_end){PROCESS_EXITED, WEXITSTATUS(status)};
}

bool has_ended(pid_t child) {
  siginfo_t info = {0};
  return waitid(P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

bool exited_with(process_end end, int status) {
  return end.kind == PROCESS_EXITED && end.number == status;
}

const char *describe_end(arena *pool, process_end end) {
  if (end.kind == PROCESS_EXITED)
    return arena_format(pool, "ended with status %d", end.number);
  if (end.kind == PROCESS_SIGNALLED)
    return arena_format(pool, "was ended by signal %d (%s)", end.number, strsignal(end.number));
  return arena_format(pool, "could not be waited for: %s", strerror(end.number));
}

/* ---- Groups ---- */

/* Ctrl-C does not reach another group, so its leader waits for the parent's end of a pipe to close.
 */
static _Noreturn void lead_group(int pipe) {
  if (setpgid(0, 0) != 0)
    _exit(EXIT_FAILURE);
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, 0);
#endif
  if (write_all(pipe, "", 1))
    wait_for_input(&(struct pollfd){.fd = pipe}, 1);
  kill(-getpid(), SIGKILL);
  _exit(EXIT_FAILURE);
}

process_group process_group_begin(void) {
  process_group group = {0};
  group.id = fork_with_pipes(1, &group.pipe);
  if (group.id == 0)
    lead_group(group.pipe);
  /* Until the leader has written, it would die with this process and leave the members alive. */
  if (group.id > 0 && !read_all(group.pipe, &(char){0}, 1)) {
    process_group_end(group);
    group.id = -1;
    errno = ECHILD;
  }
  return group;
}

void process_group_end(process_group group) {
  if (group.id < 0)
    return;
  kill(-group.id, SIGKILL);
  close(group.pipe);
  wait_for_child(group.id);
}
