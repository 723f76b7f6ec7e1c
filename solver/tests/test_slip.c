/* Slip along curved walls, and the loads on walls, with every element. */
#include "solver/mesh/nodal_normals.h"
#include "solver/tests/box_fixtures.h"

#include <stdlib.h>
#include <string.h>

static const affine rotation = {{evaluate_affine}, 2, {{0, 0, -1}, {0, 1}}};

/* With the gradient, which gives an outlet its stress. The walls get none, since it has no shear.
 */
static void rotate_in_plane(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)self;
  (void)t;
  memcpy(values, (double[]){-x[1], x[0], 0, 0, -1, 1, 0}, 7 * sizeof *values);
}

static void rotate_in_space(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)self;
  (void)t;
  memcpy(values, (double[]){-x[1], x[0], 0, 0, 0, -1, 0, 1}, 8 * sizeof *values);
}

/* The same shape, with or without its circles. */
static domain with_circles(const domain *curved, bool is_declared) {
  domain copy = *curved;
  if (!is_declared)
    memset(copy.circles, 0, sizeof copy.circles);
  return copy;
}

static double largest_miss_of_rotation(const wf_mesh *mesh, const double u[]) {
  double miss = 0;
  for (int n = 0; n < mesh->node_count; n++) {
    const double *v = &u[wf_unknown(mesh, n, 0)], *x = mesh->x[n];
    miss = fmax(miss, hypot(v[0] + x[1], v[1] - x[0]));
  }
  return miss;
}

/* A rigid rotation has no shear, so both curved walls let it pass. In the plane it is nearly exact.
 * In space the faces of this coarse mesh leave about 1% of the speed, which is 2. */
START_TEST(rigid_rotation_slips_along_curved_walls) {
  const int kind = _i % KINDS, variant = _i / KINDS;
  const domain sector = with_circles(variant % 2 ? &shell : &pipe_wall, variant < 2);
  wf_mesh *mesh = make_box((box){kind, &sector, 4, 0, 0.2});
  const wf_condition given = {WF_INFLOW, &rotation.field};
  const wf_condition sides[BOX_SIDES] = {{WF_SYMMETRY},   {WF_SLIP}, given,
                                         {WF_DO_NOTHING}, given,     given};
  wf_problem problem = make_problem(mesh, 1, 1, sides);
  problem.manufactured = &(wf_field){mesh->dim == 2 ? rotate_in_plane : rotate_in_space};
  problem.method.equations = WF_STOKES;
  problem.method.enforcement = (wf_enforcement)(_i % 3);
  wf_solution solution = solve(&problem, &default_options);
  assert_close(largest_miss_of_rotation(mesh, solution.u), 0, mesh->dim == 2 ? 1e-4 : 0.03);
  assert_close(solution.energy.imbalance + solution.momentum.imbalance, 0, 1e-8);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

/* The faces' own normals miss by 0.1 or more. */
START_TEST(fitted_normals_are_those_of_the_sphere_or_cylinder) {
  const bool is_sphere = _i >= CUTS;
  const domain sector = with_circles(is_sphere ? &shell : &pipe_wall, false);
  wf_mesh *mesh = make_box((box){_i % CUTS, &sector, 4, 0, 0.2});
  wf_vector(*normals)[WF_MAX_FACE_NODES] = calloc(mesh->face_count, sizeof *normals);
  ck_assert_int_eq(wf_fit_nodal_normals(mesh, (bool[BOX_SIDES]){[RIGHT] = true}, normals), WF_OK);
  for (int f = 0; f < mesh->face_count; f++)
    for (int k = 0; mesh->faces[f].boundary == RIGHT && k < wf_face_corners(mesh, &mesh->faces[f]);
         k++) {
      const double *x = mesh->x[wf_face_node(mesh, &mesh->faces[f], k)];
      const wf_vector radial = {x[0] / 2, x[1] / 2, is_sphere ? x[2] / 2 : 0};
      assert_close(wf_distance(normals[f][k], radial), 0, 0.01);
    }
  free(normals);
  wf_mesh_destroy(mesh);
}

static wf_solution solve_channel(const wf_mesh *mesh, wf_condition bottom) {
  const wf_condition sides[BOX_SIDES] = {{WF_DO_NOTHING, NULL, AFFINE_FIELD(1, {1})},
                                         {WF_DO_NOTHING},
                                         bottom,
                                         {WF_WALL},
                                         {WF_WALL},
                                         {WF_WALL}};
  const wf_problem problem = make_problem(mesh, 1, 0.3, sides);
  return solve(&problem, &default_options);
}

/* On a plane, the two ends of the range of lengths give the same equations as the older types. */
START_TEST(lengths_run_from_a_wall_to_symmetry) {
  wf_mesh *mesh = make_box((box){_i, &slanted, 2, 0, 0.2});
  const struct {
    wf_condition slip, other;
  } pairs[] = {{{WF_SLIP, .parameters = {AFFINE_FIELD(1, {0})}}, {WF_WALL}},
               {{WF_SLIP, .parameters = {AFFINE_FIELD(1, {1e12})}}, {WF_SYMMETRY}},
               {{WF_SLIP}, {WF_SYMMETRY}}};
  for (int k = 0; k < LENGTH(pairs); k++) {
    wf_solution a = solve_channel(mesh, pairs[k].slip), b = solve_channel(mesh, pairs[k].other);
    ck_assert(a.top_speed > 0.01);
    for (size_t i = 0; i < wf_unknown_count(mesh); i++)
      assert_close(a.u[i], b.u[i], 1e-8);
    wf_solution_release(&a);
    wf_solution_release(&b);
  }
  wf_mesh_destroy(mesh);
}

START_TEST(negative_length_is_refused_where_it_is) {
  wf_mesh *mesh = make_box((box){WF_TRIANGLE, &channel, 2});
  const wf_field *length = AFFINE_FIELD(1, {5, -1});
  const wf_condition sides[SIDES] = {[BOTTOM] = {WF_SLIP, .parameters = {length}}};
  const wf_problem problem = make_problem(mesh, 1, 1, sides);
  wf_solution solution;
  wf_fault fault;
  ck_assert_int_eq(wf_solve_steady(&problem, NULL, &solution, &fault), WF_NEGATIVE);
  ck_assert(fault.field == length && fault.x[0] > 5);
  assert_close(fault.amount, 5 - fault.x[0], 1e-12);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

/* v = (0.3 x + y, −0.3 y + 2 x), which strains and turns. */
static const affine straining = {{evaluate_affine}, 2, {{0, 0.3, 1}, {0, 2, -0.3}}};

/* The stress at every node of every wall is the true one, and so is the viscous force. */
START_TEST(wall_stress_of_a_linear_flow_is_exact) {
  const double mu = 0.7;
  wf_mesh *mesh = make_box((box){_i % KINDS, &slanted, 2, 0, 0.2});
  const wf_condition wall = {WF_WALL, &straining.field};
  const wf_condition sides[BOX_SIDES] = {wall, wall, wall, wall, wall, wall};
  wf_problem problem = make_problem(mesh, 1, mu, sides);
  problem.method.equations = WF_STOKES;
  problem.method.enforcement = (wf_enforcement)(_i / KINDS);
  wf_solution solution = solve(&problem, &default_options);
  const int stride = wf_mesh_extent_of(mesh).face_nodes;
  for (int f = 0; f < mesh->face_count; f++) {
    const wf_face *face = &mesh->faces[f];
    wf_vector n;
    wf_mean_normal(mesh, face, n);
    wf_vector stress = {-mu * (0.6 * n[0] + 3 * n[1]), -mu * (3 * n[0] - 0.6 * n[1])};
    const wf_boundary_values *sum = &solution.boundaries[face->boundary];
    for (int i = 0; i < WF_MAX_DIM; i++)
      assert_close(sum->viscous_force[i], sum->size * stress[i], 1e-7);
    wf_add(stress, -wf_dot(stress, n), n);
    for (int k = 0; k < wf_face_node_count(mesh, face); k++) {
      assert_close(solution.stresses[f * stride + k].pressure, 0, 1e-6);
      assert_close(wf_distance(solution.stresses[f * stride + k].shear, stress), 0, 1e-6);
    }
    assert_close(sum->jump, 0, 0);
  }
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, rigid_rotation_slips_along_curved_walls, 0, 4 * KINDS);
  tcase_add_loop_test(tests, fitted_normals_are_those_of_the_sphere_or_cylinder, 0, 2 * CUTS);
  tcase_add_loop_test(tests, lengths_run_from_a_wall_to_symmetry, 0, KINDS);
  tcase_add_test(tests, negative_length_is_refused_where_it_is);
  tcase_add_loop_test(tests, wall_stress_of_a_linear_flow_is_exact, 0, 3 * KINDS);
}
