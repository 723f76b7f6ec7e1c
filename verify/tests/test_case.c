/* Case files and mesh files: what they mean, and what is said of their mistakes. */
#include "solver/tests/testing.h"
#include "verify/json.h"
#include "verify/values.h"

#include <stdlib.h>
#include <string.h>

static const char good_case[] = "constants: {H: 1, mu: H/40}\n"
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

static const char good_mesh[] = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n" /* to line 3 */
                                "$PhysicalNames\n3\n"
                                "1 1 \"in\"\n1 2 \"out\"\n1 3 \"side walls\"\n"
                                "$EndPhysicalNames\n$Nodes\n6\n"                          /* 11 */
                                "1 0 0 0\n2 1 0 0\n3 2 0 0\n40 0 1 0\n5 1 1 0\n6 2 1 0\n" /* 17 */
                                "$EndNodes\n$Elements\n8\n"                               /* 20 */
                                "1 1 2 1 1 1 40\n2 1 2 2 2 3 6\n3 1 2 3 3 1 2\n"
                                "4 1 2 3 3 2 3\n5 1 2 3 3 40 5\n6 1 2 3 3 5 6\n" /* 26 */
                                "7 3 2 9 1 1 2 5 40\n8 3 2 9 1 2 3 6 5\n$EndElements\n";

static bool load(const char *case_text, const char *mesh_text, const char *override, flow_case *c,
                 failure *why) {
  const file_content files[] = {
      {"d/c.yaml", case_text, strlen(case_text)}, {"d/two.msh", mesh_text, strlen(mesh_text)}, {0}};
  const case_source source = {"d/c.yaml", files, {override != NULL, &override}};
  return case_load(&source, c, why) && case_refine(c, why) && meter_create(&(meter){0}, c, why);
}

static const char *edited(arena *pool, const char *text, const char *from, const char *to) {
  const char *found = strstr(text, from);
  ck_assert_msg(found, "%s", from);
  return arena_format(pool, "%.*s%s%s", (int)(found - text), text, to, found + strlen(from));
}

static void assert_refused(const char *case_text, const char *mesh_text, const char *override,
                           const char *message) {
  flow_case c;
  failure why = {0};
  ck_assert(!load(case_text, mesh_text, override, &c, &why));
  ck_assert_int_eq(why.status, EXIT_BAD_INPUT);
  ck_assert_msg(strstr(why.message, message), "'%s' lacks '%s'", why.message, message);
  case_release(&c);
}

typedef struct {
  const char *from, *to, *message;
} mistake;

static const mistake case_mistakes[] = {
    {"refine", "refien", "c.yaml:4: unknown key 'mesh.refien'; did you mean 'refine'?"},
    {"probes", "colour", "c.yaml:10: unknown key 'colour'; expected one of: format, title"},
    {"type: inflow", "type: inflow, speed: 1", "c.yaml:7: unknown key 'boundaries.in.speed'"},
    {"probes", "fluid", "c.yaml:10: the key 'fluid' is repeated; it is first on line 5"},
    {"viscosity: mu", "density: 2", "c.yaml:5: the key 'fluid.viscosity' is missing"},
    {"viscosity: mu", "viscosity: ", "c.yaml:5: fluid.viscosity needs a value"},
    {"viscosity: mu", "viscosity: -mu", "c.yaml:5: fluid.viscosity must not be negative"},
    {"viscosity: mu", "viscosity: 0", "needs a time section"},
    {"viscosity: mu", "viscosity: 1/0", "c.yaml:5: fluid.viscosity: '1/0' is not a finite number"},
    {"viscosity: mu", "viscosity: x", "c.yaml:5: fluid.viscosity: in 'x': unknown name 'x'"},
    {"viscosity: mu", "viscosity: [1]", "c.yaml:5: fluid.viscosity must be a single value"},
    {"{viscosity: mu}", "water", "c.yaml:5: fluid must hold keys"},
    {"H: 1, mu: H/40", "mu: H/40, H: 1", "c.yaml:1: constants.mu: in 'H/40': unknown name 'H'"},
    {"H: 1", "pi: 3, H: 1", "c.yaml:1: 'pi' cannot name a constant"},
    {"refine: 1", "refine: 1.5", "c.yaml:4: mesh.refine must be a whole number"},
    {"refine: 1", "refine: 40", "c.yaml:4: with mesh.refine 40 the mesh has 2.42e+24 cells"},
    {"refine: 1", "grid: {x: [0, 1], y: [0, 1]}", "c.yaml:2: mesh needs either a file or a grid"},
    {"file: two.msh", "grid: {x: [0, 2, 1], y: [0, 1]}", "c.yaml:3: mesh.grid.x must ascend"},
    {"two.msh", "none.msh", "c.yaml:3: cannot read none.msh"},
    {"refine: 1", "circles: {disc: {centre: [0, 0], radius: 1}}",
     "c.yaml:4: mesh.circles: there is no boundary 'disc'"},
    {"refine: 1", "circles: {in: {centre: [0, 0], radius: 1}}",
     "c.yaml:4: the node at (0, 0) of 'in' is 1 away"},
    {"refine: 1", "refine: 1\n  circles: {in: {centre: [0, 0.5], radius: 0.5}}",
     "c.yaml:5: refinement 1 spoils"},
    {"refine: 1", "spheres: {in: {centre: [0, 0, 0], radius: 1}}",
     "c.yaml:4: mesh.spheres is not for this mesh, which has two dimensions; use mesh.circles"},
    {"probes", "slices: [1, 0, 0]\nprobes", "c.yaml:10: slices is not for this mesh"},
    {"0.5), 0]", "0.5), z]", "c.yaml:7: boundaries.in.velocity depends on z, but the mesh has two"},
    {"  out: outflow\n", "", "c.yaml:6: boundaries: the mesh's boundary 'out' has no condition"},
    {"  out: outflow\n", "  out: outflow\n  lid: wall\n",
     "c.yaml:9: the mesh has no boundary 'lid'"},
    {"out: outflow", "out: outflw",
     "c.yaml:8: boundaries.out.type cannot be 'outflw'; did you mean 'outflow'?"},
    {"out: outflow", "out: {type: outflow, velocity: [1, 0]}",
     "c.yaml:8: boundaries.out.velocity: a boundary of type outflow takes no"},
    {"0.5), 0]", "0.5)]", "c.yaml:7: boundaries.in.velocity needs 2 components, not 1"},
    {"0.5), 0]", "0.5), 0", "c.yaml:7: invalid YAML"},
    {"[1, 0.5]", "[3, 0.5]", "c.yaml:10: probes.a: (3, 0.5) is outside the domain"},
    {"walls.x", "walls.z", "c.yaml:11: outputs.drag: in"},
    {"drag:", "energy:", "c.yaml:11: outputs.energy: a value or a constant has that name"},
    {"flux.out:", "flux.ot:",
     "c.yaml:12: expect: the case has no value 'flux.ot'; did you mean 'flux.out'?"},
    {", within: 1%", "", "c.yaml:12: expect.flux.out needs value with within"},
    {"value: 1", "value: 0", "c.yaml:12: expect.flux.out.within: a percentage of 0"},
    {"probes", "initial: exact\nprobes",
     "c.yaml:10: initial is 'exact', but the case has no exact"},
    {"probes", "exact: {velocity: [sqrt(1 - x), 0]}\nprobes",
     "c.yaml:10: exact.velocity is not finite at ("},
    {"probes", "method: {degree: 7}\nprobes", "c.yaml:10: method.degree cannot be '7'"},
    {"probes", "solver: {tolerance: 1}\nprobes", "c.yaml:10: solver.tolerance must be at most"},
    {"0.5), 0]", "0.5), t]",
     "c.yaml:7: boundaries.in.velocity depends on t, but the case has no time"},
    {"probes", "time: {step: 0.1}\nprobes", "c.yaml:10: the key 'time.end' is missing"},
    {"probes", "time: {step: 0, end: 1}\nprobes", "c.yaml:10: time.step must be positive"},
    {"probes", "time: {step: 1e-300, end: 1}\nprobes", "c.yaml:10: time.step gives 1e+300 steps"},
    {"probes", "time: {step: 1, end: 1, scheme: bdf}\nprobes", "did you mean 'bdf2'?"},
    {"probes", "time: {step: 1, end: 3, snapshots: [2, 1]}\nprobes", "time.snapshots must ascend"},
    {"probes", "time: {step: 1, end: 3, snapshots: [-1]}\nprobes", "-1 is before the start"},
    {"viscosity: mu}", "viscosity: 0}\ntime: {step: 1, end: 1}\ninitial: steady",
     "c.yaml:5: fluid.viscosity is 0, and steady inviscid flow has no unique solution: to start"},
    {"viscosity: mu}", "viscosity: 0}\ntime: {step: 1, end: 1}\nmethod: {c_dt: 0}",
     "c.yaml:7: method.c_dt must be positive"},
    {"probes", "method: {c_st: 0}\nprobes", "c.yaml:10: method.c_st must be positive"},
    {"probes", "definitions: {H: x}\nprobes", "c.yaml:10: definitions.H: a constant has that name"},
    {"probes", "definitions: {a: b, b: x}\nprobes",
     "c.yaml:10: definitions.a: in 'b': unknown name"},
    {"viscosity: mu}", "viscosity: r}\ndefinitions: {r: x}",
     "c.yaml:5: fluid.viscosity: in 'r': unknown"},
    {"probes", "profiles: {p: {from: [5, 5], to: [6, 6]}}\nprobes",
     "c.yaml:10: profiles.p: the line is outside the domain"},
    {"probes", "profiles: {p: {from: [0, 0], to: [1, 1], intervals: 1e9}}\nprobes",
     "c.yaml:10: profiles.p.intervals must be at most"},
    {"probes", "novel: 1\nformat: 2\nprobes", "c.yaml:11: format 2 is newer"},
    {"probes", "title: \x81\nprobes", "c.yaml:10: not text in UTF-8, UTF-16 or Windows-1252"},
    {"viscosity: mu", "Viscosity: 1, viscosity: 2", "c.yaml:5: the key 'viscosity' is repeated"},
    {"refine: 1", "circles: {in: {centre: [0, 0], Center: [0, 0]}}",
     "the key 'Center' is repeated"},
    {"  out:", "  Out:", "c.yaml:8: the mesh has no boundary 'Out'; did you mean 'out'?"},
    {"  refine", "refine", "c.yaml:4: unknown key 'refine'; did you mean 'mesh.refine'?"},
    {"probes", "title: a: b\nprobes", "put a text that holds a colon in quotes"},
    {"constants", "```yaml\nconstants", "delete Markdown's lines of backquotes"},
    {"two.msh", "“two.msh”", "replace the curly quotes"},
    {"H/40", "H²", "write a square as ^2"},
    {"  refine", "\trefine", "indented with both tabs and spaces"},
    {"  refine", "\u00A0\u00A0refine", "replace the non-breaking space"},
    {"out: outflow", "out: “outflow”", "replace the curly quotes"},
    {"out: outflow", "out: do–nothing", "replace the long dash"},
    {"viscosity: mu", "viscosity: ‘mu’", "replace the curly quotes"},
    {"viscosity: mu", "viscosity:1", "put a space after the colon"},
    {"refine: 1", "refine:1", "put a space after the colon"},
    {"refine: 1", "refine = 1", "write a colon, not '='"},
    {"viscosity: mu", "viscosity: 0,025",
     "in '0,025': expected an operator at ',025'; write decimals"},
    {"[1, 0.5]", "[1, 0,5]",
     "needs 2 components, not 3, since the mesh has two dimensions; write decimals"},
    {"H: 1", "d: 1, H: 2d-3", "c.yaml:1: constants.H: in '2d-3': expected an operator"},
    {"probes", "---\nprobes", "c.yaml:10: a second YAML document"},
    {"[1, 0.5]", "*nowhere", "c.yaml:10: the alias *nowhere has no anchor"},
    {"[1, 0.5]", "[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]",
     "c.yaml:10: nested more than 16 deep"},
    {"a: [1, 0.5]",
     "a: &a [1,1,1,1,1,1,1,1], b: &b [*a,*a,*a,*a,*a,*a,*a,*a], c: &c [*b,*b,*b,*b,*b,*b,*b,*b], "
     "d: &d [*c,*c,*c,*c,*c,*c,*c,*c], e: [*d,*d,*d,*d,*d,*d,*d,*d]",
     "c.yaml:10: more than 20000 entries"},
};

START_TEST(case_mistake_is_named) {
  arena pool = {0};
  const mistake *m = &case_mistakes[_i];
  assert_refused(edited(&pool, good_case, m->from, m->to), good_mesh, NULL, m->message);
  arena_release(&pool);
}

/* The sides of this box's square section have their corners on a cylinder. */
static const char good_box[] =
    "mesh:\n"
    "  grid: {x: [-1, 1], y: [-1, 1], z: [0, 1]}\n"
    "  cylinders: {top: {centre: [0, 0, 5], axis: [0, 0, 1e308], radius: sqrt(2)}}\n"
    "method: {degree: 2}\n"
    "fluid: {viscosity: 1}\n"
    "boundaries: {left: wall, right: wall, bottom: wall, top: wall, back: wall, front: wall}\n"
    "probes: {a: [0, 1.4, 0.5]}\n";

static const mistake box_mistakes[] = {
    {"0, 1.4, 0.5", "0,1",
     "c.yaml:7: probes.a needs 3 components, not 2, since the mesh has three"},
    {"1.4", "1.6", "c.yaml:7: probes.a: (0, 1.6, 0.5) is outside the domain"},
    {"1e308", "0", "c.yaml:3: mesh.cylinders.top.axis must not be zero"},
    {"sqrt(2)", "sqrt(2) + 1",
     "c.yaml:3: the node at (1, 1, 0) of 'top' is 1 away from this cylinder"},
    {"method", "  circles: {left: {centre: [0, 0], radius: 1}}\nmethod",
     "c.yaml:4: mesh.circles is not for this mesh, which has three dimensions; use mesh.cyl"},
    {"method", "  spheres: {top: {centre: [0, 0, 0], radius: 1}}\nmethod",
     "c.yaml:4: 'top' cannot follow both a cylinder and a sphere"},
    {"y: [-1, 1]", "y: [-1.1, -1]", "c.yaml:3: degree 2 spoils the cell at (0, -1.257"},
    {"probes", "slices: [0, 0, 2]\nprobes",
     "c.yaml:7: slices: z = 2 misses the mesh, which spans 0 to 1"},
};

START_TEST(box_mistake_is_named) {
  arena pool = {0};
  const mistake *m = &box_mistakes[_i];
  assert_refused(edited(&pool, good_box, m->from, m->to), "", NULL, m->message);
  arena_release(&pool);
}

/* One triangle, whose first side bulges past its last corner. */
static const char folded_mesh[] =
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n6\n"
    "1 0 0 0\n2 2 0 0\n3 1 1 0\n4 1 0.9 0\n5 1.5 0.5 0\n6 0.5 0.5 0\n$EndNodes\n$Elements\n4\n"
    "1 8 2 1 1 1 2 4\n2 8 2 1 1 2 3 5\n3 8 2 1 1 3 1 6\n4 9 2 9 1 1 2 3 4 5 6\n$EndElements\n";

START_TEST(folded_cell_is_refused_unless_its_corners_suffice) {
  const char *text = "{mesh: {file: two.msh}, fluid: {viscosity: 1}, boundaries: {1: wall}}";
  assert_refused(text, folded_mesh, "method.degree=2", "two.msh:18: the curved cell at (1, ");
  assert_refused(text, folded_mesh, "mesh.refine=1", "folds over. Make the cells smaller");
  flow_case c;
  ck_assert(load(text, folded_mesh, NULL, &c, &(failure){0}));
  ck_assert_int_eq(wf_mesh_measure(c.mesh).nodes, 3);
  case_release(&c);
}

static const mistake mesh_mistakes[] = {
    {"$MeshFormat", "solid cube", "two.msh:1: not a Gmsh mesh"},
    {"2.2 0 8", "3.0 0 8", "two.msh:2: cannot read format 3"},
    {"2.2 0 8", "2.2 1 8", "two.msh: byte 24: the mesh is said to be binary"},
    {"$Nodes\n6", "$Nodes\n5", "two.msh:17: expected $EndNodes"},
    {"$Nodes\n6", "$Nodes\n7", "two.msh:18: expected a node's tag, not '$EndNodes'"},
    {"$Nodes\n6", "$Nodes\n99999999999", "two.msh:11: the number of nodes is 99999999999"},
    {"2 1 0 0", "2 1,0 0 0", "two.msh:13: expected a coordinate, not '1,0'"},
    {"2 1 0 0", "2 nan 0 0", "two.msh:13: expected a coordinate, not 'nan'"},
    {"2 1 0 0", "2 1 0", "two.msh:13: the line ends where a coordinate should be"},
    {"2 1 0 0", "1 1 0 0", "node 1 is also defined at ("},
    {"6 2 1 0", "6 2 1 1", "two.msh:28: the cell is not parallel to the x-y plane"},
    {"2 3 6 5", "2 3 6 77", "two.msh:28: the element uses node 77"},
    {"2 3 6 5", "2 3 5 6",
     "two.msh:28: the cell at (1.5, 0.5) is degenerate, twisted or not convex"},
    {"8 3 2 9 1 2 3 6 5", "8 6 2 9 1 1 2 3 40 5 6", "two.msh:28: a prism"},
    {"6 1 2 3 3 5 6", "6 15 2 0 3 5",
     "two.msh:28: the cell's side at (1.5, 1) is on the boundary but in no physical curve"},
    {"6 1 2 3 3 5 6", "6 1 2 3 3 2 5",
     "two.msh:26: 'side walls' has a condition, but at (1, 0.5) it is not on the boundary"},
    {"6 1 2 3 3 5 6", "6 1 2 3 3 3 6",
     "two.msh:26: the face at (2, 0.5) has two conditions, from 'out' and 'side walls'"},
};

START_TEST(mesh_mistake_is_named) {
  arena pool = {0};
  const mistake *m = &mesh_mistakes[_i];
  assert_refused(good_case, edited(&pool, good_mesh, m->from, m->to), NULL, m->message);
  arena_release(&pool);
}

START_TEST(mesh_cut_anywhere_is_refused) {
  arena pool = {0};
  for (size_t length = 0; length + 1 < strlen(good_mesh); length++)
    assert_refused(good_case, arena_copy(&pool, good_mesh, length), NULL, "truncated");
  arena_release(&pool);
}

/* Under the sanitizers this also shows that no damage makes a reader misuse memory. */
START_TEST(damaged_files_load_or_are_refused_with_a_place) {
  static const char alphabet[] = "0123456789-+.e$\"\n :,[]{}()*&#x";
  uint64_t seed = 1;
  for (int trial = 0; trial < 3000; trial++) {
    arena pool = {0};
    char *texts[] = {arena_format(&pool, "%s", good_case), arena_format(&pool, "%s", good_mesh)};
    char *text = texts[trial % 2];
    const int position = random_below(&seed, (int)strlen(text));
    text[position] = alphabet[random_below(&seed, LENGTH(alphabet) - 1)];
    flow_case c;
    failure why = {0};
    if (!load(texts[0], texts[1], "mesh.refine=1", &c, &why)) /* more is only slow */
      ck_assert_msg(why.status == EXIT_BAD_INPUT && (strncmp(why.message, "d/", 2) == 0 ||
                                                     strncmp(why.message, "--set", 5) == 0),
                    "%s", why.message);
    case_release(&c);
    arena_release(&pool);
  }
}

static const char *const overrides[][3] = {
    /* the override, a setting, and that setting as JSON */
    {NULL, "fluid.viscosity", "0.025"},
    {NULL, "method.gamma", "100.0"},
    {NULL, "method.balanced", "true"},
    {NULL, "mesh.refine", "1"},
    {NULL, "boundaries.side walls.type", "\"wall\""},
    {NULL, "expect.flux.out.within", "\"1%\""},
    {"constants.H=4", "fluid.viscosity", "0.1"},
    {"method.gamma1=min(1/2, 3)", "method.gamma1", "0.5"},
    {"boundaries.out.pressure=2*y", "boundaries.out.pressure", "\"2*y\""},
    {"boundaries.out.pressure=2*H", "boundaries.out.type", "\"outflow\""},
    {"boundaries.out=do-nothing", "boundaries.out.type", "\"do-nothing\""},
    {"expect.flux.out.value=3", "expect.flux.out.value", "3.0"},
    {"expect.probe.a.p={below: 2}", "expect.probe.a.p.below", "2.0"},
    {"mesh.refine=null", "mesh.refine", "0"},
    {"Method.Enforcement=STRONG", "method.enforcement", "\"strong\""},
    {"METHOD={Balanced: TRUE}", "method.balanced", "true"},
    {"boundaries.out.Type=Do-Nothing", "boundaries.out.type", "\"do-nothing\""},
    {"Mesh.Refine=NULL", "mesh.refine", "0"},
    {"constants.h=2", "constants.H", "1.0"},
    {"constants.H=2.5D-1", "constants.H", "0.25"},
    {"constants.H=5e\u22121", "constants.H", "0.5"},
    {"constants.H=\u22122\u00D7COS(Pi)\u00A0\u2212 Max(0, cos(π))", "constants.H", "2.0"},
    {"constants={PI: 3, Max: 2, mu: PI\u2212Max}", "fluid.viscosity", "1.0"},
    {"Title=[b", "title", "\"[b\""},
    {"title=[a]: #1", "title", "\"[a]: #1\""},
};

START_TEST(settings_are_those_in_force) {
  flow_case c;
  failure why = {0};
  ck_assert_msg(load(good_case, good_mesh, overrides[_i][0], &c, &why), "%s", why.message);
  json_t *settings = settings_of(c.root),
         *expected = json_loads(overrides[_i][2], JSON_DECODE_ANY, NULL);
  ck_assert(json_equal(json_object_get(settings, overrides[_i][1]), expected));
  json_decref(settings);
  json_decref(expected);
  case_release(&c);
}

/* Each is the good case in other words. */
static const char *const rewordings[][2] = {
    {"constants", "\xEF\xBB\xBF"
                  "constants"},
    {"\nfluid", "\r\n# caf\xE9\r\t\nfluid"},
    {"mesh:\n  file", "MESH:\n  File"},
    {"type: inflow, velocity", "Type: INFLOW, Velocity"},
    {"out: outflow", "out: OutFlow"},
    {"probes", "Method: NULL\nprobes"},
    {"  file: two.msh\n  refine: 1\nfluid: {viscosity: mu}\nboundaries:\n"
     "  in: {type: inflow, velocity: [max(y, 0.5), 0]}\n  out: outflow\n  side",
     "\tfile: two.msh\n\trefine: 1\nfluid: {viscosity: mu}\nboundaries:\n"
     "\tin:\n\t\ttype: inflow\n\t\tvelocity: [max(y, 0.5), 0]\n\tout: outflow\n\tside"},
};

static json_t *settings_in(const char *case_text) {
  flow_case c;
  failure why = {0};
  ck_assert_msg(load(case_text, good_mesh, NULL, &c, &why), "%s", why.message);
  json_t *settings = settings_of(c.root);
  case_release(&c);
  return settings;
}

START_TEST(rewording_changes_no_setting) {
  arena pool = {0};
  json_t *expected = settings_in(good_case);
  json_t *found = settings_in(edited(&pool, good_case, rewordings[_i][0], rewordings[_i][1]));
  ck_assert(json_equal(found, expected));
  json_decref(expected);
  json_decref(found);
  arena_release(&pool);
}

static const char *const paths[][2] = {
    {"Method.GAMMA", "method.gamma"},
    {"Mesh.Circles.Disc.Center", "mesh.circles.Disc.centre"},
    {"Constants.Center", "constants.Center"},
    {"EXPECT.flux.Out.Below", "expect.flux.Out.below"},
    {"Fluid.Colour.Red", "fluid.Colour.Red"},
    {"Metod.Gamma", "Metod.Gamma"},
};

START_TEST(path_has_its_canonical_spelling) {
  arena pool = {0};
  ck_assert_str_eq(canonical_path(&pool, paths[_i][0]), paths[_i][1]);
  arena_release(&pool);
}

static const char *const bad_overrides[][2] = {
    {"mesh.refine", "--set mesh.refine: expected KEY=VALUE"},
    {"method.gamma=", "--set method.gamma=: expected KEY=VALUE"},
    {"method.gama=1", "--set method.gama=1: unknown key 'method.gama'; did you mean 'gamma'?"},
    {"metod.gamma=1", "--set metod.gamma=1: unknown key 'metod'; did you mean 'method'?"},
    {"fluid.density=-1", "--set fluid.density=-1: fluid.density must be positive"},
    {"force.x=1", "--set force.x=1: 'force' has no keys of its own"},
    {"force=null", "--set force=null: the case has no 'force' to remove"},
    {"force=[1, 2", "--set force=[1, 2: invalid YAML"},
    {"boundaries.out.presure=1", "unknown key 'boundaries.out.presure'; did you mean 'pressure'?"},
};

START_TEST(bad_override_is_named) {
  assert_refused(good_case, good_mesh, bad_overrides[_i][0], bad_overrides[_i][1]);
}

START_TEST(data_left_out_come_from_exact_except_on_walls) {
  flow_case c;
  failure why = {0};
  ck_assert(load(good_case, good_mesh, "exact={velocity: [1, 2], pressure: 3*x}", &c, &why));
  const wf_condition *in = c.problem.conditions, *out = in + 1, *walls = in + 2;
  double v[2], p;
  in->velocity->evaluate(in->velocity, (wf_vector){0, 0.8}, 0, v);
  out->pressure->evaluate(out->pressure, (wf_vector){2, 0}, 0, &p);
  assert_close(v[0], 0.8, 0);
  assert_close(p, 6, 0);
  ck_assert_ptr_null(walls->velocity);
  case_release(&c);
}

START_TEST(definitions_stand_for_their_formulas) {
  arena pool = {0};
  flow_case c;
  failure why = {0};
  const char *text =
      edited(&pool, good_case, "probes",
             "time: {step: 0.3, end: 1}\ndefinitions: {s: x + 10*y, ss: s^2 + 100*t}\nprobes");
  ck_assert_msg(load(text, good_mesh, "force=[ss - s, -s^2]", &c, &why), "%s", why.message);
  double f[2];
  c.problem.force->evaluate(c.problem.force, (wf_vector){1, 2}, 3, f);
  assert_close(f[0], 21 * 21 + 300 - 21, 0);
  assert_close(f[1], -21 * 21, 0);
  ck_assert_int_eq(c.time.steps, 4); /* equal ones, no longer than asked for */
  case_release(&c);
  arena_release(&pool);
}

/* On failure, the message is the row to put into the manual. */
START_TEST(manual_lists_every_key) {
  arena pool = {0};
  file_content manual;
  ck_assert_ptr_nonnull(getenv("SOURCE"));
  ck_assert(read_file(&pool, NULL, arena_format(&pool, "%s/docs/case-file.md", getenv("SOURCE")),
                      1 << 20, (place){0}, &manual, &(failure){0}));
  for (const key *k = case_keys; k->path; k++)
    if (k->help) {
      const char *row = arena_format(&pool, "| `%s` | %s |", k->path, key_description(&pool, k));
      ck_assert_msg(strstr(manual.bytes, row), "%s", row);
    }
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, case_mistake_is_named, 0, LENGTH(case_mistakes));
  tcase_add_loop_test(tests, box_mistake_is_named, 0, LENGTH(box_mistakes));
  tcase_add_test(tests, folded_cell_is_refused_unless_its_corners_suffice);
  tcase_add_loop_test(tests, mesh_mistake_is_named, 0, LENGTH(mesh_mistakes));
  tcase_add_test(tests, mesh_cut_anywhere_is_refused);
  tcase_add_test(tests, damaged_files_load_or_are_refused_with_a_place);
  tcase_add_loop_test(tests, settings_are_those_in_force, 0, LENGTH(overrides));
  tcase_add_loop_test(tests, rewording_changes_no_setting, 0, LENGTH(rewordings));
  tcase_add_loop_test(tests, path_has_its_canonical_spelling, 0, LENGTH(paths));
  tcase_add_loop_test(tests, bad_override_is_named, 0, LENGTH(bad_overrides));
  tcase_add_test(tests, data_left_out_come_from_exact_except_on_walls);
  tcase_add_test(tests, definitions_stand_for_their_formulas);
  tcase_add_test(tests, manual_lists_every_key);
}
