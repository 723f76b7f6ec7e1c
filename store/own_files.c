/* A line has the file's path, a tab, and its fingerprint. */
#include "store/own_files.h"

#include "store/file_tree.h"
#include "verify/base/hash.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

/* A damaged list must not lead outside the folder's own subfolders. */
static bool may_be_listed(const char *name) {
  return strchr(name, '/') && *name != '/' && *name != '.' && !strstr(name, "/.");
}

/* Of the size and the bytes, which a copy keeps; of a large file, only of the bytes at its ends. It
 * has 48 bits, so a double holds it. NaN if there is no such regular file. */
static double fingerprint_of(const char *folder, const char *name) {
  enum { END = 1 << 20 };
  arena pool = {0};
  const char *path = path_within(&pool, folder, name);
  struct stat status;
  FILE *stream = lstat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
  double fingerprint = NAN;
  if (stream) {
    const size_t room = status.st_size < END ? status.st_size : END;
    char *bytes = arena_allocate(&pool, room, 1);
    digest d = digest_bytes((digest){status.st_size}, bytes, fread(bytes, 1, room, stream));
    if (status.st_size > END && fseek(stream, -END, SEEK_END) == 0)
      d = digest_bytes(d, bytes, fread(bytes, 1, room, stream));
    fingerprint = (double)(d.bits >> 16);
    fclose(stream);
  }
  arena_release(&pool);
  return fingerprint;
}

name_list own_files_read(arena *pool, const char *path) {
  name_list list = {0};
  file_content file;
  read_file(pool, NULL, path, 64 << 20, (place){0}, &file, &(failure){0});
  for (const char *line = file.bytes, *end; (end = strchr(line, '\n')); line = end + 1) {
    const size_t length = strcspn(line, "\t\n");
    const char *name = arena_copy(pool, line, length);
    if (may_be_listed(name))
      name_list_add(pool, &list, name, line[length] == '\t' ? strtod(line + length, NULL) : NAN);
  }
  return list;
}

bool own_files_write(const name_list *list, const char *path, failure *why) {
  arena pool = {0};
  new_file file;
  bool ok = new_file_open(&pool, path, &file, why);
  for (int k = 0; ok && k < list->count; k++)
    fprintf(file.stream, "%s\t%.0f\n", list->names[list->sorted[k]], list->values[list->sorted[k]]);
  ok = ok && new_file_commit(&file, why);
  arena_release(&pool);
  return ok;
}

void own_files_add(arena *pool, name_list *list, const char *folder, const char *name) {
  const double fingerprint = may_be_listed(name) ? fingerprint_of(folder, name) : NAN;
  const int found = name_list_find(list, name);
  if (found >= 0)
    list->values[found] = fingerprint;
  else if (!isnan(fingerprint))
    name_list_add(pool, list, name, fingerprint);
}

bool own_files_have(const name_list *list, const char *folder, const char *name) {
  const int found = name_list_find(list, name);
  return found >= 0 && list->values[found] == fingerprint_of(folder, name);
}
