/* GMRES with a preconditioner whose quality is known: M⁻¹R' is a diagonal matrix of our choice. */
#include "solver/linear/gmres.h"
#include "solver/tests/fixtures_2d.h"

/* More unknowns than GMRES sums in one chunk. */
enum { DIVISIONS = 20, SIZE = 3 * (DIVISIONS + 1) * (DIVISIONS + 1) };

typedef struct {
  wf_preconditioner base;
  wf_preconditioner *exact;
  const double *eigenvalues;
} scaled_inverse;

static void apply_scaled(const wf_preconditioner *self, double r[]) {
  const scaled_inverse *m = (const scaled_inverse *)self;
  wf_precondition(m->exact, r);
  for (int i = 0; i < SIZE; i++)
    r[i] *= m->eigenvalues[i];
}

typedef struct {
  wf_gmres_outcome outcome;
  double error, residual; /* relative, in the norm of the scales */
} answer;

static const wf_scales scales = {2, 300};

static double scale_of(int unknown) { return unknown % 3 < 2 ? scales.velocity : scales.pressure; }

static answer solve_for_random_x(const double eigenvalues[SIZE], double reduction) {
  const square s = make_square(DIVISIONS / 2, 0.2, 1);
  wf_mesh *mesh = make_mesh(&s, 1);
  const wf_problem problem =
      make_problem(mesh, 1, 0.1, (wf_condition[SIDES]){[RIGHT] = {WF_OUTFLOW}});
  wf_system system;
  ck_assert(!wf_system_init(&system, &problem) && !wf_system_set_instant(&system, wf_steady, NULL));
  uint64_t seed = 5;
  enum { ROOM = SIZE + 3 * SIDES }; /* with the boundaries' slots */
  double u[ROOM] = {0}, wanted[SIZE], z[ROOM] = {0}, x[ROOM];
  for (int i = 0; i < SIZE; i++) {
    u[i] = 0.1 * random_signed(&seed);
    wanted[i] = scale_of(i) * random_signed(&seed);
    z[i] = eigenvalues[i] * wanted[i];
  }
  scaled_inverse m = {
      {&(wf_preconditioner_ops){.apply = apply_scaled}, &system}, NULL, eigenvalues};
  wf_regularity found;
  ck_assert_int_eq(
      wf_preconditioner_create(&system, wf_first_settings(&system, WF_DIRECT), &m.exact), WF_OK);
  ck_assert(!m.exact->ops->prepare(m.exact, u, WF_EXACT, &found) && found == WF_REGULAR_MATRIX);
  wf_gmres gmres = {&system};
  answer a = {0};
  ck_assert_int_eq(wf_gmres_solve(&gmres, &(wf_gmres_task){&m.base, u, WF_EXACT, scales, reduction},
                                  z, x, &a.outcome),
                   WF_OK);
  double size = 0, right_side = 0;
  for (int i = 0; i < SIZE; i++) {
    a.error = hypot(a.error, (x[i] - wanted[i]) / scale_of(i));
    a.residual = hypot(a.residual, eigenvalues[i] * (x[i] - wanted[i]) / scale_of(i));
    size = hypot(size, wanted[i] / scale_of(i));
    right_side = hypot(right_side, eigenvalues[i] * wanted[i] / scale_of(i));
  }
  a.error /= size;
  a.residual /= right_side;
  wf_gmres_release(&gmres);
  wf_preconditioner_destroy(m.exact);
  wf_system_release(&system);
  wf_mesh_destroy(mesh);
  return a;
}

/* The basis is in single precision. */
static const double least_reduction = 1e-5;

START_TEST(takes_as_many_iterations_as_there_are_eigenvalues) {
  double eigenvalues[SIZE];
  for (int i = 0; i < SIZE; i++)
    eigenvalues[i] = 1 + i % _i;
  const answer a = solve_for_random_x(eigenvalues, least_reduction);
  ck_assert_int_eq(a.outcome.iterations, _i);
  assert_close(a.error, 0, _i * least_reduction); /* _i is the condition number */
}

static answer solve_with_spread(double least, double most, double reduction) {
  double eigenvalues[SIZE];
  uint64_t seed = 9;
  for (int i = 0; i < SIZE; i++)
    eigenvalues[i] = least + (most - least) * (random_signed(&seed) + 1) / 2;
  return solve_for_random_x(eigenvalues, reduction);
}

/* With the condition number 9, Chebyshev's bound is 2 (1/2)^k. */
START_TEST(reports_the_true_residual_and_meets_chebyshevs_bound) {
  const double reduction = pow(10, -_i);
  const answer a = solve_with_spread(0.5, 4.5, reduction);
  ck_assert(a.outcome.reduction <= reduction && a.outcome.iterations <= ceil(log2(2 / reduction)));
  assert_close(a.residual, a.outcome.reduction, least_reduction / 10);
}

/* It then adds the residual, which multiplies the error by I − M⁻¹R' once more. */
START_TEST(good_preconditioner_contracts_and_saves_an_iteration) {
  const answer a = solve_with_spread(0.9, 1.1, 1e-3);
  ck_assert(a.outcome.contraction > 0.05 && a.outcome.contraction <= 0.1);
  ck_assert_int_eq(a.outcome.iterations, 2);
  ck_assert(a.residual <= a.outcome.reduction && a.outcome.reduction <= 1e-3);
}

START_TEST(says_so_when_it_stalls_or_meets_nan) {
  const answer stalled = solve_with_spread(-1, 1, least_reduction);
  ck_assert_int_eq(stalled.outcome.iterations, WF_MAX_KRYLOV);
  assert_close(stalled.residual, stalled.outcome.reduction, least_reduction);
  ck_assert(stalled.residual > 100 * least_reduction);
  ck_assert(isnan(solve_with_spread(NAN, 1, least_reduction).outcome.reduction));
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, takes_as_many_iterations_as_there_are_eigenvalues, 1, 6);
  tcase_add_loop_test(tests, reports_the_true_residual_and_meets_chebyshevs_bound, 1, 5);
  tcase_add_test(tests, good_preconditioner_contracts_and_saves_an_iteration);
  tcase_add_test(tests, says_so_when_it_stalls_or_meets_nan);
}
