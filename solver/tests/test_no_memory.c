/* Each of the library's allocations fails in turn. The linker sends them here. */
#include "solver/tests/fixtures_2d.h"

#include <stdlib.h>

static int made, doomed, held;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__real_calloc(size_t count, size_t size), *__wrap_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size), *__wrap_realloc(void *old, size_t size);
void __real_free(void *memory), __wrap_free(void *memory);

static bool grants(bool is_new) {
  if (++made == doomed)
    return false;
  held += is_new;
  return true;
}

void *__wrap_malloc(size_t size) { return grants(true) ? __real_malloc(size) : NULL; }

void *__wrap_calloc(size_t count, size_t size) {
  return grants(true) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *old, size_t size) {
  return grants(!old) ? __real_realloc(old, size) : NULL;
}

void __wrap_free(void *memory) {
  held -= memory != NULL;
  __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static const affine lid = {{evaluate_affine}, 2, {{1}}};
static const wf_condition cavity[SIDES] = {[TOP] = {WF_WALL, &lid.field}};
static const wf_condition duct[SIDES] = {{WF_INFLOW, &lid.field}, {WF_OUTFLOW}};
static const wf_options options = {1e-3, 20, .linear = WF_MULTIGRID};

static wf_error bend_cell(wf_mesh **mesh, double width) {
  square s = make_square(1, 0, 0);
  s.x[0][0] = s.x[2][0] = 1 - width;
  s.circles[RIGHT] = (wf_circle){{-1, 0.5}, hypot(2, 0.5)};
  for (int a = 4; a < WF_MAX_NODES; a++)
    s.cells[0].nodes[a] = -1;
  const wf_mesh_source source = {2,       4,      1,         4,        SIDES, (const double *)s.x,
                                 s.cells, s.tags, s.circles, WF_CURVED};
  wf_error error = wf_mesh_create(&source, mesh, NULL);
  for (int degree = 1; !error && degree <= 2; degree++) {
    error = wf_mesh_refine(mesh, NULL);
    if (!error)
      error = wf_mesh_set_degree(mesh, degree, NULL);
  }
  wf_mesh *copy = NULL;
  if (!error)
    error = wf_mesh_create_refined(*mesh, 0, 1, &copy, NULL);
  wf_mesh_destroy(copy);
  return error;
}

static wf_error bend(wf_mesh **mesh) { return bend_cell(mesh, 1); }
static wf_error bend_layer(wf_mesh **mesh) { return bend_cell(mesh, 0.01); }

static wf_error make_triangles(wf_mesh **mesh, int degree) {
  const double ends[] = {0, 1};
  const wf_error error =
      wf_mesh_create_grid(&(wf_grid){WF_TRIANGLE, {2, 2}, {ends, ends}}, mesh, NULL);
  return error         ? error
         : degree == 1 ? wf_mesh_refine(mesh, NULL)
                       : wf_mesh_set_degree(mesh, 2, NULL);
}

static wf_error solve_and_release(const wf_problem *problem) {
  wf_solution solution = {0};
  const wf_error error = wf_solve_steady(problem, &options, &solution, NULL);
  wf_solution_release(&solution);
  return error;
}

static wf_error solve_steadily(wf_mesh **mesh) {
  wf_error error = make_triangles(mesh, 2);
  wf_problem problem = make_problem(*mesh, 1, 1, duct);
  problem.method.enforcement = WF_STRONG;
  problem.force = &lid.field;
  return error ? error : solve_and_release(&problem);
}

/* The slip wall is a refined polygon, whose normals are fitted on the coarser mesh. */
static wf_error solve_with_slip(wf_mesh **mesh) {
  square s = make_square(2, 0, 0);
  s.x[1][1] = -0.1;
  wf_error error = try_mesh(&s, mesh, NULL);
  if (!error)
    error = wf_mesh_refine(mesh, NULL);
  const wf_condition sides[SIDES] = {{WF_INFLOW, &lid.field}, {WF_OUTFLOW}, {WF_SLIP}};
  const wf_problem problem = make_problem(*mesh, 1, 1, sides);
  return error ? error : solve_and_release(&problem);
}

static wf_error measure(wf_mesh **mesh) {
  wf_error error = make_triangles(mesh, 1);
  const wf_problem problem = make_problem(*mesh, 1, 1, cavity);
  wf_exact exact = {&lid.field};
  if (!error)
    error = wf_exact_try(&exact, *mesh, 0, NULL);
  if (!error)
    error = wf_exact_keep(&exact, *mesh, NULL);
  if (!error)
    error = wf_measure_errors(&problem, (double[3 * 9]){0}, 0, &exact, &(wf_norms){0}, NULL);
  if (!error)
    error = wf_check_jacobian(&problem, (wf_time){0}, (wf_scales){1, 1}, &(double){0}, NULL);
  wf_exact_release(&exact);
  return error;
}

static wf_error step_and_restart(wf_mesh **mesh) {
  static unsigned char state[8192];
  wf_error error = make_triangles(mesh, 1);
  const wf_problem problem = make_problem(*mesh, 1, 1, duct);
  for (int k = 0; !error && k < 2; k++) {
    wf_stepper *stepper = NULL;
    error = wf_stepper_create(&problem, (wf_time){WF_BDF2, 2, 1}, &options, NULL, &stepper, NULL);
    if (!error && wf_stepper_state_size(stepper) > sizeof state)
      error = WF_INVALID_ARGUMENT;
    if (!error && k > 0)
      error = wf_stepper_restore(stepper, state, wf_stepper_state_size(stepper), NULL);
    if (!error)
      error = wf_stepper_advance(stepper, NULL);
    if (!error)
      wf_stepper_save(stepper, state);
    wf_stepper_destroy(stepper);
  }
  return error;
}

/* Stretched cells of degree 2 get both kinds of algebraic level. */
static wf_error solve_from_rest(wf_mesh **mesh) {
  double x[16], y[9];
  for (int k = 0; k < LENGTH(x); k++)
    x[k] = k;
  for (int k = 0; k < LENGTH(y); k++)
    y[k] = 0.1 * k;
  wf_error error =
      wf_mesh_create_grid(&(wf_grid){WF_TRIANGLE, {LENGTH(x), LENGTH(y)}, {x, y}}, mesh, NULL);
  if (!error)
    error = wf_mesh_reorder(*mesh, NULL);
  if (!error)
    error = wf_mesh_set_degree(mesh, 2, NULL);
  const wf_problem problem = make_problem(*mesh, 1, 0.1, duct);
  return error ? error : solve_and_release(&problem);
}

static wf_error solve_periodically(wf_mesh **mesh) {
  const wf_condition sides[SIDES] = {{WF_PERIODIC, .flow_rate = AFFINE_FIELD(1, {1})},
                                     {WF_PERIODIC}};
  wf_error error = make_triangles(mesh, 1);
  if (!error)
    error = wf_mesh_make_periodic(mesh, LEFT, RIGHT, NULL);
  if (!error)
    error = wf_mesh_refine(mesh, NULL);
  const wf_problem problem = make_problem(*mesh, 1, 1, sides);
  return error ? error : solve_and_release(&problem);
}

static wf_error make_inlet(wf_mesh **mesh) {
  wf_error error = make_triangles(mesh, 1);
  const wf_problem problem = make_problem(*mesh, 1, 1, duct);
  wf_inlet *inlet = NULL;
  if (!error)
    error = wf_inlet_create(&problem, LEFT, NULL, &inlet, NULL);
  wf_inlet_destroy(inlet);
  return error;
}

static wf_error (*const jobs[])(wf_mesh **mesh) = {
    solve_periodically, make_inlet,      bend,    bend_layer,      solve_from_rest,
    solve_steadily,     solve_with_slip, measure, step_and_restart};

START_TEST(want_of_memory_is_an_error_and_leaks_nothing) {
  int turn = 1;
  for (;; turn++) {
    made = held = 0;
    doomed = turn;
    wf_mesh *mesh = NULL;
    const wf_error error = jobs[_i](&mesh);
    wf_mesh_destroy(mesh);
    const int left = held, count = made; /* Check allocates too */
    doomed = 0;
    ck_assert_msg(left == 0, "%d blocks leak after allocation %d fails", left, turn);
    ck_assert_msg(error == (count < turn ? WF_OK : WF_NO_MEMORY), "'%s' after allocation %d fails",
                  wf_error_message(error), turn);
    if (count < turn)
      break;
  }
  ck_assert_int_gt(turn, 50);
}

/* A tree takes four allocations. */
START_TEST(point_is_found_without_memory_for_a_tree) {
  const square s = make_square(3, 0, 0);
  wf_mesh *mesh = make_mesh(&s, 0);
  wf_location at = {0};
  made = held = 0;
  doomed = 1 + _i;
  const bool is_found = wf_mesh_locate(mesh, (wf_vector){0.9, 0.5}, &at);
  const int left = held;
  doomed = 0;
  ck_assert(is_found && at.cell == 5 && left == 0);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, point_is_found_without_memory_for_a_tree, 0, 4);
  tcase_add_loop_test(tests, want_of_memory_is_an_error_and_leaks_nothing, 0, LENGTH(jobs));
}
