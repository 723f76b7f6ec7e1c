/* Strong and Dirichlet enforcement: what they fix at a node of straight, curved and cornered walls.
 */
#include "solver/tests/fixtures_2d.h"

/* The unit square bent into a quarter of the ring 1 < r < 2, in cells of uneven width. */
static square make_bend(void) {
  square s = make_square(4, 0.25, 9);
  for (int n = 0; n < s.node_count; n++) {
    const double radius = 1 + s.x[n][0], angle = M_PI / 2 * s.x[n][1];
    s.x[n][0] = radius * cos(angle);
    s.x[n][1] = radius * sin(angle);
  }
  return s;
}

static wf_solution solve_strongly(const wf_mesh *mesh, const wf_condition conditions[]) {
  wf_problem problem = make_problem(mesh, 1, 0.05, conditions);
  problem.method.enforcement = WF_STRONG;
  return solve(&problem, &default_options);
}

/* Declared as a circle or not, the polygon's nodes are no corners: the flow slips past them. The
 * nodes of a wall that holds the fluid take the normals that let nothing through its faces. */
START_TEST(curved_wall_slips_and_lets_nothing_through) {
  square s = make_bend();
  for (int side = LEFT; _i && side <= RIGHT; side++)
    s.circles[side].radius = 1 + side;
  wf_mesh *mesh = make_mesh(&s, _i);
  const wf_condition conditions[SIDES] = {
      {WF_WALL}, {WF_SYMMETRY}, {WF_INFLOW, AFFINE_FIELD(2, {0}, {1})}, {WF_DO_NOTHING}};
  wf_solution solution = solve_strongly(mesh, conditions);
  assert_close(solution.boundaries[LEFT].flux, 0, 1e-13);
  assert_close(solution.boundaries[BOTTOM].flux, -1, 1e-13);
  assert_close(solution.boundaries[TOP].flux, 1, 1e-9);
  const wf_sample sample = probe(mesh, solution.u, s.x[2 * 5 + 4]);
  ck_assert(hypot(sample.velocity[0], sample.velocity[1]) > 0.5);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

/* In a sheared cavity the lid meets the sides at 63° and 117°. */
START_TEST(both_normals_hold_at_a_corner) {
  square s = make_square(4, 0.25, 4);
  for (int n = 0; n < s.node_count; n++)
    s.x[n][0] += s.x[n][1] / 2;
  wf_mesh *mesh = make_mesh(&s, 1);
  const wf_condition cavity[SIDES] = {
      {WF_WALL}, {WF_WALL}, {WF_WALL}, {WF_WALL, AFFINE_FIELD(2, {1}, {0})}};
  wf_solution solution = solve_strongly(mesh, cavity);
  for (int corner = 0; corner < 2; corner++) {
    const wf_sample sample = probe(mesh, solution.u, (wf_vector){0.5 + corner, 1});
    assert_close(hypot(sample.velocity[0], sample.velocity[1]), 0, 1e-12);
  }
  const wf_sample lid = probe(mesh, solution.u, (wf_vector){1, 1});
  assert_close(lid.velocity[1], 0, 1e-12);
  assert_close(lid.velocity[0], 1, 0.05); /* the tangential part stays weak */
  for (int i = 0; i < 2; i++) {           /* with the reactions, the walls' forces balance */
    double sum = 0;
    for (int side = 0; side < SIDES; side++)
      sum += solution.boundaries[side].force[i];
    assert_close(sum, 0, 1e-11);
  }
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

/* The left side is cut open from its middle node to the centre, which makes a plate of no thickness
 * in a uniform stream. */
START_TEST(tip_of_a_slit_is_free_along_it) {
  square s = make_square(2, 0, 0);
  s.x[s.node_count][1] = 0.5;
  s.cells[2].nodes[0] = s.tags[1].nodes[0] = s.node_count++;
  s.tags[s.tag_count++] = (wf_face_tag){TOP, {3, 4}};
  s.tags[s.tag_count++] = (wf_face_tag){TOP, {9, 4}};
  wf_mesh *mesh = make_mesh(&s, 1);
  const wf_condition conditions[SIDES] = {
      {WF_INFLOW, AFFINE_FIELD(2, {1}, {0})}, {WF_OUTFLOW}, {WF_SYMMETRY}, {WF_SYMMETRY}};
  wf_solution solution = solve_strongly(mesh, conditions);
  assert_close(probe(mesh, solution.u, (wf_vector){0.5, 0.5}).velocity[0], 1, 1e-12);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

/* The lid and the floor are clamped, but the lid's ends belong to the sides, which must not leak.
 */
START_TEST(dirichlet_clamps_viscous_walls_and_not_symmetry) {
  const square s = make_square(4, 0.25, 4);
  wf_mesh *mesh = make_mesh(&s, 2);
  const wf_condition cavity[SIDES] = {
      {WF_WALL}, {WF_SYMMETRY}, {WF_WALL}, {WF_WALL, AFFINE_FIELD(2, {1, 1}, {0})}};
  wf_problem problem = make_problem(mesh, 1, 0.05, cavity);
  problem.method.enforcement = WF_DIRICHLET;
  wf_solution solution = solve(&problem, &default_options);
  assert_close(probe(mesh, solution.u, (wf_vector){0.4, 1}).velocity[0], 1.4, 1e-12);
  assert_close(probe(mesh, solution.u, (wf_vector){0.4, 0}).velocity[0], 0, 1e-12);
  assert_close(probe(mesh, solution.u, (wf_vector){0, 1}).velocity[0], 0, 1e-12);
  ck_assert(probe(mesh, solution.u, (wf_vector){1, 0.7}).velocity[1] < -0.1);
  for (int side = 0; side < SIDES; side++)
    assert_close(solution.boundaries[side].flux, 0, 1e-13);
  assert_close(solution.momentum.imbalance, 0, 1e-10);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

/* The stream reverses at t = 0.25, and the side that it enters by brings its own vy. */
START_TEST(inviscid_dirichlet_clamps_only_where_fluid_enters) {
  const square s = make_square(4, 0, 0);
  wf_mesh *mesh = make_mesh(&s, 1);
  const wf_condition conditions[SIDES] = {{WF_INFLOW, AFFINE_FIELD(2, {1, 0, 0, -4}, {0.5})},
                                          {WF_INFLOW, AFFINE_FIELD(2, {1, 0, 0, -4}, {-0.5})},
                                          {WF_WALL},
                                          {WF_WALL}};
  wf_problem problem = make_problem(mesh, 1, 0, conditions);
  problem.method.enforcement = WF_DIRICHLET;
  const bool has_reversed = _i;
  wf_stepper *stepper =
      march(&problem, has_reversed ? (wf_time){WF_BDF2, 5, 0.5} : (wf_time){WF_BDF2, 2, 0.2},
            &default_options);
  const double *u = wf_stepper_solution(stepper)->u;
  const double left = probe(mesh, u, (wf_vector){0, 0.5}).velocity[1] - 0.5;
  const double right = probe(mesh, u, (wf_vector){1, 0.5}).velocity[1] + 0.5;
  assert_close(has_reversed ? right : left, 0, 1e-12);
  ck_assert(fabs(has_reversed ? left : right) > 0.01);
  ck_assert(fabs(probe(mesh, u, (wf_vector){0.5, 0}).velocity[0]) > 0.1);
  wf_stepper_destroy(stepper);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, dirichlet_clamps_viscous_walls_and_not_symmetry);
  tcase_add_loop_test(tests, inviscid_dirichlet_clamps_only_where_fluid_enters, 0, 2);
  tcase_add_loop_test(tests, curved_wall_slips_and_lets_nothing_through, 0, 2);
  tcase_add_test(tests, both_normals_hold_at_a_corner);
  tcase_add_test(tests, tip_of_a_slit_is_free_along_it);
}
