/* Which arrays are taken for the velocity and the pressure. */
#include "verify/foreign/tests/samples.h"

#include <string.h>

/* Each array is a name, after its number of components and `c` or `p` for its location. */
static const struct {
  const char *arrays[5];
  foreign_options options;
  const char *outcome; /* the velocity and the pressure in the same form, or part of a message */
} choices[] = {
    {{"3pU", "1pp", "3cU", "1cp"}, {0}, "2cU 1cp"},
    {{"3pU", "1pp", "3cU", "1cp"}, {.prefers_points = true}, "2pU 1pp"},
    {{"3pvorticity", "2pVELOCITY", "1cPressure"}, {0}, "2pVELOCITY 1cPressure"},
    {{"3pf", "1pT"}, {0}, "2pf none"},
    {{"1pv", "1pu", "3pforce", "1pP"}, {0}, "2pu,v 1pP"},
    {{"1cUy", "1cUx", "1cUz"}, {0}, "2cUx,Uy none"},
    {{"1pu1", "1pu2"}, {0}, "2pu1,u2 none"},
    {{"1px-velocity", "1py-velocity"}, {0}, "2px-velocity,y-velocity none"},
    {{"3pu", "3pU", "1pq"}, {.velocity = "U", .pressure = "Q"}, "2pU 1pq"},
    {{"1pa", "1pb", "3pU"}, {.velocity = "b, a"}, "2pb,a none"},
    {{"3pU", "1pp", "1pP"}, {.ignores_pressure = true}, "2pU none"},
    {{"3pU", "1pp", "1pP"}, {0}, "the pressure could be 'p' or 'P'"},
    {{"3pa", "3cb"}, {0}, "named. The arrays are 'a' (3 at each point), 'b' (3 at each cell)"},
    {{"1pu", "1cv"}, {0}, "no array looks like the velocity"},
    {{"3pU"}, {.velocity = "W"}, "the velocity 'W' is not a vector array"},
    {{"3pU"}, {.pressure = "U"}, "the pressure 'U' is not a scalar array"},
    {{NULL}, {0}, "The file has no arrays"},
};

static const char *describe(arena *pool, const foreign_field *f) {
  return f->mesh ? arena_format(pool, "%d%c%s", f->components, "pc"[f->location], f -> name)
                 : "none";
}

START_TEST(fields_are_found_by_their_names) {
  arena pool = {0};
  sample *s = sample_mesh(&pool, sample_kinds[QUAD], 2, 0);
  for (const char *const *a = choices[_i].arrays; *a; a++)
    add_array(&pool, s, *a + 2, (*a)[1] == 'c' ? VTK_AT_CELLS : VTK_AT_POINTS, **a - '0');
  foreign_flow flow;
  failure why;
  const char *outcome = foreign_flow_create(&pool, &s->data, NULL, choices[_i].options, &flow, &why)
                            ? arena_format(&pool, "%s %s", describe(&pool, &flow.velocity),
                                           describe(&pool, &flow.pressure))
                            : why.message;
  ck_assert_msg(strstr(outcome, choices[_i].outcome), "%s", outcome);
  arena_release(&pool);
}

START_TEST(a_pressure_may_have_its_own_file_and_a_factor) {
  arena pool = {0};
  const known_flow known = random_flow(2, 1, 3);
  sample *first = sample_mesh(&pool, (sample_kind){22, 6, 2, 2}, 3, 0.1),
         *second = sample_mesh(&pool, sample_kinds[TRIANGLE], 3, 0.1);
  add_flow(&pool, first, &known, VTK_AT_POINTS);
  double *p = add_array(&pool, second, "f", VTK_AT_POINTS, 1);
  add_array(&pool, second, "vtkOriginalPointIds", VTK_AT_POINTS, 1);
  for (int k = 0; k < second->data.point_count; k++)
    p[k] = (facet_value(&known.phases[2], second->x[k]) + 5) / 4;
  foreign_flow flow;
  foreign_errors e;
  failure why;
  ck_assert(foreign_flow_create(&pool, &first->data, &second->data,
                                (foreign_options){.pressure_factor = 4}, &flow, &why));
  ck_assert(foreign_measure(&pool, &flow, &known.field, 0, &e, &why));
  ck_assert_int_eq(foreign_degree(&flow.velocity), 2);
  ck_assert_int_eq(foreign_degree(&flow.pressure), 1);
  assert_close(e.error.pressure_l2, 0, 1e-14);
  assert_close(e.pressure_offset, 5, 1e-13);
  arena_release(&pool);
}

START_TEST(values_that_cannot_be_judged_are_refused) {
  static const char *const words[] = {
      "cell 2, near (0, 0.5), has a value of 'U' that is not finite",
      "is a polygon, on which only cell data can be judged"};
  arena pool = {0};
  sample *s = sample_mesh(&pool, sample_kinds[_i ? POLYGON : QUAD], 2, 0);
  double *v = add_array(&pool, s, "U", VTK_AT_POINTS, 3);
  v[2] = v[3 * 9 + 1] = NAN; /* the first is out of the plane */
  failure why;
  ck_assert(
      !foreign_flow_create(&pool, &s->data, NULL, (foreign_options){0}, &(foreign_flow){0}, &why));
  ck_assert_msg(strstr(why.message, words[_i]), "%s", why.message);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, fields_are_found_by_their_names, 0, LENGTH(choices));
  tcase_add_test(tests, a_pressure_may_have_its_own_file_and_a_factor);
  tcase_add_loop_test(tests, values_that_cannot_be_judged_are_refused, 0, 2);
}
