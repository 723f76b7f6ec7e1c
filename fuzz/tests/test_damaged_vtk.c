/* Real VTK files with bytes changed at random are refused, or keep the reader's promises. */
#include "fuzz/targets.h"
#include "solver/tests/testing.h"

#include <glob.h>
#include <stdlib.h>

static void damage(const char *path, uint64_t *seed) {
  static const char likely[] = "0123456789-.eA= \n<\"";
  arena pool = {0};
  file_content content;
  failure why;
  ck_assert(read_file(&pool, NULL, path, 1 << 20, (place){0}, &content, &why));
  int refused = 0;
  for (int trial = 0; trial < 200; trial++) {
    char *bytes = arena_copy(&pool, content.bytes, content.size);
    for (int k = 0; k <= trial % 3; k++)
      bytes[random_below(seed, (int)content.size)] =
          (char)(trial % 2 ? random_below(seed, 256) : likely[random_below(seed, LENGTH(likely))]);
    refused += !fuzz("vtk", bytes, content.size, &why);
  }
  ck_assert_msg(refused > 0, "no damage to %s is noticed", path);
  arena_release(&pool);
}

START_TEST(damage_breaks_no_promise) {
  arena pool = {0};
  glob_t found;
  const char *pattern = arena_format(&pool, "%s/verify/vtk/tests/files/*.vt?", getenv("SOURCE"));
  ck_assert_msg(glob(pattern, 0, NULL, &found) == 0, "there is no %s", pattern);
  uint64_t seed = 1;
  for (size_t k = 0; k < found.gl_pathc; k++)
    damage(found.gl_pathv[k], &seed);
  globfree(&found);
  arena_release(&pool);
}
END_TEST

void add_tests(TCase *tests) { tcase_add_test(tests, damage_breaks_no_promise); }
