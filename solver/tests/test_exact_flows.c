/* Flows that the elements can represent come out to round-off on a distorted mesh. */
#include "solver/tests/fixtures_2d.h"

static const double rho = 2.5, mu = 0.05, round_off = 1e-12;

/* v = A x + b and p = c + g·x, which need the force ρ A v + g. */
typedef struct {
  double velocity[2][3], pressure[3];
  wf_boundary_type types[SIDES];
} linear_flow;

static const linear_flow flows[] = {
    /* Couette flow under a sliding wall */
    {{{0, 0, 1}, {0}}, {1, 0.5, -2}, {WF_INFLOW, WF_OUTFLOW, WF_WALL, WF_WALL}},
    {{{0, 0, 1}, {0}}, {1, 0.5, -2}, {WF_INFLOW, WF_DO_NOTHING, WF_WALL, WF_WALL}},
    {{{0, 0, 1}, {0}}, {1, 0.5, -2}, {WF_CHARACTERISTIC, WF_CHARACTERISTIC, WF_WALL, WF_WALL}},
    /* the same, entering on the right where y < 1/2 */
    {{{-0.5, 0, 1}, {0}}, {1, 0.5, -2}, {WF_INFLOW, WF_DO_NOTHING, WF_WALL, WF_WALL}},
    /* stagnation in a corner */
    {{{0, 1, 0}, {0, 0, -1}}, {2, -1, 1}, {WF_SYMMETRY, WF_OUTFLOW, WF_SYMMETRY, WF_INFLOW}},
    /* an oblique uniform stream */
    {{{1}, {0.4}},
     {0, 1, 1},
     {WF_CHARACTERISTIC, WF_CHARACTERISTIC, WF_CHARACTERISTIC, WF_CHARACTERISTIC}},
    /* closed domains: strain with rotation, and rest under gravity */
    {{{0.2, 0.5, -1}, {-0.1, 2, -0.5}}, {7, 1, -1}, {WF_INFLOW, WF_INFLOW, WF_INFLOW, WF_INFLOW}},
    {{{0}, {0}}, {0, 0, -9.81}, {WF_WALL, WF_SYMMETRY, WF_WALL, WF_WALL}},
};

typedef struct {
  affine velocity, gradient, pressure, force, outlet_pressure;
  wf_condition conditions[SIDES];
} flow_data;

static void derive_data(const linear_flow *flow, flow_data *data) {
  const double(*v)[3] = flow->velocity, *p = flow->pressure;
  data->velocity = AFFINE(2, {v[0][0], v[0][1], v[0][2]}, {v[1][0], v[1][1], v[1][2]});
  data->gradient = AFFINE(4, {v[0][1]}, {v[0][2]}, {v[1][1]}, {v[1][2]});
  data->pressure = AFFINE(1, {p[0], p[1], p[2]});
  data->outlet_pressure = AFFINE(1, {p[0] - mu * v[0][1], p[1], p[2]}); /* p − μ ∂n v·n */
  data->force = AFFINE(2, {p[1]}, {p[2]});
  for (int i = 0; i < 2; i++)
    for (int k = 0; k < 3; k++)
      data->force.c[i][k] += rho * (v[i][1] * v[0][k] + v[i][2] * v[1][k]);
  for (int side = 0; side < SIDES; side++)
    data->conditions[side] = (wf_condition){
        flow->types[side], flow->types[side] == WF_SYMMETRY ? NULL : &data->velocity.field,
        &data->outlet_pressure.field};
}

typedef struct {
  flow_data data;
  wf_mesh *mesh;
  wf_problem problem;
  wf_solution solution;
} solved_flow;

static void solve_flow(const linear_flow *flow, int refinements, wf_enforcement enforcement,
                       solved_flow *s) {
  const square distorted = make_square(4, 0.25, 7);
  derive_data(flow, &s->data);
  s->mesh = make_mesh(&distorted, refinements);
  s->problem = make_problem(s->mesh, rho, mu, s->data.conditions);
  s->problem.method.enforcement = enforcement;
  s->problem.force = &s->data.force.field;
  s->solution = solve(&s->problem, &default_options);
}

static void release_flow(solved_flow *s) {
  wf_solution_release(&s->solution);
  wf_mesh_destroy(s->mesh);
}

typedef struct {
  wf_field field;
  const flow_data *data;
} exact_flow;

static void evaluate_exact(const wf_field *self, const wf_vector x, double t, double values[]) {
  const flow_data *data = ((const exact_flow *)self)->data;
  evaluate_affine(&data->velocity.field, x, t, values);
  evaluate_affine(&data->pressure.field, x, t, &values[2]);
  evaluate_affine(&data->gradient.field, x, t, &values[3]);
}

static wf_norms errors_against(const solved_flow *s, const flow_data *data) {
  const exact_flow flow = {{evaluate_exact}, data};
  const wf_exact exact = {&flow.field};
  wf_norms norms;
  ck_assert_int_eq(wf_measure_errors(&s->problem, s->solution.u, 0, &exact, &norms, &(wf_fault){0}),
                   WF_OK);
  return norms;
}

START_TEST(linear_flow_is_reproduced) {
  solved_flow s;
  solve_flow(&flows[_i / 4], _i % 2, _i / 2 % 2, &s);
  const wf_norms norms = errors_against(&s, &s.data);
  assert_close(norms.pressure_l2, 0, round_off);
  assert_close(hypot(norms.velocity_l2[0], norms.velocity_l2[1]), 0, round_off);
  assert_close(hypot(norms.velocity_h1[0], norms.velocity_h1[1]), 0, 10 * round_off);
  release_flow(&s);
}

/* v = (y, 0) and p = 1 + x/2 − 2y on the unit square. */
START_TEST(couette_flow_has_its_known_values) {
  solved_flow s;
  solve_flow(&flows[0], 1, _i, &s);
  const wf_boundary_values *sides = s.solution.boundaries;
  assert_close(s.solution.energy.total, rho / 6, round_off);
  assert_close(s.solution.energy.viscous, mu, round_off);
  assert_close(s.solution.energy.boundary, rho / 8, round_off); /* what the outflow carries away */
  assert_close(s.solution.energy.work, mu + rho / 8, 10 * round_off);
  assert_close(s.solution.momentum.total[0], rho / 2, round_off);
  assert_close(s.solution.momentum.force[1], -2, round_off);
  assert_close(s.solution.top_speed, 1, round_off);
  assert_close(sides[LEFT].flux, -0.5, round_off);
  assert_close(sides[LEFT].backflow, 0.5, round_off);
  assert_close(sides[LEFT].leak, 0, round_off);
  assert_close(sides[RIGHT].flux, 0.5, round_off);
  assert_close(sides[RIGHT].backflow, 0, round_off);
  assert_close(sides[BOTTOM].force[0], mu, 10 * round_off);
  assert_close(sides[BOTTOM].force[1], -1.25, 10 * round_off);
  assert_close(sides[TOP].force[0], -mu, 10 * round_off);
  assert_close(sides[TOP].force[1], -0.75, 10 * round_off);

  const wf_sample sample = probe(s.mesh, s.solution.u, (wf_vector){0.3, 0.7});
  assert_close(sample.velocity[0], 0.7, round_off);
  assert_close(sample.pressure, -0.25, round_off);

  /* Against rest the errors are the flow's own norms, and it leaks by all that crosses. */
  flow_data rest;
  derive_data(&(linear_flow){0}, &rest);
  const wf_norms norms = errors_against(&s, &rest);
  assert_close(norms.velocity_l2[0], sqrt(1.0 / 3), round_off);
  assert_close(norms.velocity_h1[0], 1, round_off);
  assert_close(norms.pressure_l2, sqrt(0.25 * 0.25 + (0.25 + 4) / 12), round_off);
  wf_stepper *stepper = NULL;
  s.problem.conditions = rest.conditions;
  ck_assert_int_eq(wf_stepper_create(&s.problem, (wf_time){WF_BDF2, 1, 1}, &default_options,
                                     s.solution.u, &stepper, &(wf_fault){0}),
                   WF_OK);
  assert_close(wf_stepper_solution(stepper)->boundaries[LEFT].leak, sqrt(1.0 / 3), round_off);
  wf_stepper_destroy(stepper);
  release_flow(&s);
}

START_TEST(closed_domain_has_zero_mean_pressure) {
  solved_flow s;
  solve_flow(&flows[LENGTH(flows) - 1], 1, WF_WEAK, &s);
  assert_close(probe(s.mesh, s.solution.u, (wf_vector){0.2, 0}).pressure, 9.81 / 2, round_off);
  release_flow(&s);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, linear_flow_is_reproduced, 0, 4 * LENGTH(flows));
  tcase_add_loop_test(tests, couette_flow_has_its_known_values, 0, 2);
  tcase_add_test(tests, closed_domain_has_zero_mean_pressure);
}
