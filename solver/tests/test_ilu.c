/* The smoother's kernels on random matrices, against plain loops in double precision. Each test
 * runs for every shape, with the portable kernels and with the best. */
#include "solver/linear/ilu.h"
#include "solver/tests/testing.h"

#include <stdlib.h>

/* The entries of x and b are about 1, and a row sums up to 500 products in single precision. */
static const double round_off = 2e-5;

typedef struct {
  wf_mesh *mesh;
  wf_matrix A;
  wf_smoother smoother;
} fixture;

/* Diagonally dominant, so that the smoother converges. */
static void fill_row(fixture *f, int row, uint64_t *seed) {
  const int length = wf_matrix_row_length(&f->A, row), width = f->A.width;
  for (int k = 0; k < length; k++) {
    wf_block block = wf_matrix_get(&f->A, row, k);
    for (int i = 0; i < width; i++)
      for (int j = 0; j < width; j++)
        block.entry[i][j] =
            random_signed(seed) / (length * width) + (block.column == row && i == j);
    wf_matrix_set(&f->A, row, k, &block);
    wf_matrix_set(&f->smoother.matrix, row, k, &block);
  }
  for (int i = 0; i < width; i++)
    f->smoother.b[row].at[i] = (float)random_signed(seed);
}

/* A column of boxes along the last axis, refined. */
static void set_up(fixture *f, int variant, int boxes, int refinements, int degree, float damping) {
  const wf_shape shape = variant / 2;
  const int dim = wf_shape_traits_of(shape)->dim;
  const double lines[] = {0, 1, 2, 3, 4, 5};
  const wf_grid grid = {shape, {2, dim == 2 ? boxes + 1 : 2, boxes + 1}, {lines, lines, lines}};
  wf_mesh *coarse = NULL;
  *f = (fixture){0};
  ck_assert(!wf_mesh_create_grid(&grid, &coarse, NULL) &&
            !wf_mesh_create_refined(coarse, refinements, degree, &f->mesh, NULL));
  wf_mesh_destroy(coarse);
  ck_assert(!wf_matrix_init(&f->A, f->mesh, WF_SINGLE) &&
            !wf_matrix_init(&f->smoother.matrix, f->mesh, WF_SINGLE) &&
            !wf_smoother_init(&f->smoother,
                              dim == 2 && degree == 1 ? WF_KEEP_DROPPED : WF_KEEP_ORIGINAL,
                              variant % 2));
  f->smoother.parents = f->mesh->parents;
  uint64_t seed = 3;
  for (int row = 0; row < f->mesh->node_count; row++)
    fill_row(f, row, &seed);
  f->smoother.damping = damping;
  wf_smoother_factor(&f->smoother);
}

static void tear_down(fixture *f) {
  wf_smoother_release(&f->smoother);
  wf_matrix_release(&f->A);
  wf_mesh_destroy(f->mesh);
}

/* (b − A x) in one row and component. */
static double residual_at(const fixture *f, int row, int i) {
  double sum = f->smoother.b[row].at[i];
  for (int k = 0; k < wf_matrix_row_length(&f->A, row); k++) {
    const wf_block block = wf_matrix_get(&f->A, row, k);
    for (int j = 0; j < f->A.width; j++)
      sum -= block.entry[i][j] * f->smoother.x[block.column].at[j];
  }
  return sum;
}

static double residual_norm(const fixture *f) {
  double square = 0;
  for (int row = 0; row < f->mesh->node_count; row++)
    for (int i = 0; i < f->A.width; i++)
      square += pow(residual_at(f, row, i), 2);
  return sqrt(square / (double)wf_unknown_count(f->mesh));
}

/* In a single column of cubes the later neighbours of a node share a cell, so nothing is dropped.
 */
START_TEST(factors_without_fill_are_exact) {
  fixture f;
  set_up(&f, _i % 2 + 2 * (_i < 2 ? WF_QUADRILATERAL : WF_HEXAHEDRON), 5, 0, 1, 1.5F);
  wf_smooth(&f.smoother, 1);
  assert_close(residual_norm(&f), 0, round_off / 10);
  tear_down(&f);
}

/* That is so only if the factors and what they drop add up to A, whatever the shift. */
START_TEST(steps_converge_to_the_solution) {
  fixture f;
  set_up(&f, _i / 2, 2, 1, 1 + _i % 2, 1.5F);
  wf_smooth(&f.smoother, 1);
  ck_assert(residual_norm(&f) > 10 * round_off);
  wf_smooth(&f.smoother, 30);
  assert_close(residual_norm(&f), 0, round_off / 10);
  tear_down(&f);
}

/* The shift adds to the diagonal, and so shortens a step. */
START_TEST(damping_slows_a_stable_smoother) {
  double residuals[2];
  for (int k = 0; k < 2; k++) {
    fixture f;
    set_up(&f, _i, 2, 2, 1, k ? 100 : 0);
    wf_smooth(&f.smoother, 1);
    residuals[k] = residual_norm(&f);
    tear_down(&f);
  }
  ck_assert(residuals[1] > 2 * residuals[0]);
}

START_TEST(transfers_are_the_interpolation_and_its_transpose) {
  fixture f;
  set_up(&f, _i / 2, 2, 1, 1 + _i % 2, 1.5F);
  const wf_mesh *mesh = f.mesh;
  const int width = f.A.width, count = mesh->coarser->node_count;
  wf_nodal *coarse_b = f.smoother.coarse_b = calloc(count, sizeof(wf_nodal));
  wf_nodal *coarse_x = f.smoother.coarse_x = calloc(count, sizeof(wf_nodal));
  double *y = calloc(count, width * sizeof *y), *P_y = calloc(wf_unknown_count(mesh), sizeof *P_y);
  wf_smooth_from_zero(&f.smoother, 1);
  wf_restrict_to_parents(&f.smoother);
  uint64_t seed = 8;
  double on_coarse = 0, on_fine = 0, size = 0; /* y·Pᵀr and Py·r */
  for (int k = 0; k < count * width; k++) {
    y[k] = coarse_x[k / width].at[k % width] = (float)random_signed(&seed);
    on_coarse += y[k] * coarse_b[k / width].at[k % width];
  }
  wf_prolong(mesh, width, y, P_y);
  for (int k = 0; k < mesh->node_count * width; k++) {
    on_fine += P_y[k] * residual_at(&f, k / width, k % width);
    size += fabs(P_y[k] * residual_at(&f, k / width, k % width));
    P_y[k] += f.smoother.x[k / width].at[k % width];
  }
  ck_assert(size > 100 * round_off);
  assert_close(on_coarse, on_fine, round_off);
  wf_correct_from_parents(&f.smoother);
  for (int k = 0; k < mesh->node_count * width; k++)
    assert_close(f.smoother.x[k / width].at[k % width], P_y[k], round_off / 10);
  free(coarse_b);
  free(coarse_x);
  free(y);
  free(P_y);
  tear_down(&f);
}

/* The equation of continuity is multiplied by 4, and so must its shift be, and no other. */
START_TEST(shifts_follow_the_units_of_their_own_equations) {
  fixture plain, scaled;
  set_up(&plain, _i, 2, 1, 1, 1.5F);
  set_up(&scaled, _i, 2, 1, 1, 1.5F);
  const int dim = plain.mesh->dim, rows = plain.mesh->node_count;
  for (int row = 0; row < rows; row++)
    for (int k = 0; k < wf_matrix_row_length(&scaled.A, row); k++) {
      wf_block block = wf_matrix_get(&scaled.A, row, k);
      for (int j = 0; j <= dim; j++)
        block.entry[dim][j] *= 4;
      wf_matrix_set(&scaled.smoother.matrix, row, k, &block);
    }
  wf_smoother_factor(&scaled.smoother);
  double sum = 0;
  for (int row = 0; row < rows; row++)
    for (int i = 0; i <= dim; i++) {
      const double shift = plain.smoother.shift[row].at[i];
      assert_close(scaled.smoother.shift[row].at[i], (i < dim ? 1 : 4) * shift, round_off * shift);
      sum += shift;
    }
  ck_assert(sum > 0);
  tear_down(&plain);
  tear_down(&scaled);
}

/* Of a rectangle's 16 pairs of corners, two lie across the cut and share no triangle. */
START_TEST(only_the_halves_of_a_slender_rectangle_are_joined) {
  const bool is_slender = _i;
  const wf_grid grid = {
      WF_TRIANGLE, {2, 2}, {(double[]){0, is_slender ? 10 : 1}, (double[]){0, 1}}};
  wf_mesh *mesh = NULL;
  wf_matrix A = {0};
  ck_assert(!wf_mesh_create_grid(&grid, &mesh, NULL) && !wf_matrix_init(&A, mesh, WF_SINGLE));
  int blocks = 0;
  for (int row = 0; row < mesh->node_count; row++)
    blocks += wf_matrix_row_length(&A, row);
  ck_assert_int_eq(blocks, is_slender ? 16 : 14);
  wf_matrix_release(&A);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, only_the_halves_of_a_slender_rectangle_are_joined, 0, 2);
  tcase_add_loop_test(tests, shifts_follow_the_units_of_their_own_equations, 0, 2 * WF_SHAPES);
  const int variants = 2 * WF_SHAPES;
  tcase_add_loop_test(tests, factors_without_fill_are_exact, 0, 4);
  tcase_add_loop_test(tests, steps_converge_to_the_solution, 0, variants * WF_MAX_DEGREE);
  tcase_add_loop_test(tests, damping_slows_a_stable_smoother, 0, variants);
  tcase_add_loop_test(tests, transfers_are_the_interpolation_and_its_transpose, 0,
                      variants * WF_MAX_DEGREE);
}
