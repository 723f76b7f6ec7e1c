/* The terms against the formulas of docs/method.md, and the Jacobian against differences. */
#include "solver/base/vector.h"
#include "solver/physics/cell_terms.h"
#include "solver/post/budgets.h"
#include "solver/tests/fixtures_2d.h"

#include <stdlib.h>

enum { TYPES = WF_SLIP + 1 };

static wf_state random_state(uint64_t *seed) {
  wf_state s = {.p = random_signed(seed)};
  for (int i = 0; i < WF_MAX_DIM; i++) {
    s.v[i] = random_signed(seed);
    s.dt_v[i] = random_signed(seed);
    s.lap_v[i] = random_signed(seed);
    s.grad_p[i] = random_signed(seed);
    for (int j = 0; j < WF_MAX_DIM; j++)
      s.grad_v[i][j] = random_signed(seed);
  }
  return s;
}

/* The test functions (φ, χ) are held as the (v, p) of a state. */
static double tested(const wf_integrand *of, const wf_state *test) {
  double sum = wf_dot(of->phi, test->v) + of->chi * test->p + wf_dot(of->grad_chi, test->grad_p);
  for (int i = 0; i < WF_MAX_DIM; i++)
    sum += wf_dot(of->grad_phi[i], test->grad_v[i]) + of->lap_phi[i] * test->lap_v[i];
  return sum;
}

static const double rho = 1.7, mu = 0.03, d = 0.1, time_step = 0.02;

static wf_problem problem_with(wf_enforcement enforcement, wf_balance balance) {
  wf_problem problem = make_problem(NULL, rho, mu, NULL);
  problem.method.enforcement = enforcement;
  problem.method.balance = balance;
  return problem;
}

static double theta_of(const wf_state *u) {
  return hypot(hypot(rho * wf_length(u->v), 0.1 * rho * d / time_step), 4 * mu / d);
}

/* The terms with μ of a wall that slips. */
static double slip_formula(const wf_face_data *data, double length, const wf_state *u,
                           const wf_state *test) {
  const double *n = data->n, *nu = data->nu, delta = d / 100, w = delta / (length + delta);
  wf_vector e, dn_v, dn_phi, T = {0}, phi_t, dn_phi_t, s;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    e[i] = u->v[i] - data->vD[i];
    dn_v[i] = wf_dot(u->grad_v[i], n);
    dn_phi[i] = wf_dot(test->grad_v[i], n);
    for (int j = 0; data->has_T && j < WF_MAX_DIM; j++)
      T[i] += u->grad_v[j][i] * n[j] - n[i] * u->grad_v[j][j];
    s[i] = dn_v[i] + T[i] - data->g[i] / mu;
  }
  const double e_nu = wf_dot(e, nu), phi_nu = wf_dot(test->v, nu);
  for (int i = 0; i < WF_MAX_DIM; i++) {
    phi_t[i] = test->v[i] - phi_nu * nu[i];
    dn_phi_t[i] = dn_phi[i] - wf_dot(dn_phi, nu) * nu[i];
  }
  const double free_slip = -wf_dot(dn_v, nu) * phi_nu - e_nu * wf_dot(dn_phi, nu) +
                           e_nu * phi_nu / delta + wf_dot(T, phi_t);
  if (isinf(length))
    return mu * free_slip;
  return mu * (free_slip + w * (wf_dot(e, phi_t) / delta - wf_dot(s, phi_t)) -
               w * w * (wf_dot(e, dn_phi_t) + length * wf_dot(s, dn_phi_t)));
}

static double face_formula(const wf_method *method, const wf_face_data *data, const wf_state *u,
                           const wf_state *test) {
  const double *n = data->n, *v = u->v, *phi = test->v, p = u->p, pD = data->pD, chi = test->p;
  wf_vector e, dn_v, dn_phi;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    e[i] = v[i] - data->vD[i];
    dn_v[i] = wf_dot(u->grad_v[i], n);
    dn_phi[i] = wf_dot(test->grad_v[i], n);
  }
  const double v_n = wf_dot(v, n), e_n = wf_dot(e, n), phi_n = wf_dot(phi, n), theta = theta_of(u);
  const bool is_strong = method->enforcement == WF_STRONG;
  const bool is_solid = wf_boundary_traits_of(data->type)->is_solid;
  const double m = rho *
                   wf_dot((is_strong || data->is_smoothed) && is_solid ? data->vD : v, data->nu),
               m_minus = fmin(m, 0);
  const double S = hypot(
      2 * (method->balance == WF_UNBALANCED && data->type == WF_CHARACTERISTIC ? 1 : theta), m);
  const double alpha =
                   is_strong ? 0 : (data->is_smoothed ? 101 : 1) * pow(S - fabs(m), 2) / (4 * S),
               lambda = (m - S) / 2;
  const double inviscid = -m_minus * wf_dot(e, phi) +
                          alpha * wf_dot(e, data->nu) * wf_dot(phi, data->nu) + p * phi_n -
                          chi * e_n;
  const double r = m_minus * v_n + p - mu * wf_dot(dn_v, n) - pD;
  const double dirichlet =
      inviscid - mu * wf_dot(dn_v, phi) - mu * wf_dot(e, dn_phi) + mu * 100 / d * wf_dot(e, phi);
  const double by_type[TYPES] = {
      [WF_WALL] = dirichlet,
      [WF_INFLOW] = dirichlet,
      [WF_SYMMETRY] = inviscid + slip_formula(data, INFINITY, u, test),
      [WF_SLIP] = inviscid + slip_formula(data, data->parameters[0], u, test),
      [WF_OUTFLOW] =
          pD * phi_n - m_minus * wf_dot(v, phi) + r / theta * (chi - mu * wf_dot(dn_phi, n)),
      [WF_DO_NOTHING] = pD * phi_n,
      [WF_CHARACTERISTIC] = p * phi_n - m_minus * (wf_dot(e, phi) - e_n * phi_n) +
                            (p - pD + lambda * e_n) * (chi + lambda * phi_n) / S};
  const double in_gap =
      data->has_gap ? data->gap * (wf_dot(e, test->grad_p) - e_n * wf_dot(n, test->grad_p)) +
                          chi * wf_dot(e, data->gap_end)
                    : 0;
  return (is_strong ? 1 : 0.5) * (data->has_gap ? rho * v_n : m) * wf_dot(v, phi) -
         wf_dot(data->g, phi) - in_gap + by_type[data->type];
}

/* Each type with each variant, and with a curve's normal that is not the face's. Then again as a
 * curved slip wall is. The power of Theorem 2 is then the terms tested with the state itself. */
START_TEST(face_terms_are_the_table) {
  const wf_problem problem = problem_with(_i / TYPES % 2, _i / TYPES / 2 % 2);
  const bool is_curved = _i >= 4 * TYPES && wf_boundary_traits_of(_i % TYPES)->slips;
  const wf_coefficients k = wf_cell_coefficients(&problem, 3, d, time_step);
  const wf_face_data data = {_i % TYPES,
                             is_curved,
                             is_curved,
                             is_curved,
                             -0.004,
                             {0.01, 0.02, -0.03},
                             {2.0 / 7, -3.0 / 7, 6.0 / 7},
                             {1.0 / 3, -2.0 / 3, 2.0 / 3},
                             {0.3, -0.8, 0.2},
                             {-0.5, 0.1, 0.9},
                             0.6,
                             {0.002}};
  uint64_t seed = 1;
  for (int trial = 0; trial < 50; trial++) {
    const wf_state u = random_state(&seed), test = random_state(&seed);
    const wf_integrand terms = wf_face_terms(&k, &data, &u);
    assert_close(tested(&terms, &test), face_formula(k.method, &data, &u, &test), 1e-13);
    const wf_power power = wf_face_power(&k, &data, &u);
    assert_close(power.viscous + power.boundary + power.convection - power.work, tested(&terms, &u),
                 1e-12);
  }
}

static double cell_formula(wf_enforcement enforcement, const wf_vector f, const wf_state *u,
                           const wf_state *test) {
  const double theta = theta_of(u);
  double sum = 0, div_v = 0, div_phi = 0;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    const double v_grad_v = wf_dot(u->v, u->grad_v[i]), v_grad_phi = wf_dot(u->v, test->grad_v[i]);
    sum += rho * u->dt_v[i] * test->v[i] +
           (enforcement == WF_WEAK ? rho / 2 * (v_grad_v * test->v[i] - u->v[i] * v_grad_phi)
                                   : -rho * u->v[i] * v_grad_phi) +
           mu * wf_dot(u->grad_v[i], test->grad_v[i]) - f[i] * test->v[i] +
           0.25 * d / theta *
               (rho * u->dt_v[i] + rho * v_grad_v - mu * u->lap_v[i] + u->grad_p[i] - f[i]) *
               (rho * v_grad_phi - mu * test->lap_v[i] + test->grad_p[i]);
    div_v += u->grad_v[i][i];
    div_phi += test->grad_v[i][i];
  }
  return sum - u->p * div_phi + test->p * div_v + 0.1 * d * theta * div_v * div_phi;
}

START_TEST(cell_terms_are_the_formula) {
  const wf_problem problem = problem_with(_i, WF_BALANCED);
  const wf_coefficients k = wf_cell_coefficients(&problem, 3, d, time_step);
  const wf_vector f = {0.4, -1.1, 0.7};
  uint64_t seed = 2;
  for (int trial = 0; trial < 50; trial++) {
    const wf_state u = random_state(&seed), test = random_state(&seed);
    const wf_cell_symbols symbols = wf_define_cell_symbols(&k, f, &u);
    const wf_integrand terms = wf_cell_terms(&k, &symbols, f, &u);
    assert_close(tested(&terms, &test), cell_formula(_i, f, &u, &test), 1e-13);
  }
}

enum { DIVISIONS = 3, NODES = (DIVISIONS + 1) * (DIVISIONS + 1), UNKNOWNS = 3 * NODES };
enum { ROOM = UNKNOWNS + 3 * SIDES }; /* with the boundaries' slots */

static double jacobian_entry(const wf_matrix *matrix, int row, int column) {
  for (int k = 0; k < wf_matrix_row_length(matrix, row / 3); k++) {
    const wf_block block = wf_matrix_get(matrix, row / 3, k);
    if (block.column == column / 3)
      return block.entry[row % 3][column % 3];
  }
  return 0;
}

/* Every entry, with one type on all sides of a distorted mesh: steady, inviscid in time, and that
 * with all variants. The random velocity both enters and leaves. Central differences with a step of
 * 1e-6 are good to about 1e-9. */
START_TEST(jacobian_matches_differences) {
  const square s = make_square(DIVISIONS, 0.25, 3);
  wf_mesh *mesh = make_mesh(&s, 0);
  const wf_condition one = {_i % TYPES,
                            AFFINE_FIELD(2, {0.3, 1, -2}, {-0.2, 0.5, -1}),
                            AFFINE_FIELD(1, {0.4, 1, 1}),
                            {AFFINE_FIELD(1, {0.001, 0.01})}};
  const wf_condition conditions[SIDES] = {one, one, one, one};
  wf_problem problem = make_problem(mesh, rho, _i / TYPES == 1 ? 0 : 0.02, conditions);
  if (_i / TYPES == 2)
    problem.method = (wf_method){
        100, 0.25, 0.1, 0.1, 4, WF_STRONG, WF_UNBALANCED, WF_CURVE_NORMALS, WF_SIZE_BY_DIAMETER};
  problem.instructions = _i % 2 ? WF_PORTABLE_INSTRUCTIONS : WF_BEST_INSTRUCTIONS;
  problem.force = AFFINE_FIELD(2, {1, 2, 0}, {-1, 0, 3});
  double u[ROOM] = {0}, past[ROOM] = {0}, ahead[ROOM], behind[ROOM];
  uint64_t seed = 4;
  for (int i = 0; i < UNKNOWNS; i++) {
    u[i] = random_signed(&seed);
    past[i] = random_signed(&seed);
  }

  wf_system system;
  wf_matrix jacobian;
  wf_solution solution = {.u = u};
  ck_assert_int_eq(wf_system_init(&system, &problem), WF_OK);
  ck_assert_int_eq(wf_system_set_instant(&system,
                                         _i < TYPES ? wf_steady : (wf_instant){1, 0.1, 15, past},
                                         &(wf_fault){0}),
                   WF_OK);
  ck_assert_int_eq(wf_compute_budgets(&system, 1e-9, u, &solution), WF_OK);
  double backflow = 0, outflow = 0;
  for (int side = 0; side < SIDES; side++) {
    backflow += solution.boundaries[side].backflow;
    outflow += solution.boundaries[side].flux + solution.boundaries[side].backflow;
  }
  free(solution.boundaries);
  free(solution.stresses);
  ck_assert(backflow > 0.1 && outflow > 0.1);
  ck_assert(solution.energy.imbalance > 1e-3 &&
            solution.momentum.imbalance > 1e-3); /* u solves nothing */

  ck_assert_int_eq(wf_matrix_init(&jacobian, mesh, WF_DOUBLE), WF_OK);
  wf_assemble_jacobian(&system, u, WF_EXACT, &jacobian);
  for (int column = 0; column < UNKNOWNS; column++) {
    const double h = 1e-6, value = u[column];
    u[column] = value + h;
    wf_assemble_residual(&system, u, ahead);
    u[column] = value - h;
    wf_assemble_residual(&system, u, behind);
    u[column] = value;
    double unit[ROOM] = {0}, change[ROOM];
    unit[column] = 1;
    wf_assemble_change(&system, u, WF_EXACT, unit, change);
    for (int row = 0; row < UNKNOWNS; row++) {
      const double entry = jacobian_entry(&jacobian, row, column);
      assert_close(entry, (ahead[row] - behind[row]) / (2 * h), 1e-8);
      assert_close(change[row], entry, 1e-13);
    }
  }
  wf_matrix_release(&jacobian);
  wf_system_release(&system);
  wf_mesh_destroy(mesh);
}

/* ---- The check of the Jacobian must itself see an error. It is compiled here with a spy. ---- */

enum { SPIED_NODES = 25 };
static const wf_scales spied_scales = {3, 50};

static struct {
  int row; /* whose action is spoilt */
  double by;
  double drawn[3][3 * SPIED_NODES]; /* u, its past, and du */
  wf_instant now;
} spy;

static double spied_scale(int unknown) {
  return unknown % 3 < 2 ? spied_scales.velocity : spied_scales.pressure;
}

static void spoil_change(const wf_system *system, const double u[], wf_linearisation kind,
                         const double du[], double change[]) {
  wf_assemble_change(system, u, kind, du, change);
  wf_matrix jacobian;
  ck_assert_int_eq(wf_matrix_init(&jacobian, system->problem.mesh, WF_DOUBLE), WF_OK);
  wf_assemble_jacobian(system, u, kind, &jacobian);
  double size = 0;
  for (int k = 0; k < 3 * SPIED_NODES; k++) {
    size += fabs(jacobian_entry(&jacobian, spy.row, k)) * spied_scale(k);
    spy.drawn[0][k] = u[k];
    spy.drawn[1][k] = system->now.past[k];
    spy.drawn[2][k] = du[k];
  }
  change[spy.row] += spy.by * size;
  spy.now = system->now;
  wf_matrix_release(&jacobian);
}

#define wf_assemble_change spoil_change
#include "solver/post/jacobian_check.c" /* NOLINT(bugprone-suspicious-include) */
#undef wf_assemble_change

static double miss_when_spoilt(int row, double by) {
  const square s = make_square(4, 0.2, 1);
  wf_mesh *mesh = make_mesh(&s, 0);
  const wf_problem problem =
      make_problem(mesh, rho, mu, (wf_condition[SIDES]){[RIGHT] = {WF_OUTFLOW}});
  double miss = 0;
  spy.row = row;
  spy.by = by;
  ck_assert_int_eq(wf_check_jacobian(&problem, (wf_time){WF_BDF2, 4, 2}, spied_scales, &miss, NULL),
                   WF_OK);
  wf_mesh_destroy(mesh);
  return miss;
}

/* The action then differs both from the matrix's and from the differences. */
START_TEST(jacobian_check_reports_an_error_in_any_row) {
  for (int row = 0; row < 3 * SPIED_NODES; row++)
    assert_close(miss_when_spoilt(row, row % 2 ? 0.01 : -0.01), 0.02, 1e-3);
  ck_assert(isnan(miss_when_spoilt(7, NAN)));
}

START_TEST(jacobian_check_draws_states_of_both_signs_within_the_scales) {
  assert_close(miss_when_spoilt(0, 0), 0, 1e-8);
  ck_assert(spy.now.time == 2 && spy.now.step == 0.5 && spy.now.weight == 3);
  for (int vector = 0; vector < 3; vector++)
    for (int i = 0; i < 3; i++) {
      double low = 0, high = 0;
      for (int k = i; k < 3 * SPIED_NODES; k += 3) {
        ck_assert(spy.drawn[vector][k] != 0 &&
                  spy.drawn[vector][k] != spy.drawn[(vector + 1) % 3][k]);
        low = fmin(low, spy.drawn[vector][k] / spied_scale(k));
        high = fmax(high, spy.drawn[vector][k] / spied_scale(k));
      }
      ck_assert(low >= -1 && low < -0.5 && high > 0.5 && high <= 1);
    }
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, face_terms_are_the_table, 0, 8 * TYPES);
  tcase_add_loop_test(tests, cell_terms_are_the_formula, 0, 2);
  tcase_add_loop_test(tests, jacobian_matches_differences, 0, 3 * TYPES);
  tcase_add_test(tests, jacobian_check_reports_an_error_in_any_row);
  tcase_add_test(tests, jacobian_check_draws_states_of_both_signs_within_the_scales);
}
