/* A results folder that one process holds, and whose contents are replaced all together.
 *
 *     DIR/.weakflow/lock       held while weakflow works on DIR
 *                   files      the tables, plots and exports that it has written there
 *                   pending    says that DIR's results are to be replaced by a shard's
 *                   solves/    see store/saved_solve.h
 *                   draft/     new results and their report, as they are written
 *                   ready/     the whole draft, while its files move into DIR
 *
 * Until the draft is ready DIR keeps its earlier results. From then on, whoever holds DIR next
 * finishes the move if it was cut short. */
#ifndef STORE_RESULTS_FOLDER_H
#define STORE_RESULTS_FOLDER_H

#include "verify/base/files.h"

/* A zeroed one is not held. */
typedef struct {
  arena pool;
  const char *path, *solves, *draft;
  int lock; /* a descriptor */
} results_folder;

typedef enum { WITH_PAGE, WITHOUT_PAGE } folder_use;

/* Creates the folder if need be. Refuses one that another process holds, or where a file of another
 * origin has the name of the results or of the page, or whose results have a newer format. Release
 * it whatever the outcome. */
bool folder_claim(const char *path, folder_use use, results_folder *f, failure *why);
void folder_release(results_folder *f);

/* Moves the draft into the folder. A page that is not replaced is removed, since it would describe
 * other results. A file of another origin that is in the way is renamed, with a note on standard
 * error. */
bool folder_publish(results_folder *f, failure *why);

/* Before reading a folder: finishes a move that was cut short, if there is one. */
bool folder_settle(const char *path, failure *why);

/* Until new results are published. weakflow-slurm does the same when it submits a shard. */
bool folder_mark_pending(results_folder *f, failure *why);
bool folder_is_pending(const char *path);

/* Of weakflow's own. */
bool folder_has_results(const char *path);
bool folder_has_page(const char *path);

/* Whether a command has begun there, and has not ended well. */
bool folder_has_work(const char *path);

#endif
