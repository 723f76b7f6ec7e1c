/* The multigrid against the direct solver, and what must not change its answer. */
#include "solver/linear/newton_step.h"
#include "solver/mesh/mesh.h"
#include "solver/tests/fixtures_2d.h"

#include <stdlib.h>
#ifdef _OPENMP
#include <omp.h>
#endif

static const double tolerance = 1e-10;

/* A flow of speed 1 and density 1 in a rectangle of height 1, but for the units. */
typedef struct {
  wf_boundary_type left, right, bottom, top;
  double viscosity;
  int steps; /* to time 0.3, from rest; or none */
  enum { GRADUAL, SUDDEN } start;
  wf_enforcement enforcement;
  double length, size, speed, density; /* 0 stands for 1 */
  wf_linear_solver linear;
  wf_instructions instructions;
  double ambient; /* the pressure on the right, which the answer leaves out */
} flow;

typedef struct {
  double *u; /* without units */
  size_t size;
  wf_effort effort;
} answer;

static double or_one(double x) { return x > 0 ? x : 1; }

static answer solve_flow(flow f, int refinements) {
  const double size = or_one(f.size), speed = or_one(f.speed), density = or_one(f.density);
  square s = make_square(4, 0.2, 5);
  for (int node = 0; node < s.node_count; node++) {
    s.x[node][0] *= size * or_one(f.length);
    s.x[node][1] *= size;
  }
  wf_mesh *mesh = make_mesh(&s, refinements);
  const wf_field *inflow = f.steps && f.start == GRADUAL
                               ? AFFINE_FIELD(2, {0, 0, 0, speed * speed / size / 0.3}, {0})
                               : AFFINE_FIELD(2, {speed / 2, 0, speed / size}, {0});
  const wf_field *lid = AFFINE_FIELD(2, {speed}, {0});
  const wf_condition sides[SIDES] = {{f.left, f.left == WF_WALL ? NULL : inflow},
                                     {f.right, f.right == WF_CHARACTERISTIC ? inflow : NULL,
                                      f.ambient > 0 ? AFFINE_FIELD(1, {f.ambient}) : NULL},
                                     {f.bottom},
                                     {f.top, f.top == WF_WALL ? lid : NULL}};
  wf_problem problem = make_problem(mesh, density, f.viscosity * density * speed * size, sides);
  problem.method.enforcement = f.enforcement;
  problem.instructions = f.instructions;
  const wf_options options = {tolerance, 400, .linear = f.linear};
  const wf_time time = {WF_BDF2, f.steps, 0.3 * size / speed};
  wf_stepper *stepper = NULL;
  if (f.steps) {
    ck_assert(!wf_stepper_create(&problem, time, &options, NULL, &stepper, NULL));
    march_to(stepper, f.steps, tolerance);
  }
  wf_solution solution = stepper ? *wf_stepper_solution(stepper) : solve(&problem, &options);
  const size_t count = wf_unknown(mesh, mesh->node_count, 0);
  answer a = {calloc(count, sizeof *a.u), count, solution.effort};
  ck_assert_double_eq(solution.pressure_level, f.ambient);
  const double *u = f.ambient > 0 ? solution.gauge->u : solution.u;
  for (size_t i = 0; i < a.size; i++) {
    ck_assert(solution.u[i] == u[i] + (i % 3 < 2 ? 0 : f.ambient));
    a.u[i] = u[i] / (i % 3 < 2 ? speed : density * speed * speed);
  }
  if (!stepper)
    wf_solution_release(&solution);
  wf_stepper_destroy(stepper);
  wf_mesh_destroy(mesh);
  return a;
}

/* The largest difference, relative to the largest unknown. It frees both. */
static double difference(answer a, answer b) {
  double miss = 0, largest = 0;
  for (size_t i = 0; i < a.size; i++) {
    miss = fmax(miss, fabs(a.u[i] - b.u[i]));
    largest = fmax(largest, fabs(a.u[i]));
  }
  free(a.u);
  free(b.u);
  return miss / largest;
}

/* Each of two solves may miss by the tolerance, in scales up to twice the largest unknown. */
static void assert_agree(answer a, answer b) { assert_close(difference(a, b), 0, 4 * tolerance); }

static answer solve_directly(flow f, int refinements) {
  f.linear = WF_DIRECT;
  const answer a = solve_flow(f, refinements);
  ck_assert(a.effort.levels == 1 && a.effort.cycles == 0);
  return a;
}

static const flow cavity = {WF_WALL, WF_WALL, WF_WALL, WF_WALL, 0.01};
static const flow flows[] = {
    {WF_WALL, WF_WALL, WF_WALL, WF_WALL, 0.005},
    {WF_WALL, WF_WALL, WF_WALL, WF_WALL, 1000},
    {WF_WALL, WF_WALL, WF_WALL, WF_WALL, 0.005, 6},
    {WF_INFLOW, WF_OUTFLOW, WF_WALL, WF_SYMMETRY, 0.005},
    {WF_INFLOW, WF_DO_NOTHING, WF_WALL, WF_WALL, 0.02},
    {WF_INFLOW, WF_OUTFLOW, WF_WALL, WF_SYMMETRY, 0, 6},
    {WF_CHARACTERISTIC, WF_CHARACTERISTIC, WF_WALL, WF_SYMMETRY, 0.005},
};

START_TEST(multigrid_agrees_with_the_direct_solver) {
  flow f = flows[_i / 2];
  f.enforcement = _i % 2;
  const answer a = solve_flow(f, 3);
  ck_assert_int_eq(a.effort.levels, 3);
  ck_assert_int_eq(a.effort.fallbacks, 0);
  assert_agree(a, solve_directly(f, 3));
}

/* A smoother alone would need several times as many after two refinements. */
START_TEST(cycles_do_not_grow_with_refinement) {
  const answer coarse = solve_flow(cavity, 3), fine = solve_flow(cavity, 5);
  ck_assert_int_le(fine.effort.cycles, coarse.effort.cycles + 2);
  ck_assert_int_le(fine.effort.cycles, 25);
  free(coarse.u);
  free(fine.u);
}

/* In these units the matrix's entries lie far outside the range of single precision. */
START_TEST(units_change_nothing) {
  flow f = flows[3];
  f.size = _i ? 1e-30 : 1e30;
  f.speed = 1e-20;
  f.density = _i ? 1e-15 : 1e60;
  const answer a = solve_flow(f, 3), b = solve_flow(flows[3], 3);
  ck_assert_int_le(abs(a.effort.cycles - b.effort.cycles), 1);
  assert_agree(a, b);
}

START_TEST(choice_of_solver_follows_the_mesh) {
  flow forced = cavity;
  forced.linear = WF_MULTIGRID;
  for (int refinements = 0; refinements <= 1; refinements++) {
    const answer a = solve_flow(cavity, refinements), b = solve_flow(forced, refinements);
    ck_assert_int_eq(a.effort.levels, 1);
    ck_assert_int_eq(b.effort.levels, 2);
    assert_agree(a, b);
  }
}

/* Air leaves a room at the atmosphere's pressure. */
START_TEST(ambient_pressure_changes_nothing) {
  flow f = {
      WF_INFLOW,     _i % 2 ? WF_DO_NOTHING : WF_OUTFLOW, WF_WALL, WF_WALL, _i < 2 ? 2.5e-5 : 0.02,
      _i < 2 ? 4 : 0};
  const answer gauge = solve_flow(f, 3);
  f.ambient = 3e6;
  const answer absolute = solve_flow(f, 3);
  ck_assert_int_eq(absolute.effort.fallbacks, 0);
  ck_assert_int_eq(absolute.effort.cycles, gauge.effort.cycles);
  ck_assert_double_eq(difference(absolute, gauge), 0);
}

/* On cells thousands of times as long as they are high, the cycle is nearly blind to some errors.
 */
START_TEST(stalled_multigrid_falls_back) {
  flow f = cavity;
  f.length = 2500 * pow(2, _i);
  const answer a = solve_flow(f, 4);
  ck_assert_int_gt(a.effort.fallbacks, 0);
  assert_agree(a, solve_directly(f, 4));
}

/* The first iterate misses the inflow wholly, which makes the exact Jacobian indefinite there. */
START_TEST(sudden_start_needs_no_fallback) {
  flow f = flows[5];
  f.start = SUDDEN;
  const answer a = solve_flow(f, 3);
  ck_assert_int_eq(a.effort.fallbacks, 0);
  assert_agree(a, solve_directly(f, 3));
}

START_TEST(portable_kernels_agree) {
  flow f = flows[_i];
  f.instructions = WF_PORTABLE_INSTRUCTIONS;
  assert_agree(solve_flow(f, 3), solve_flow(flows[_i], 3));
  ck_assert_str_eq(wf_instructions_name(&(wf_problem){.instructions = f.instructions}), "portable");
}

#ifdef _OPENMP
START_TEST(threads_change_no_bit) {
  flow f = flows[3];
  f.steps = 3 * _i;
  omp_set_num_threads(1);
  const answer a = solve_flow(f, 5);
  omp_set_num_threads(3);
  assert_close(difference(a, solve_flow(f, 5)), 0, 0);
}
#endif

/* Continuation changes the viscosity under a multigrid that has already been made. */
START_TEST(every_level_follows_a_change_of_viscosity) {
  enum { SIZE = 3 * (9 * 9 + SIDES) };
  const square s = make_square(4, 0.2, 5);
  wf_mesh *mesh = make_mesh(&s, 1);
  const wf_problem problem =
      make_problem(mesh, 1, 1, (wf_condition[SIDES]){[RIGHT] = {WF_OUTFLOW}});
  wf_system system;
  ck_assert(!wf_system_init(&system, &problem));
  const wf_preconditioner_settings settings = wf_first_settings(&system, WF_MULTIGRID);
  ck_assert_int_eq(settings.kind, WF_GEOMETRIC_MULTIGRID);
  wf_preconditioner *made[2]; /* before the change, and after it */
  ck_assert(!wf_preconditioner_create(&system, settings, &made[0]));
  system.problem.viscosity = 0.01;
  ck_assert(!wf_system_set_instant(&system, wf_steady, NULL));
  ck_assert(!wf_preconditioner_create(&system, settings, &made[1]));
  double u[SIZE] = {0}, r[2][SIZE];
  for (int k = 0; k < 2; k++) {
    wf_regularity found;
    ck_assert(!made[k]->ops->prepare(made[k], u, WF_EXACT, &found) && found == WF_REGULAR_MATRIX);
    for (int i = 0; i < SIZE; i++)
      r[k][i] = 1;
    wf_precondition(made[k], r[k]);
    wf_preconditioner_destroy(made[k]);
  }
  for (int i = 0; i < SIZE; i++)
    assert_close(r[0][i], r[1][i], 0);
  wf_system_release(&system);
  wf_mesh_destroy(mesh);
}

static int solves_until_retry(wf_linear *linear) {
  int solves = 0;
  while (solves < 100 && !wf_linear_recover(linear))
    solves++;
  return solves;
}

START_TEST(fallbacks_damp_then_aggregate_then_drop_levels_and_retries_grow_rare) {
  const square s = make_square(4, 0.2, 5);
  wf_mesh *mesh = make_mesh(&s, 4);
  const wf_system system = {.problem.mesh = mesh};
  wf_effort effort = {0};
  wf_linear linear = wf_linear_for(&system, WF_MULTIGRID, &effort);
  ck_assert_int_eq(linear.settings.kind, WF_GEOMETRIC_MULTIGRID);
  for (wf_preconditioner_kind kind = 0; kind < WF_DIRECT_SOLVER; kind++) {
    ck_assert(linear.settings.kind == kind && linear.settings.damping == linear.first.damping);
    wf_linear_fall_back(&linear);
    ck_assert(linear.settings.kind == kind && linear.settings.damping > linear.first.damping);
    wf_linear_fall_back(&linear);
  }
  for (int levels = linear.first.levels / 2; levels > 2; levels /= 2) {
    ck_assert_int_eq(linear.settings.levels, levels);
    wf_linear_fall_back(&linear);
  }
  for (int wait = 2; wait <= 8; wait *= 2) {
    wf_linear_fall_back(&linear);
    ck_assert(wait > 2 || linear.settings.kind == WF_DIRECT_SOLVER);
    ck_assert_int_eq(solves_until_retry(&linear), wait);
  }
  wf_linear_release(&linear);
  wf_mesh_destroy(mesh);
}

/* A cavity whose multigrid is prepared at rest, for the tests of single steps. */
typedef struct {
  wf_mesh *mesh;
  wf_system system;
  wf_effort effort;
  wf_linear linear;
  double u[3 * (9 * 9 + SIDES)];
} at_rest;

static void prepare_at_rest(at_rest *r) {
  static const affine lid = {{evaluate_affine}, 2, {{1}}};
  static const wf_condition sides[SIDES] = {[TOP] = {WF_WALL, &lid.field}};
  const square s = make_square(4, 0.2, 5);
  *r = (at_rest){make_mesh(&s, 1)};
  const wf_problem problem = make_problem(r->mesh, 1, 1, sides);
  ck_assert(!wf_system_init(&r->system, &problem) &&
            !wf_system_set_instant(&r->system, wf_steady, NULL));
  r->linear = wf_linear_for(&r->system, WF_MULTIGRID, &r->effort);
  wf_regularity found;
  ck_assert(!wf_linear_prepare(&r->linear, r->u, &found));
}

static void release(at_rest *r) {
  wf_linear_release(&r->linear);
  wf_system_release(&r->system);
  wf_mesh_destroy(r->mesh);
}

static wf_step step_for(at_rest *r, wf_step_size estimated) {
  double z[LENGTH(r->u)], delta[LENGTH(r->u)];
  wf_linear_estimate(&r->linear, r->u, z);
  wf_step step;
  ck_assert(!wf_linear_solve(
      &r->linear, &(wf_step_task){r->u, {1, 10}, tolerance, WF_FRESH, estimated}, z, delta, &step));
  return step;
}

/* GMRES converges each time, but a cycle that is far out cannot tell when Newton's method has. */
START_TEST(step_counts_only_if_it_matches_the_estimate) {
  const double ratio = (double[]){1 / 5.1, 1 / 4.9, 49.5, 50.5}[_i];
  at_rest r;
  prepare_at_rest(&r);
  const double size = step_for(&r, (wf_step_size){1, 1}).size.mean;
  const wf_step step = step_for(&r, (wf_step_size){1, size / ratio});
  ck_assert(step.inexactness <= 0.1);
  ck_assert_int_eq(step.is_found, _i == 1 || _i == 2);
  release(&r);
}

static const struct {
  double contraction, size; /* the latter over the tolerance */
  bool will_do;
} estimates[] = {{0.49, 1, true},   {0.49, 1.01, false}, {0.5, 0.99, false},
                 {0.9, 9e-4, true}, {NAN, 9e-4, true},   {NAN, 1.1e-3, false}};

START_TEST(estimate_is_the_last_step_only_if_the_cycle_can_be_trusted) {
  at_rest r;
  prepare_at_rest(&r);
  r.linear.contraction = estimates[_i].contraction;
  const double size = estimates[_i].size * tolerance;
  const wf_step step = step_for(&r, (wf_step_size){size, size});
  ck_assert_int_eq(step.is_found && step.size.largest == size, estimates[_i].will_do);
  release(&r);
}

START_TEST(only_a_small_mesh_turns_to_the_direct_solver) {
  const bool is_small = _i % 2;
  const int dim = 2 + _i / 2;
  const wf_mesh mesh = {.dim = dim, .node_count = (dim == 2 ? 200000 / 3 : 40000 / 4) + !is_small};
  const wf_system system = {.problem.mesh = &mesh};
  wf_linear linear = wf_linear_for(&system, WF_DIRECT, &(wf_effort){0});
  ck_assert_int_eq(wf_linear_turn_direct(&linear), is_small);
  ck_assert_int_eq(linear.effort->fallbacks, 0);
}

START_TEST(matrix_that_no_level_can_factorise_is_left_to_the_direct_solver) {
  at_rest r;
  prepare_at_rest(&r);
  ck_assert(r.effort.levels > 1 && r.effort.fallbacks == 0);
  r.u[0] = NAN;
  wf_regularity found = WF_REGULAR_MATRIX;
  ck_assert(!wf_linear_prepare(&r.linear, r.u, &found));
  ck_assert(found == WF_NON_FINITE_MATRIX && r.effort.levels == 1 && r.effort.fallbacks > 0);
  release(&r);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, fallbacks_damp_then_aggregate_then_drop_levels_and_retries_grow_rare);
  tcase_add_test(tests, every_level_follows_a_change_of_viscosity);
  tcase_add_loop_test(tests, multigrid_agrees_with_the_direct_solver, 0, 2 * LENGTH(flows));
  tcase_add_test(tests, cycles_do_not_grow_with_refinement);
  tcase_add_loop_test(tests, units_change_nothing, 0, 2);
  tcase_add_test(tests, choice_of_solver_follows_the_mesh);
  tcase_add_loop_test(tests, ambient_pressure_changes_nothing, 0, 4);
  tcase_add_loop_test(tests, stalled_multigrid_falls_back, 0, 4);
  tcase_add_test(tests, sudden_start_needs_no_fallback);
  tcase_add_loop_test(tests, step_counts_only_if_it_matches_the_estimate, 0, 4);
  tcase_add_loop_test(tests, portable_kernels_agree, 0, LENGTH(flows));
#ifdef _OPENMP
  tcase_add_loop_test(tests, threads_change_no_bit, 0, 2);
#endif
  tcase_add_loop_test(tests, estimate_is_the_last_step_only_if_the_cycle_can_be_trusted, 0,
                      LENGTH(estimates));
  tcase_add_loop_test(tests, only_a_small_mesh_turns_to_the_direct_solver, 0, 4);
  tcase_add_test(tests, matrix_that_no_level_can_factorise_is_left_to_the_direct_solver);
}
