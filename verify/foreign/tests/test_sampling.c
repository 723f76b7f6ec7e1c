/* Probes, differences and pictures. */
#include "verify/foreign/picture.h"
#include "verify/foreign/sample.h"
#include "verify/foreign/tests/samples.h"

#include <string.h>

static foreign_flow flow_on(arena *pool, sample *s, const known_flow *known, vtk_location at) {
  add_flow(pool, s, known, at);
  return flow_of(pool, s, (foreign_options){{known->dim}});
}

static double miss_at(const foreign_sampler *sampler, const known_flow *known, const wf_vector x) {
  double exact[MOST_EXACT_VALUES];
  known->field.evaluate(&known->field, x, 0, exact);
  const wf_sample found = foreign_probe(sampler, x);
  double miss = fabs(found.pressure - exact[known->dim]);
  for (int i = 0; i < known->dim; i++)
    miss += fabs(found.velocity[i] - exact[i]);
  return miss;
}

START_TEST(a_linear_flow_is_found_inside_at_the_nodes_and_just_outside) {
  arena pool = {0};
  const sample_kind kind = sample_kinds[_i % SAMPLE_KINDS];
  const known_flow known = random_flow(kind.dim, 1, _i);
  sample *s = sample_mesh(&pool, kind, 3, 0.1);
  const foreign_flow flow =
      flow_on(&pool, s, &known, _i < ELEMENT_KINDS ? VTK_AT_POINTS : VTK_AT_CELLS);
  const foreign_sampler sampler = foreign_sampler_create(&pool, &flow);
  uint64_t seed = _i;
  for (int k = 0; k < 30; k++) {
    wf_vector x = {0};
    for (int i = 0; i < kind.dim; i++)
      x[i] = (1 + random_signed(&seed)) / 2;
    assert_close(miss_at(&sampler, &known, x), 0, 1e-11);
    ck_assert_int_ge(
        foreign_locate(flow.velocity.mesh, sampler.velocity.tree, vector_of(x), 0).cell, 0);
    assert_close(miss_at(&sampler, &known, s->x[random_below(&seed, s->data.point_count)]), 0,
                 1e-11);
    x[k % kind.dim] = k % 4 < 2 ? -0.005 : 1.005;
    assert_close(miss_at(&sampler, &known, x), 0, 1e-11);
    x[k % kind.dim] = 1.1;
    ck_assert(isnan(foreign_probe(&sampler, x).velocity[0]));
  }
  arena_release(&pool);
}

START_TEST(cells_are_found_in_a_mesh_graded_over_nine_decades) {
  arena pool = {0};
  const known_flow known = random_flow(2, 1, 1);
  sample *s = sample_mesh(&pool, sample_kinds[_i], 32, 0);
  for (int k = 0; k < s->data.point_count; k++)
    s->x[k][1] = pow(s->x[k][1], 6);
  const foreign_flow flow = flow_on(&pool, s, &known, VTK_AT_CELLS);
  const foreign_sampler sampler = foreign_sampler_create(&pool, &flow);
  const foreign_mesh *mesh = flow.velocity.mesh;
  for (int c = 0; c < s->data.cell_count; c++) {
    ck_assert_int_eq(foreign_locate(mesh, sampler.velocity.tree, mesh->cells[c].centroid, -1).cell,
                     c);
    assert_close(miss_at(&sampler, &known, s->x[c]), 0, 1e-8);
  }
  arena_release(&pool);
}

/* A quarter of a ring from r = 1 to 2. The cells at the outer wall are thinner than its sagitta. */
START_TEST(a_probe_on_a_curved_wall_is_found_beside_thin_cells) {
  static const sample_kind kinds[] = {{5, 3, 2}, {9, 4, 2}, {22, 6, 2}, {70, 25, 2}, {7, 8, 2}};
  arena pool = {0};
  const known_flow known = random_flow(2, 1, 4);
  sample *s = sample_mesh(&pool, kinds[_i], 8, 0);
  for (int k = 0; k < s->data.point_count; k++) {
    const double layer = floor(8 * s->x[k][1] - 1e-9), share = 8 * s->x[k][1] - layer;
    const double r = 2 - (1 - share) * pow(1 - layer / 8, 3) - share * pow(1 - (layer + 1) / 8, 3);
    const double angle = M_PI_2 * s->x[k][0];
    s->x[k][0] = r * cos(angle);
    s->x[k][1] = r * sin(angle);
  }
  const foreign_flow flow =
      flow_on(&pool, s, &known, _i == 2 || _i == 4 ? VTK_AT_CELLS : VTK_AT_POINTS);
  const foreign_sampler sampler = foreign_sampler_create(&pool, &flow);
  for (int k = 0; k <= 50; k++)
    for (int r = 1; r <= 2; r++) {
      const wf_vector x = {r * cos(M_PI_2 * k / 50), r * sin(M_PI_2 * k / 50)};
      assert_close(miss_at(&sampler, &known, x), 0, _i < 2 && r == 2 ? 0.06 : 1e-10);
    }
  arena_release(&pool);
}

START_TEST(cell_data_are_sampled_to_second_order) {
  arena pool = {0};
  const known_flow known = random_flow(2, 0, 2);
  double misses[2];
  for (int k = 0; k < 2; k++) {
    const foreign_flow flow =
        flow_on(&pool, sample_mesh(&pool, sample_kinds[_i], 16 << k, 0), &known, VTK_AT_CELLS);
    const foreign_sampler sampler = foreign_sampler_create(&pool, &flow);
    misses[k] = miss_at(&sampler, &known, (wf_vector){0.5, 0.25}) +
                miss_at(&sampler, &known, (wf_vector){1, 0.5});
  }
  assert_close(log2(misses[0] / misses[1]), 2, 0.1);
  arena_release(&pool);
}

START_TEST(the_difference_from_an_exact_flow_on_another_mesh_is_the_error) {
  arena pool = {0};
  const sample_kind kind = sample_kinds[_i];
  const known_flow known = random_flow(kind.dim, 2, _i);
  const sample_kind quadratic = kind.dim == 2 ? (sample_kind){22, 6, 2} : (sample_kind){25, 20, 3};
  sample *s = sample_mesh(&pool, kind, 3, 0);
  const foreign_flow fine = flow_on(&pool, s, &known, VTK_AT_POINTS),
                     coarse =
                         flow_on(&pool, sample_mesh(&pool, quadratic, 2, 0), &known, VTK_AT_POINTS);
  foreign_difference d;
  ck_assert(foreign_compare(&pool, &coarse, &fine, &d, &(failure){0}));
  const foreign_errors e = errors_of(&pool, s, &known);
  ck_assert_ptr_eq(d.finer, &fine);
  assert_close(d.norms.uncovered, 0, 0);
  assert_close(d.norms.error.velocity_l2, e.error.velocity_l2, 1e-12);
  assert_close(d.norms.error.pressure_l2, e.error.pressure_l2, 1e-12);
  assert_close(d.norms.velocity_by_cell[5], e.velocity_by_cell[5], 1e-12);
  arena_release(&pool);
}

START_TEST(a_difference_leaves_out_what_the_other_mesh_does_not_cover) {
  arena pool = {0};
  const known_flow known = random_flow(2, 1, 3);
  sample *s = sample_mesh(&pool, sample_kinds[TRIANGLE], 2, 0);
  for (int k = 0; k < s->data.point_count; k++)
    s->x[k][0] += _i ? 2 : 0.25;
  const foreign_flow a = flow_on(&pool, sample_mesh(&pool, sample_kinds[QUAD], 8, 0), &known,
                                 VTK_AT_CELLS),
                     b = flow_on(&pool, s, &known, VTK_AT_POINTS);
  foreign_difference d;
  failure why;
  ck_assert(foreign_compare(&pool, &a, &b, &d, &why) == !_i);
  if (_i) {
    ck_assert_ptr_nonnull(strstr(why.message, "does not overlap"));
  } else {
    assert_close(d.norms.uncovered, 0.25, 1e-14);
    assert_close(d.norms.error.velocity_l2 + d.norms.error.pressure_l2, 0, 1e-14);
    ck_assert(isnan(d.norms.velocity_by_cell[0]) && !isnan(d.norms.velocity_by_cell[2]));
  }
  arena_release(&pool);
}

START_TEST(a_picture_has_each_cell_s_value_and_is_blank_outside) {
  arena pool = {0};
  const int dim = 2 + _i;
  sample *s = sample_mesh(&pool, sample_kinds[_i ? HEXAHEDRON : QUAD], 2, 0);
  const int last = --s->data.cell_count;
  const foreign_mesh *mesh =
      foreign_mesh_create(&pool, &s->data, (foreign_space){dim}, &(failure){0});
  const field_sampler on = {{mesh}, cell_tree_create(&pool, mesh)};
  const double *pixels =
      foreign_raster(&pool, &on, (double[]){0, 1, 2, 3, 4, 5, 6},
                     &(wf_raster){2, 2, {0, 0}, {1, 1}, _i ? WF_XZ : WF_XY, 0.7 * _i});
  assert_close(pixels[2], last - 1, 1e-14);
  assert_close(pixels[1], 1 + 2 * _i, 1e-14);
  ck_assert(isnan(pixels[3]));
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, a_linear_flow_is_found_inside_at_the_nodes_and_just_outside, 0,
                      SAMPLE_KINDS + LINEAR_KINDS);
  tcase_add_loop_test(tests, cells_are_found_in_a_mesh_graded_over_nine_decades, 0, 2);
  tcase_add_loop_test(tests, a_probe_on_a_curved_wall_is_found_beside_thin_cells, 0, 5);
  tcase_add_loop_test(tests, cell_data_are_sampled_to_second_order, 0, 2);
  tcase_add_loop_test(tests, the_difference_from_an_exact_flow_on_another_mesh_is_the_error, 0,
                      LINEAR_KINDS);
  tcase_add_loop_test(tests, a_difference_leaves_out_what_the_other_mesh_does_not_cover, 0, 2);
  tcase_add_loop_test(tests, a_picture_has_each_cell_s_value_and_is_blank_outside, 0, 2);
}
