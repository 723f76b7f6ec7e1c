#include "verify/process/subprocess.h"

#include "verify/base/machine.h"
#include "verify/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The pipes from the child. The last carries the errno of a start that fails. */
enum { OUTPUT, ERRORS, START_ERROR, PIPES };

enum {
  CHUNK = 1 << 16,
  MOST_OUTPUT = 64 << 20,
  LONGEST_ERROR_HEAD = 1 << 20,
  LONGEST_ERROR_TAIL = 400
};

typedef struct {
  char *bytes;
  size_t size, capacity;
} buffer;

/* False at the end of the pipe. */
static bool read_more(arena *pool, int pipe, buffer *b) {
  if (b->size + CHUNK >= b->capacity) {
    b->capacity = 2 * (b->size + CHUNK);
    b->bytes = memcpy(arena_allocate(pool, b->capacity, 1), b->size ? b->bytes : "", b->size);
  }
  const size_t count = read_some(pipe, b->bytes + b->size, CHUNK);
  b->size += count;
  return count > 0;
}

static buffer tail_of(buffer b) {
  const size_t size = b.size < LONGEST_ERROR_TAIL ? b.size : LONGEST_ERROR_TAIL;
  return (buffer){size ? b.bytes + b.size - size : NULL, size};
}

static void drop_middle(buffer *b) {
  if (b->size <= LONGEST_ERROR_HEAD + LONGEST_ERROR_TAIL)
    return;
  memmove(b->bytes + LONGEST_ERROR_HEAD, tail_of(*b).bytes, LONGEST_ERROR_TAIL);
  b->size = LONGEST_ERROR_HEAD + LONGEST_ERROR_TAIL;
}

/* Reads all pipes at once, since a child that fills one would wait for ever. False if none had news
 * in that time. */
static bool read_pipes(arena *pool, struct pollfd pipes[], buffer buffers[], int milliseconds) {
  if (poll(pipes, PIPES, milliseconds) <= 0)
    return false;
  for (int k = 0; k < PIPES; k++)
    if (pipes[k].revents &&
        (!read_more(pool, pipes[k].fd, &buffers[k]) || buffers[k].size > MOST_OUTPUT)) {
      close(pipes[k].fd);
      pipes[k].fd = -1;
    }
  drop_middle(&buffers[ERRORS]);
  return true;
}

/* False if the limit came first. The end of the pipes tells nothing: the child may close them
 * early, and its own children may keep them open. */
static bool read_until_end(arena *pool, pid_t child, struct pollfd pipes[], buffer buffers[],
                           time_limit *limit) {
  const double longest_turn = 0.5; /* one that takes longer was suspended */
  double waited = 0, before = seconds_now();
  while (!has_ended(child)) {
    if (waited >= limit->seconds)
      return false;
    if (limit->on_wait)
      limit->on_wait(limit, waited);
    read_pipes(pool, pipes, buffers, pipes[OUTPUT].fd < 0 ? 1 : 100);
    const double now = seconds_now();
    waited += fmin(now - before, longest_turn);
    before = now;
  }
  return true;
}

static const char *on_one_line(arena *pool, buffer text) {
  char *line = arena_allocate(pool, text.size + 1, 1);
  size_t length = 0;
  for (size_t i = 0; i < text.size; i++)
    if ((unsigned char)text.bytes[i] > ' ')
      line[length++] = text.bytes[i];
    else if (length > 0 && line[length - 1] != ' ')
      line[length++] = ' ';
  line[length > 0 && line[length - 1] == ' ' ? length - 1 : length] = '\0';
  return make_printable(line);
}

static _Noreturn void execute(const char *folder, char *const arguments[], const int pipes[]) {
  signal(SIGPIPE, SIG_DFL);       /* or it would go on after its output is refused */
  setenv("LC_ALL", "C.UTF-8", 1); /* without UTF-8, gnuplot warns of every script */
  if (dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 &&
      dup2(pipes[OUTPUT], STDOUT_FILENO) >= 0 && dup2(pipes[ERRORS], STDERR_FILENO) >= 0 &&
      chdir(folder) == 0)
    execvp(arguments[0], arguments);
  const int error = errno;
  write_all(pipes[START_ERROR], &error, sizeof error);
  _exit(EXIT_FAILURE);
}

static program_result collect(arena *pool, pid_t child, process_group group, const int pipes[],
                              time_limit *limit) {
  struct pollfd watched[PIPES];
  buffer buffers[PIPES] = {0};
  for (int k = 0; k < PIPES; k++)
    watched[k] = (struct pollfd){.fd = pipes[k], .events = POLLIN};
  const bool is_overdue = !read_until_end(pool, child, watched, buffers, limit);
  kill(child, SIGKILL); /* it may have left the group */
  process_group_end(group);
  for (bool has_more = !is_overdue; has_more;)
    has_more = read_pipes(pool, watched, buffers, 0);
  for (int k = 0; k < PIPES; k++)
    if (watched[k].fd >= 0)
      close(watched[k].fd);
  program_result result = {
      .end = wait_for_child(child),
      .is_overdue = is_overdue,
      .output = buffers[OUTPUT].bytes,
      .size = buffers[OUTPUT].size,
      .error_head =
          buffers[ERRORS].size ? arena_copy(pool, buffers[ERRORS].bytes, buffers[ERRORS].size) : "",
      .error_tail = on_one_line(pool, tail_of(buffers[ERRORS]))};
  if (buffers[START_ERROR].size == sizeof result.start_error)
    memcpy(&result.start_error, buffers[START_ERROR].bytes, sizeof result.start_error);
  return result;
}

program_result run_program_within(arena *pool, const char *folder, char *const arguments[],
                                  time_limit *limit) {
  int pipes[PIPES];
  const process_group group = process_group_begin();
  const pid_t child = group.id < 0 ? -1 : fork_with_pipes(PIPES, pipes);
  if (child < 0) {
    const int error = errno;
    process_group_end(group);
    return (program_result){.start_error = error, .output = "", .error_head = "", .error_tail = ""};
  }
  if (child == 0) {
    setpgid(0, group.id);
    execute(folder, arguments, pipes);
  }
  return collect(pool, child, group, pipes, limit);
}

program_result run_program(arena *pool, const char *folder, char *const arguments[]) {
  return run_program_within(pool, folder, arguments, &(time_limit){INFINITY});
}
