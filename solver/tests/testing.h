/* What every test program shares. */
#ifndef WF_TESTS_TESTING_H
#define WF_TESTS_TESTING_H

#include <check.h>
#include <math.h>
#include <stdint.h>

#define LENGTH(array) ((int)(sizeof(array) / sizeof *(array)))

/* Each test program defines this. */
void add_tests(TCase *tests);

/* Uniform in [−1, 1), and the same on every machine. */
double random_signed(uint64_t *seed);
int random_below(uint64_t *seed, int limit);

/* Fails for NaN, and may have a tolerance of zero. */
#define assert_close(actual, expected, tolerance)                                                  \
  do {                                                                                             \
    const double actual_ = (actual), expected_ = (expected);                                       \
    ck_assert_msg(fabs(actual_ - expected_) <= (tolerance), "%s is %.17g, not %.17g", #actual,     \
                  actual_, expected_);                                                             \
  } while (0)

#endif
