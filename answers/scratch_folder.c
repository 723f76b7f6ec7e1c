#include "answers/scratch_folder.h"

#include "store/file_tree.h"
#include "verify/process/process.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

/* A command that is being killed may still write a file, so one attempt may not be enough. */
static void remove_folder(const char *path) {
  enum { ATTEMPTS = 20, PAUSE_IN_MILLISECONDS = 50 };
  remove_tree(path);
  for (int k = 1; k < ATTEMPTS && exists(path); k++) {
    poll(NULL, 0, PAUSE_IN_MILLISECONDS);
    remove_tree(path);
  }
}

static bool make_temporary_folder(char path[PATH_MAX]) {
  const char *const parents[] = {getenv("TMPDIR"), "/dev/shm", "/tmp", "."};
  for (int k = 0; k < COUNT(parents); k++)
    if (parents[k] && *parents[k] &&
        snprintf(path, PATH_MAX, "%s/weakflow-check-XXXXXX", parents[k]) < PATH_MAX &&
        mkdtemp(path))
      return true;
  return false;
}

/* Makes the folder, and removes it when the parent's end of the pipe closes. In a group of its own,
 * it outlives a Ctrl-C. */
static _Noreturn void keep_folder(int pipe) {
  char path[PATH_MAX] = "";
  setpgid(0, 0);
  signal(SIGPIPE, SIG_IGN);
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, 0);
#endif
  if (!make_temporary_folder(path))
    _exit(EXIT_FAILURE);
  if (write_all(pipe, path, sizeof path))
    wait_for_input(&(struct pollfd){.fd = pipe}, 1);
  remove_folder(path);
  _exit(EXIT_SUCCESS);
}

bool scratch_folder_open(arena *pool, scratch_folder *folder, failure *why) {
  folder->remover = fork_with_pipes(1, &folder->pipe);
  if (folder->remover < 0)
    return FAIL_SYSTEM(why, "cannot start a process: %s", strerror(errno));
  if (folder->remover == 0)
    keep_folder(folder->pipe);
  char *path = arena_allocate(pool, PATH_MAX, 1);
  folder->path = path;
  if (read_all(folder->pipe, path, PATH_MAX))
    return true;
  scratch_folder_close(folder);
  return FAIL_SYSTEM(why, "cannot make a temporary folder; set TMPDIR to one that can be written");
}

void scratch_folder_close(const scratch_folder *folder) {
  close(folder->pipe);
  wait_for_child(folder->remover);
}
