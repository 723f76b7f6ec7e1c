/* The cells: against VTK itself, their measures, and those that are refused. */
#include "verify/foreign/tests/samples.h"

#include <gsl/gsl_math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void compare_with_vtk(arena *pool, char *line) {
  const int type = (int)strtol(line, &line, 10), points = (int)strtol(line, &line, 10);
  const cell_kind *kind = cell_kind_create(pool, type, points);
  ck_assert_msg(kind, "type %d has no cell of %d points", type, points);
  jet basis[MOST_CELL_NODES];
  for (int a = 0; a < points; a++) {
    for (int i = 0; i < WF_MAX_DIM; i++)
      ck_assert_msg(fabs(120 * kind->nodes[a][i] - strtod(line, &line)) < 1e-9,
                    "type %d of %d points differs at node %d", type, points, a);
    cell_basis(kind, kind->nodes[a], basis);
    for (int b = 0; b < points; b++)
      assert_close(basis[b].value, a == b, 1e-12);
  }
  cell_basis(kind, (wf_vector){0.21, 0.32, 0.17 * (kind->cell->dim - 2)}, basis);
  double gap = strtod(line, NULL);
  for (int a = 0; a < points; a++)
    gap -= basis[a].value * sin(a + 1);
  ck_assert_msg(!(fabs(gap) > 1e-12), "type %d of %d points differs by %g", type, points, gap);
}

START_TEST(nodes_and_bases_are_those_of_vtk) {
  arena pool = {0};
  FILE *in =
      fopen(arena_format(&pool, "%s/verify/foreign/tests/vtk_cells.txt", getenv("SOURCE")), "r");
  ck_assert_ptr_nonnull(in);
  int count = 0;
  for (char line[4096]; fgets(line, sizeof line, in); count++)
    compare_with_vtk(&pool, line);
  ck_assert_int_eq(count, 50);
  fclose(in);
  arena_release(&pool);
}

static const foreign_mesh *mesh_of(arena *pool, const sample *s, foreign_space space) {
  failure why;
  const foreign_mesh *mesh = foreign_mesh_create(pool, &s->data, space, &why);
  ck_assert_msg(mesh, "%s", why.message);
  return mesh;
}

START_TEST(bent_cells_add_up_to_the_volume_and_the_centroid_of_the_box) {
  arena pool = {0};
  const sample_kind kind = sample_kinds[_i];
  const foreign_mesh *mesh = mesh_of(&pool, sample_mesh(&pool, kind, 3, 0.1), (foreign_space){0});
  vector moment = {0};
  for (int c = 0; c < mesh->data->cell_count; c++)
    moment = plus(moment, mesh->cells[c].volume, mesh->cells[c].centroid);
  assert_close(mesh->volume, 1, 1e-12);
  for (int i = 0; i < kind.dim; i++)
    assert_close(moment.at[i], 0.5, 1e-12);
  arena_release(&pool);
}

START_TEST(a_polygon_need_not_hold_the_mean_of_its_points) {
  static const double u_shape[8][2] = {{0, 0}, {3, 0}, {3, 3}, {2, 3},
                                       {2, 1}, {1, 1}, {1, 3}, {0, 3}};
  arena pool = {0};
  sample *s = sample_mesh(&pool, sample_kinds[POLYGON], 1, 0);
  for (int k = 0; k < 8; k++)
    memcpy(s->x[_i ? 7 - k : k], u_shape[k], sizeof u_shape[k]);
  const foreign_cell cell = mesh_of(&pool, s, (foreign_space){0})->cells[0];
  assert_close(cell.volume, 7, 1e-14);
  assert_close(cell.centroid.at[0], 1.5, 1e-14);
  assert_close(cell.centroid.at[1], (9 * 1.5 - 2 * 2) / 7, 1e-14);
  arena_release(&pool);
}

/* The solid's centroid is at ∫ y² / ∫ y. The hexahedra on the axis are collapsed. */
START_TEST(a_wedge_of_solids_is_a_body_of_revolution) {
  arena pool = {0};
  sample *s = sample_mesh(&pool, sample_kinds[_i ? POLYHEDRON : HEXAHEDRON], 1, 0);
  for (int k = 0; k < s->data.point_count; k++)
    s->x[k][2] = 0.04 * s->x[k][1] * (2 * s->x[k][2] - 1);
  const foreign_mesh *mesh = mesh_of(&pool, s, (foreign_space){2, WF_AXISYMMETRIC});
  assert_close(mesh->volume, M_PI, 1e-14);
  assert_close(mesh->cells[0].centroid.at[1], 2.0 / 3, 1e-14);
  arena_release(&pool);
}

static void expect_refusal(const sample *s, foreign_space space, const char *words) {
  arena pool = {0};
  failure why;
  ck_assert_ptr_null(foreign_mesh_create(&pool, &s->data, space, &why));
  ck_assert_msg(strstr(why.message, "sample.vtu: ") && strstr(why.message, words), "%s",
                why.message);
  arena_release(&pool);
}

START_TEST(a_bad_cell_is_named) {
  arena pool = {0};
  const foreign_space any = {0};
  sample *s = sample_mesh(&pool, sample_kinds[QUAD], 2, 0);
  s->types[3] = 77;
  expect_refusal(s, any, "cell 3, near (0.5, 0.5), has VTK's type 77");
  s->types[3] = 22;
  expect_refusal(s, any, "cannot be a quadratic triangle with 4 points");
  s->types[3] = 69;
  expect_refusal(s, any, "has 4 points, unlike any Lagrange triangle");
  s->types[3] = 8;
  expect_refusal(s, any, "folded");
  s->types[3] = 9;
  s->x[14][1] = s->x[15][1] = 0.5;
  expect_refusal(s, any, "cell 3, near (0.5, 0.5), is flat");
  s = sample_mesh(&pool, sample_kinds[POLYHEDRON], 2, 0);
  s->faces[31] = 5;
  expect_refusal(s, any, "cell 1, near (0.5, 0, 0), has faces that do not close");
  s = sample_mesh(&pool, sample_kinds[POLYGON], 1, 0);
  s->points[2] = 4, s->points[4] = 2;
  expect_refusal(s, any, "folded");
  arena_release(&pool);
}

START_TEST(a_mesh_must_fit_the_space_of_the_flow) {
  arena pool = {0};
  sample *s = sample_mesh(&pool, sample_kinds[TRIANGLE], 2, 0);
  expect_refusal(s, (foreign_space){3}, "the flow has 3 dimensions, but the mesh has 2");
  s->x[0][1] = -0.1;
  expect_refusal(s, (foreign_space){2, WF_AXISYMMETRIC}, "reaches y = -0.1");
  s->x[0][2] = 0.1;
  expect_refusal(s, (foreign_space){2}, "must have one z");
  expect_refusal(sample_mesh(&pool, sample_kinds[HEXAHEDRON], 2, 0), (foreign_space){2},
                 "not one linear cell thick");
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, nodes_and_bases_are_those_of_vtk);
  tcase_add_loop_test(tests, bent_cells_add_up_to_the_volume_and_the_centroid_of_the_box, 0,
                      SAMPLE_KINDS);
  tcase_add_loop_test(tests, a_polygon_need_not_hold_the_mean_of_its_points, 0, 2);
  tcase_add_loop_test(tests, a_wedge_of_solids_is_a_body_of_revolution, 0, 2);
  tcase_add_test(tests, a_bad_cell_is_named);
  tcase_add_test(tests, a_mesh_must_fit_the_space_of_the_flow);
}
