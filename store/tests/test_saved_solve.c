/* A run that starts afresh does not set back the checkpoint of the same solve. */
#include "solver/tests/testing.h"
#include "store/file_tree.h"
#include "store/saved_work.h"
#include "verify/run/checkpoint.h"

#include <stdlib.h>

/* Starts the command, offers one checkpoint, and returns the time of the one that is then saved. */
static double time_saved_after(const char *folder, double time) {
  results_folder f;
  saved_work work;
  failure why = {0};
  saved_solve s = saved_solve_for("case", json_object());
  ck_assert_msg(folder_claim(folder, WITHOUT_PAGE, &f, &why), "%s", why.message);
  saved_work_open(&work, &f, "solve case.yaml", &s, 1);
  outcome offered = {json_pack("{sf}", "time", time), {.bytes = "state", .size = 5}}, found;
  ck_assert_msg(saved_solve_write(&s, CHECKPOINT, &offered, &why), "%s", why.message);
  ck_assert(saved_solve_load(&f.pool, &s, s.files[CHECKPOINT], &found));
  const double saved = checkpoint_time(&found);
  json_decref(found.run);
  json_decref(offered.run);
  json_decref(s.inputs);
  saved_work_close(&work);
  folder_release(&f);
  return saved;
}

START_TEST(only_a_later_checkpoint_replaces_one) {
  char folder[] = "saved-XXXXXX";
  ck_assert(mkdtemp(folder));
  ck_assert(time_saved_after(folder, 85) == 85);
  ck_assert(time_saved_after(folder, 22) == 85);
  ck_assert(time_saved_after(folder, 86) == 86);
  remove_tree(folder);
}

void add_tests(TCase *tests) { tcase_add_test(tests, only_a_later_checkpoint_replaces_one); }
