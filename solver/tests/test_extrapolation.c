#include "solver/solve/extrapolation.h"
#include "solver/tests/fixtures_2d.h"

enum { UNKNOWNS = 3 * (4 + SIDES) };

/* Gives it the terms 0 … last of a sequence, and returns its miss of the next. */
static double miss_after(double (*term)(int), int last) {
  const square s = make_square(1, 0, 0);
  wf_mesh *mesh = make_mesh(&s, 0);
  wf_extrapolation extrapolation = {mesh};
  double u[UNKNOWNS];
  for (int k = 0; k <= last; k++) {
    for (int i = 0; i < UNKNOWNS; i++)
      u[i] = (i + 1) * term(k);
    ck_assert_int_eq(wf_extrapolation_add(&extrapolation, u), WF_OK);
  }
  wf_extrapolate(&extrapolation, u);
  wf_extrapolation_release(&extrapolation);
  wf_mesh_destroy(mesh);
  return u[UNKNOWNS - 1] / UNKNOWNS - term(last + 1);
}

static double slow_wave(int k) { return sin(0.05 * k); }
static double jump(int k) { return k >= 8; }

/* Degree 5 misses by the sixth difference, which is at most 0.05⁶. */
START_TEST(smooth_sequence_gets_a_high_degree) {
  assert_close(miss_after(slow_wave, 0), -slow_wave(1), 0);
  assert_close(miss_after(slow_wave, 20), 0, pow(0.05, 6));
}

/* Degree 5 would miss by up to ten times the jump. */
START_TEST(jump_is_not_extrapolated) { assert_close(miss_after(jump, _i), 0, 0); }

void add_tests(TCase *tests) {
  tcase_add_test(tests, smooth_sequence_gets_a_high_degree);
  tcase_add_loop_test(tests, jump_is_not_extrapolated, 8, 16);
}
