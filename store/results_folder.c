#include "store/results_folder.h"

#include "store/file_tree.h"
#include "store/own_files.h"
#include "verify/results/results.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

static const char results_name[] = "results.json", page_name[] = "index.html",
                  list_name[] = "files";

const char meshes_folder[] = "meshes/";

static const char *work_file(arena *pool, const char *folder, const char *name) {
  return arena_format(pool, "%s/.weakflow/%s", folder, name);
}

bool folder_has_results(const char *path) {
  arena pool = {0};
  const bool has_results = results_format_of(results_file(&pool, path)) > 0;
  arena_release(&pool);
  return has_results;
}

bool folder_has_page(const char *path) {
  arena pool = {0};
  const bool has_page = file_starts_with(path_within(&pool, path, page_name), page_opening);
  arena_release(&pool);
  return has_page;
}

static bool has_work_file(const char *path, const char *name) {
  arena pool = {0};
  const bool is_there = exists(work_file(&pool, path, name));
  arena_release(&pool);
  return is_there;
}

bool folder_has_work(const char *path) {
  return has_work_file(path, "lock") || has_work_file(path, "solves");
}

bool folder_is_pending(const char *path) { return has_work_file(path, "pending"); }

bool folder_mark_pending(results_folder *f, failure *why) {
  return save_file(work_file(&f->pool, f->path, ""), &(file_content){"pending", "", 0}, why);
}

bool folder_is_kept(const char *path) { return has_work_file(path, "kept"); }

bool folder_mark_kept(results_folder *f, failure *why) {
  return save_file(work_file(&f->pool, f->path, ""), &(file_content){"kept", "", 0}, why);
}

/* ---- The files of its results ---- */

static const char *list_file(results_folder *f) { return work_file(&f->pool, f->path, list_name); }

bool folder_has_unlisted_files(const results_folder *f) {
  bool has_fingerprints = false;
  for (int k = 0; k < f->own.count; k++)
    has_fingerprints |= !isnan(f->own.values[k]);
  return !has_fingerprints;
}

static void list_as_they_are(results_folder *f, const name_list *names) {
  for (int k = 0; k < names->count; k++)
    own_files_add(&f->pool, &f->own, f->path, names->names[k]);
}

/* The first release kept no fingerprints, but wrote its list after all else. In a copy that has
 * lost that order, the times say nothing. */
static void disown_edited_files(results_folder *f) {
  const char *list = list_file(f);
  if (is_newer(results_file(&f->pool, f->path), list))
    return;
  for (int k = 0; k < f->own.count; k++)
    if (is_newer(path_within(&f->pool, f->path, f->own.names[k]), list))
      f->own.values[k] = 0;
}

/* If the list cannot be written, the worst that follows is a needless copy. */
void folder_adopt(results_folder *f, const name_list *names) {
  list_as_they_are(f, &f->own);
  list_as_they_are(f, names);
  disown_edited_files(f);
  if (f->own.count > 0)
    own_files_write(&f->own, list_file(f), &(failure){0});
}

name_list folder_meshes(arena *pool, const char *path) {
  const name_list own = own_files_read(pool, work_file(pool, path, list_name));
  name_list meshes = {0};
  for (int k = 0; k < own.count; k++)
    if (starts_with(own.names[k], meshes_folder) && own_files_have(&own, path, own.names[k]))
      name_list_add(pool, &meshes, own.names[k], 0);
  return meshes;
}

bool folder_owns(const char *folder, const char *path) {
  arena pool = {0};
  const name_list own = own_files_read(&pool, work_file(&pool, folder, list_name));
  bool owns = false;
  for (int k = 0; !owns && k < own.count; k++)
    owns = is_same_file(path, path_within(&pool, folder, own.names[k]));
  arena_release(&pool);
  return owns;
}

void folder_disown_mesh(results_folder *f, const char *path) {
  const char *slash = strrchr(path, '/');
  const char *name = arena_format(&f->pool, "%s%s", meshes_folder, slash ? slash + 1 : path);
  const int found = name_list_find(&f->own, name);
  if (found < 0 || !is_same_file(path, path_within(&f->pool, f->path, name)))
    return;
  name_list rest = {0};
  for (int k = 0; k < f->own.count; k++)
    if (k != found)
      name_list_add(&f->pool, &rest, f->own.names[k], f->own.values[k]);
  f->own = rest;
  own_files_write(&f->own, list_file(f), &(failure){0});
}

/* A subfolder goes with its last file. */
static void remove_own_files(results_folder *f, const name_list *except) {
  for (int k = 0; k < f->own.count; k++) {
    const char *name = f->own.names[k], *path = path_within(&f->pool, f->path, name);
    if (name_list_find(except, name) < 0 && own_files_have(&f->own, f->path, name) &&
        remove(path) == 0)
      rmdir(path_beside(&f->pool, path, ""));
  }
}

static void remove_page(results_folder *f) {
  if (folder_has_page(f->path))
    remove(path_within(&f->pool, f->path, page_name));
}

static void remove_marks(results_folder *f) {
  remove(work_file(&f->pool, f->path, "pending"));
  remove(work_file(&f->pool, f->path, "kept"));
}

void folder_remove_results(results_folder *f) {
  remove_page(f);
  if (folder_has_results(f->path))
    remove(results_file(&f->pool, f->path));
  remove_own_files(f, &(name_list){0});
  remove(list_file(f));
  remove_marks(f);
  f->own = (name_list){0};
}

static bool copy_to_draft(results_folder *f, const char *name, results_folder *to, failure *why) {
  const char *path = path_within(&f->pool, f->path, name);
  return !is_regular_file(path) || link_file(path, path_within(&f->pool, to->draft, name), why);
}

bool folder_copy_results(results_folder *f, results_folder *to, failure *why) {
  bool ok = copy_to_draft(f, results_name, to, why) &&
            (!folder_has_page(f->path) || copy_to_draft(f, page_name, to, why));
  for (int k = 0; ok && k < f->own.count; k++)
    ok = copy_to_draft(f, f->own.names[k], to, why);
  return ok;
}

/* ---- Making room for the draft ---- */

/* The contents of the results and of the page show who wrote them. A saved flow or history that has
 * changed is damaged rather than edited. */
static bool may_replace(results_folder *f, const char *name) {
  if (!strchr(name, '/'))
    return strcmp(name, page_name) == 0 ? folder_has_page(f->path) : folder_has_results(f->path);
  if (ends_with(name, ".bin") || ends_with(name, ".npy"))
    return name_list_find(&f->own, name) >= 0;
  return own_files_have(&f->own, f->path, name);
}

static bool set_others_aside(results_folder *f, const name_list *draft, const name_list *going,
                             failure *why) {
  for (int k = 0; k < draft->count; k++) {
    const char *name = draft->names[k], *path = path_within(&f->pool, f->path, name);
    if (exists(path) && !may_replace(f, name) &&
        !have_same_bytes(path, path_within(&f->pool, f->draft, name)) &&
        !set_aside(&f->pool, path, why))
      return false;
  }
  for (int k = 0; k < going->count; k++) {
    const char *name = going->names[k], *path = path_within(&f->pool, f->path, name);
    if (!own_files_have(&f->own, f->path, name) && !set_aside(&f->pool, path, why))
      return false;
  }
  return true;
}

static bool can_write_beside(results_folder *f, const name_list *names, failure *why) {
  for (int k = 0; k < names->count; k++) {
    const char *target = path_within(&f->pool, f->path, names->names[k]);
    if (!make_folder(path_beside(&f->pool, target, ""), why))
      return false;
    if (is_folder(target))
      return cannot_write(target, EISDIR, why);
  }
  return true;
}

/* Gives the draft the list that the folder will have. Whatever could stop the move half way should
 * show before it begins. */
static bool make_room(results_folder *f, const name_list *draft, failure *why) {
  const bool has_results = name_list_find(draft, results_name) >= 0;
  name_list list = {0}, going = {0};
  for (int k = 0; k < f->own.count; k++) {
    const char *name = f->own.names[k];
    if (name_list_find(draft, name) < 0 && is_regular_file(path_within(&f->pool, f->path, name)))
      name_list_add(&f->pool, has_results ? &going : &list, name, f->own.values[k]);
  }
  for (int k = 0; k < draft->count; k++)
    own_files_add(&f->pool, &list, f->draft, draft->names[k]);
  return (list.count + f->own.count == 0 ||
          own_files_write(&list, path_within(&f->pool, f->draft, list_name), why)) &&
         can_write_beside(f, &going, why) && can_write_beside(f, draft, why) &&
         set_others_aside(f, draft, &going, why);
}

/* ---- Moving it in ---- */

static bool move_in(results_folder *f, const char *name, failure *why) {
  const char *from = path_within(&f->pool, work_file(&f->pool, f->path, "ready"), name);
  const char *to = path_within(&f->pool, f->path, name);
  return !exists(from) ||
         (make_folder(path_beside(&f->pool, to, ""), why) && move_file(from, to, why));
}

/* The earlier files go before the list that names them. */
static bool replace_list(results_folder *f, const char *new_list, failure *why) {
  if (!exists(new_list))
    return true;
  const name_list list = own_files_read(&f->pool, new_list);
  remove_own_files(f, &list);
  f->own = list;
  if (!move_file(new_list, list_file(f), why))
    return false;
  if (list.count == 0)
    remove(list_file(f));
  return true;
}

/* The old page is removed first and the new one moved in last, so that no page ever shows a mixture
 * of old and new files. */
static bool move_ready_files(results_folder *f, const name_list *files, failure *why) {
  const char *ready = work_file(&f->pool, f->path, "ready");
  remove_page(f);
  bool ok = replace_list(f, path_within(&f->pool, ready, list_name), why);
  for (int k = 0; ok && k < files->count; k++)
    ok = !strchr(files->names[k], '/') || move_in(f, files->names[k], why);
  if (!ok || !move_in(f, results_name, why) || !move_in(f, page_name, why))
    return false;
  if (name_list_find(files, results_name) >= 0)
    remove_marks(f);
  remove_tree(ready);
  return true;
}

/* The first release put no list in its drafts, so the files are listed anew. */
static bool finish_move(results_folder *f, failure *why) {
  const char *ready = work_file(&f->pool, f->path, "ready");
  const name_list files = files_below(&f->pool, ready);
  if (files.count == 0) {
    remove_tree(ready);
    return true;
  }
  if (!move_ready_files(f, &files, why))
    return false;
  folder_adopt(f, &files);
  return true;
}

bool folder_publish(results_folder *f, failure *why) {
  const name_list draft = files_below(&f->pool, f->draft);
  sigset_t all, before;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &before);
  const bool ok =
      draft.count == 0 || (make_room(f, &draft, why) &&
                           move_file(f->draft, work_file(&f->pool, f->path, "ready"), why) &&
                           move_ready_files(f, &draft, why));
  sigprocmask(SIG_SETMASK, &before, NULL);
  return ok;
}

/* ---- Holding the folder ---- */

static bool refuse_busy(const results_folder *f, failure *why) {
  return FAIL_INPUT(why, (place){0},
                    "the folder %s is in use by another weakflow; wait for it, or name another "
                    "with --out",
                    f->path);
}

static bool is_open_file(const char *path, int descriptor) {
  struct stat named, opened;
  return stat(path, &named) == 0 && fstat(descriptor, &opened) == 0 &&
         named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

/* A POSIX lock works over NFS, ends with its process however that ends, and is not inherited by the
 * workers. Its last holder removes the file, so the file that was locked may be gone already. Where
 * the file system has no locks, the folder is used unlocked. */
static bool take_lock(results_folder *f, failure *why) {
  enum { ATTEMPTS = 8 };
  const char *path = work_file(&f->pool, f->path, "lock");
  for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
    if (!make_folder(work_file(&f->pool, f->path, ""), why))
      return false;
    const int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (lock < 0 && errno == ENOENT)
      continue;
    if (lock < 0)
      return cannot_write(path, errno, why);
    const bool is_busy =
        fcntl(lock, F_SETLK, &(struct flock){.l_type = F_WRLCK, .l_whence = SEEK_SET}) != 0 &&
        (errno == EACCES || errno == EAGAIN);
    if (!is_busy && is_open_file(path, lock)) {
      f->lock = lock;
      return true;
    }
    close(lock);
    if (is_busy)
      break;
  }
  return refuse_busy(f, why);
}

/* What a killed process was writing. */
static void remove_partial_files(results_folder *f) {
  const name_list files = files_below(&f->pool, f->solves);
  for (int k = 0; k < files.count; k++)
    if (strstr(files.names[k], ".tmp"))
      remove(path_within(&f->pool, f->solves, files.names[k]));
  remove_tree(f->draft);
}

static bool hold(const char *path, results_folder *f, failure *why) {
  *f = (results_folder){.path = path};
  if (!make_folder(path, why) || !take_lock(f, why))
    return false;
  f->solves = work_file(&f->pool, path, "solves");
  f->ends = work_file(&f->pool, path, "ends");
  f->draft = work_file(&f->pool, path, "draft");
  remove_partial_files(f);
  f->own = own_files_read(&f->pool, list_file(f));
  return finish_move(f, why);
}

static bool refuse_foreign(results_folder *f, const char *name, failure *why) {
  return FAIL_INPUT(why, (place){0},
                    "%s is not weakflow's, and would be replaced; move it, or name another folder "
                    "with --out",
                    path_within(&f->pool, f->path, name));
}

/* Beside other work of weakflow's, results that are not recognised are more likely damaged than
 * foreign. They do not stop a run, which sets them aside. */
bool folder_claim(const char *path, folder_use use, results_folder *f, failure *why) {
  const bool was_used_before = has_work_file(path, "") || folder_has_page(path);
  if (!hold(path, f, why))
    return false;
  const char *results = results_file(&f->pool, path);
  const double format = results_format_of(results);
  if (!format_is_readable(format, RESULTS_FORMAT, (place){results, 0}, why))
    return false;
  if (format == 0 && !was_used_before && exists(results))
    return refuse_foreign(f, results_name, why);
  return use == WITHOUT_PAGE || folder_has_page(path) ||
         !exists(path_within(&f->pool, path, page_name)) || refuse_foreign(f, page_name, why);
}

void folder_release(results_folder *f) {
  if (f->draft) {
    remove_tree(f->draft);
    rmdir(f->ends);
    rmdir(f->solves); /* these stay unless they are empty */
    remove(work_file(&f->pool, f->path, "lock"));
    close(f->lock);
    rmdir(work_file(&f->pool, f->path, ""));
  }
  arena_release(&f->pool);
  *f = (results_folder){0};
}

bool folder_settle(const char *path, failure *why) {
  results_folder f = {0};
  const bool ok = !has_work_file(path, "ready") || hold(path, &f, why);
  folder_release(&f);
  return ok;
}
