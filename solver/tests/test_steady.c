/* How a steady solve gets there, and how it ends when it does not. */
#include "solver/assembly/step_norm.h"
#include "solver/assembly/system.h"
#include "solver/solve/continuation.h"
#include "solver/tests/fixtures_2d.h"

#include <stdlib.h>

static const affine lid = {{evaluate_affine}, 2, {{1}, {0}}};
static const wf_condition cavity[SIDES] = {{WF_WALL}, {WF_WALL}, {WF_WALL}, {WF_WALL, &lid.field}};

typedef struct {
  wf_monitor monitor;
  int first_cells;
  double highest_viscosity;
} recorder;

static void record(wf_monitor *self, const wf_progress *progress) {
  recorder *r = (recorder *)self;
  r->first_cells = r->first_cells ? r->first_cells : progress->cells;
  r->highest_viscosity = fmax(r->highest_viscosity, progress->viscosity);
}

static double largest_residual(const wf_problem *problem, const double u[]) {
  wf_system system;
  ck_assert_int_eq(wf_system_init(&system, problem), WF_OK);
  ck_assert_int_eq(wf_system_set_instant(&system, wf_steady, &(wf_fault){0}), WF_OK);
  double *residual = calloc(wf_unknown_count(problem->mesh), sizeof *residual), largest = 0;
  wf_assemble_residual(&system, u, residual);
  for (size_t i = 0; i < wf_unknown_count(problem->mesh); i++) {
    ck_assert(isfinite(residual[i]));
    largest = fmax(largest, fabs(residual[i]));
  }
  free(residual);
  wf_system_release(&system);
  return largest;
}

static recorder solve_cavity(int divisions, int refinements, double viscosity,
                             const wf_field *guess) {
  const square s = make_square(divisions, 0, 0);
  wf_mesh *mesh = make_mesh(&s, refinements);
  const wf_problem problem = make_problem(mesh, 1, viscosity, cavity);
  recorder r = {{record}};
  wf_options options = default_options;
  options.monitor = &r.monitor;
  options.initial_velocity = guess;
  wf_solution solution = solve(&problem, &options);
  assert_close(largest_residual(&problem, solution.u), 0, 1e-13);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
  return r;
}

START_TEST(continuation_reaches_the_problem_itself) {
  ck_assert(solve_cavity(16, 0, 2e-4, NULL).highest_viscosity > 2e-4);
}

START_TEST(solve_starts_coarse_unless_it_has_a_guess) {
  ck_assert_int_eq(solve_cavity(2, 2, 0.01, NULL).first_cells, 4);
  ck_assert_int_eq(solve_cavity(2, 2, 0.01, &lid.field).first_cells, 64);
}

START_TEST(wild_guess_is_given_up) {
  solve_cavity(2, 2, 0.002, AFFINE_FIELD(2, {1e6, -3e6, 2e6}, {0, 1e6, 5e6}));
}

static wf_error try_solve(const wf_condition conditions[], const wf_field *force, double viscosity,
                          const wf_options *options, wf_status *status, wf_fault *fault) {
  const square s = make_square(3, 0.2, 1);
  wf_mesh *mesh = make_mesh(&s, 1);
  wf_problem problem = make_problem(mesh, 1, viscosity, conditions);
  problem.force = force;
  wf_solution solution;
  const wf_error error = wf_solve_steady(&problem, options, &solution, fault);
  *status = solution.status;
  ck_assert_int_eq(solution.u != NULL, !error && *status == WF_CONVERGED);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
  return error;
}

static wf_status status_of(const wf_condition conditions[], const wf_field *force,
                           wf_options options) {
  wf_status status;
  ck_assert_int_eq(try_solve(conditions, force, 0.01, &options, &status, &(wf_fault){0}), WF_OK);
  return status;
}

START_TEST(failure_is_named_and_has_no_solution) {
  const wf_condition free_channel[SIDES] = {
      {WF_DO_NOTHING}, {WF_DO_NOTHING}, {WF_SYMMETRY}, {WF_SYMMETRY}};
  ck_assert_int_eq(status_of(cavity, NULL, (wf_options){1e-9, 2}), WF_ITERATION_LIMIT);
  ck_assert_int_eq(status_of(cavity, NULL, (wf_options){1e-30, 4000}), WF_STALLED);
  ck_assert_int_eq(status_of(free_channel, &lid.field, default_options), WF_SINGULAR);
  const wf_condition pump[SIDES] = {
      {WF_DO_NOTHING, NULL, AFFINE_FIELD(1, {1e300})}, {WF_DO_NOTHING}, {WF_WALL}, {WF_WALL}};
  ck_assert_int_eq(status_of(pump, NULL, default_options), WF_OVERFLOW);
}

START_TEST(nothing_driving_gives_rest) {
  const wf_condition box[SIDES] = {{WF_WALL}, {WF_WALL}, {WF_WALL}, {WF_WALL}};
  ck_assert_int_eq(status_of(box, NULL, default_options), WF_CONVERGED);
  ck_assert_int_eq(status_of(box, NULL, (wf_options){1e-9, 400, &lid.field}), WF_CONVERGED);
}

/* Enters through the part y < 0.4321 of the left side, and leaves by the whole right side. */
static void evaluate_slot(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)t;
  (void)self;
  values[0] = x[0] < 0.5 ? x[1] < 0.4321 : 0.4321 * M_PI / 2 * sin(M_PI * x[1]);
}

START_TEST(net_flux_is_refused_but_quadrature_error_is_not) {
  const wf_field slot = {evaluate_slot};
  wf_condition ends[SIDES] = {{WF_INFLOW, &slot}, {WF_INFLOW, &slot}, {WF_WALL}, {WF_WALL}};
  ck_assert_int_eq(status_of(ends, NULL, default_options), WF_CONVERGED);

  wf_status status;
  wf_fault fault;
  ends[LEFT].velocity = &lid.field;
  ends[RIGHT].velocity = AFFINE_FIELD(2, {0.9999});
  ck_assert_int_eq(try_solve(ends, NULL, 0.01, &default_options, &status, &fault), WF_NET_FLUX);
  assert_close(fault.amount, -1e-4, 1e-12);
}

START_TEST(bad_data_are_errors) {
  wf_status status;
  wf_fault fault;
  const wf_field *force = AFFINE_FIELD(2, {0}, {NAN});
  ck_assert_int_eq(try_solve(cavity, force, 0.01, &default_options, &status, &fault),
                   WF_NOT_FINITE);
  ck_assert_ptr_eq(fault.field, force);
  ck_assert_int_eq(try_solve(cavity, NULL, 0, &default_options, &status, &fault),
                   WF_INVALID_ARGUMENT);
}

/* The step speeds the flow up, or if it is reversed slows it. */
START_TEST(extremes_are_those_before_or_after_a_step) {
  const wf_mesh mesh = {.dim = 3, .node_count = 3, .part_count = 1};
  const double slow[] = {0, 0, 0, 1, 1, 2, 2, 4, 0, 1, 0, -2},
               fast[] = {1, 0, 0, -9, 2, 3, 6, 1, 0, 0, 1, 2};
  double step[LENGTH(slow)];
  for (int k = 0; k < LENGTH(step); k++)
    step[k] = _i ? fast[k] - slow[k] : slow[k] - fast[k];
  const wf_extremes own = wf_extremes_of(&mesh, slow, NULL),
                    both = wf_extremes_of(&mesh, _i ? fast : slow, step);
  ck_assert(own.speed == 3 && own.range == 6 && own.level == 4);
  ck_assert(both.speed == 7 && both.range == 11 && both.level == 9);
}

START_TEST(size_of_a_step_is_relative_to_the_scales) {
  const wf_mesh mesh = {.dim = 3, .node_count = 3, .part_count = 1 + _i};
  double step[] = {2, 0, 0, 0, 2, -4, 8, 16, 0, 0, 2, -8};
  const wf_step_size size = wf_step_size_of(&mesh, step, (wf_scales){2, 8});
  assert_close(size.largest, 5, 0);
  assert_close(size.mean, sqrt((1 + 25 + 2) / 3.0), 1e-15);
  ck_assert(isinf(wf_step_size_of(&mesh, step, (wf_scales){2, INFINITY}).largest));
  step[9] = NAN;
  const wf_step_size spoilt = wf_step_size_of(&mesh, step, (wf_scales){2, 8});
  ck_assert(isinf(spoilt.largest) && isinf(spoilt.mean));
}

/* The two open sides have the pressures 2 and 5, both shifted. */
START_TEST(level_and_excess_are_what_all_open_faces_share) {
  const double shift = (double[]){0, -3, -9}[_i], level = (double[]){2, 0, -4}[_i];
  const square s = make_square(1, 0, 0);
  wf_mesh *mesh = make_mesh(&s, 0);
  const wf_condition open[SIDES] = {[BOTTOM] = {WF_OUTFLOW, NULL, AFFINE_FIELD(1, {2 + shift})},
                                    [TOP] = {WF_DO_NOTHING, NULL, AFFINE_FIELD(1, {5 + shift})}};
  const wf_problem problem = make_problem(mesh, 1, 1, open);
  wf_system system;
  ck_assert(!wf_system_init(&system, &problem) && !wf_system_set_instant(&system, wf_steady, NULL));
  assert_close(system.now.level, level, 0);
  const double guesses[] = {9, 4, -1}, excesses[] = {4, 0, -3};
  for (int k = 0; k < LENGTH(guesses); k++) {
    double u[(4 + SIDES) * 3] = {0};
    wf_shift_pressure(mesh, guesses[k] + shift - level, u);
    assert_close(wf_excess_pressure(&system, u), excesses[k], 0);
  }
  wf_system_release(&system);
  wf_mesh_destroy(mesh);
}

/* A single step is allowed, so every attempt fails, and all 16 raises are tried. */
START_TEST(continuation_raises_the_viscosity_by_fours) {
  const square s = make_square(2, 0, 0);
  wf_mesh *mesh = make_mesh(&s, 0);
  const wf_problem problem = make_problem(mesh, 1, 0.5, cavity);
  wf_newton newton;
  ck_assert(!wf_newton_init(&newton, &problem, &(wf_options){1e-9, 1}) &&
            !wf_system_set_instant(&newton.system, wf_steady, NULL));
  double u[(9 + SIDES) * 3] = {0}, *viscosity = &newton.system.problem.viscosity;
  wf_continuation_state best = {u, 0.5};
  wf_status status = WF_CONVERGED;
  ck_assert_int_eq(wf_continue(&newton, (wf_goal){viscosity, 0.5, 1e-9}, &best, &status), WF_OK);
  ck_assert(status == WF_ITERATION_LIMIT && best.value == 0.5 && *viscosity == 0.5 * pow(4, 16));
  wf_newton_release(&newton);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, continuation_reaches_the_problem_itself);
  tcase_add_test(tests, solve_starts_coarse_unless_it_has_a_guess);
  tcase_add_test(tests, wild_guess_is_given_up);
  tcase_add_test(tests, failure_is_named_and_has_no_solution);
  tcase_add_test(tests, nothing_driving_gives_rest);
  tcase_add_test(tests, net_flux_is_refused_but_quadrature_error_is_not);
  tcase_add_test(tests, bad_data_are_errors);
  tcase_add_loop_test(tests, extremes_are_those_before_or_after_a_step, 0, 2);
  tcase_add_loop_test(tests, size_of_a_step_is_relative_to_the_scales, 0, 2);
  tcase_add_loop_test(tests, level_and_excess_are_what_all_open_faces_share, 0, 3);
  tcase_add_test(tests, continuation_raises_the_viscosity_by_fours);
}
