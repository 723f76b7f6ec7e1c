#include "solver/tests/testing.h"

#include <gsl/gsl_errno.h>
#include <stdlib.h>

/* Knuth's linear congruential generator. */
double random_signed(uint64_t *seed) {
  *seed = *seed * 6364136223846793005U + 1442695040888963407U;
  return ldexp((double)(*seed >> 11), -52) - 1;
}

int random_below(uint64_t *seed, int limit) { return (int)((random_signed(seed) + 1) / 2 * limit); }

int main(void) {
  gsl_set_error_handler_off();
  Suite *suite = suite_create("weakflow");
  TCase *tests = tcase_create("all");
  tcase_set_timeout(tests, 300); /* only against a hang */
  add_tests(tests);
  suite_add_tcase(suite, tests);
  SRunner *runner = srunner_create(suite);
  srunner_run_all(runner, CK_ENV);
  const int failed = srunner_ntests_failed(runner), run = srunner_ntests_run(runner);
  srunner_free(runner);
  return failed == 0 && run > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
