/* Solves with every element. `solve` and `march` check the budgets. */
#include "solver/base/vector.h"
#include "solver/mesh/mesh.h"
#include "solver/tests/box_fixtures.h"

#include <string.h>

enum { ENFORCEMENTS = WF_DIRICHLET + 1 };

static const double rho = 1.7;

/* Between them they have every type of boundary, and the last is closed. Planes of symmetry meet
 * each other and walls, along edges and in corners. */
static const wf_boundary_type setups[][BOX_SIDES] = {
    {WF_INFLOW, WF_OUTFLOW, WF_WALL, WF_SYMMETRY, WF_SYMMETRY, WF_CHARACTERISTIC},
    {WF_CHARACTERISTIC, WF_DO_NOTHING, WF_SYMMETRY, WF_WALL, WF_WALL, WF_SYMMETRY},
    {WF_SYMMETRY, WF_WALL, WF_SYMMETRY, WF_INFLOW, WF_SYMMETRY, WF_WALL}};

/* value + rate t + slope·x + ½ x·hessian x */
typedef struct {
  double value, rate;
  wf_vector slope, hessian[WF_MAX_DIM];
} quadratic;

static double evaluate_quadratic(const quadratic *q, const wf_vector x, double t,
                                 wf_vector gradient) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    gradient[i] = q->slope[i] + wf_dot(q->hessian[i], x);
  return q->value + q->rate * t + (wf_dot(q->slope, x) + wf_dot(gradient, x)) / 2;
}

static quadratic random_quadratic(int dim, int degree, uint64_t *seed) {
  quadratic q = {.value = random_signed(seed) / 4};
  q.rate = random_signed(seed);
  for (int i = 0; i < dim; i++) {
    q.slope[i] = random_signed(seed) / 4;
    for (int j = 0; degree > 1 && j <= i; j++)
      q.hessian[i][j] = q.hessian[j][i] = random_signed(seed) / 4;
  }
  return q;
}

typedef struct flow flow;

typedef struct {
  wf_field field;
  const flow *flow;
} flow_field;

/* A problem whose solution is a polynomial. */
struct flow {
  int dim;
  quadratic unknown[WF_MAX_WIDTH];
  flow_field velocity, force, exact;
  wf_condition conditions[BOX_SIDES];
  wf_problem problem;
};

static void evaluate_velocity(const wf_field *self, const wf_vector x, double t, double values[]) {
  const flow *f = ((const flow_field *)self)->flow;
  for (int i = 0; i < f->dim; i++)
    values[i] = evaluate_quadratic(&f->unknown[i], x, t, (wf_vector){0});
}

static void evaluate_exact(const wf_field *self, const wf_vector x, double t, double values[]) {
  const flow *f = ((const flow_field *)self)->flow;
  for (int i = 0; i <= f->dim; i++) {
    wf_vector gradient = {0};
    values[i] = evaluate_quadratic(&f->unknown[i], x, t, gradient);
    if (i < f->dim)
      memcpy(&values[f->dim + 1 + i * f->dim], gradient, f->dim * sizeof *gradient);
  }
}

static void evaluate_force(const wf_field *self, const wf_vector x, double t, double values[]) {
  const flow *f = ((const flow_field *)self)->flow;
  wf_vector v = {0}, grad_p, grad_v;
  evaluate_velocity(self, x, t, v);
  evaluate_quadratic(&f->unknown[f->dim], x, t, grad_p);
  for (int i = 0; i < f->dim && i < WF_MAX_DIM; i++) {
    const quadratic *q = &f->unknown[i];
    evaluate_quadratic(q, x, t, grad_v);
    values[i] = rho * q->rate + wf_convected_density(&f->problem) * wf_dot(v, grad_v) + grad_p[i] -
                f->problem.viscosity * (q->hessian[0][0] + q->hessian[1][1] + q->hessian[2][2]);
  }
}

/* Changes the first component to suit the others, and sends the flow from left to right. */
static void remove_divergence(int dim, quadratic v[]) {
  v[0].value += 1;
  v[0].slope[0] = 0;
  for (int j = 0; j < dim; j++) {
    v[0].hessian[0][j] = 0;
    for (int i = 1; i < dim; i++)
      v[0].hessian[0][j] -= v[i].hessian[i][j];
    v[0].hessian[j][0] = v[0].hessian[0][j];
    v[0].slope[0] -= v[j].slope[j] * (j > 0);
  }
}

typedef enum { STOKES, STEADY, VISCOUS_IN_TIME, INVISCID_IN_TIME, MANNERS } manner;

typedef struct {
  int kind;
  wf_enforcement enforcement;
  manner manner;
  int setup;
} trial;

enum { TRIALS = KINDS * ENFORCEMENTS * MANNERS, SAMPLES = KINDS * MANNERS };

/* Each element meets each set-up with each enforcement, and in each manner. */
static trial trial_number(int number) {
  const int enforcement = number / MANNERS % ENFORCEMENTS, how = number % MANNERS;
  return (trial){number / MANNERS / ENFORCEMENTS, enforcement, how,
                 (enforcement + how) % LENGTH(setups)};
}

/* A third of them: each element once in each manner, with the enforcements in turn. */
static trial sampled_trial(int number) {
  const int kind = number / MANNERS, how = number % MANNERS;
  return trial_number((kind * ENFORCEMENTS + (kind + how) % ENFORCEMENTS) * MANNERS + how);
}

static void make_flow(const wf_mesh *mesh, trial t, int degree, flow *f) {
  *f = (flow){mesh->dim, .velocity = {{evaluate_velocity}, f}, .force = {{evaluate_force}, f},
              .exact = {{evaluate_exact}, f}};
  uint64_t seed = 7;
  for (int i = 0; i <= f->dim; i++) {
    f->unknown[i] = random_quadratic(f->dim, i < f->dim ? degree : mesh->degree, &seed);
    f->unknown[i].rate *= t.manner >= VISCOUS_IN_TIME;
  }
  remove_divergence(f->dim, f->unknown);
  for (int side = 0; side < BOX_SIDES; side++)
    f->conditions[side] = (wf_condition){setups[t.setup][side], &f->velocity.field};
  f->problem = make_problem(mesh, rho, t.manner == INVISCID_IN_TIME ? 0 : 0.2, f->conditions);
  f->problem.method.enforcement = t.enforcement;
  f->problem.method.equations = t.manner == STOKES ? WF_STOKES : WF_NAVIER_STOKES;
  f->problem.force = &f->force.field;
  f->problem.manufactured = &f->exact.field;
}

typedef struct {
  wf_stepper *stepper;
  wf_solution solution;
} outcome;

static outcome run(const flow *f, manner how, wf_options options) {
  if (how < VISCOUS_IN_TIME)
    return (outcome){NULL, solve(&f->problem, &options)};
  options.initial_velocity = &f->velocity.field;
  wf_stepper *stepper = march(&f->problem, (wf_time){WF_BDF2, 2, 0.1}, &options);
  return (outcome){stepper, *wf_stepper_solution(stepper)};
}

static void release(outcome *o) {
  if (!o->stepper)
    wf_solution_release(&o->solution);
  wf_stepper_destroy(o->stepper);
}

/* The rules take the convection of such a flow exactly only on affine cells, and where a cube meets
 * a triangle only that of a linear one. The errors are those that Newton's tolerance leaves. */
START_TEST(flow_of_the_elements_degree_is_reproduced) {
  const trial t = trial_number(_i);
  const wf_element *element = element_of(t.kind);
  const bool may_distort = t.manner == STOKES || wf_is_simplex(element) ||
                           cut_of(t.kind) == MIXED || t.kind == kind_of(WF_PYRAMID, 1);
  wf_mesh *mesh = make_box((box){t.kind, &slanted, 2, 3 - element->dim, may_distort ? 0.2 : 0});
  flow f;
  make_flow(mesh, t, is_mixed(t.kind) && t.manner != STOKES ? 1 : element->degree, &f);
  outcome o = run(&f, t.manner, default_options);
  wf_norms norms;
  ck_assert_int_eq(wf_measure_errors(&f.problem, o.solution.u, o.solution.time,
                                     &(wf_exact){&f.exact.field}, &norms, &(wf_fault){0}),
                   WF_OK);
  assert_close(wf_length(norms.velocity_l2), 0, default_options.tolerance);
  assert_close(wf_length(norms.velocity_h1), 0, 10 * default_options.tolerance);
  assert_close(norms.pressure_l2, 0, 10 * default_options.tolerance);
  release(&o);
  wf_mesh_destroy(mesh);
}

/* With another force the polynomial is only data, and no rule is exact for the flow. */
static void make_curved_flow(const wf_mesh *mesh, trial t, flow *f) {
  make_flow(mesh, t, 2, f);
  f->problem.force = &f->velocity.field;
  f->problem.method.normals = t.manner % 2 ? WF_CURVE_NORMALS : WF_FACET_NORMALS;
}

START_TEST(budgets_close_on_curved_cells) {
  const trial t = sampled_trial(_i);
  wf_mesh *mesh = make_box((box){t.kind, &shell, 2, 0, 0.2});
  flow f;
  make_curved_flow(mesh, t, &f);
  outcome o = run(&f, t.manner, (wf_options){1e-11, 400});
  ck_assert(fabs(o.solution.energy.stabilisation) > 1e-6);
  release(&o);
  wf_mesh_destroy(mesh);
}

/* The fluid flows round the bend, between curved and plane walls that meet along edges. Only the
 * corners of quadratic triangles leak, here by 0.5% on three divisions; constraints.c says why. */
START_TEST(strong_curved_walls_let_nothing_through) {
  wf_mesh *mesh = make_box((box){_i, &pipe_wall, 3, 0, 0.2});
  const bool has_triangles = wf_side_corner_counts(mesh->has_shape).least == 3;
  const double leak = has_triangles && mesh->degree == 2 ? 0.01 : default_options.tolerance;
  const wf_condition sides[BOX_SIDES] = {
      {WF_WALL},       {WF_WALL},     {WF_DO_NOTHING, NULL, AFFINE_FIELD(1, {1})},
      {WF_DO_NOTHING}, {WF_SYMMETRY}, {WF_SYMMETRY}};
  wf_problem problem = make_problem(mesh, rho, 1, sides);
  problem.method.enforcement = WF_STRONG;
  problem.method.equations = WF_STOKES;
  wf_solution solution = solve(&problem, &default_options);
  const double through = solution.boundaries[TOP].flux;
  ck_assert(through > 0.001);
  for (int side = 0; side < mesh->boundary_count; side++)
    if (sides[side].type != WF_DO_NOTHING)
      assert_close(solution.boundaries[side].flux / through, 0, leak);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

/* The differences are good to about 1e-9. */
static void assert_jacobian_matches_differences(int sample, const domain *where) {
  const trial t = sampled_trial(sample);
  wf_mesh *mesh = make_box((box){t.kind, where, 2, 0, 0.2});
  flow f;
  make_curved_flow(mesh, t, &f);
  f.problem.instructions = sample % 2 ? WF_PORTABLE_INSTRUCTIONS : WF_BEST_INSTRUCTIONS;
  const wf_time time = {WF_BDF2, t.manner >= VISCOUS_IN_TIME ? 2 : 0, 0.1};
  double miss = NAN;
  ck_assert_int_eq(wf_check_jacobian(&f.problem, time, (wf_scales){1, 1}, &miss, &(wf_fault){0}),
                   WF_OK);
  assert_close(miss, 0, 1e-8);
  wf_mesh_destroy(mesh);
}

START_TEST(jacobian_matches_differences_on_curved_cells) {
  assert_jacobian_matches_differences(_i, &shell);
}

static void flatten(int dim, wf_vector x) {
  x[0] *= 1e-3;
  slanted.place(dim, x);
}

/* Second derivatives across such cells magnify the residual's round-off. */
START_TEST(jacobian_matches_differences_on_thin_cells) {
  assert_jacobian_matches_differences(_i, &(domain){flatten});
}

static double largest_difference(const wf_mesh *mesh, const wf_solution *a, const wf_solution *b) {
  double largest = 0;
  for (size_t i = 0; i < wf_unknown_count(mesh); i++) {
    const bool is_pressure = (int)(i % (mesh->dim + 1)) == mesh->dim;
    const double scale = is_pressure ? a->scales.pressure : a->scales.velocity;
    largest = fmax(largest, fabs(a->u[i] - b->u[i]) / scale);
  }
  return largest;
}

/* Each solve may miss by the tolerance. A cycle gains about a digit, and must gain half of one. */
START_TEST(multigrid_agrees_with_the_direct_solver_in_both_instructions) {
  const double tolerance = 1e-9;
  const trial t = sampled_trial(_i);
  const wf_element *element = element_of(t.kind);
  wf_mesh *mesh = make_box((box){t.kind, &shell, 2, 5 - element->dim - element->degree, 0.2});
  flow f;
  make_curved_flow(mesh, t, &f);
  outcome direct = run(&f, t.manner, (wf_options){tolerance, 400, .linear = WF_DIRECT});
  for (int portable = 0; portable <= 1; portable++) {
    f.problem.instructions = portable ? WF_PORTABLE_INSTRUCTIONS : WF_BEST_INSTRUCTIONS;
    outcome cycled = run(&f, t.manner, (wf_options){tolerance, 400, .linear = WF_MULTIGRID});
    const wf_effort effort = cycled.solution.effort;
    ck_assert(effort.levels > 1 && effort.fallbacks == 0);
    ck_assert_int_le(effort.cycles, 20L * (cycled.stepper ? cycled.solution.steps : 1));
    assert_close(largest_difference(mesh, &direct.solution, &cycled.solution), 0, 2 * tolerance);
    release(&cycled);
  }
  release(&direct);
  wf_mesh_destroy(mesh);
}

/* Swept from a corner, and with factors in the matrix's own pattern, these take over 200 cycles. */
START_TEST(multigrid_serves_slender_triangles) {
  const int degree = 1 + _i;
  wf_mesh *mesh = make_box((box){kind_of(WF_TRIANGLE, degree), &channel, 4, 5 - degree});
  const wf_condition sides[SIDES] = {
      {WF_INFLOW, AFFINE_FIELD(2, {1}, {0})}, {WF_OUTFLOW}, {WF_WALL}, {WF_WALL}};
  const wf_problem problem = make_problem(mesh, 1, 0.02, sides);
  wf_solution solution = solve(&problem, &(wf_options){1e-9, 400});
  ck_assert(solution.effort.levels > 2 && solution.effort.fallbacks == 0);
  ck_assert_int_le(solution.effort.cycles, 20L * degree);
  wf_solution_release(&solution);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, flow_of_the_elements_degree_is_reproduced, 0, TRIALS);
  tcase_add_loop_test(tests, budgets_close_on_curved_cells, 0, SAMPLES);
  tcase_add_loop_test(tests, strong_curved_walls_let_nothing_through, 0, KINDS);
  tcase_add_loop_test(tests, jacobian_matches_differences_on_curved_cells, 0, SAMPLES);
  tcase_add_loop_test(tests, jacobian_matches_differences_on_thin_cells, 0, SAMPLES);
  tcase_add_loop_test(tests, multigrid_agrees_with_the_direct_solver_in_both_instructions, 0,
                      SAMPLES);
  tcase_add_loop_test(tests, multigrid_serves_slender_triangles, 0, WF_MAX_DEGREE);
}
