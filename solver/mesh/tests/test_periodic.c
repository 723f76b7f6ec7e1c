/* Periodic meshes of every element, and flows on them. */
#include "solver/mesh/mesh.h"
#include "solver/tests/box_fixtures.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

static const wf_shape shapes[] = {WF_QUADRILATERAL, WF_TRIANGLE, WF_HEXAHEDRON, WF_TETRAHEDRON};

/* A box of the sides 2, 1 and 1, with n cells along each, that is periodic in so many directions.
 */
static wf_mesh *periodic_box(wf_shape shape, int n, int directions) {
  double lines[WF_MAX_DIM][100];
  for (int i = 0; i < WF_MAX_DIM; i++)
    for (int k = 0; k <= n; k++)
      lines[i][k] = 0.3 + (i == 0 ? 2.0 : 1.0) * k / n;
  wf_mesh *mesh = NULL;
  ck_assert(!wf_mesh_create_grid(
      &(wf_grid){shape, {n + 1, n + 1, n + 1}, {lines[0], lines[1], lines[2]}}, &mesh, NULL));
  for (int i = 0; i < directions && i < mesh->dim; i++)
    ck_assert(!wf_mesh_make_periodic(&mesh, 2 * i + i % 2, 2 * i + 1 - i % 2, NULL));
  return mesh;
}

static void refine(wf_mesh **mesh, int refinements, int degree) {
  wf_mesh *coarse = *mesh;
  ck_assert(!wf_mesh_create_refined(coarse, refinements, degree, mesh, NULL));
  wf_mesh_destroy(coarse);
}

START_TEST(every_level_has_the_nodes_of_a_torus) {
  const int directions = 1 + _i / 4 % 3, degree = 1 + _i / 12;
  wf_mesh *finest = periodic_box(shapes[_i % 4], 1, directions);
  refine(&finest, 2, degree);
  int spacings = 4 * degree;
  for (const wf_mesh *mesh = finest; mesh; mesh = mesh->coarser, spacings /= 2) {
    int expected = 1;
    for (int i = 0; i < mesh->dim; i++)
      expected *= spacings + (i >= directions);
    ck_assert_int_eq(wf_original_count(mesh), expected);
    for (int node = 0; node < mesh->node_count; node++) {
      const int original = wf_original(mesh, node);
      ck_assert(original < expected && (node >= expected || original == node));
      for (int i = 0; i < mesh->dim; i++)
        assert_close(remainder(mesh->x[node][i] - mesh->x[original][i], i == 0 ? 2 : 1), 0, 1e-15);
    }
  }
  wf_mesh_destroy(finest);
}

START_TEST(strips_of_one_parity_share_no_unknown) {
  wf_mesh *mesh = periodic_box(shapes[_i], _i < 2 ? 95 : 17, 3);
  ck_assert_int_ge(mesh->strip_count, 4);
  int *taken_by = calloc(mesh->node_count, sizeof *taken_by), clashes = 0;
  for (int parity = 0; parity < 2; parity++) {
    memset(taken_by, -1, mesh->node_count * sizeof *taken_by);
    for (int k = parity; k < mesh->strip_count; k += 2)
      for (int c = mesh->strips[k].first; c < mesh->strips[k].end; c++)
        for (int a = 0; a < wf_cell_element(mesh, c)->nodes; a++) {
          int *strip = &taken_by[wf_original(mesh, wf_nodes_of(mesh, c)[a])];
          clashes += *strip >= 0 && *strip != k;
          *strip = k;
        }
  }
  ck_assert_int_eq(clashes, 0);
  free(taken_by);
  wf_mesh_destroy(mesh);
}

static void evaluate_wave(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)self;
  (void)t;
  values[0] = cos(M_PI * x[0] + 1) * x[1];
  values[1] = sin(M_PI * x[0]);
}

static const wf_field wave = {evaluate_wave};
static const affine rate = {{evaluate_affine}, 1, {{0.4}}};
static const wf_condition duct[BOX_SIDES] = {{WF_PERIODIC, .flow_rate = &rate.field},
                                             {WF_PERIODIC}};

static wf_problem driven_duct(const wf_mesh *mesh) {
  wf_problem problem = make_problem(mesh, 1.3, 0.1, duct);
  problem.force = &wave;
  return problem;
}

/* The solids that mix prisms and pyramids with others have other faces on opposite sides. */
START_TEST(flow_repeats_and_keeps_its_rate_on_every_element) {
  wf_mesh *mesh = make_box((box){_i % KINDS, &slanted, 2});
  wf_fault fault = {0};
  if (wf_mesh_make_periodic(&mesh, LEFT, RIGHT, &fault)) {
    ck_assert(is_mixed(_i % KINDS));
    wf_mesh_destroy(mesh);
    return;
  }
  wf_problem problem = driven_duct(mesh);
  problem.method.enforcement = _i / KINDS;
  wf_solution s = solve(&problem, &default_options);
  assert_close(s.boundaries[LEFT].flux, -0.4, 1e-10);
  assert_close(s.boundaries[RIGHT].flux, 0.4, 1e-10);
  assert_close(s.energy.imbalance + s.momentum.imbalance, 0, 1e-9);
  double miss = 1;
  ck_assert(!wf_check_jacobian(&problem, (wf_time){0}, s.scales, &miss, NULL));
  assert_close(miss, 0, 1e-7);
  wf_solution_release(&s);
  wf_mesh_destroy(mesh);
}

/* The first mesh has geometric levels, and the second algebraic ones. */
START_TEST(threads_change_no_digit) {
  wf_mesh *mesh = periodic_box(WF_TRIANGLE, _i ? 95 : 3, 1);
  refine(&mesh, _i ? 0 : 5, 1);
  ck_assert_int_gt(mesh->part_count, 1);
  const wf_problem problem = driven_duct(mesh);
  omp_set_num_threads(1);
  wf_solution one = solve(&problem, &default_options);
  omp_set_num_threads(3);
  wf_solution three = solve(&problem, &default_options);
  ck_assert(one.effort.levels > 2 && one.effort.fallbacks == 0);
  ck_assert_mem_eq(one.u, three.u, wf_unknown_count(mesh) * sizeof(double));
  wf_solution_release(&one);
  wf_solution_release(&three);
  wf_mesh_destroy(mesh);
}

/* The slack is a hundredth of a face. */
START_TEST(node_off_its_twin_is_moved_or_shown) {
  square s = make_square(4, 0, 0);
  s.x[3 * 5 - 1][1] += (_i ? 0.011 : 0.009) * 0.25;
  wf_mesh *mesh = make_mesh(&s, 0), *before = mesh;
  wf_fault fault = {0};
  ck_assert_int_eq(wf_mesh_make_periodic(&mesh, LEFT, RIGHT, &fault),
                   _i ? WF_UNMATCHED_FACE : WF_OK);
  if (_i)
    ck_assert(mesh == before && fault.index == LEFT && fault.x[0] == 0 &&
              fabs(fault.x[1] - 0.5) == 0.125);
  for (int node = 0; !_i && node < mesh->node_count; node++)
    ck_assert(mesh->x[node][1] == mesh->x[wf_original(mesh, node)][1]);
  wf_mesh_destroy(mesh);
}

START_TEST(pairs_must_be_translations_and_match_the_conditions) {
  wf_mesh *mesh = periodic_box(WF_QUADRILATERAL, 2, 0);
  ck_assert_int_eq(wf_mesh_make_periodic(&mesh, LEFT, TOP, NULL), WF_UNMATCHED_FACE);
  ck_assert_int_eq(wf_mesh_make_periodic(&mesh, LEFT, LEFT, NULL), WF_INVALID_ARGUMENT);
  ck_assert_int_eq(wf_mesh_make_periodic(&mesh, LEFT, SIDES, NULL), WF_INVALID_ARGUMENT);
  wf_problem problem = driven_duct(mesh);
  ck_assert_int_eq(wf_check_boundaries(&problem, (wf_time){0}, NULL), WF_INVALID_ARGUMENT);
  ck_assert(!wf_mesh_make_periodic(&mesh, LEFT, RIGHT, NULL));
  ck_assert_int_eq(wf_mesh_make_periodic(&mesh, RIGHT, TOP, NULL), WF_INVALID_ARGUMENT);
  problem = driven_duct(mesh);
  ck_assert(!wf_check_boundaries(&problem, (wf_time){0}, NULL));
  problem.conditions = (const wf_condition[SIDES]){{WF_WALL}};
  ck_assert_int_eq(wf_check_boundaries(&problem, (wf_time){0}, NULL), WF_INVALID_ARGUMENT);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, every_level_has_the_nodes_of_a_torus, 0, 24);
  tcase_add_loop_test(tests, strips_of_one_parity_share_no_unknown, 0, LENGTH(shapes));
  tcase_add_loop_test(tests, flow_repeats_and_keeps_its_rate_on_every_element, 0, 3 * KINDS);
  tcase_add_loop_test(tests, threads_change_no_digit, 0, 2);
  tcase_add_loop_test(tests, node_off_its_twin_is_moved_or_shown, 0, 2);
  tcase_add_test(tests, pairs_must_be_translations_and_match_the_conditions);
}
