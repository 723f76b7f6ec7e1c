/* Child processes: how one is started, read from and waited for. verify/process/workers.h runs
 * functions in them, and verify/process/subprocess.h other programs. */
#ifndef VERIFY_PROCESS_PROCESS_H
#define VERIFY_PROCESS_PROCESS_H

#include "verify/base/arena.h"

#include <poll.h>
#include <stdbool.h>
#include <sys/types.h>

enum { MAX_CHILD_PIPES = 3 };

/* Returns as fork does: 0 in the child, the child's id in the parent, or −1 with errno set and no
 * pipe left open. In `pipes` the child gets the writing ends and the parent the reading ends; exec
 * closes them. On Linux the child is killed when its parent dies. Elsewhere it lives until it next
 * writes. */
pid_t fork_with_pipes(int count, int pipes[]);

/* Waits until a pipe has bytes or has ended, and sets `revents` of each. */
void wait_for_input(struct pollfd pipes[], int count);

/* A signal interrupts none of these three. The first returns 0 at the end of the pipe, and the
 * others false if it ends too soon. */
size_t read_some(int pipe, void *bytes, size_t size);
bool read_all(int pipe, void *bytes, size_t size);
bool write_all(int pipe, const void *bytes, size_t size);

typedef struct {
  enum { PROCESS_EXITED, PROCESS_SIGNALLED, PROCESS_UNKNOWN } kind;
  int number; /* the exit status, the signal, or the errno of waitpid */
} process_end;

process_end wait_for_child(pid_t child);

/* Does not wait, and leaves the child for wait_for_child. */
bool has_ended(pid_t child);

bool exited_with(process_end end, int status);

/* Such as "ended with status 7", to follow the process's name. */
const char *describe_end(arena *pool, process_end end);

/* A group for children to join with setpgid. All in it are killed when it is ended, or when this
 * process dies. */
typedef struct {
  pid_t id; /* −1, with errno set, if it could not be begun */
  int pipe;
} process_group;

process_group process_group_begin(void);
void process_group_end(process_group group);

#endif
