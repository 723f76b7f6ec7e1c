#include "store/folder.h"

#include "store/tree.h"
#include "verify/results.h"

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
  const bool has_results = is_results_file(results_file(&pool, path));
  arena_release(&pool);
  return has_results;
}

bool folder_has_work(const char *path) {
  arena pool = {0};
  const bool has_work = is_folder(work_file(&pool, path, ""));
  arena_release(&pool);
  return has_work;
}

/* ---- Moving the draft in ---- */

/* The results and the page show their origin. The other files go with them. */
typedef struct {
  bool results, page, others;
} ownership;

static ownership ownership_of(results_folder *f) {
  const bool results = folder_has_results(f->path);
  const bool page = file_starts_with(within(&f->pool, f->path, page_name), page_opening);
  return (ownership){results, page, results || page};
}

static bool set_aside(arena *pool, const char *path, FILE *notes, failure *why) {
  const char *aside = path;
  for (int number = 1; exists(aside); number++)
    aside = arena_format(pool, "%s.~%d~", path, number);
  if (rename(path, aside) != 0)
    return cannot_write(aside, errno, why);
  fprintf(notes, "weakflow: %s was not weakflow's; it is kept as %s\n", path, aside);
  return true;
}

static bool move_in(results_folder *f, const char *name, bool is_ours, FILE *notes, failure *why) {
  const char *from = within(&f->pool, work_file(&f->pool, f->path, "ready"), name);
  const char *to = within(&f->pool, f->path, name);
  return !exists(from) || ((is_ours || !exists(to) || set_aside(&f->pool, to, notes, why)) &&
                           move_file(from, to, why));
}

/* The page goes first and comes last, so that it never shows a mixture. */
static bool move_ready_files(results_folder *f, FILE *notes, failure *why) {
  const char *ready = work_file(&f->pool, f->path, "ready");
  const name_list files = files_below(&f->pool, ready);
  const ownership ours = files.count > 0 ? ownership_of(f) : (ownership){0};
  if (ours.page)
    remove(within(&f->pool, f->path, page_name));
  bool ok = true;
  for (int k = 0; ok && k < files.count; k++)
    ok = !strchr(files.names[k], '/') || move_in(f, files.names[k], ours.others, notes, why);
  ok = ok && move_in(f, results_name, ours.results, notes, why) &&
       move_in(f, page_name, false, notes, why);
  if (ok)
    remove_tree(ready);
  return ok;
}

/* Whatever could stop the move half way should show before it begins. */
static bool make_room(results_folder *f, failure *why) {
  const name_list files = files_below(&f->pool, f->draft);
  for (int k = 0; k < files.count; k++) {
    const char *target = within(&f->pool, f->path, files.names[k]);
    if (!make_folder(path_beside(&f->pool, target, ""), why))
      return false;
    if (is_folder(target))
      return cannot_write(target, EISDIR, why);
  }
  return true;
}

bool folder_publish(results_folder *f, FILE *notes, failure *why) {
  sigset_t all, before;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &before);
  const bool ok = make_room(f, why) &&
                  move_file(f->draft, work_file(&f->pool, f->path, "ready"), why) &&
                  move_ready_files(f, notes, why);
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
 * the file system has no locks, the folder is taken on trust. */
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
static void remove_scraps(results_folder *f) {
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
  remove_scraps(f);
  return move_ready_files(f, stderr, why);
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
  const bool has_work = folder_has_work(path);
  if (!hold(path, f, why))
    return false;
  const ownership ours = ownership_of(f);
  if (!ours.others && !has_work && exists(within(&f->pool, path, results_name)))
    return refuse_foreign(f, results_name, why);
  return use == WITHOUT_PAGE || ours.page || !exists(within(&f->pool, path, page_name)) ||
         refuse_foreign(f, page_name, why);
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
  arena pool = {0};
  results_folder f = {0};
  const bool ok = !is_folder(work_file(&pool, path, "ready")) || hold(path, &f, why);
  folder_release(&f);
  arena_release(&pool);
  return ok;
}
