/* Solves on meshes that have no coarser one, or whose cells are stretched. */
#include "solver/mesh/mesh.h"
#include "solver/tests/box_fixtures.h"

#include <signal.h>
#include <stdlib.h>
#ifdef _OPENMP
#include <omp.h>
#endif

static const double tolerance = 1e-10;

/* A mesh as a user would bring it: it has forgotten that it was made by refinement. */
static wf_mesh *make_unrefined(box b) {
  const int degree = element_of(b.kind)->degree;
  b.kind = cut_of(b.kind);
  wf_mesh *refined = make_box(b), *mesh = NULL;
  wf_mesh_destroy(refined->coarser);
  free(refined->parents);
  refined->coarser = NULL;
  refined->parents = NULL;
  ck_assert(!wf_mesh_create_refined(refined, 0, degree, &mesh, NULL));
  wf_mesh_destroy(refined);
  return mesh;
}

static void push(const wf_field *self, const wf_vector x, double t, double values[]) {
  (void)self;
  values[0] = (0.5 + x[1]) * (t > 0 ? 3 * t : 1);
}

static const wf_field along_x = {push};
static const wf_condition duct[BOX_SIDES] = {{WF_INFLOW, &along_x}, {WF_OUTFLOW},  {WF_WALL},
                                             {WF_SYMMETRY},         {WF_SYMMETRY}, {WF_WALL}};
static const wf_condition walls[BOX_SIDES] = {{WF_WALL}};
static const wf_condition cavity[BOX_SIDES] = {[TOP] = {WF_WALL, &along_x}};

typedef struct {
  const wf_condition *conditions; /* a force stirs a closed domain without a lid */
  double viscosity;
  int steps;
  wf_enforcement enforcement;
  wf_instructions instructions;
} flow;

typedef struct {
  double *u;
  wf_effort effort;
} answer;

static answer solve_flow(const wf_mesh *mesh, flow f, wf_linear_solver linear) {
  wf_problem problem = make_problem(mesh, 1, f.viscosity, f.conditions);
  problem.method.enforcement = f.enforcement;
  problem.instructions = f.instructions;
  problem.force = f.conditions == walls ? &along_x : NULL;
  const wf_options options = {tolerance, 400, .linear = linear};
  wf_stepper *stepper =
      f.steps ? march(&problem, (wf_time){WF_BDF2, f.steps, 0.2}, &options) : NULL;
  wf_solution solution = stepper ? *wf_stepper_solution(stepper) : solve(&problem, &options);
  const answer a = {calloc(wf_unknown_count(mesh), sizeof *a.u), solution.effort};
  for (size_t i = 0; i < wf_unknown_count(mesh); i++)
    a.u[i] = solution.u[i] / (i % (mesh->dim + 1) == (size_t)mesh->dim ? solution.scales.pressure
                                                                       : solution.scales.velocity);
  if (!stepper)
    wf_solution_release(&solution);
  wf_stepper_destroy(stepper);
  return a;
}

/* The largest difference, in the solutions' scales. It frees both. */
static double difference(const wf_mesh *mesh, answer a, answer b) {
  double miss = 0;
  for (size_t i = 0; i < wf_unknown_count(mesh); i++)
    miss = fmax(miss, fabs(a.u[i] - b.u[i]));
  free(a.u);
  free(b.u);
  return miss;
}

/* Each solve may miss by the tolerance in each step. It destroys the mesh. */
static wf_effort assert_multigrid_agrees(wf_mesh *mesh, flow f) {
  const answer a = solve_flow(mesh, f, WF_MULTIGRID);
  ck_assert(a.effort.levels > 1 && a.effort.fallbacks == 0);
  ck_assert_int_le(a.effort.cycles, 15L * a.effort.iterations);
  assert_close(difference(mesh, a, solve_flow(mesh, f, WF_DIRECT)), 0,
               2 * (1 + f.steps) * tolerance);
  wf_mesh_destroy(mesh);
  return a.effort;
}

static const flow flows[] = {{duct, 0.02},
                             {walls, 0.02, .enforcement = WF_STRONG},
                             {duct, 1, .enforcement = WF_DIRICHLET},
                             {duct, 0, 3},
                             {walls, 0.01, 3, WF_STRONG, WF_PORTABLE_INSTRUCTIONS}};

/* Each element gets two of the flows, in turn. */
START_TEST(multigrid_agrees_with_the_direct_solver) {
  const wf_element *element = element_of(_i / 2);
  const int refinements = (element->dim == 2 ? 4 : 2) - element->degree;
  assert_multigrid_agrees(make_unrefined((box){_i / 2, &slanted, 3, refinements, 0.15}),
                          flows[_i % LENGTH(flows)]);
}

/* A smoother alone would need four times as many. */
START_TEST(cycles_hardly_grow_with_the_mesh) {
  int cycles[2];
  for (int k = 0; k < 2; k++) {
    wf_mesh *mesh = make_unrefined((box){WF_TRIANGLE, &slanted, 4, 3 + 2 * k, 0.2});
    const answer a = solve_flow(mesh, (flow){duct, 1, _i}, WF_AUTOMATIC);
    ck_assert_int_ge(a.effort.levels, 2 + k);
    cycles[k] = a.effort.cycles;
    free(a.u);
    wf_mesh_destroy(mesh);
  }
  ck_assert(cycles[1] <= 1.6 * cycles[0]);
}

/* In two dimensions the channel is 4000 times as long as it is high, so that single precision
 * barely resolves the flow's resistance. */
START_TEST(stretched_cells_take_few_cycles) {
  const wf_shape shape = _i % WF_SHAPES;
  const int degree = 1 + _i / WF_SHAPES, dim = wf_shape_traits_of(shape)->dim;
  const double aspect = degree == 1 ? 1000 : 100;
  const double x[] = {0, aspect, 2 * aspect, 3 * aspect, 4 * aspect}, y[] = {0, 1};
  const wf_grid grid = {shape, {dim == 2 ? 5 : 2, 2, 2}, {x, y, y}};
  wf_mesh *coarse = NULL, *mesh = NULL;
  ck_assert(!wf_mesh_create_grid(&grid, &coarse, NULL) &&
            !wf_mesh_create_refined(coarse, (dim == 2 ? 6 : 4) - degree, degree, &mesh, NULL));
  wf_mesh_destroy(coarse);
  ck_assert_int_le(assert_multigrid_agrees(mesh, (flow){duct, 1}).cycles, 25);
}

/* NOLINTNEXTLINE(readability-non-const-parameter) */
static void stay(int dim, wf_vector x) {
  (void)dim;
  (void)x;
}

/* Newton's method alone fails on the first, and Picard's alone on the second. Continuation takes 40
 * steps or more. */
START_TEST(fast_flow_converges_from_rest_in_few_steps) {
  static const domain unit = {stay};
  wf_mesh *mesh = _i ? make_unrefined((box){WF_TETRAHEDRON, &unit, 3, 2, 0.1})
                     : make_unrefined((box){WF_QUADRILATERAL, &unit, 3, 4, 0.1});
  const answer a = solve_flow(mesh, (flow){cavity, _i ? 1.5 / 600 : 1.5 / 2500}, WF_AUTOMATIC);
  ck_assert(a.effort.iterations <= 16 && a.effort.fallbacks == 0);
  free(a.u);
  wf_mesh_destroy(mesh);
}

START_TEST(way_from_rest_heeds_the_limit_and_a_cancellation) {
  wf_mesh *mesh = make_unrefined((box){WF_TRIANGLE, &slanted, 3, 2});
  const wf_problem problem = make_problem(mesh, 1, 0.002, duct);
  countdown c = {{has_run_out}, _i};
  wf_solution solution;
  ck_assert(!wf_solve_steady(&problem, &(wf_options){tolerance, _i}, &solution, NULL));
  ck_assert(solution.status == WF_ITERATION_LIMIT && solution.effort.iterations == _i);
  const wf_options options = {tolerance, 400, .cancellation = &c.cancellation};
  ck_assert_int_eq(wf_solve_steady(&problem, &options, &solution, NULL), WF_CANCELLED);
  ck_assert_int_eq(solution.effort.iterations, _i);
  wf_mesh_destroy(mesh);
}

static wf_mesh *make_large(int cut) {
  return make_unrefined((box){cut, &channel, 4, element_of(cut)->dim == 2 ? 5 : 2, 0.1});
}

static const int large_cuts[] = {MIXED, MIXED_SOLIDS};

START_TEST(strips_of_one_parity_share_no_node) {
  wf_mesh *mesh = make_large(large_cuts[_i]);
  int(*owner)[2] = calloc(mesh->node_count, sizeof *owner), clashes = 0;
  int *visits = calloc(mesh->cell_count, sizeof *visits);
  ck_assert(mesh->part_count > 1 && mesh->strip_count > mesh->part_count);
  for (int k = 0; k < mesh->strip_count; k++)
    for (int cell = mesh->strips[k].first; cell < mesh->strips[k].end; visits[cell++]++)
      for (int a = 0; a < wf_cell_element(mesh, cell)->nodes; a++) {
        int *strip = &owner[wf_nodes_of(mesh, cell)[a]][k % 2];
        clashes += *strip != 0 && *strip != k + 1;
        *strip = k + 1;
      }
  for (int cell = 0; cell < mesh->cell_count; cell++)
    clashes += visits[cell] != 1;
  ck_assert_int_eq(clashes, 0);
  free(owner);
  free(visits);
  wf_mesh_destroy(mesh);
}

#ifdef _OPENMP
START_TEST(threads_change_no_bit) {
  wf_mesh *mesh = make_large(large_cuts[_i]);
  omp_set_num_threads(1);
  const answer a = solve_flow(mesh, (flow){duct, 0.2}, WF_AUTOMATIC);
  omp_set_num_threads(3);
  assert_close(difference(mesh, a, solve_flow(mesh, (flow){duct, 0.2}, WF_AUTOMATIC)), 0, 0);
  wf_mesh_destroy(mesh);
}
#endif

static void ignore(int number) { (void)number; }

/* The matrix is large enough for METIS to be tried. */
START_TEST(direct_solver_leaves_the_callers_random_numbers_and_signals) {
  wf_mesh *mesh = make_unrefined((box){WF_HEXAHEDRON, &slanted, 3, 2});
  struct sigaction action = {.sa_handler = ignore, .sa_flags = SA_RESTART}, before;
  sigaction(SIGTERM, &action, &before);
  srandom(7);
  const long expected = random();
  srandom(7);
  free(solve_flow(mesh, (flow){duct, 10}, WF_DIRECT).u);
  ck_assert(random() == expected);
  sigaction(SIGTERM, &before, &action);
  ck_assert(action.sa_handler == ignore && (action.sa_flags & SA_RESTART));
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, multigrid_agrees_with_the_direct_solver, 0, 2 * KINDS);
  tcase_add_loop_test(tests, cycles_hardly_grow_with_the_mesh, 0, 2);
  tcase_add_loop_test(tests, stretched_cells_take_few_cycles, 0, WF_SHAPES * WF_MAX_DEGREE);
  tcase_add_loop_test(tests, fast_flow_converges_from_rest_in_few_steps, 0, 2);
  tcase_add_loop_test(tests, way_from_rest_heeds_the_limit_and_a_cancellation, 1, 4);
  tcase_add_loop_test(tests, strips_of_one_parity_share_no_node, 0, LENGTH(large_cuts));
  tcase_add_test(tests, direct_solver_leaves_the_callers_random_numbers_and_signals);
#ifdef _OPENMP
  tcase_add_loop_test(tests, threads_change_no_bit, 0, LENGTH(large_cuts));
#endif
}
