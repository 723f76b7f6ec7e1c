/* What is said of the mistakes in a case file, or in a --set. */
#include "verify/tests/sample_case.h"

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
    {"H: 1", "erfc: 3, H: 1", "c.yaml:1: 'erfc' cannot name a constant"},
    {"H: 1", "a.b: 3, H: 1", "c.yaml:1: 'a.b' cannot name a constant"},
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
    {"drag:", "newton.iterations:", "c.yaml:11: outputs.newton.iterations: names that start"},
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

static const char *const bad_overrides[][2] = {
    {"mesh.refine", "--set mesh.refine: expected KEY=VALUE"},
    {"method.gamma=", "--set method.gamma=: expected KEY=VALUE"},
    {"method.gama=1", "--set method.gama=1: unknown key 'method.gama'; did you mean 'gamma'?"},
    {"metod.gamma=1", "--set metod.gamma=1: unknown key 'metod'; did you mean 'method'?"},
    {"fluid.density=-1", "--set fluid.density=-1: fluid.density must be positive"},
    {"format=2", "--set format=2: format 2 is newer than this weakflow"},
    {"force.x=1", "--set force.x=1: 'force' has no keys of its own"},
    {"force=null", "--set force=null: the case has no 'force' to remove"},
    {"force=[1, 2", "--set force=[1, 2: invalid YAML"},
    {"boundaries.out.presure=1", "unknown key 'boundaries.out.presure'; did you mean 'pressure'?"},
};

START_TEST(bad_override_is_named) {
  assert_refused(good_case, good_mesh, bad_overrides[_i][0], bad_overrides[_i][1]);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, case_mistake_is_named, 0, LENGTH(case_mistakes));
  tcase_add_loop_test(tests, box_mistake_is_named, 0, LENGTH(box_mistakes));
  tcase_add_loop_test(tests, bad_override_is_named, 0, LENGTH(bad_overrides));
}
