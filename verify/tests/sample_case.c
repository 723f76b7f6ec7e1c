#include "verify/tests/sample_case.h"

#include "verify/measure/values.h"
#include "verify/run/prepare.h"

#include <string.h>

const char good_case[] = "constants: {H: 1, mu: H/40}\n"
                         "mesh:\n"
                         "  file: two.msh\n"
                         "  refine: 1\n"
                         "fluid: {viscosity: mu}\n"
                         "boundaries:\n"
                         "  in: {type: inflow, velocity: [max(y, 0.5), 0]}\n"
                         "  out: outflow\n"
                         "  side walls: wall\n"
                         "probes: {a: [1, 0.5]}\n"
                         "outputs: {drag: max(force.side walls.x, 0)}\n"
                         "expect: {flux.out: {value: 1, within: 1%}}\n";

const char good_mesh[] = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" /* to line 3 */
                         "$PhysicalNames\n3\n"
                         "1 1 \"in\"\n1 2 \"out\"\n1 3 \"side walls\"\n"
                         "$EndPhysicalNames\n$Nodes\n6\n"                          /* 11 */
                         "1 0 0 0\n2 1 0 0\n3 2 0 0\n40 0 1 0\n5 1 1 0\n6 2 1 0\n" /* 17 */
                         "$EndNodes\n$Elements\n8\n"                               /* 20 */
                         "1 1 2 1 1 1 40\n2 1 2 2 2 3 6\n3 1 2 3 3 1 2\n"
                         "4 1 2 3 3 2 3\n5 1 2 3 3 40 5\n6 1 2 3 3 5 6\n" /* 26 */
                         "7 3 2 9 1 1 2 5 40\n8 3 2 9 1 2 3 6 5\n$EndElements\n";

bool load(const char *case_text, const char *mesh_text, const char *override, flow_case *c,
          failure *why) {
  const file_content files[] = {
      {"d/c.yaml", case_text, strlen(case_text)}, {"d/two.msh", mesh_text, strlen(mesh_text)}, {0}};
  const case_source source = {"d/c.yaml", files, {override != NULL, &override}};
  return case_load(&source, c, why) && case_refine(c, why) &&
         measurements_create(&(measurements){0}, c, why);
}

const char *edited(arena *pool, const char *text, const char *from, const char *to) {
  const char *found = strstr(text, from);
  ck_assert_msg(found, "%s", from);
  return arena_format(pool, "%.*s%s%s", (int)(found - text), text, to, found + strlen(from));
}

void assert_refused(const char *case_text, const char *mesh_text, const char *override,
                    const char *message) {
  flow_case c;
  failure why = {0};
  ck_assert(!load(case_text, mesh_text, override, &c, &why));
  ck_assert_int_eq(why.status, EXIT_BAD_INPUT);
  ck_assert_msg(strstr(why.message, message), "'%s' lacks '%s'", why.message, message);
  case_release(&c);
}

void assert_warned(const char *case_text, const char *mesh_text, const char *override,
                   const char *message) {
  flow_case c;
  failure why = {0};
  ck_assert_msg(load(case_text, mesh_text, override, &c, &why), "%s", why.message);
  const char *first = c.warning_count ? c.warnings[0] : "no warning";
  ck_assert_msg(c.warning_count == (message != NULL), "%d: %s", c.warning_count, first);
  ck_assert_msg(!message || strstr(first, message), "'%s' lacks '%s'", first, message);
  case_release(&c);
}
