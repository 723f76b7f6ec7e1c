/* How a case refers to the groups and regions of its mesh. */
#include "verify/tests/sample_case.h"

/* Three squares in a row, of the regions 'fluid', 'solid' and 7. The curve 'seam' parts the first
 * two, and 'end' closes the last. The top and the bottom have the number 0. */
static const char row_mesh[] =
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$PhysicalNames\n5\n"
    "1 1 \"in\"\n1 2 \"seam\"\n1 3 \"end\"\n2 5 \"fluid\"\n2 6 \"solid\"\n$EndPhysicalNames\n"
    "$Nodes\n8\n1 0 0 0\n2 1 0 0\n3 2 0 0\n4 3 0 0\n5 0 1 0\n6 1 1 0\n7 2 1 0\n8 3 1 0\n$EndNodes\n"
    "$Elements\n12\n1 1 1 1 1 5\n2 1 1 2 2 6\n3 1 1 3 4 8\n"
    "4 1 1 0 1 2\n5 1 1 0 2 3\n6 1 1 0 3 4\n7 1 1 0 5 6\n8 1 1 0 6 7\n9 1 1 0 7 8\n"
    "10 3 1 5 1 2 6 5\n11 3 1 6 2 3 7 6\n12 3 1 7 3 4 8 7\n$EndElements\n";

typedef struct {
  const char *keys, *walls; /* within `mesh` and `boundaries` */
  const char *from, *to;    /* an edit of the mesh, or NULL */
} variant;

static const char *case_of(arena *pool, const variant *v) {
  return arena_format(pool, "mesh: {file: two.msh, %s}\nfluid: {viscosity: 1}\nboundaries: {%s}",
                      v->keys, v->walls);
}

static const char *mesh_of(arena *pool, const variant *v) {
  return v->from ? edited(pool, row_mesh, v->from, v->to) : row_mesh;
}

#define WALLS "0: wall, in: wall"

static const struct {
  variant given;
  double left, right; /* the ends of the domain */
  const char *warning;
} accepted[] = {
    {{"", WALLS ", end: wall"},
     0,
     3,
     "d/c.yaml:1: the mesh has the regions 'fluid', 'solid' and '7', and all are solved as fluid; "
     "list those to solve in mesh.regions"},
    {{"regions: [7, solid, 5]", WALLS ", end: wall"}, 0, 3},
    {{"regions: [fluid]", WALLS ", seam: wall"}, 0, 1},
    {{"regions: fluid", WALLS ", 2: wall"}, 0, 1},
    /* An interface that is in no group has the name of the region beyond it. */
    {{"regions: [fluid, solid]", WALLS ", 7: wall"}, 0, 2},
    {{"regions: [6]", "0: wall, seam: wall, 7: wall"}, 1, 2},
    {{"regions: [7]", "0: wall, solid: wall, end: wall"}, 2, 3},
    {{"regions: [5, 6]", WALLS ", region 3: wall", "3 1 7 3", "3 1 3 3"}, 0, 2},
    /* Regions may overlap, or share a name. */
    {{"regions: [7]", WALLS ", end: wall", "$Elements\n12",
      "$Elements\n14\n20 3 1 7 1 2 6 5\n21 3 1 7 6 7 3 2"},
     0,
     3},
    {{"regions: [fluid]", WALLS ", 7: wall", "\"solid\"", "\"fluid\""}, 0, 2},
    /* Region 0 is solved, unless the conditions shut it out. */
    {{"regions: [0]", WALLS ", seam: wall", "3 1 5 1", "3 1 0 1"}, 0, 1},
    {{"", WALLS ", end: wall", "3 1 6 2", "3 1 0 2"}, 0, 3, "the regions 'fluid', '0' and '7'"},
    {{"", "in: wall, seam: wall",
      "4 1 1 0 1 2\n5 1 1 0 2 3\n6 1 1 0 3 4\n7 1 1 0 5 6\n8 1 1 0 6 7\n9 1 1 0 7 8\n10 3 1 5 1 2 "
      "6 5\n11 3 1 6 2 3 7 6\n12 3 1 7",
      "4 1 1 1 1 2\n5 1 1 0 2 3\n6 1 1 0 3 4\n7 1 1 1 5 6\n8 1 1 0 6 7\n9 1 1 0 7 8\n10 3 1 5 1 2 "
      "6 5\n11 3 1 0 2 3 7 6\n12 3 1 0"},
     0,
     1,
     "the cells of the mesh's region 0 are left out"},
};

START_TEST(regions_give_the_domain) {
  arena pool = {0};
  const char *text = case_of(&pool, &accepted[_i].given),
             *mesh = mesh_of(&pool, &accepted[_i].given);
  assert_warned(text, mesh, NULL, accepted[_i].warning);
  flow_case c;
  ck_assert(load(text, mesh, NULL, &c, &(failure){0}));
  const wf_mesh_extent extent = wf_mesh_extent_of(c.mesh);
  assert_close(extent.lower[0], accepted[_i].left, 0);
  assert_close(extent.upper[0], accepted[_i].right, 0);
  assert_close(c.cells, accepted[_i].right - accepted[_i].left, 0);
  case_release(&c);
  arena_release(&pool);
}

#define CIRCLE(name) "circles: {" name ": {centre: [0, 0], radius: 1}}"

static const struct {
  variant given;
  const char *message;
} refused[] = {
    {{"", WALLS ", end: wall, seam: wall"},
     "not on the boundary. The mesh has the regions 'fluid', 'solid' and '7'; list only those of "
     "the fluid in mesh.regions"},
    {{"regions: [fluid, solid]", WALLS ", 7: wall, seam: wall"},
     "Plugin(Crack).PhysicalGroup = 2;"},
    {{"regions: [fluid]", WALLS ", seam: wall, end: wall"},
     "c.yaml:3: the mesh's boundary 'end' lies wholly outside mesh.regions"},
    {{"regions: [fluid]", WALLS}, "the mesh's boundary 'seam' has no condition"},
    {{"regions: [fluid, solid]", WALLS}, "the mesh's boundary '7' has no condition"},
    {{"regions: [fluid, 7]", WALLS ", end: wall, seam: wall, solid: wall"},
     "Or list regions that touch in mesh.regions"},
    {{"regions: [Fluid]", WALLS},
     "c.yaml:1: mesh.regions: the mesh has no cells in a physical surface 'Fluid'; did you mean "
     "'fluid'?"},
    {{"regions: [seam]", WALLS}, "'seam' is a physical curve; a region must be a physical surface"},
    {{"regions: []", WALLS}, "mesh.regions must be a list of one name or more"},
    {{"regions: [[fluid]]", WALLS}, "mesh.regions must be a single value"},
    {{"", "in: wall, end: wall"}, "'0' has no condition. In format 2.2 the number 0 may also mean"},
    {{CIRCLE("end"), WALLS}, "c.yaml:1: mesh.circles: the mesh's boundary 'end' has no condition"},
    {{CIRCLE("3"), WALLS ", end: wall"}, "mesh.circles: '3' is called 'end' under boundaries"},
    {{CIRCLE("End"), WALLS}, "mesh.circles: there is no boundary 'End'; did you mean 'end'?"},
    {{CIRCLE("solid"), WALLS}, "mesh.circles: the mesh's 'solid' is a physical surface"},
};

START_TEST(mistake_is_named) {
  arena pool = {0};
  assert_refused(case_of(&pool, &refused[_i].given), mesh_of(&pool, &refused[_i].given), NULL,
                 refused[_i].message);
  arena_release(&pool);
}

static const char *const inner_values[][2] = {
    {"outputs.q=2*flux.seam", "unknown name 'flux.seam'. The mesh's 'seam' has no condition"},
    {"expect.force.seam.x={below: 1}",
     "no value 'force.seam.x'. The mesh's 'seam' has no condition"},
    {"expect.flux.seams={below: 1}", "no value 'flux.seams'; "}};

START_TEST(value_of_a_group_without_a_condition_is_explained) {
  arena pool = {0};
  assert_refused(case_of(&pool, &accepted[0].given), row_mesh, inner_values[_i][0],
                 inner_values[_i][1]);
  arena_release(&pool);
}

static const char *const box_mistakes[][2] = {
    {"mesh.regions=[1]", "mesh.regions is for a file"},
    {"boundaries.0=wall", "the mesh has no boundary '0'"},
    {"mesh.spheres.top={centre: [0, 0, 0], radius: 1}",
     "mesh.spheres: the mesh's boundary 'top' has no condition"},
    {"mesh.cylinders.top={centre: [0, 0, 0], axis: [1, 0, 0], radius: 1}",
     "mesh.cylinders: the mesh's boundary 'top' has no condition"},
};

START_TEST(mistake_with_a_grid_is_named) {
  assert_refused("{mesh: {grid: {x: [0, 1], y: [0, 1], z: [0, 1]}}, fluid: {viscosity: 1}, "
                 "boundaries: {left: wall}}",
                 "", box_mistakes[_i][0], box_mistakes[_i][1]);
}

START_TEST(padded_name_goes_by_its_word) {
  arena pool = {0};
  assert_warned(good_case, edited(&pool, good_mesh, "\"out\"", "\"out    \""), NULL, NULL);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, regions_give_the_domain, 0, LENGTH(accepted));
  tcase_add_loop_test(tests, mistake_is_named, 0, LENGTH(refused));
  tcase_add_loop_test(tests, mistake_with_a_grid_is_named, 0, LENGTH(box_mistakes));
  tcase_add_loop_test(tests, value_of_a_group_without_a_condition_is_explained, 0,
                      LENGTH(inner_values));
  tcase_add_test(tests, padded_name_goes_by_its_word);
}
