/* The norms of errors that are known, and their orders. */
#include "verify/foreign/tests/samples.h"

#include <gsl/gsl_math.h>
#include <stdlib.h>
#include <string.h>
#ifdef _OPENMP
#include <omp.h>
#endif

static foreign_errors interpolate(arena *pool, sample *s, const known_flow *known,
                                  vtk_location at) {
  add_flow(pool, s, known, at);
  return errors_of(pool, s, known);
}

static void assert_errors(foreign_norms actual, foreign_norms expected, double tolerance) {
  assert_close(actual.velocity_l2, expected.velocity_l2, tolerance);
  assert_close(actual.velocity_h1, expected.velocity_h1, tolerance);
  assert_close(actual.pressure_l2, expected.pressure_l2, tolerance);
}

START_TEST(straight_cells_hold_their_polynomials_and_bent_ones_linear_flows) {
  arena pool = {0};
  const sample_kind kind = sample_kinds[_i];
  for (int is_bent = 0; is_bent < 2; is_bent++) {
    const known_flow known = random_flow(kind.dim, is_bent ? 1 : kind.degree, _i);
    sample *s = sample_mesh(&pool, kind, 2, 0.1 * is_bent);
    const foreign_errors e = interpolate(&pool, s, &known, VTK_AT_POINTS);
    assert_errors(e.error, (foreign_norms){0}, 1e-12 * e.reference.velocity_h1);
  }
  arena_release(&pool);
}

START_TEST(interpolation_has_the_orders_of_the_cell) {
  arena pool = {0};
  const sample_kind kind = sample_kinds[_i];
  const known_flow known = random_flow(kind.dim, 0, _i);
  const int n = kind.dim == 2 ? 8 : 2;
  const double bend = kind.dim == 2 ? 0.05 : 0;
  const foreign_norms coarse =
      interpolate(&pool, sample_mesh(&pool, kind, n, bend), &known, VTK_AT_POINTS).error;
  const foreign_norms fine =
      interpolate(&pool, sample_mesh(&pool, kind, 2 * n, bend), &known, VTK_AT_POINTS).error;
  assert_close(log2(coarse.velocity_l2 / fine.velocity_l2), kind.degree + 1, 0.25);
  assert_close(log2(coarse.velocity_h1 / fine.velocity_h1), kind.degree, 0.25);
  arena_release(&pool);
}

/* Those of degree 3 lie at (1 ∓ 1/√5)/2 and not at 1/3 and 2/3. */
START_TEST(an_edge_that_is_listed_backwards_is_turned) {
  arena pool = {0};
  const sample_kind kinds[] = {{69, 10, 2, 3}, {71, 20, 3, 3}};
  const known_flow known = random_flow(kinds[_i].dim, 3, 5);
  sample *s = sample_mesh(&pool, kinds[_i], 2, 0);
  int *last_edge = &s->points[_i ? 14 : 7];
  const int first = last_edge[0];
  last_edge[0] = last_edge[1];
  last_edge[1] = first;
  assert_errors(interpolate(&pool, s, &known, VTK_AT_POINTS).error, (foreign_norms){0}, 1e-12);
  arena_release(&pool);
}

START_TEST(nodes_at_the_gauss_lobatto_points_keep_the_degree) {
  arena pool = {0};
  const sample_kind kind = _i ? (sample_kind){72, 64, 3} : (sample_kind){70, 16, 2};
  const known_flow known = random_flow(kind.dim, 3, _i);
  const double lobatto[] = {0, (1 - 1 / sqrt(5)) / 2, (1 + 1 / sqrt(5)) / 2};
  sample *s = sample_mesh(&pool, kind, 2, 0);
  for (int k = 0; k < s->data.point_count; k++)
    for (int i = 0; i < kind.dim; i++) {
      const ldiv_t thirds = ldiv(lround(6 * s->x[k][i]), 3);
      s->x[k][i] = ((double)thirds.quot + lobatto[thirds.rem]) / 2;
    }
  assert_errors(interpolate(&pool, s, &known, VTK_AT_POINTS).error, (foreign_norms){0}, 1e-11);
  arena_release(&pool);
}

START_TEST(cell_data_are_exact_at_the_centroids_and_give_linear_gradients) {
  arena pool = {0};
  const sample_kind kind = sample_kinds[_i];
  const known_flow known = random_flow(kind.dim, 1, _i);
  const foreign_errors e =
      interpolate(&pool, sample_mesh(&pool, kind, 3, 0.1), &known, VTK_AT_CELLS);
  double divergence = 0;
  for (int i = 0; i < kind.dim; i++)
    divergence += known.phases[i].slope[i];
  assert_errors(e.error, (foreign_norms){0}, 1e-12);
  assert_close(e.divergence_l2, fabs(divergence), 1e-12);
  ck_assert(isnan(e.nodal.velocity_l2) && isnan(e.nodal.pressure_l2));
  arena_release(&pool);
}

START_TEST(gradients_of_cell_data_show_the_orders_that_are_promised) {
  arena pool = {0};
  const known_flow known = random_flow(2, 0, 1);
  double errors[2];
  for (int k = 0; k < 2; k++)
    errors[k] = interpolate(&pool, sample_mesh(&pool, sample_kinds[QUAD], 16 << k, 0.05), &known,
                            VTK_AT_CELLS)
                    .error.velocity_h1;
  assert_close(log2(errors[0] / errors[1]), 1.5, 0.1);
  arena_release(&pool);
}

/* Against a flow at rest the errors are the field's own norms, which no rigid motion changes. */
START_TEST(norms_do_not_depend_on_where_the_mesh_lies) {
  arena pool = {0};
  const sample_kind kind = sample_kinds[_i / 2];
  const known_flow known = random_flow(kind.dim, 0, _i), rest = {known.field, kind.dim, 1};
  sample *s = sample_mesh(&pool, kind, 3, 0.1);
  add_flow(&pool, s, &known, _i % 2 ? VTK_AT_CELLS : VTK_AT_POINTS);
  const foreign_errors before = errors_of(&pool, s, &rest);
  uint64_t seed = _i;
  for (int i = 0; i < kind.dim - 1; i++) {
    const double angle = 3 * random_signed(&seed);
    for (int k = 0; k < s->data.point_count; k++) {
      double *x = s->x[k], a = x[i], b = x[i + 1];
      x[i] = cos(angle) * a - sin(angle) * b + 100;
      x[i + 1] = sin(angle) * a + cos(angle) * b;
      x[2] += 7;
    }
  }
  assert_errors(errors_of(&pool, s, &rest).error, before.error, 1e-10);
  arena_release(&pool);
}

START_TEST(a_level_of_the_pressure_does_not_cancel_its_error) {
  arena pool = {0};
  const known_flow known = random_flow(2, 0, 2);
  sample *s = sample_mesh(&pool, (sample_kind){28, 9, 2, 2}, 16, 0);
  const foreign_errors before = interpolate(&pool, s, &known, VTK_AT_POINTS);
  for (int k = 0; k < s->data.point_count; k++)
    ((double *)s->arrays[1].values)[k] += 1e5;
  assert_close(errors_of(&pool, s, &known).error.pressure_l2 / before.error.pressure_l2, 1, 1e-5);
  arena_release(&pool);
}

/* v = (−2x, y) has no divergence about the axis, and |∇v|² = 4 + 1 + 1 with the hoop term. */
START_TEST(an_axisymmetric_flow_fills_its_body_of_revolution) {
  arena pool = {0};
  const known_flow known = {random_flow(2, 1, 0).field, 2, 1, {{0, {-2}}, {0, {0, 1}}}};
  sample *s = sample_mesh(&pool, sample_kinds[_i ? POLYGON : TRIANGLE], 3, 0.1);
  add_flow(&pool, s, &known, _i ? VTK_AT_CELLS : VTK_AT_POINTS);
  const foreign_flow flow = flow_of(&pool, s, (foreign_options){{2, WF_AXISYMMETRIC}});
  foreign_errors e;
  ck_assert(foreign_measure(&pool, &flow, &known.field, 0, &e, &(failure){0}));
  assert_close(flow.velocity.mesh->volume, M_PI, 1e-13);
  assert_close(e.reference.velocity_h1, sqrt(6 * M_PI), 1e-13);
  assert_close(e.divergence_l2, 0, 1e-13);
  arena_release(&pool);
}

START_TEST(a_mesh_one_cell_thick_has_the_norms_of_the_plane) {
  static const int solids[] = {HEXAHEDRON, POLYHEDRON};
  arena pool = {0};
  const known_flow known = random_flow(2, 0, 4);
  sample *slab = sample_mesh(&pool, sample_kinds[solids[_i / 2]], 4, 0);
  slab->data.cell_count = 16;
  const vtk_location at = _i % 2 ? VTK_AT_CELLS : VTK_AT_POINTS;
  assert_errors(interpolate(&pool, slab, &known, at).error,
                interpolate(&pool, sample_mesh(&pool, sample_kinds[QUAD], 4, 0), &known, at).error,
                1e-13);
  arena_release(&pool);
}

static void round_to_single(double values[], int count) {
  for (int k = 0; k < count; k++)
    values[k] = (float)values[k];
}

/* The cells hold the flow, so the errors are those of the rounding alone. */
START_TEST(the_uncertainty_covers_what_rounding_does_without_much_to_spare) {
  arena pool = {0};
  const known_flow known = random_flow(2, 2, 5);
  sample *s = sample_mesh(&pool, (sample_kind){22, 6, 2, 2}, 7, 0);
  add_flow(&pool, s, &known, VTK_AT_POINTS);
  const vtk_rounding single = {0x1p-24};
  for (int k = 0; !_i && k < 2; k++) {
    round_to_single((double *)s->arrays[k].values, s->arrays[k].components * s->data.point_count);
    s->arrays[k].rounding = single;
  }
  if (_i) {
    round_to_single((double *)s->x, 3 * s->data.point_count);
    s->data.x_rounding = single;
  }
  const foreign_errors e = errors_of(&pool, s, &known);
  assert_errors((foreign_norms){e.error.velocity_l2 / e.rounding.velocity_l2,
                                e.error.velocity_h1 / e.rounding.velocity_h1,
                                e.error.pressure_l2 / e.rounding.pressure_l2},
                (foreign_norms){0.55, 0.55, 0.55}, 0.45);
  arena_release(&pool);
}

START_TEST(an_error_at_one_node_is_told_from_that_of_interpolation_and_is_found) {
  arena pool = {0};
  const known_flow known = random_flow(2, 0, 6);
  sample *s = sample_mesh(&pool, sample_kinds[QUAD], 4, 0);
  const foreign_errors before = interpolate(&pool, s, &known, VTK_AT_POINTS);
  assert_errors(before.nodal, (foreign_norms){0}, 0);
  ((double *)s->arrays[0].values)[3 * 4 * 9 + 1] += 1;
  const foreign_errors e = errors_of(&pool, s, &known);

  assert_close(e.nodal.velocity_l2, 0.25 / 3, 1e-15);
  assert_close(e.component_l2[0], before.component_l2[0], 0);
  ck_assert_int_eq(
      foreign_worst_cell(flow_of(&pool, s, (foreign_options){0}).velocity.mesh, e.velocity_by_cell),
      9);
  arena_release(&pool);
}

START_TEST(an_exact_flow_that_is_not_finite_is_refused) {
  arena pool = {0};
  const known_flow known = random_flow(2, 0, 6);
  sample *s = sample_mesh(&pool, sample_kinds[QUAD], 2, 0);
  add_flow(&pool, s, &known, VTK_AT_CELLS);
  const foreign_flow flow = flow_of(&pool, s, (foreign_options){0});
  failure why;
  ck_assert(!foreign_measure(&pool, &flow, &known.field, NAN, &(foreign_errors){0}, &why));
  ck_assert_msg(strstr(why.message, "not finite at (0.25, 0.25)"), "%s", why.message);
  arena_release(&pool);
}

START_TEST(threads_change_no_digit) {
  arena pool = {0};
  const known_flow known = random_flow(2, 0, 7);
  sample *s = sample_mesh(&pool, sample_kinds[TRIANGLE], 40, 0.1);
  add_flow(&pool, s, &known, _i ? VTK_AT_CELLS : VTK_AT_POINTS);
  foreign_norms with[2];
  for (int k = 0; k < 2; k++) {
#ifdef _OPENMP
    omp_set_num_threads(1 + 2 * k);
#endif
    with[k] = errors_of(&pool, s, &known).error;
  }
  assert_errors(with[0], with[1], 0);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, straight_cells_hold_their_polynomials_and_bent_ones_linear_flows, 0,
                      ELEMENT_KINDS);
  tcase_add_loop_test(tests, interpolation_has_the_orders_of_the_cell, 0, ELEMENT_KINDS);
  tcase_add_loop_test(tests, cell_data_are_exact_at_the_centroids_and_give_linear_gradients, 0,
                      SAMPLE_KINDS);
  tcase_add_loop_test(tests, an_edge_that_is_listed_backwards_is_turned, 0, 2);
  tcase_add_loop_test(tests, nodes_at_the_gauss_lobatto_points_keep_the_degree, 0, 2);
  tcase_add_test(tests, gradients_of_cell_data_show_the_orders_that_are_promised);
  tcase_add_loop_test(tests, norms_do_not_depend_on_where_the_mesh_lies, 0, 2 * LINEAR_KINDS);
  tcase_add_test(tests, a_level_of_the_pressure_does_not_cancel_its_error);
  tcase_add_loop_test(tests, an_axisymmetric_flow_fills_its_body_of_revolution, 0, 2);
  tcase_add_loop_test(tests, a_mesh_one_cell_thick_has_the_norms_of_the_plane, 0, 4);
  tcase_add_loop_test(tests, the_uncertainty_covers_what_rounding_does_without_much_to_spare, 0, 2);
  tcase_add_test(tests, an_error_at_one_node_is_told_from_that_of_interpolation_and_is_found);
  tcase_add_test(tests, an_exact_flow_that_is_not_finite_is_refused);
  tcase_add_loop_test(tests, threads_change_no_digit, 0, 2);
}
