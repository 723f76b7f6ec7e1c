/* Cases that are read for their flow, without a mesh. */
#include "verify/case/read.h"
#include "verify/tests/sample_case.h"

#include <string.h>

static bool read_flow(const char *text, const char *override, flow_case *c, failure *why) {
  const file_content files[] = {{"c.yaml", text, strlen(text)}, {0}};
  return case_read_flow(&(case_source){"c.yaml", files, {override != NULL, &override}}, c, why);
}

static const char shear[] = "constants: {a: 2}\n"
                            "fluid: {density: 3, viscosity: 0}\n"
                            "exact: {velocity: [a*y*t, 0], pressure: x}\n";

START_TEST(fluid_and_exact_are_enough) {
  flow_case c;
  ck_assert(read_flow(shear, "constants.a=5", &c, &(failure){0}));
  ck_assert(c.dim == 2 && c.problem.density == 3 && exact_varies_in_time(&c));
  const double expected[] = {70, 0, 1, 0, 35, 0, 0};
  double values[LENGTH(expected)];
  c.exact.field->evaluate(c.exact.field, (wf_vector){1, 2}, 7, values);
  for (int k = 0; k < LENGTH(expected); k++)
    assert_close(values[k], expected[k], 0);
  case_release(&c);
}

START_TEST(end_of_time_needs_no_step) {
  flow_case c;
  ck_assert(read_flow(shear, "time.end=4", &c, &(failure){0}));
  ck_assert(c.time.end == 4);
  case_release(&c);
}

START_TEST(complete_case_is_read_without_its_mesh) {
  flow_case c;
  ck_assert(read_flow(good_case, "mesh.axisymmetric=true", &c, &(failure){0}));
  ck_assert(c.dim == 2 && wf_is_axisymmetric(&c.problem));
  ck_assert(!c.mesh && !c.exact.field && !exact_varies_in_time(&c));
  case_release(&c);
}

static const char *const mistakes[][2] = {
    {"fluid=null", "the key 'fluid' is missing"},
    {"exact.velocity=[y]", "exact.velocity needs 2 or 3 components, not 1"},
    {"exact.pressure=z", "exact.pressure depends on z, but the flow has two dimensions"},
    {"probes.a=[0, 0, 0]", "probes.a needs 2 components, not 3, since the flow has two"},
};

START_TEST(mistake_is_named) {
  flow_case c;
  failure why = {0};
  ck_assert(!read_flow(shear, mistakes[_i][0], &c, &why));
  ck_assert_msg(strstr(why.message, mistakes[_i][1]), "%s", why.message);
  case_release(&c);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, fluid_and_exact_are_enough);
  tcase_add_test(tests, end_of_time_needs_no_step);
  tcase_add_test(tests, complete_case_is_read_without_its_mesh);
  tcase_add_loop_test(tests, mistake_is_named, 0, LENGTH(mistakes));
}
