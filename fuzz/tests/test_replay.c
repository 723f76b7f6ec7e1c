/* The fuzzers' seeds and findings, through the same targets. */
#include "fuzz/targets.h"
#include "solver/tests/testing.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

static const struct {
  const char *target, *pattern;
} inputs[] = {{"formula", "fuzz/inputs/formula/*"},   {"mesh", "fuzz/inputs/mesh/*"},
              {"mesh", "benchmarks/*/*.msh"},         {"table", "fuzz/inputs/table/*"},
              {"case", "fuzz/inputs/case/*"},         {"results", "fuzz/inputs/results/*"},
              {"field", "fuzz/inputs/field/*"},       {"su2", "fuzz/inputs/su2/*"},
              {"baseline", "fuzz/inputs/baseline/*"}, {"samples", "fuzz/inputs/samples/*"},
              {"vtk", "fuzz/inputs/vtk/*"},           {"vtk", "verify/vtk/tests/files/*.vt?"}};

static void replay(const char *target, const char *path) {
  arena pool = {0};
  file_content content;
  failure why;
  ck_assert(read_file(&pool, NULL, path, 1 << 20, (place){0}, &content, &why));
  const bool is_bad = strncmp(strrchr(path, '/'), "/bad-", strlen("/bad-")) == 0;
  ck_assert_msg(fuzz(target, content.bytes, content.size, &why) != is_bad, "%s: %s", path,
                is_bad ? "accepted" : why.message);
  arena_release(&pool);
}

START_TEST(only_the_inputs_named_bad_are_refused) {
  arena pool = {0};
  glob_t found;
  const char *pattern = arena_format(&pool, "%s/%s", getenv("SOURCE"), inputs[_i].pattern);
  ck_assert_msg(glob(pattern, 0, NULL, &found) == 0, "there is no %s", pattern);
  for (size_t k = 0; k < found.gl_pathc; k++)
    replay(inputs[_i].target, found.gl_pathv[k]);
  globfree(&found);
  arena_release(&pool);
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, only_the_inputs_named_bad_are_refused, 0, LENGTH(inputs));
}
