/* A results folder that one process holds, and whose contents are replaced all together.
 *
 *     DIR/.weakflow/lock       held while weakflow works on DIR
 *                   files      see store/own_files.h
 *                   pending    says that DIR's results are to be replaced by a shard's
 *                   kept       see store/last_good.h
 *                   solves/    see store/saved_work.h
 *                   ends/      see store/end_states.h
 *                   draft/     new results and their report, as they are written
 *                   ready/     the whole draft, while its files move into DIR
 *
 * Until the draft is ready DIR keeps its earlier results. From then on, whoever holds DIR next
 * finishes the move if it was cut short. */
#ifndef STORE_RESULTS_FOLDER_H
#define STORE_RESULTS_FOLDER_H

#include "verify/base/files.h"
#include "verify/base/text.h"

/* A zeroed one is not held. */
typedef struct {
  arena pool;
  const char *path, *solves, *ends, *draft;
  int lock;      /* a descriptor */
  name_list own; /* the files of its results, in its subfolders */
} results_folder;

/* The subfolder, with its slash, for the meshes that were generated for the results. */
extern const char meshes_folder[];

typedef enum { WITH_PAGE, WITHOUT_PAGE } folder_use;

/* Creates the folder if need be. Refuses one that another process holds, or where a file of another
 * origin has the name of the results or of the page, or whose results have a newer format. Release
 * it whatever the outcome. */
bool folder_claim(const char *path, folder_use use, results_folder *f, failure *why);
void folder_release(results_folder *f);

/* Whether the folder has results with files that it does not list, as one of the first release, or
 * a copy without hidden files. Before publishing, give it the names that those files would have. */
bool folder_has_unlisted_files(const results_folder *f);
void folder_adopt(results_folder *f, const name_list *names);

/* The paths, within any folder, of the generated meshes of its results. */
name_list folder_meshes(arena *pool, const char *path);

/* Whether the path leads to a file of the folder's results, which new ones would remove. */
bool folder_owns(const char *folder, const char *path);

/* If the path leads to a generated mesh, that becomes the user's, and outlasts them. */
void folder_disown_mesh(results_folder *f, const char *path);

/* Moves the draft into the folder. If it has results, all files of the earlier ones go. A file that
 * is in the way, or is to go, is renamed if the user has written or changed it, with a note on
 * standard error. */
bool folder_publish(results_folder *f, failure *why);

/* Gives another folder this one's results and their files, as its draft. */
bool folder_copy_results(results_folder *f, results_folder *to, failure *why);

/* Removes the results, and those of their files that the user has not changed. */
void folder_remove_results(results_folder *f);

/* Before reading a folder: finishes a move that was cut short, if there is one. */
bool folder_settle(const char *path, failure *why);

/* Until new results are published. weakflow-slurm does the same when it submits a shard. */
bool folder_mark_pending(results_folder *f, failure *why);
bool folder_is_pending(const char *path);

/* Likewise until new results are published. */
bool folder_mark_kept(results_folder *f, failure *why);
bool folder_is_kept(const char *path);

/* Of weakflow's own. */
bool folder_has_results(const char *path);
bool folder_has_page(const char *path);

/* Whether a command has begun there, and has not ended well. */
bool folder_has_work(const char *path);

#endif
