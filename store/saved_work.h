/* The unfinished work in a results folder, command by command. Commands are the same if they have
 * the same solves. Each writes only files whose names begin with the digest of those, but may read
 * all.
 *
 *     COMMAND.command              its command line, and its solves' ids and inputs
 *     COMMAND-SOLVE.checkpoint     see store/saved_solve.h
 *     COMMAND-SOLVE.solve
 *     COMMAND-SOLVE.N.npy          a history that one of those two names, or that is being written
 *     COMMAND-SOLVE.N.npy.frames.bin   the frames that go with it
 */
#ifndef STORE_SAVED_WORK_H
#define STORE_SAVED_WORK_H

#include "store/results_folder.h"
#include "store/saved_solve.h"

typedef struct {
  const char *file;
  saved_part part;
  digest origin;
  const char *id;       /* empty if its command's file is lost */
  const json_t *inputs; /* then NULL */
} saved_item;

typedef struct {
  const char *prefix; /* of its files' paths */
  const char *line;   /* empty if its file is lost, or if another version saved the items */
  json_t *description;
  int solve_count, item_count;
  saved_item *items;
  bool is_own; /* all its solves are among those of the present command */
} saved_command;

/* A zeroed one is closed. */
typedef struct {
  arena pool;
  const char *folder;
  const char *prefix;        /* of the present command; NULL if that saves nothing */
  const char *ends;          /* see store/end_states.h */
  const saved_solve *solves; /* the present command's */
  int solve_count, count;
  saved_command *commands; /* those that had saved anything when it was opened */
} saved_work;

/* Finds what is saved, and gives the present command's solves, if it has any, their files. */
void saved_work_open(saved_work *w, const results_folder *f, const char *line, saved_solve solves[],
                     int count);

/* Removes the files that nothing saved needs. */
void saved_work_close(saved_work *w);

/* Once the present command's results are in the folder: removes the work that is its own. */
void saved_work_clear(saved_work *w);

/* Lets the solve go on from this checkpoint, which saved_solve_load has accepted. */
bool saved_work_restart(saved_work *w, saved_solve *s, const saved_item *checkpoint, failure *why);

#define FOR_SAVED_COMMANDS(c, w)                                                                   \
  for (saved_command * (c) = (w)->commands; (c) && (c) < (w)->commands + (w)->count; (c)++)
#define FOR_SAVED_ITEMS(item, c)                                                                   \
  for (const saved_item *(item) = (c)->items; (item) && (item) < (c)->items + (c)->item_count;     \
       (item)++)

#endif
