/* The subfolder last-good/, which has a folder's earlier results for as long as those that replaced
 * them have a solve that failed. It is a results folder itself, marked as kept. */
#ifndef STORE_LAST_GOOD_H
#define STORE_LAST_GOOD_H

#include "store/results_folder.h"

/* Before failed results are published. The folder's own are kept if all their solves succeeded, or
 * if some did and none are kept yet. */
bool last_good_keep(results_folder *f, failure *why);

/* After good results are published. The user's files stay. */
void last_good_remove(results_folder *f);

/* NULL if none are kept. */
const char *last_good_path(results_folder *f);

#endif
