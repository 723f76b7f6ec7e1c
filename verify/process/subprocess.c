#include "verify/process/subprocess.h"

#include "verify/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The pipes from the child. The last carries the errno of a start that fails. */
enum { OUTPUT, ERRORS, START_ERROR, PIPES };

enum { CHUNK = 1 << 16, MOST_OUTPUT = 64 << 20, LONGEST_ERROR_TAIL = 400 };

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

static void keep_tail(buffer *b, size_t size) {
  if (b->size <= size)
    return;
  memmove(b->bytes, b->bytes + b->size - size, size);
  b->size = size;
}

/* Reads all pipes at once, since a child that fills one would wait for ever, and closes them. */
static void read_to_end(arena *pool, const int pipes[], buffer buffers[]) {
  struct pollfd watched[PIPES];
  for (int k = 0; k < PIPES; k++)
    watched[k] = (struct pollfd){.fd = pipes[k], .events = POLLIN};
  for (int left = PIPES; left > 0;) {
    wait_for_input(watched, PIPES);
    for (int k = 0; k < PIPES; k++)
      if (watched[k].revents &&
          (!read_more(pool, pipes[k], &buffers[k]) || buffers[k].size > MOST_OUTPUT)) {
        close(pipes[k]);
        watched[k].fd = -1;
        left--;
      }
    keep_tail(&buffers[ERRORS], LONGEST_ERROR_TAIL);
  }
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

program_result run_program(arena *pool, const char *folder, char *const arguments[]) {
  int pipes[PIPES];
  const pid_t child = fork_with_pipes(PIPES, pipes);
  if (child < 0)
    return (program_result){.start_error = errno, .output = "", .error_tail = ""};
  if (child == 0)
    execute(folder, arguments, pipes);
  buffer buffers[PIPES] = {0};
  read_to_end(pool, pipes, buffers);
  program_result result = {.end = wait_for_child(child),
                           .output = buffers[OUTPUT].bytes,
                           .size = buffers[OUTPUT].size,
                           .error_tail = on_one_line(pool, buffers[ERRORS])};
  if (buffers[START_ERROR].size == sizeof result.start_error)
    memcpy(&result.start_error, buffers[START_ERROR].bytes, sizeof result.start_error);
  return result;
}
