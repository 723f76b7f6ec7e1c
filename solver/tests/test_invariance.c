/* Moving, turning, mirroring or renumbering a mesh, or changing the units, changes nothing. */
#include "solver/tests/fixtures_2d.h"

#include <string.h>

/* x ↦ shift + length Q x, with speeds times `speed` and the density times `density`. */
typedef struct {
  double angle, mirror, shift[2], length, speed, density;
  bool renumber;
} change;

static const change unchanged = {0, 1, {0, 0}, 1, 1, 1, false};

static const change changes[] = {
    {0, 1, {100, -37.5}, 1, 1, 1, false},   {0.7, 1, {0, 0}, 1, 1, 1, false},
    {0, -1, {0, 0}, 1, 1, 1, false},        {0, 1, {0, 0}, 1, 1, 1, true},
    {0, 1, {0, 0}, 1e-4, 1e-4, 1e3, false}, {0, 1, {0, 0}, 3e4, 20, 1e-3, false},
    {-2.2, -1, {3, 4}, 0.1, 1e-5, 7, true},
};

static void turn(const change *c, double factor, const double from[2], double to[2]) {
  const double x = from[0], y = c->mirror * from[1];
  to[0] = factor * (cos(c->angle) * x - sin(c->angle) * y);
  to[1] = factor * (sin(c->angle) * x + cos(c->angle) * y);
}

static void move(const change *c, wf_vector x) {
  turn(c, c->length, x, x);
  x[0] += c->shift[0];
  x[1] += c->shift[1];
}

static void shuffle(int order[], int count, uint64_t *seed) {
  for (int i = 0; i < count; i++) {
    const int j = random_below(seed, i + 1);
    order[i] = order[j];
    order[j] = i;
  }
}

/* New numbers for the nodes and the cells, and a new first corner and sense in each cell. */
static void renumber(square *s) {
  const square old = *s;
  int node[LENGTH(s->x)] = {0}, cell[LENGTH(s->cells)] = {0};
  uint64_t seed = 11;
  shuffle(node, s->node_count, &seed);
  shuffle(cell, s->cell_count, &seed);
  for (int n = 0; n < s->node_count; n++)
    memcpy(s->x[node[n]], old.x[n], sizeof old.x[n]);
  for (int c = 0; c < s->cell_count; c++) {
    const int first = random_below(&seed, 4), sense = 1 + 2 * random_below(&seed, 2);
    for (int a = 0; a < 4; a++)
      s->cells[cell[c]].nodes[a] = node[old.cells[c].nodes[(first + sense * a) % 4]];
  }
  for (int t = 0; t < s->tag_count; t++) {
    const wf_face_tag *tag = &old.tags[s->tag_count - 1 - t];
    s->tags[t] = (wf_face_tag){tag->boundary, {node[tag->nodes[1]], node[tag->nodes[0]]}};
  }
}

static affine constant_vector(const change *c, double factor, double x, double y) {
  double v[2];
  turn(c, factor, (double[]){x, y}, v);
  return AFFINE(2, {v[0]}, {v[1]});
}

/* In the original's units and, for vectors, in the changed frame. */
typedef struct {
  double energy, leak, flux, pressure, velocity[2], force[2];
  int iterations;
} outcome;

/* Between them the set-ups have every type of boundary; the last is closed. */
static const wf_boundary_type setups[][SIDES] = {
    {WF_INFLOW, WF_OUTFLOW, WF_WALL, WF_SYMMETRY},
    {WF_CHARACTERISTIC, WF_DO_NOTHING, WF_WALL, WF_SYMMETRY},
    {WF_SYMMETRY, WF_WALL, WF_WALL, WF_WALL},
};

/* In time the flow is inviscid, and starts from rest or from the inflow's velocity. */
typedef enum { STEADY, STRONG_STEADY, FROM_REST, STRONG_FROM_MOTION, MANNERS } manner;

static outcome solve_changed(const wf_boundary_type types[], manner how, const change *c) {
  square s = make_square(4, 0.25, 5);
  for (int n = 0; n < s.node_count; n++)
    move(c, s.x[n]);
  if (c->renumber)
    renumber(&s);
  wf_mesh *mesh = make_mesh(&s, 1);
  const double stress = c->density * c->speed * c->speed;
  const affine inflow = constant_vector(c, c->speed, 1, 0.3),
               slide = constant_vector(c, c->speed, -1, 0);
  const affine force = constant_vector(c, stress / c->length, 0.2, -1);
  const wf_field *pressure = AFFINE_FIELD(1, {0.3 * stress});
  const wf_condition conditions[SIDES] = {
      {types[LEFT], types[LEFT] == WF_SYMMETRY ? NULL : &inflow.field, pressure},
      {types[RIGHT], NULL, pressure},
      {types[BOTTOM], &slide.field},
      {types[TOP]}};
  wf_problem problem =
      make_problem(mesh, 1.3 * c->density, 0.02 * c->density * c->speed * c->length, conditions);
  problem.force = &force.field;
  problem.method.enforcement = how % 2 ? WF_STRONG : WF_WEAK;
  problem.viscosity *= how < FROM_REST;
  const wf_options options = {1e-9, 400, how == STRONG_FROM_MOTION ? &inflow.field : NULL};
  wf_stepper *stepper =
      how < FROM_REST
          ? NULL
          : march(&problem, (wf_time){WF_BDF2, 4, 0.4 * c->length / c->speed}, &options);
  wf_solution solution = stepper ? *wf_stepper_solution(stepper) : solve(&problem, &options);

  wf_vector x = {0.37, 0.58};
  move(c, x);
  const wf_sample sample = probe(mesh, solution.u, x);
  const wf_boundary_values *sides = solution.boundaries;
  const double *on_wall = sides[BOTTOM].force;
  const outcome result = {
      .energy = solution.energy.total / (stress * c->length * c->length),
      .leak = sides[TOP].leak / (c->speed * sqrt(c->length)),
      .flux = sides[RIGHT].flux / (c->speed * c->length),
      .pressure = sample.pressure / stress,
      .velocity = {sample.velocity[0] / c->speed, sample.velocity[1] / c->speed},
      .force = {on_wall[0] / (stress * c->length), on_wall[1] / (stress * c->length)},
      .iterations = solution.effort.iterations};
  if (!stepper)
    wf_solution_release(&solution);
  wf_stepper_destroy(stepper);
  wf_mesh_destroy(mesh);
  return result;
}

/* Steady, the bound is far below the solver's tolerance: the iteration itself takes the same path.
 * On an inviscid wall round-off picks the branch of m⁻ for the Jacobian, so paths may part. */
START_TEST(change_changes_nothing) {
  const manner how = _i % MANNERS;
  const double round_off = how < FROM_REST ? 1e-11 : 1e-8;
  const wf_boundary_type *types = setups[_i / MANNERS % LENGTH(setups)];
  const change *c = &changes[_i / MANNERS / LENGTH(setups)];
  outcome expected = solve_changed(types, how, &unchanged);
  const outcome actual = solve_changed(types, how, c);
  ck_assert(fabs(expected.pressure) > 0.01);
  ck_assert(how != STEADY || (expected.energy > 0.01 && expected.leak > 1e-7));
  turn(c, 1, expected.velocity, expected.velocity);
  turn(c, 1, expected.force, expected.force);
  assert_close(actual.energy, expected.energy, round_off);
  assert_close(actual.leak, expected.leak, round_off);
  assert_close(actual.flux, expected.flux, round_off);
  assert_close(actual.pressure, expected.pressure, round_off);
  for (int i = 0; i < 2; i++) {
    assert_close(actual.velocity[i], expected.velocity[i], round_off);
    assert_close(actual.force[i], expected.force[i], round_off);
  }
  ck_assert(how >= FROM_REST || actual.iterations == expected.iterations);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, change_changes_nothing, 0, LENGTH(changes) * LENGTH(setups) * MANNERS);
}
