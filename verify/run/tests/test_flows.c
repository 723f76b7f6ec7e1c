/* Mean flows, and the nearest points of a saved flow's boundary. */
#include "solver/tests/testing.h"
#include "verify/run/mean_flow.h"
#include "verify/run/nearest_point.h"

#include <gsl/gsl_math.h>

static const wf_mesh_extent one_node = {.dim = 2, .nodes = 1};

/* The velocity goes round an ellipse once in each unit of time, while its centre drifts. */
static time_average mean_of(arena *pool, wf_time time, double phase, double drift) {
  mean_flow m = {0};
  for (int step = 3; step <= time.steps; step++) {
    const double t = time.end * step / time.steps, angle = 2 * M_PI * t + phase;
    mean_flow_add(pool, &m, one_node, step,
                  (double[]){2 + drift * t + cos(angle), 0.4 * sin(angle), 5 + sin(2 * angle)});
  }
  return mean_flow_result(pool, &m, one_node, time);
}

/* The return is found to a few hundredths of a step, which is 1e-3 of the period. */
START_TEST(the_mean_flow_is_over_whole_periods) {
  uint64_t seed = 3;
  for (int trial = 0; trial < 100; trial++) {
    arena pool = {0};
    const wf_time time = {.steps = 120, .end = 2.6 + 0.35 * random_signed(&seed)};
    const time_average mean = mean_of(&pool, time, 3 * random_signed(&seed), 0);
    ck_assert(mean.span.has_whole_periods);
    assert_close(mean.span.from, time.end / 40, 1e-13);
    assert_close(mean.span.to - mean.span.from, 2, 2e-3);
    for (int i = 0; i < 3; i++)
      assert_close(mean.u[i], ((double[]){2, 0, 5})[i], 1e-3);
    arena_release(&pool);
  }
}

START_TEST(a_flow_that_drifts_away_has_its_mean_over_all_steps) {
  arena pool = {0};
  const time_average mean = mean_of(&pool, (wf_time){.steps = 63, .end = 3.15}, 1, 3);
  ck_assert(!mean.span.has_whole_periods);
  assert_close(mean.span.to, 3.15, 0);
  assert_close(mean.u[0], 2 + 3 * (0.15 + 3.15) / 2, 1e-13);
  ck_assert_ptr_null(mean_of(&pool, (wf_time){.steps = 3, .end = 1}, 0, 0).u);
  arena_release(&pool);
}

START_TEST(the_nearest_point_of_a_box_has_the_coordinates_clamped) {
  static const double lines[] = {1, 1.1, 1.3, 1.4, 1.6, 1.7, 1.75, 1.8, 1.9, 2};
  const wf_grid grid = {_i, {10, 10, 10}, {lines, lines, lines}};
  wf_mesh *mesh = NULL;
  ck_assert_int_eq(wf_mesh_create_grid(&grid, &mesh, NULL), WF_OK);
  arena pool = {0};
  const boundary_index index = index_boundary(&pool, mesh);
  const int dim = wf_mesh_extent_of(mesh).dim;
  uint64_t seed = 11;
  for (int trial = 0; trial < 200; trial++) {
    wf_vector x = {0};
    for (int i = 0; i < dim; i++)
      x[i] = 1.5 + random_signed(&seed);
    x[trial % dim] = trial % 5 ? 2.3 : 0.2;
    const boundary_point p = nearest_on_boundary(&index, x);
    /* The distance is stationary there, so the point has only half of its digits. */
    for (int i = 0; i < dim; i++)
      assert_close(p.x[i], fmin(fmax(x[i], 1), 2), 1e-7);
  }
  arena_release(&pool);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, the_mean_flow_is_over_whole_periods);
  tcase_add_test(tests, a_flow_that_drifts_away_has_its_mean_over_all_steps);
  tcase_add_loop_test(tests, the_nearest_point_of_a_box_has_the_coordinates_clamped, 0, WF_SHAPES);
}
