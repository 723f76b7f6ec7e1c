/* Folders with all that is in them. Links are not followed. */
#ifndef STORE_FILE_TREE_H
#define STORE_FILE_TREE_H

#include "verify/base/files.h"
#include "verify/base/text.h"

bool exists(const char *path);
const char *path_within(arena *pool, const char *folder, const char *name);

/* The paths within the folder of all but its subfolders; none if there is no such folder. */
name_list files_below(arena *pool, const char *folder);

void remove_tree(const char *folder);

/* Whether the first was changed later than the second; false if either is missing. */
bool is_newer(const char *one, const char *other);

/* False if either cannot be read. */
bool have_same_bytes(const char *one, const char *other);

/* Replaces `to` atomically, also on another file system. */
bool move_file(const char *from, const char *to, failure *why);

/* Both create the folder of `to`. The second makes a hard link where it can, and else a copy. */
bool copy_file(const char *from, const char *to, failure *why);
bool link_file(const char *from, const char *to, failure *why);

/* Renames a user's file or folder to NAME.~1~ or the like, with a note on standard error. */
bool set_aside(arena *pool, const char *path, failure *why);

#endif
