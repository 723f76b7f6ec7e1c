/* The list of the files that weakflow wrote in the subfolders of a results folder. Each name has a
 * fingerprint as its value, which shows whether the user has changed or replaced the file since. */
#ifndef STORE_OWN_FILES_H
#define STORE_OWN_FILES_H

#include "verify/base/failure.h"
#include "verify/base/text.h"

/* Empty if there is none. The first release wrote no fingerprints, and they are then NaN. */
name_list own_files_read(arena *pool, const char *path);
bool own_files_write(const name_list *list, const char *path, failure *why);

/* Lists the file as it is now, if the folder has it in a subfolder. */
void own_files_add(arena *pool, name_list *list, const char *folder, const char *name);

/* Whether the file is listed, and is still as it was then. */
bool own_files_have(const name_list *list, const char *folder, const char *name);

#endif
