#include "reports/gnuplot.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *ending_of(picture_kind kind) { return kind == VECTOR_PICTURE ? "svg" : "png"; }

static const char *path_of(arena *pool, const drawing *d, const char *ending) {
  return arena_format(pool, "%s/plots/%s.%s", d->folders.target, d->name, ending);
}

bool drawing_begin(arena *pool, drawing *d, failure *why) {
  if (!new_file_open(pool, path_of(pool, d, "gp"), &d->script, why))
    return false;
  if (!new_file_open(pool, path_of(pool, d, "dat"), &d->data, why)) {
    new_file_discard(&d->script);
    return false;
  }
  fprintf(d->script.stream,
          "# To redraw, in this folder: gnuplot %s.gp\n"
          "if (!exists('picture')) picture = '%s.%s'\n"
          "data = '%s.dat'\n"
          "set encoding utf8\n"
          "set terminal %s size %d,%d background 'white' enhanced\n"
          "set output picture\n"
          "set border linecolor '#444444'\n",
          d->name, d->name, ending_of(d->kind), d->name,
          d->kind == VECTOR_PICTURE ? "svg font 'sans-serif,14'" : "pngcairo font 'sans,15'",
          d->width, d->height);
  return true;
}

void drawing_discard(drawing *d) {
  new_file_discard(&d->script);
  new_file_discard(&d->data);
}

enum { NOT_STARTED = 127 };

/* Returns gnuplot's exit status, or −1 if it has none. */
static int run_gnuplot(const char *folder, const char *script, const char *assignment) {
  const pid_t child = fork();
  if (child == 0) {
    const int nothing = open("/dev/null", O_RDONLY);
    setenv("LC_ALL", "C.UTF-8", 1); /* in a locale without UTF-8 it warns of every script */
    if (dup2(nothing, STDIN_FILENO) >= 0 && dup2(STDERR_FILENO, STDOUT_FILENO) >= 0 &&
        chdir(folder) == 0)
      execlp("gnuplot", "gnuplot", "--default-settings", "-e", assignment, script, (char *)NULL);
    _exit(NOT_STARTED);
  }
  int status = 0;
  if (child < 0 || waitpid(child, &status, 0) < 0 || !WIFEXITED(status))
    return -1;
  return WEXITSTATUS(status);
}

bool drawing_finish(arena *pool, drawing *d, failure *why) {
  if (!new_file_commit(&d->data, why)) {
    new_file_discard(&d->script);
    return false;
  }
  if (!new_file_commit(&d->script, why))
    return false;
  const char *folder = arena_format(pool, "%s/plots", d->folders.target);
  const char *draft = arena_format(pool, "%ld.tmp", (long)getpid());
  const int status = run_gnuplot(folder, arena_format(pool, "%s.gp", d->name),
                                 arena_format(pool, "picture = '%s.%s'", d->name, draft));
  if (status == 0 && rename(path_of(pool, d, draft), path_of(pool, d, ending_of(d->kind))) == 0) {
    d->ending = ending_of(d->kind);
    return true;
  }
  const char *cause = status == 0 ? strerror(errno) : "gnuplot failed";
  remove(path_of(pool, d, draft));
  return FAIL_SYSTEM(why, "cannot draw %s: %s", d->name,
                     status == NOT_STARTED ? "gnuplot is not installed (Debian: gnuplot-nox)"
                                           : cause);
}
