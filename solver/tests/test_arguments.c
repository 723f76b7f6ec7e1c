/* The public functions as a user meets them: grids, words, and every kind of mistake. */
#include "solver/mesh/mesh.h"
#include "solver/tests/box_fixtures.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_rng.h>
#include <string.h>

static const double x_lines[] = {0, 1, 3}, y_lines[] = {-1, 0, 0.5, 1}, z_lines[] = {2, 7};

static wf_grid grid_of(wf_shape shape) {
  return (wf_grid){shape, {3, 4, 2}, {x_lines, y_lines, z_lines}};
}

static wf_mesh *make_grid(wf_shape shape) {
  const wf_grid grid = grid_of(shape);
  wf_mesh *mesh = NULL;
  ck_assert_int_eq(wf_mesh_create_grid(&grid, &mesh, NULL), WF_OK);
  return mesh;
}

static const wf_condition walls[BOX_SIDES];

START_TEST(grid_has_its_cells_and_sides) {
  wf_mesh *mesh = make_grid(_i);
  const wf_mesh_extent extent = wf_mesh_extent_of(mesh);
  const int cells[] = {
      [WF_QUADRILATERAL] = 6, [WF_TRIANGLE] = 12, [WF_HEXAHEDRON] = 6, [WF_TETRAHEDRON] = 36};
  ck_assert_int_eq(extent.cells, cells[_i]);
  ck_assert_int_eq(extent.boundaries, extent.dim == 2 ? 4 : 6);
  const double place[] = {
      [WF_LEFT] = 0, [WF_RIGHT] = 3, [WF_BOTTOM] = -1, [WF_TOP] = 1, [WF_BACK] = 2, [WF_FRONT] = 7};
  for (int f = 0; f < extent.boundary_faces; f++) {
    const wf_face_tag tag = wf_mesh_face(mesh, f);
    for (int k = 0; k < extent.face_corners; k++)
      assert_close(wf_mesh_node(mesh, tag.nodes[k])[tag.boundary / 2], place[tag.boundary], 0);
  }
  const wf_problem problem = make_problem(mesh, 1, 1, walls);
  wf_solution solution;
  ck_assert_int_eq(wf_solve_steady(&problem, NULL, &solution, NULL), WF_OK);
  assert_close(solution.volume, extent.dim == 2 ? 6 : 30, 1e-12);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

static void assert_refused(wf_error error, const wf_fault *fault, const char *words) {
  ck_assert_int_eq(error, WF_INVALID_ARGUMENT);
  ck_assert_msg(strstr(fault->reason, words), "'%s' lacks '%s'", fault->reason, words);
}

static void assert_grid_refused(wf_grid grid, const char *words, int index) {
  wf_mesh *mesh = NULL;
  wf_fault fault;
  assert_refused(wf_mesh_create_grid(&grid, &mesh, &fault), &fault, words);
  ck_assert_int_eq(fault.index, index);
  ck_assert_ptr_null(mesh);
  wf_vector x[1] = {{7}};
  wf_grid_fill(&grid, x, NULL, NULL);
  assert_close(x[0][0], 7, 0);
}

START_TEST(bad_grid_is_refused) {
  enum { MANY = 2000 };
  static double many[MANY];
  for (int k = 0; k < MANY; k++)
    many[k] = k;
  assert_close(wf_grid_count(&(wf_grid){WF_SHAPES, {2, 2, 2}}).cells, 0, 0);
  assert_close(wf_grid_count(&(wf_grid){WF_TRIANGLE, {-2, -2}}).cells, 0, 0);
  assert_close(wf_grid_count(&(wf_grid){WF_TETRAHEDRON, {2001, 2001, 2001}}).cells, 48e9, 0);
  assert_grid_refused(grid_of(WF_SHAPES), "wf_shape", 0);
  assert_grid_refused(grid_of(WF_PRISM), "a cube or a simplex", 0);
  assert_grid_refused((wf_grid){WF_HEXAHEDRON, {3, 4}, {x_lines, y_lines}}, "axis", 2);
  assert_grid_refused((wf_grid){WF_TRIANGLE, {3, 1}, {x_lines, y_lines}}, "axis", 1);
  assert_grid_refused((wf_grid){WF_TRIANGLE, {3, 2}, {x_lines, (double[]){1, 0}}}, "axis", 1);
  assert_grid_refused((wf_grid){WF_TRIANGLE, {3, 2}, {x_lines, (double[]){1, 1}}}, "axis", 1);
  assert_grid_refused((wf_grid){WF_TRIANGLE, {2, 4}, {(double[]){0, NAN}, y_lines}}, "axis", 0);
  assert_grid_refused((wf_grid){WF_TETRAHEDRON, {MANY, MANY, MANY}, {many, many, many}}, "many", 0);
}

#define SPOIL(good, member, value) (spoilt = (good), spoilt.member = (value), &spoilt)

static void assert_source_refused(const wf_mesh_source *source, const char *words, int index) {
  wf_mesh *mesh = NULL;
  wf_fault fault;
  assert_refused(wf_mesh_create(source, &mesh, &fault), &fault, words);
  ck_assert_int_eq(fault.index, index);
}

START_TEST(bad_source_is_refused) {
  square s = make_square(2, 0, 0);
  const wf_mesh_source good = {2,           s.node_count, s.cell_count,
                               s.tag_count, SIDES,        (const double *)s.x,
                               s.cells,     s.tags,       s.circles};
  wf_mesh_source spoilt;
  assert_source_refused(NULL, "needs", 0);
  assert_source_refused(SPOIL(good, coordinates, NULL), "coordinates", 0);
  assert_source_refused(SPOIL(good, cells, NULL), "cells", 0);
  assert_source_refused(SPOIL(good, tags, NULL), "tags", 0);
  assert_source_refused(SPOIL(good, tag_count, -2), "negative", 0);
  assert_source_refused(SPOIL(good, geometry, 2), "geometry", 0);
  assert_source_refused(SPOIL(good, dim, 3), "dimension", 0);
  assert_source_refused(SPOIL(good, node_count, -1), "node", 0);
  s.circles[1].radius = -1;
  assert_source_refused(&good, "radius", 1);
  s.tags[5].boundary = SIDES;
  assert_source_refused(&good, "tag", 5);
  s.cells[3].nodes[2] = s.node_count;
  assert_source_refused(&good, "cell's node", 3);
  wf_mesh *mesh = NULL;
  wf_fault fault;
  assert_refused(wf_mesh_refine(&mesh, &fault), &fault, "no mesh");
  assert_refused(wf_mesh_set_degree(&mesh, 2, &fault), &fault, "no mesh");
}

static void assert_solvers_refuse(const wf_problem *problem, const wf_options *options,
                                  const char *words) {
  wf_solution solution;
  wf_stepper *stepper = NULL;
  wf_fault steady, in_time;
  assert_refused(wf_solve_steady(problem, options, &solution, &steady), &steady, words);
  wf_solution_release(&solution);
  assert_refused(
      wf_stepper_create(problem, (wf_time){WF_BDF2, 1, 1}, options, NULL, &stepper, &in_time),
      &in_time, words);
  ck_assert_ptr_null(stepper);
}

static void assert_problem_refused(const wf_problem *problem, const char *words) {
  wf_fault fault;
  assert_solvers_refuse(problem, NULL, words);
  assert_refused(wf_check_jacobian(problem, (wf_time){0}, (wf_scales){1, 1}, &(double){0}, &fault),
                 &fault, words);
}

static const wf_field hollow = {0};

START_TEST(bad_problem_is_refused) {
  wf_mesh *mesh = make_grid(WF_QUADRILATERAL);
  const wf_problem good = make_problem(mesh, 1, 1, walls);
  const wf_condition no_type[SIDES] = {[TOP] = {WF_SLIP + 1}};
  const wf_condition no_function[SIDES] = {[TOP] = {WF_OUTFLOW, NULL, &hollow}};
  wf_problem spoilt;
  assert_problem_refused(NULL, "mesh");
  assert_problem_refused(SPOIL(good, mesh, NULL), "mesh");
  assert_problem_refused(SPOIL(good, conditions, NULL), "conditions");
  assert_problem_refused(SPOIL(good, conditions, no_type), "type");
  assert_problem_refused(SPOIL(good, conditions, no_function), "evaluate");
  assert_problem_refused(SPOIL(good, density, 0), "density");
  assert_problem_refused(SPOIL(good, viscosity, NAN), "viscosity");
  assert_problem_refused(SPOIL(good, force, &hollow), "force");
  assert_problem_refused(SPOIL(good, manufactured, &hollow), "manufactured");
  assert_problem_refused(SPOIL(good, instructions, 2), "instructions");
  assert_problem_refused(SPOIL(good, method, (wf_method){0}), "method.c_st");
  assert_problem_refused(SPOIL(good, method.gamma, -1), "constants");
  assert_problem_refused(SPOIL(good, method.gamma2, INFINITY), "constants");
  assert_problem_refused(SPOIL(good, method.enforcement, 3), "choice");
  assert_problem_refused(SPOIL(good, method.equations, -1), "choice");
  wf_mesh_destroy(mesh);
}

START_TEST(bad_options_are_refused) {
  wf_mesh *mesh = make_grid(WF_QUADRILATERAL);
  const wf_problem problem = make_problem(mesh, 1, 1, walls);
  const wf_options good = wf_default_options();
  wf_options spoilt;
  wf_monitor deaf = {0};
  assert_solvers_refuse(&problem, SPOIL(good, tolerance, 0), "tolerance");
  assert_solvers_refuse(&problem, SPOIL(good, max_iterations, 0), "max_iterations");
  assert_solvers_refuse(&problem, SPOIL(good, initial_velocity, &hollow), "evaluate");
  assert_solvers_refuse(&problem, SPOIL(good, monitor, &deaf), "monitor");
  assert_solvers_refuse(&problem, SPOIL(good, linear, 3), "linear");
  wf_mesh_destroy(mesh);
}

START_TEST(stepper_keeps_to_its_time) {
  wf_mesh *mesh = make_grid(WF_QUADRILATERAL);
  const wf_problem problem = make_problem(mesh, 1, 1, walls);
  const wf_time bad[] = {{WF_BDF2, 0, 1},        {WF_BDF2, -1, -1}, {WF_BDF2, 1, 0},
                         {WF_BDF2, 1, INFINITY}, {WF_BDF2, 1, NAN}, {2, 1, 1}};
  wf_stepper *stepper = NULL;
  wf_fault fault;
  for (int k = 0; k < LENGTH(bad); k++)
    assert_refused(wf_stepper_create(&problem, bad[k], NULL, NULL, &stepper, &fault), &fault,
                   "time");
  stepper = march(&problem, (wf_time){WF_BDF2, 2, 1}, &default_options);
  assert_refused(wf_stepper_advance(stepper, &fault), &fault, "last step");
  ck_assert_int_eq(wf_stepper_solution(stepper)->steps, 2);
  wf_stepper_destroy(stepper);
  wf_mesh_destroy(mesh);
}

static void evaluate_drift(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)self;
  (void)x;
  values[0] = t;
}

START_TEST(errors_need_a_solution_and_its_mesh) {
  wf_mesh *mesh = make_grid(WF_QUADRILATERAL), *other = make_grid(WF_TRIANGLE);
  const wf_problem problem = make_problem(mesh, 1, 1, walls);
  const double u[3 * 12] = {0};
  wf_exact exact = {&(const wf_field){evaluate_drift}}, none = {0};
  wf_norms norms;
  wf_fault fault;
  assert_refused(wf_exact_try(&none, mesh, 0, &fault), &fault, "field");
  assert_refused(wf_exact_keep(&none, mesh, &fault), &fault, "field");
  assert_refused(wf_measure_errors(&problem, u, 0, &none, &norms, &fault), &fault, "field");
  assert_refused(wf_measure_errors(&problem, NULL, 0, &exact, &norms, &fault), &fault, "unknowns");
  ck_assert_int_eq(wf_exact_keep(&exact, other, NULL), WF_OK);
  assert_refused(wf_measure_errors(&problem, u, 0, &exact, &norms, &fault), &fault, "another mesh");
  ck_assert_int_eq(wf_exact_keep(&exact, mesh, NULL), WF_OK);
  ck_assert_int_eq(wf_measure_errors(&problem, u, 0, &exact, &norms, NULL), WF_OK);
  wf_exact_release(&exact);
  wf_mesh_destroy(mesh);
  wf_mesh_destroy(other);
}

START_TEST(numbers_out_of_range_give_nothing) {
  wf_mesh *mesh = make_grid(WF_QUADRILATERAL);
  const wf_mesh_extent extent = wf_mesh_extent_of(mesh);
  const double u[3 * 12] = {0};
  ck_assert_ptr_null(wf_mesh_node(mesh, _i ? extent.nodes : -1));
  ck_assert_int_eq(wf_mesh_cell(mesh, _i ? extent.cells : -1).shape, WF_SHAPES);
  ck_assert_int_eq(wf_mesh_cell_view(mesh, _i ? extent.cells : -1).node_count, 0);
  ck_assert_int_eq(wf_mesh_face(mesh, _i ? extent.boundary_faces : -1).boundary, -1);
  ck_assert_int_eq(wf_shape_nodes(WF_TRIANGLE, _i ? 3 : 0), 0);
  ck_assert_int_eq(wf_shape_nodes(_i ? WF_SHAPES : -1, 1), 0);
  ck_assert(isnan(wf_probe(mesh, u, &(wf_location){_i ? extent.cells : -1}).pressure));
  ck_assert(isnan(wf_probe(mesh, NULL, &(wf_location){0}).velocity[0]));
  wf_sample sample = {.pressure = 7};
  wf_probe_raster(mesh, _i ? u : NULL, &(wf_raster){1, 1, {0, 0}, {1, 1}, _i ? WF_PLANES : WF_XY},
                  &sample);
  assert_close(sample.pressure, 7, 0);
  wf_mesh_destroy(mesh);
}

START_TEST(fault_and_destructors_take_null) {
  square s = make_square(2, 0, 0);
  wf_mesh *mesh = make_mesh(&s, 0), *none = NULL;
  wf_condition sides[SIDES] = {{WF_INFLOW, AFFINE_FIELD(2, {1}, {0})}};
  const wf_problem problem = make_problem(mesh, 1, 1, sides);
  wf_solution solution;
  ck_assert_int_eq(wf_solve_steady(&problem, NULL, &solution, NULL), WF_NET_FLUX);
  sides[0].velocity = AFFINE_FIELD(2, {NAN}, {0});
  ck_assert_int_eq(wf_solve_steady(&problem, NULL, &solution, NULL), WF_NOT_FINITE);
  ck_assert_int_eq(wf_mesh_set_degree(&mesh, 3, NULL), WF_INVALID_ARGUMENT);
  s.circles[0].radius = 5;
  ck_assert_int_eq(try_mesh(&s, &none, NULL), WF_OFF_CIRCLE);
  s.tag_count--;
  ck_assert_int_eq(try_mesh(&s, &none, NULL), WF_UNTAGGED_FACE);
  s.x[0][0] = NAN;
  ck_assert_int_eq(try_mesh(&s, &none, NULL), WF_BAD_CELL);
  wf_solution_release(NULL);
  wf_exact_release(NULL);
  wf_stepper_destroy(NULL);
  wf_mesh_destroy(NULL);
  wf_mesh_destroy(mesh);
}

START_TEST(every_error_has_words_of_its_own) {
  for (wf_error error = WF_OK; error <= WF_NET_FLUX; error++)
    for (wf_error later = error + 1; later <= WF_NET_FLUX + 1; later++)
      ck_assert_str_ne(wf_error_message(error), wf_error_message(later));
  ck_assert_str_eq(wf_error_message(-1), "unknown error");
  ck_assert_str_eq(wf_status_name(WF_BLOW_UP + 1), "unknown");
}

/* These are all the rules that GSL is ever asked for. Its own handler would abort on a complaint.
 */
START_TEST(gsl_has_no_complaint) {
  gsl_set_error_handler(NULL);
  wf_mesh *mesh = make_box((box){_i, &slanted, 2});
  for (wf_purpose purpose = WF_FOR_TERMS; purpose <= WF_FOR_FLUX; purpose++) {
    wf_quadrature rules;
    ck_assert_int_eq(wf_quadrature_init(&rules, mesh->has_shape, mesh->degree, purpose), WF_OK);
    wf_quadrature_release(&rules);
  }
  wf_mesh_destroy(mesh);
}

START_TEST(programs_own_seed_changes_nothing) {
  wf_mesh *mesh = make_grid(WF_QUADRILATERAL);
  const wf_problem problem = make_problem(mesh, 1, 1, walls);
  double miss[2];
  for (int k = 0; k < 2; k++) {
    gsl_rng_default_seed = k;
    ck_assert_int_eq(wf_check_jacobian(&problem, (wf_time){0}, (wf_scales){1, 1}, &miss[k], NULL),
                     WF_OK);
  }
  assert_close(miss[1], miss[0], 0);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, grid_has_its_cells_and_sides, 0, WF_SHAPES);
  tcase_add_test(tests, bad_grid_is_refused);
  tcase_add_test(tests, bad_source_is_refused);
  tcase_add_test(tests, bad_problem_is_refused);
  tcase_add_test(tests, bad_options_are_refused);
  tcase_add_test(tests, stepper_keeps_to_its_time);
  tcase_add_test(tests, errors_need_a_solution_and_its_mesh);
  tcase_add_loop_test(tests, numbers_out_of_range_give_nothing, 0, 2);
  tcase_add_test(tests, fault_and_destructors_take_null);
  tcase_add_test(tests, every_error_has_words_of_its_own);
  tcase_add_loop_test(tests, gsl_has_no_complaint, 0, KINDS);
  tcase_add_test(tests, programs_own_seed_changes_nothing);
}
