#include "store/file_tree.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

enum { CHUNK = 1 << 16 };

static FILE *open_regular(const char *path) {
  return is_regular_file(path) ? fopen(path, "rb") : NULL;
}

bool is_newer(const char *one, const char *other) {
  struct stat a, b;
  return lstat(one, &a) == 0 && lstat(other, &b) == 0 &&
         (a.st_mtim.tv_sec == b.st_mtim.tv_sec ? a.st_mtim.tv_nsec > b.st_mtim.tv_nsec
                                               : a.st_mtim.tv_sec > b.st_mtim.tv_sec);
}

bool have_same_bytes(const char *one, const char *other) {
  FILE *a = open_regular(one), *b = open_regular(other);
  char first[CHUNK], second[CHUNK];
  bool are_same = a && b;
  for (size_t size = CHUNK; are_same && size == CHUNK;) {
    size = fread(first, 1, CHUNK, a);
    are_same = fread(second, 1, CHUNK, b) == size && memcmp(first, second, size) == 0 &&
               !ferror(a) && !ferror(b);
  }
  if (a)
    fclose(a);
  if (b)
    fclose(b);
  return are_same;
}

static bool copy_stream(FILE *source, const char *from, new_file *file, failure *why) {
  char bytes[CHUNK];
  for (size_t size; !ferror(file->stream) && (size = fread(bytes, 1, CHUNK, source)) > 0;)
    fwrite(bytes, 1, size, file->stream);
  if (!ferror(source))
    return new_file_commit(file, why);
  describe_failure(why, EXIT_BAD_INPUT, (place){0}, "cannot read %s: %s", from, strerror(errno));
  new_file_discard(file);
  return false;
}

bool copy_file(const char *from, const char *to, failure *why) {
  FILE *source = fopen(from, "rb");
  if (!source)
    return FAIL_INPUT(why, (place){0}, "cannot read %s: %s", from, strerror(errno));
  arena pool = {0};
  new_file file;
  const bool ok = new_file_open(&pool, to, &file, why) && copy_stream(source, from, &file, why);
  fclose(source);
  arena_release(&pool);
  return ok;
}

bool link_file(const char *from, const char *to, failure *why) {
  arena pool = {0};
  const bool ok = make_folder(path_beside(&pool, to, "."), why) &&
                  (link(from, to) == 0 || copy_file(from, to, why));
  arena_release(&pool);
  return ok;
}

bool exists(const char *path) { return lstat(path, &(struct stat){0}) == 0; }

const char *path_within(arena *pool, const char *folder, const char *name) {
  return arena_format(pool, "%s/%s", folder, name);
}

bool set_aside(arena *pool, const char *path, failure *why) {
  const char *aside = path;
  for (int number = 1; exists(aside); number++)
    aside = arena_format(pool, "%s.~%d~", path, number);
  if (rename(path, aside) != 0)
    return cannot_write(aside, errno, why);
  fprintf(stderr, "weakflow: %s was not weakflow's; it is kept as %s\n", path, aside);
  return true;
}

bool move_file(const char *from, const char *to, failure *why) {
  if (rename(from, to) == 0)
    return true;
  if (errno != EXDEV)
    return cannot_write(to, errno, why);
  return copy_file(from, to, why) && (remove(from) == 0 || cannot_write(from, errno, why));
}
