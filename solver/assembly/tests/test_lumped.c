/* Inlets of a given flux, and outlets with a Windkessel, through the library. */
#include "solver/tests/box_fixtures.h"

#include <stdlib.h>
#include <string.h>

START_TEST(inlet_lets_its_flux_in_on_every_element) {
  wf_mesh *mesh = make_box((box){_i % KINDS, &slanted, 2, .distortion = 0.1});
  wf_condition sides[BOX_SIDES] = {{WF_INFLOW}, {WF_DO_NOTHING, .windkessel = {30}}};
  wf_problem problem = make_problem(mesh, 1.3, 0.5, sides);
  problem.method.enforcement = _i / KINDS;
  wf_inlet *inlet = NULL;
  ck_assert(!wf_inlet_create(&problem, LEFT, NULL, &inlet, NULL));
  sides[LEFT].velocity = wf_inlet_velocity(inlet);
  wf_solution s = solve(&problem, &default_options);
  assert_close(s.boundaries[RIGHT].flux, 1, 1e-9);
  assert_close(s.boundaries[RIGHT].lumped_pressure, 30, 1e-7);
  assert_close(s.energy.imbalance + s.momentum.imbalance, 0, 1e-9);
  wf_solution_release(&s);
  wf_inlet_destroy(inlet);
  wf_mesh_destroy(mesh);
}

/* Resistances from a tenth of the flow's own to a million times that. */
START_TEST(outlets_obey_random_resistances_without_more_work) {
  uint64_t seed = 1 + _i;
  const square s = make_square(4, 0.2, seed);
  wf_mesh *mesh = make_mesh(&s, 3);
  const double size = pow(10, _i - 1);
  wf_condition sides[SIDES] = {
      {WF_INFLOW, AFFINE_FIELD(2, {0, 0, 1})}, {WF_OUTFLOW}, {WF_WALL}, {WF_DO_NOTHING}};
  const wf_problem problem = make_problem(mesh, 1, 0.1, sides);
  wf_solution plain = solve(&problem, &default_options);
  for (int b = RIGHT; b <= TOP; b += 2)
    sides[b].windkessel = (wf_windkessel){size * (2 + random_signed(&seed)), 1, size};
  wf_solution loaded = solve(&problem, &default_options);
  for (int b = RIGHT; b <= TOP; b += 2)
    assert_close(loaded.boundaries[b].lumped_pressure,
                 (sides[b].windkessel.resistance + size) * loaded.boundaries[b].flux, 1e-9 * size);
  ck_assert_int_eq(loaded.effort.fallbacks, 0);
  ck_assert_int_le(loaded.effort.cycles, (intmax_t)2 * plain.effort.cycles);
  wf_solution_release(&plain);
  wf_solution_release(&loaded);
  wf_mesh_destroy(mesh);
}

static wf_stepper *start(const wf_problem *problem, wf_time time) {
  wf_stepper *stepper = NULL;
  ck_assert(!wf_stepper_create(problem, time, &default_options, NULL, &stepper, NULL));
  return stepper;
}

START_TEST(saved_windkessel_goes_on_to_a_later_end) {
  const square s = make_square(4, 0.2, 1);
  wf_mesh *mesh = make_mesh(&s, 2 * _i);
  wf_condition sides[SIDES] = {
      {WF_INFLOW, AFFINE_FIELD(2, {0, 0, 0, 1})},
      {WF_OUTFLOW, NULL, AFFINE_FIELD(1, {5, 0, 0, 2}), .windkessel = {2, 0.1, 7}}};
  const wf_problem problem = make_problem(mesh, 1, 0.1, sides);
  const wf_time brief = {WF_BDF2, 3, 0.375}, whole = {WF_BDF2, 6, 0.75};
  wf_stepper *first = march(&problem, brief, &default_options),
             *long_one = march(&problem, whole, &default_options);
  const size_t size = wf_stepper_state_size(first);
  unsigned char *state = malloc(size);
  wf_stepper_save(first, state);
  wf_stepper *second = start(&problem, whole),
             *finer = start(&problem, (wf_time){WF_BDF2, 7, 0.75});
  ck_assert(!wf_stepper_restore(second, state, size, NULL));
  march_to(second, whole.steps, 1e-9);
  ck_assert_mem_eq(wf_stepper_solution(second)->boundaries,
                   wf_stepper_solution(long_one)->boundaries, SIDES * sizeof(wf_boundary_values));
  ck_assert_int_eq(wf_stepper_restore(finer, state, size, NULL), WF_INVALID_ARGUMENT);
  sides[RIGHT].windkessel.capacitance = 0.2;
  wf_stepper *other = start(&problem, whole);
  ck_assert_int_eq(wf_stepper_restore(other, state, size, NULL), WF_INVALID_ARGUMENT);
  free(state);
  wf_stepper *steppers[] = {first, long_one, second, finer, other, NULL};
  for (int k = 0; steppers[k]; k++)
    wf_stepper_destroy(steppers[k]);
  wf_mesh_destroy(mesh);
}

START_TEST(impossible_windkessel_is_refused) {
  const wf_windkessel wrong[] = {{-1}, {1, NAN, 1}, {1, 1, 0}, {0, 0, INFINITY}};
  const square s = make_square(1, 0, 0);
  wf_mesh *mesh = make_mesh(&s, 0);
  const wf_condition sides[SIDES] = {[RIGHT] = {WF_OUTFLOW, .windkessel = wrong[_i]}};
  const wf_problem problem = make_problem(mesh, 1, 1, sides);
  wf_solution solution;
  wf_fault fault = {0};
  ck_assert_int_eq(wf_solve_steady(&problem, NULL, &solution, &fault), WF_INVALID_ARGUMENT);
  ck_assert_int_eq(fault.index, RIGHT);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, inlet_lets_its_flux_in_on_every_element, 0, 3 * KINDS);
  tcase_add_loop_test(tests, outlets_obey_random_resistances_without_more_work, 0, 8);
  tcase_add_loop_test(tests, saved_windkessel_goes_on_to_a_later_end, 0, 2);
  tcase_add_loop_test(tests, impossible_windkessel_is_refused, 0, 4);
}
