#include "verify/base/subprocess.h"

#include "verify/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

/* From the child. The last carries the errno of a start that fails. */
enum { OUTPUT, WORDS, START_ERROR, PIPES };

enum { CHUNK = 1 << 16, MOST_OUTPUT = 64 << 20, MOST_WORDS = 400 };

typedef struct {
  char *bytes;
  size_t size, capacity;
} buffer;

/* False at the end of the pipe. */
static bool read_more(arena *pool, int from, buffer *b) {
  if (b->size + CHUNK >= b->capacity) {
    b->capacity = 2 * (b->size + CHUNK);
    b->bytes = memcpy(arena_allocate(pool, b->capacity, 1), b->size ? b->bytes : "", b->size);
  }
  const ssize_t count = read(from, b->bytes + b->size, CHUNK);
  b->size += count > 0 ? count : 0;
  return count > 0 || (count < 0 && errno == EINTR);
}

static void keep_end(buffer *b, size_t size) {
  if (b->size <= size)
    return;
  memmove(b->bytes, b->bytes + b->size - size, size);
  b->size = size;
}

/* All pipes at once, since a child that fills one would wait for ever. */
static void drain(arena *pool, struct pollfd pipes[], buffer buffers[]) {
  for (int left = PIPES; left > 0;) {
    if (poll(pipes, PIPES, -1) < 0 && errno == ENOMEM)
      out_of_memory();
    for (int k = 0; k < PIPES; k++) {
      if (pipes[k].revents &&
          (!read_more(pool, pipes[k].fd, &buffers[k]) || buffers[k].size > MOST_OUTPUT)) {
        close(pipes[k].fd);
        pipes[k].fd = -1;
        left--;
      }
      pipes[k].revents = 0;
    }
    keep_end(&buffers[WORDS], MOST_WORDS);
  }
}

static const char *on_one_line(arena *pool, buffer words) {
  char *line = arena_allocate(pool, words.size + 1, 1);
  size_t length = 0;
  for (size_t i = 0; i < words.size; i++)
    if ((unsigned char)words.bytes[i] > ' ')
      line[length++] = words.bytes[i];
    else if (length > 0 && line[length - 1] != ' ')
      line[length++] = ' ';
  line[length > 0 && line[length - 1] == ' ' ? length - 1 : length] = '\0';
  return make_printable(line);
}

static _Noreturn void become(char *const arguments[], const char *folder, int ends[][2],
                             pid_t parent) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
  signal(SIGPIPE, SIG_DFL);       /* or it would go on after its output is refused */
  setenv("LC_ALL", "C.UTF-8", 1); /* without UTF-8, gnuplot warns of every script */
  if (getppid() == parent && dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 &&
      dup2(ends[OUTPUT][1], STDOUT_FILENO) >= 0 && dup2(ends[WORDS][1], STDERR_FILENO) >= 0 &&
      chdir(folder) == 0)
    execvp(arguments[0], arguments);
  const int error = errno;
  _exit(write(ends[START_ERROR][1], &error, sizeof error) > 0 ? EXIT_SUCCESS : EXIT_FAILURE);
}

/* Returns the child, or −1 with errno set and no pipe left open. */
static pid_t start(char *const arguments[], const char *folder, struct pollfd pipes[]) {
  int ends[PIPES][2], count = 0;
  for (; count < PIPES && pipe(ends[count]) == 0; count++)
    for (int side = 0; side < 2; side++)
      fcntl(ends[count][side], F_SETFD, FD_CLOEXEC);
  const pid_t parent = getpid(), child = count == PIPES ? fork() : -1;
  const int error = errno;
  if (child == 0)
    become(arguments, folder, ends, parent);
  for (int k = 0; k < count; k++) {
    pipes[k] = (struct pollfd){.fd = ends[k][0], .events = POLLIN};
    close(ends[k][1]);
    if (child < 0)
      close(ends[k][0]);
  }
  errno = error;
  return child;
}

captured capture(arena *pool, const char *folder, char *const arguments[]) {
  captured c = {.output = "", .last_words = ""};
  struct pollfd pipes[PIPES];
  const pid_t child = start(arguments, folder, pipes);
  if (child < 0) {
    c.start_error = errno;
    return c;
  }
  buffer buffers[PIPES] = {0};
  drain(pool, pipes, buffers);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  if (buffers[START_ERROR].size == sizeof c.start_error)
    memcpy(&c.start_error, buffers[START_ERROR].bytes, sizeof c.start_error);
  c.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  c.status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
  c.output = buffers[OUTPUT].bytes;
  c.size = buffers[OUTPUT].size;
  c.last_words = on_one_line(pool, buffers[WORDS]);
  return c;
}
