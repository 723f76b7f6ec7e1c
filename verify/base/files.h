/* Reading files whole, and replacing them atomically. */
#ifndef VERIFY_BASE_FILES_H
#define VERIFY_BASE_FILES_H

#include "verify/base/failure.h"

#include <stdio.h>

/* A file's bytes, followed by a NUL that `size` does not count. */
typedef struct {
  const char *path;
  const char *bytes;
  size_t size;
} file_content;

/* A bundle is NULL, or files compiled into the program that end with a NULL path. */
const file_content *bundled_file(const file_content *bundle, const char *path);

/* Looks first in the bundle. A failure is bad input, reported at the place `asked_by`. */
bool read_file(arena *pool, const file_content *bundle, const char *path, size_t limit,
               place asked_by, file_content *content, failure *why);

/* `name` as seen from the folder of the file `beside`. */
const char *path_beside(arena *pool, const char *beside, const char *name);

/* The file that a case means by this name. */
const char *path_in_case(arena *pool, const file_content *bundle, const char *case_path,
                         const char *name);

bool is_folder(const char *path);
bool is_regular_file(const char *path);

/* A pipe or a device, which can be read only once. */
bool is_stream(const char *path);

bool file_starts_with(const char *path, const char *opening);

bool is_same_file(const char *one, const char *other);

/* The deepest folder above the path that exists: absolute, without links, and ending in a slash. */
const char *nearest_folder(arena *pool, const char *path);

/* Waits until no other process holds the folder that the file is or will be in. Close the
 * descriptor to unlock it; it is −1 where folders cannot be locked. */
int lock_folder_of(arena *pool, const char *path);

/* Describes a write that failed with this errno. Returns false. */
bool cannot_write(const char *path, int error, failure *why);

/* Creates the folder with its parents, and checks that it can be written. */
bool make_folder(const char *path, failure *why);

/* A file being written under a temporary name. */
typedef struct {
  FILE *stream;
  const char *path, *temporary; /* a device or a pipe has no temporary name */
} new_file;

/* Creates the file's folder too. After a success, end with new_file_commit or new_file_discard. */
bool new_file_open(arena *pool, const char *path, new_file *file, failure *why);

/* The same for a file that the user names. A link is followed, and a device or a pipe is written to
 * as it is. */
bool named_file_open(arena *pool, const char *path, new_file *file, failure *why);

/* Puts the file in place if every write to it succeeded, and otherwise leaves the old one. */
bool new_file_commit(new_file *file, failure *why);
void new_file_discard(new_file *file);

/* Replaces the file at content->path within the folder. */
bool save_file(const char *folder, const file_content *content, failure *why);

#endif
