/* A temporary folder that is removed however the program ends. */
#ifndef ANSWERS_SCRATCH_FOLDER_H
#define ANSWERS_SCRATCH_FOLDER_H

#include "verify/base/failure.h"

#include <sys/types.h>

typedef struct {
  const char *path;
  pid_t remover;
  int pipe;
} scratch_folder;

/* In the first of $TMPDIR, /dev/shm, /tmp and the working directory that can be written. The second
 * is in memory, which saves a fifth of the time. */
bool scratch_folder_open(arena *pool, scratch_folder *folder, failure *why);
void scratch_folder_close(const scratch_folder *folder);

#endif
