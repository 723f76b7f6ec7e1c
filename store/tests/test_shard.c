/* Shares of solves with random costs. */
#include "solver/tests/testing.h"
#include "store/shard.h"

#include <math.h>

enum { MOST_SOLVES = 60, MOST_SHARDS = 9 };

/* No shard would be better off giving its cheapest solve to another, so the largest share exceeds
 * the smallest by less than a solve of its own. */
START_TEST(shares_are_balanced) {
  uint64_t seed = 1 + _i;
  const int count = 1 + _i % MOST_SOLVES, shards = 1 + _i % MOST_SHARDS;
  shard_assignment solves[MOST_SOLVES] = {0};
  for (int k = 0; k < count; k++)
    solves[k].cost = pow(1000, random_signed(&seed));
  assign_shards(solves, count, shards);
  double load[MOST_SHARDS + 1] = {0}, lightest = INFINITY;
  for (int k = 0; k < count; k++) {
    ck_assert(solves[k].shard >= 1 && solves[k].shard <= shards);
    load[solves[k].shard] += solves[k].cost;
  }
  for (int index = 1; index <= shards; index++)
    lightest = fmin(lightest, load[index]);
  const double rounding = 2e-6 * count;
  for (int k = 0; k < count; k++)
    ck_assert_double_le(load[solves[k].shard] - solves[k].cost, lightest + rounding);
}

START_TEST(the_costliest_are_placed_first) {
  shard_assignment solves[] = {{.cost = 1}, {.cost = 1}, {.cost = 1}, {.cost = 3}};
  assign_shards(solves, 4, 2);
  for (int k = 0; k < 4; k++)
    ck_assert_int_eq(solves[k].shard, k < 3 ? 2 : 1);
}

START_TEST(a_digest_sees_any_changed_bit_and_any_moved_boundary) {
  char bytes[21] = "twenty-one characters";
  const digest whole = digest_bytes(empty_digest, bytes, sizeof bytes);
  for (size_t bit = 0; bit < 7 * sizeof bytes; bit++) {
    char *byte = &bytes[bit / 7];
    const char before = *byte;
    *byte = (char)(before ^ 1 << bit % 7);
    ck_assert(digest_bytes(empty_digest, bytes, sizeof bytes).bits != whole.bits);
    *byte = before;
  }
  ck_assert(digest_text(digest_text(empty_digest, "ab"), "c").bits !=
            digest_text(digest_text(empty_digest, "a"), "bc").bits);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, shares_are_balanced, 0, 60);
  tcase_add_test(tests, the_costliest_are_placed_first);
  tcase_add_test(tests, a_digest_sees_any_changed_bit_and_any_moved_boundary);
}
