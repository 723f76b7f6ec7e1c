#include "store/file_tree.h"

#include <dirent.h>
#include <errno.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
  arena *pool;
  const char *root;
  name_list files, folders; /* a folder comes after those in it */
} listing;

/* `within` is empty or ends with a slash. */
static void list(listing *l, const char *within) {
  DIR *stream = opendir(arena_format(l->pool, "%s/%s", l->root, within));
  if (!stream)
    return;
  for (const struct dirent *entry; (entry = readdir(stream));) {
    const char *name = entry->d_name, *path = arena_format(l->pool, "%s%s", within, name);
    struct stat status;
    if (lstat(arena_format(l->pool, "%s/%s", l->root, path), &status) != 0 ||
        !S_ISDIR(status.st_mode))
      name_list_add(l->pool, &l->files, path, 0);
    else if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0)
      list(l, arena_format(l->pool, "%s/", path));
  }
  closedir(stream);
  name_list_add(l->pool, &l->folders, within, 0);
}

static listing listing_of(arena *pool, const char *folder) {
  listing l = {pool, folder};
  struct stat status;
  if (lstat(folder, &status) == 0 && S_ISDIR(status.st_mode))
    list(&l, "");
  return l;
}

name_list files_below(arena *pool, const char *folder) { return listing_of(pool, folder).files; }

void remove_tree(const char *folder) {
  arena pool = {0};
  const listing l = listing_of(&pool, folder);
  for (int k = 0; k < l.files.count; k++)
    remove(arena_format(&pool, "%s/%s", folder, l.files.names[k]));
  for (int k = 0; k < l.folders.count; k++)
    remove(arena_format(&pool, "%s/%s", folder, l.folders.names[k]));
  arena_release(&pool);
}

static bool read_whole(arena *pool, const char *path, file_content *content, failure *why) {
  return read_file(pool, NULL, path, SIZE_MAX / 4, (place){0}, content, why);
}

bool have_same_bytes(const char *one, const char *other) {
  arena pool = {0};
  file_content a, b;
  const bool are_same = is_regular_file(one) && is_regular_file(other) &&
                        read_whole(&pool, one, &a, &(failure){0}) &&
                        read_whole(&pool, other, &b, &(failure){0}) && a.size == b.size &&
                        memcmp(a.bytes, b.bytes, a.size) == 0;
  arena_release(&pool);
  return are_same;
}

static bool copy_file(const char *from, const char *to, failure *why) {
  arena pool = {0};
  file_content content;
  new_file file;
  bool ok = read_whole(&pool, from, &content, why) && new_file_open(&pool, to, &file, why);
  if (ok) {
    fwrite(content.bytes, 1, content.size, file.stream);
    ok = new_file_commit(&file, why);
  }
  arena_release(&pool);
  return ok;
}

bool move_file(const char *from, const char *to, failure *why) {
  if (rename(from, to) == 0)
    return true;
  if (errno != EXDEV)
    return cannot_write(to, errno, why);
  return copy_file(from, to, why) && (remove(from) == 0 || cannot_write(from, errno, why));
}
