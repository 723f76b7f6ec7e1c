#include "store/results_folder.h"

#include "store/file_tree.h"
#include "verify/results/results.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

static const char results_name[] = "results.json", page_name[] = "index.html";

static const char *within(arena *pool, const char *folder, const char *name) {
  return arena_format(pool, "%s/%s", folder, name);
}

static const char *work_file(arena *pool, const char *folder, const char *name) {
  return arena_format(pool, "%s/.weakflow/%s", folder, name);
}

static bool exists(const char *path) { return lstat(path, &(struct stat){0}) == 0; }

bool folder_has_results(const char *path) {
  arena pool = {0};
  const bool has_results = results_format_of(results_file(&pool, path)) > 0;
  arena_release(&pool);
  return has_results;
}

bool folder_has_page(const char *path) {
  arena pool = {0};
  const bool has_page = file_starts_with(within(&pool, path, page_name), page_opening);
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

/* ---- Making room for the draft ---- */

static bool set_aside(arena *pool, const char *path, failure *why) {
  const char *aside = path;
  for (int number = 1; exists(aside); number++)
    aside = arena_format(pool, "%s.~%d~", path, number);
  if (rename(path, aside) != 0)
    return cannot_write(aside, errno, why);
  fprintf(stderr, "weakflow: %s was not weakflow's; it is kept as %s\n", path, aside);
  return true;
}

/* The list of our files leaves out the results and the page, whose contents show who wrote them,
 * and the saved flows, which are ours if the results are. */
static bool is_listed(const char *name) { return strchr(name, '/') && !strstr(name, ".bin"); }

static name_list read_list(results_folder *f) {
  name_list list = {0};
  file_content file = {.bytes = ""};
  read_file(&f->pool, NULL, work_file(&f->pool, f->path, "files"), 64 << 20, (place){0}, &file,
            &(failure){0});
  for (const char *line = file.bytes, *end; (end = strchr(line, '\n')); line = end + 1)
    name_list_add(&f->pool, &list, arena_copy(&f->pool, line, end - line), 0);
  return list;
}

/* If this fails, the worst that follows is a needless copy. */
static void write_list(results_folder *f, const name_list *list) {
  new_file file;
  if (!new_file_open(&f->pool, work_file(&f->pool, f->path, "files"), &file, &(failure){0}))
    return;
  for (int k = 0; k < list->count; k++)
    fprintf(file.stream, "%s\n", list->names[list->sorted[k]]);
  new_file_commit(&file, &(failure){0});
}

static bool set_others_aside(results_folder *f, const name_list *draft, failure *why) {
  name_list list = read_list(f);
  const int known = list.count;
  const bool has_results = folder_has_results(f->path), has_page = folder_has_page(f->path);
  const bool has_lost_list = has_page && known == 0; /* as in a copy without hidden files */
  for (int k = 0; k < draft->count; k++) {
    const char *name = draft->names[k], *path = within(&f->pool, f->path, name);
    const bool is_new = is_listed(name) && name_list_find(&list, name) < 0;
    const bool is_ours = is_listed(name)                   ? !is_new || has_lost_list
                         : strcmp(name, page_name) == 0    ? has_page
                         : strcmp(name, results_name) == 0 ? has_results
                                                           : has_results || has_page;
    if (!is_ours && exists(path) && !have_same_bytes(path, within(&f->pool, f->draft, name)) &&
        !set_aside(&f->pool, path, why))
      return false;
    if (is_new)
      name_list_add(&f->pool, &list, name, 0);
  }
  if (list.count > known)
    write_list(f, &list);
  return true;
}

/* Whatever could stop the move half way should show before it begins. */
static bool make_room(results_folder *f, const name_list *draft, failure *why) {
  for (int k = 0; k < draft->count; k++) {
    const char *target = within(&f->pool, f->path, draft->names[k]);
    if (!make_folder(path_beside(&f->pool, target, ""), why))
      return false;
    if (is_folder(target))
      return cannot_write(target, EISDIR, why);
  }
  return set_others_aside(f, draft, why);
}

/* ---- Moving it in ---- */

static bool move_in(results_folder *f, const char *name, failure *why) {
  const char *from = within(&f->pool, work_file(&f->pool, f->path, "ready"), name);
  return !exists(from) || move_file(from, within(&f->pool, f->path, name), why);
}

/* The old page is removed first and the new one moved in last, so that no page ever shows a mixture
 * of old and new files. */
static bool move_ready_files(results_folder *f, failure *why) {
  const char *ready = work_file(&f->pool, f->path, "ready");
  const name_list files = files_below(&f->pool, ready);
  if (files.count > 0 && folder_has_page(f->path))
    remove(within(&f->pool, f->path, page_name));
  bool ok = true;
  for (int k = 0; ok && k < files.count; k++)
    ok = !strchr(files.names[k], '/') || move_in(f, files.names[k], why);
  if (!ok || !move_in(f, results_name, why) || !move_in(f, page_name, why))
    return false;
  if (name_list_find(&files, results_name) >= 0)
    remove(work_file(&f->pool, f->path, "pending"));
  remove_tree(ready);
  return true;
}

bool folder_publish(results_folder *f, failure *why) {
  const name_list draft = files_below(&f->pool, f->draft);
  sigset_t all, before;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &before);
  const bool ok =
      draft.count == 0 ||
      (make_room(f, &draft, why) &&
       move_file(f->draft, work_file(&f->pool, f->path, "ready"), why) && move_ready_files(f, why));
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
      remove(within(&f->pool, f->solves, files.names[k]));
  remove_tree(f->draft);
}

static bool hold(const char *path, results_folder *f, failure *why) {
  *f = (results_folder){.path = path};
  if (!make_folder(path, why) || !take_lock(f, why))
    return false;
  f->solves = work_file(&f->pool, path, "solves");
  f->draft = work_file(&f->pool, path, "draft");
  remove_partial_files(f);
  return move_ready_files(f, why);
}

static bool refuse_foreign(results_folder *f, const char *name, failure *why) {
  return FAIL_INPUT(why, (place){0},
                    "%s is not weakflow's, and would be replaced; move it, or name another folder "
                    "with --out",
                    within(&f->pool, f->path, name));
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
         !exists(within(&f->pool, path, page_name)) || refuse_foreign(f, page_name, why);
}

void folder_release(results_folder *f) {
  if (f->draft) {
    remove_tree(f->draft);
    rmdir(f->solves); /* these two stay unless they are empty */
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
