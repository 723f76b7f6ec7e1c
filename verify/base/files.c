#include "verify/base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

/* Reads to the end or just past the limit. Pipes have no size, so the buffer grows as it fills. */
static void read_stream(arena *pool, FILE *stream, size_t limit, file_content *content) {
  struct stat status;
  const bool sized = fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode);
  size_t capacity = sized ? (size_t)status.st_size + 1 : BUFSIZ;
  for (; content->size <= limit && !feof(stream) && !ferror(stream); capacity *= 2) {
    capacity = capacity > limit ? limit + 1 : capacity;
    char *bytes = memcpy(arena_allocate(pool, capacity + 1, 1), content->bytes, content->size);
    content->size += fread(bytes + content->size, 1, capacity - content->size, stream);
    content->bytes = bytes;
  }
}

const file_content *bundled_file(const file_content *bundle, const char *path) {
  if (!bundle)
    return NULL;
  for (; bundle->path; bundle++)
    if (strcmp(bundle->path, path) == 0)
      return bundle;
  return NULL;
}

bool read_file(arena *pool, const file_content *bundle, const char *path, size_t limit,
               place asked_by, file_content *content, failure *why) {
  if (bundled_file(bundle, path)) {
    *content = *bundled_file(bundle, path);
    return true;
  }
  *content = (file_content){.path = path, .bytes = ""};
  FILE *stream = fopen(path, "rb");
  if (stream)
    read_stream(pool, stream, limit, content);
  const int error = !stream || ferror(stream) ? errno : 0;
  if (stream)
    fclose(stream);
  if (error)
    return FAIL_INPUT(why, asked_by, "cannot read %s: %s", path, strerror(error));
  if (content->size > limit)
    return FAIL_INPUT(why, asked_by, "%s is larger than the limit of %zu MiB", path, limit >> 20);
  return true;
}

const char *path_beside(arena *pool, const char *beside, const char *name) {
  const char *slash = strrchr(beside, '/');
  const int folder = slash && name[0] != '/' ? (int)(slash + 1 - beside) : 0;
  return arena_format(pool, "%.*s%s", folder, beside, name);
}

const char *path_in_case(arena *pool, const file_content *bundle, const char *case_path,
                         const char *name) {
  char *path = arena_format(pool, "%s", path_beside(pool, case_path, name));
  /* A built-in case has no folder on the disk, so a file that it lacks is looked for from here. */
  if (bundle)
    return bundled_file(bundle, path) ? path : name;
  if (!is_regular_file(path)) /* a case from Windows may part its folders by backslashes */
    for (char *c = path; (c = strchr(c, '\\'));)
      *c = '/';
  return path;
}

bool is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static const char *real_path(arena *pool, const char *path) {
  char *found = realpath(path, NULL);
  const char *copy = found ? arena_format(pool, "%s", found) : NULL;
  free(found);
  return copy;
}

bool cannot_write(const char *path, int error, failure *why) {
  describe_failure(why, EXIT_SYSTEM, (place){0}, "cannot write %s: %s", path, strerror(error));
  why->write_error = error;
  return false;
}

bool make_folder(const char *path, failure *why) {
  arena pool = {0};
  char *partial = arena_format(&pool, "%s/", path);
  int error = 0;
  for (char *slash = strchr(partial + 1, '/'); slash && !error; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    if (access(partial, F_OK) != 0 && mkdir(partial, 0777) != 0 && errno != EEXIST)
      error = errno;
    *slash = '/';
  }
  if (!error && access(partial, W_OK | X_OK) != 0)
    error = errno;
  if (error)
    cannot_write(arena_format(&pool, "to the folder %s", path), error, why);
  arena_release(&pool);
  return !error;
}

bool new_file_open(arena *pool, const char *path, new_file *file, failure *why) {
  if (!make_folder(path_beside(pool, path, "."), why))
    return false;
  file->path = path;
  file->temporary = arena_format(pool, "%s.%ld.tmp", path, (long)getpid());
  file->stream = fopen(file->temporary, "wb");
  return file->stream || cannot_write(path, errno, why);
}

bool is_regular_file(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_stream(const char *path) {
  return access(path, F_OK) == 0 && !is_regular_file(path) && !is_folder(path);
}

bool file_starts_with(const char *path, const char *opening) {
  FILE *stream = is_regular_file(path) ? fopen(path, "rb") : NULL;
  if (!stream)
    return false;
  while (*opening && fgetc(stream) == (unsigned char)*opening)
    opening++;
  fclose(stream);
  return !*opening;
}

bool is_same_file(const char *one, const char *other) {
  struct stat a, b;
  return stat(one, &a) == 0 && stat(other, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

const char *nearest_folder(arena *pool, const char *path) {
  const char *real = NULL;
  while (!real && strcmp(path, ".") != 0 && strcmp(path, "/") != 0) {
    path = arena_format(pool, "%s", dirname(arena_format(pool, "%s", path)));
    real = real_path(pool, path);
  }
  return real && real[1] ? arena_format(pool, "%s/", real) : "/";
}

int lock_folder_of(arena *pool, const char *path) {
  const char *target = real_path(pool, path);
  const char *folder = path_beside(pool, target ? target : path, ".");
  const int descriptor = make_folder(folder, &(failure){0}) ? open(folder, O_RDONLY) : -1;
  if (descriptor >= 0)
    flock(descriptor, LOCK_EX);
  return descriptor;
}

bool named_file_open(arena *pool, const char *path, new_file *file, failure *why) {
  if (access(path, F_OK) != 0 || is_regular_file(path)) {
    const char *target = real_path(pool, path);
    return new_file_open(pool, target ? target : path, file, why);
  }
  *file = (new_file){fopen(path, "wb"), path};
  return file->stream || cannot_write(path, errno, why);
}

bool new_file_commit(new_file *file, failure *why) {
  int error = 0;
  if (fflush(file->stream) != 0 || ferror(file->stream) ||
      (file->temporary && fsync(fileno(file->stream)) != 0))
    error = errno ? errno : EIO;
  if (fclose(file->stream) != 0 && !error)
    error = errno;
  if (!error && file->temporary && rename(file->temporary, file->path) != 0)
    error = errno;
  if (error && file->temporary)
    remove(file->temporary);
  return !error || cannot_write(file->path, error, why);
}

void new_file_discard(new_file *file) {
  fclose(file->stream);
  if (file->temporary)
    remove(file->temporary);
}

bool save_file(const char *folder, const file_content *content, failure *why) {
  arena pool = {0};
  new_file file;
  bool ok = new_file_open(&pool, arena_format(&pool, "%s/%s", folder, content->path), &file, why);
  if (ok) {
    fwrite(content->bytes, 1, content->size, file.stream);
    ok = new_file_commit(&file, why);
  }
  arena_release(&pool);
  return ok;
}
