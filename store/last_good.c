#include "store/last_good.h"

#include "store/file_tree.h"
#include "verify/results/results.h"

#include <unistd.h>

static const char *subfolder_of(results_folder *f) {
  return path_within(&f->pool, f->path, "last-good");
}

const char *last_good_path(results_folder *f) {
  const char *path = subfolder_of(f);
  return folder_is_kept(path) && folder_has_results(path) ? path : NULL;
}

/* Results that cannot be read may still be mended. */
static bool are_worth_keeping(results_folder *f) {
  if (!folder_has_results(f->path))
    return false;
  json_t *results = results_load(results_file(&f->pool, f->path), &(failure){0});
  const tally t = results_tally(results, NULL);
  const bool are_read = results != NULL;
  json_decref(results);
  return (are_read && t.unconverged == 0) ||
         ((!are_read || t.unconverged < t.runs) && !last_good_path(f));
}

static bool is_in_the_way(arena *pool, const char *path) {
  return exists(path) && !folder_is_kept(path) &&
         (!is_folder(path) || exists(results_file(pool, path)));
}

bool last_good_keep(results_folder *f, failure *why) {
  if (!are_worth_keeping(f))
    return true;
  const char *path = subfolder_of(f);
  results_folder kept = {0};
  const bool ok = (!is_in_the_way(&f->pool, path) || set_aside(&f->pool, path, why)) &&
                  folder_claim(path, WITHOUT_PAGE, &kept, why) &&
                  folder_copy_results(f, &kept, why) && folder_publish(&kept, why) &&
                  folder_mark_kept(&kept, why);
  folder_release(&kept);
  return ok;
}

void last_good_remove(results_folder *f) {
  const char *path = last_good_path(f);
  if (!path)
    return;
  results_folder kept = {0};
  if (folder_claim(path, WITHOUT_PAGE, &kept, &(failure){0}))
    folder_remove_results(&kept);
  folder_release(&kept);
  rmdir(path);
}
