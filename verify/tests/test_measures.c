/* Scales, limits and the order of a wall's points, on numbers that no solve need give. */
#include "solver/tests/testing.h"
#include "verify/measure/scales.h"
#include "verify/measure/wall_stress.h"
#include "verify/results/wall_entry.h"
#include "verify/tests/sample_case.h"

/* The domain's length is 6 and its cells' size 0.5. */
START_TEST(scales_follow_their_formulas) {
  const int dim = 2 + _i % 2;
  const bool was_faster = _i / 2;
  flow_case c = {.dim = dim,
                 .degree = 2,
                 .cells = dim == 2 ? 36 : 216,
                 .boundaries.count = 2,
                 .problem = {.density = 4, .viscosity = 3},
                 .time = {.steps = 10, .end = 4}};
  c.problem.method.c_dt = 0.3;
  c.problem.method.c_st = 5;
  const double area = dim == 2 ? 6 : 36, volume = 6 * area;
  const wf_solution s = {.volume = volume,
                         .length = 6,
                         .scales = {2e10, 1},
                         .top_speed = 5,
                         .top_pressure = 3e11,
                         .energy.viscous = 13,
                         .boundaries = (wf_boundary_values[]){{.size = 2}, {.size = 9}}};
  const flow_scales earlier = {.speed = was_faster ? 11 : 1, .velocity = was_faster ? 3e10 : 1};
  const flow_scales of = scales_of_flow(&c, &s, &earlier);
  const double V = was_faster ? 3e10 : 2e10, speed = was_faster ? 11 : 5 + 2,
               P = (4 * speed + 0.5) * V;
  const double pairs[][2] = {{of.speed, speed},
                             {of.velocity, V},
                             {of.pressure, P},
                             {of.energy, 4 * speed * V * volume},
                             {of.power, (P * speed + 3e11 * V) * area},
                             {of.viscous_power, 13 * V / speed + 6 * speed * V * area},
                             {of.momentum, 4 * V * volume},
                             {of.force, 11 * P},
                             {of.driven_speed, P / (0.5 + 2 * sqrt(P))},
                             {of.cell_size, 0.5},
                             {of.frequency, 2.5},
                             {weight_of_step(&c, &of), 0.75 / hypot(4 * speed, 60)}};
  for (int k = 0; k < LENGTH(pairs); k++)
    ck_assert_msg(fabs(pairs[k][0] / pairs[k][1] - 1) < 1e-12, "scale %d is %g", k, pairs[k][0]);
}

START_TEST(a_profile_has_at_most_10000_intervals) {
  assert_warned(good_case, good_mesh, "profiles.p={from: [0, 0], to: [1, 1], intervals: 10000}",
                NULL);
  assert_refused(good_case, good_mesh, "profiles.p={from: [0, 0], to: [1, 1], intervals: 10001}",
                 "at most 10000");
}

static void assert_column(const json_t *surface, surface_column column, int count,
                          const double expected[]) {
  const json_t *found = column_of_surface(surface, column);
  ck_assert_int_eq(json_array_size(found), count);
  for (int k = 0; k < count; k++)
    assert_close(number_of(json_array_get(found, k)), expected[k], 1e-8);
}

/* Open pieces come first, and then by x and y. Each node's pressure is its place in that order. */
START_TEST(pieces_have_one_order_however_they_are_numbered) {
  enum { NODES = 12, FACES = 9 };
  static const double x[NODES][2] = {
      {2 + 0.9e-9, -4}, {2, -3},                    /* upright but for round-off */
      {2, 1},           {5, 5},                     /* above that */
      {3, -7},          {3 + 1.1e-9, -8},           /* not quite upright */
      {-9, 0},          {-5, 0},          {-5, 3},  /* a triangle */
      {-4, -9},         {0, -6},          {0, -9}}; /* and one that runs clockwise */
  static const int ends[FACES][2] = {{1, 0}, {2, 3},  {5, 4},   {6, 7}, {7, 8},
                                     {8, 6}, {9, 10}, {10, 11}, {11, 9}};
  wall_node nodes[NODES];
  wall_face faces[FACES];
  int number[NODES];
  for (int n = 0; n < NODES; n++) {
    number[n] = (n * (_i % 2 ? 5 : 11) + _i / 2) % NODES;
    nodes[number[n]] = (wall_node){{x[n][0], x[n][1]}, {.pressure = n}};
  }
  for (int f = 0; f < FACES; f++)
    faces[(f + _i) % FACES] = (wall_face){2, {number[ends[f][0]], number[ends[f][1]]}};
  const wall_distribution d =
      describe_distribution(&(wall_mesh){"", NODES, FACES, nodes, faces}, 0);
  assert_column(d.surface, SURFACE_P, 14, (double[]){0, 1, 2, 3, 4, 5, 6, 7, 8, 6, 9, 10, 11, 9});
  assert_column(d.surface, SURFACE_PIECE, 14, (double[]){1, 1, 2, 2, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5});
  assert_column(d.surface, SURFACE_S, 14, (double[]){0, 1, 0, 5, 0, 1, 0, 4, 7, 12, 0, 5, 8, 12});
  ck_assert_int_eq(json_array_size(d.reversals), 0);
  json_decref(d.surface);
  json_decref(d.reversals);
}

/* The nodes are 5 apart, and the noise is 0.25. Without a root, the middle of the noise counts. */
enum { LINE_NODES = 8 };
static const struct {
  double shear[LINE_NODES], s;
  reversal_kind kind;
} reversals[] = {{{-9, 1, -3, -1, -1, -1, -1, 9}, 6.25, SEPARATION},
                 {{9, -1, -1, -1, -1, -3, 1, -9}, 28.75, REATTACHMENT},
                 {{1, 1, -0.25, 1, 0.25, -0.75, -1, -1}, 20, SEPARATION},
                 {{1, 1, 0.1, 0.15, -0.05, 0, -1, -1}, 18.75, SEPARATION},
                 {{-1, -1, -0.1, -0.2, -0.1, -0.1, 1, 1}, 20, REATTACHMENT},
                 {{-1, -1, 0.1, 0.1, 0.2, 0.1, 1, 1}, 15, REATTACHMENT}};

START_TEST(the_shear_reverses_once_across_its_noise) {
  wall_node nodes[LINE_NODES];
  wall_face faces[LINE_NODES];
  for (int n = 0; n < LINE_NODES; n++) {
    const double shear = reversals[_i].shear[n] * (1 - 1e-12);
    nodes[n] = (wall_node){{1 + 3 * n, 2 - 4 * n}, {.shear = {0.6 * shear, -0.8 * shear}}};
    faces[n] = (wall_face){2, {n + 1, n}};
  }
  const wall_distribution d =
      describe_distribution(&(wall_mesh){"", LINE_NODES, LINE_NODES - 1, nodes, faces}, 0.25);
  assert_column(d.surface, SURFACE_SHEAR, LINE_NODES, reversals[_i].shear);
  ck_assert_int_eq(json_array_size(d.reversals), 1);
  const reversal_view found = view_reversal(json_array_get(d.reversals, 0));
  ck_assert_int_eq(found.kind, reversals[_i].kind);
  assert_close(found.s, reversals[_i].s, 1e-12);
  assert_close(hypot(found.x - 1 - 0.6 * found.s, found.y - 2 + 0.8 * found.s), 0, 1e-12);
  json_decref(d.surface);
  json_decref(d.reversals);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, scales_follow_their_formulas, 0, 4);
  tcase_add_test(tests, a_profile_has_at_most_10000_intervals);
  tcase_add_loop_test(tests, pieces_have_one_order_however_they_are_numbered, 0, 24);
  tcase_add_loop_test(tests, the_shear_reverses_once_across_its_noise, 0, LENGTH(reversals));
}
