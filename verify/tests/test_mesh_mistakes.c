/* What is said of the mistakes in a mesh file. */
#include "verify/meshio/mesh_file.h"
#include "verify/tests/sample_case.h"

#include <string.h>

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
  ck_assert_int_eq(wf_mesh_extent_of(c.mesh).nodes, 3);
  case_release(&c);
}

static const mistake mesh_mistakes[] = {
    {"$MeshFormat", "solid cube", "two.msh:1: not a Gmsh mesh"},
    {"2.2 0 8", "3.0 0 8", "two.msh:2: cannot read format 3"},
    {"2.2 0 8", "2.2 1 8", "two.msh: byte 24: the mesh is said to be binary"},
    {"2.2 0 8", "2.2 1 4", "two.msh:2: the data size is 4, not 8"},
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
    {"8 3 2 9 1 2 3 6 5", "8 4 2 9 1 2 3 6 5", "two.msh:27: a quadrilateral cannot be a side"},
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

static const char *const other_formats[][2] = {
    {"version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 9\n", "git lfs pull"},
    {"\n<!DOCTYPE html>\n<html>", "a web page"},
    {"\x1F\x8B\x08", "gunzip"},
    {"3 1 3\r\n0 0 1\r\n1.5e0 0 1\r\n", "FreeFEM; convert it with 'weakflow-convert"},
    {"(0 \"Grid\")\n(2 2)\n", "a mesh of Fluent"},
    {"# a comment\n MeshVersionFormatted 2\n", "Medit"},
    {"$ a comment\nGRID    1       0\n", "Nastran"},
    {"    -1\n  2411\n", "I-deas"},
    {"\x89HDF\r\n\x1A\n ENS_MAA", "a MED file"},
    {"\x89HDF\r\n\x1A\n CGNSLibraryVersion", "CGNS"},
    {"CDF\2 num_el_blk", "Exodus"},
    {"# vtk DataFile Version 2.0\n", "VTK"},
    {"<?xml version=\"1.0\"?>\n<VTKFile type=", "VTK"},
    {"*Heading\n", "Abaqus"},
    {"solid cube\n facet normal 0 0 1\n", "STL"},
    {"ISO-10303-21;\n", "a CAD model"},
    {"// a square\nh = 1; Point(1) = {0, 0, 0, h};\n", "a geometry; mesh it"},
};

START_TEST(other_format_is_known_by_its_content) {
  assert_refused(good_case, other_formats[_i][0], NULL, other_formats[_i][1]);
}

START_TEST(name_decides_only_if_the_content_does_not) {
  arena pool = {0};
  failure why;
  raw_mesh mesh;
  ck_assert(
      read_mesh_file(&pool, &(file_content){"a.stl", good_mesh, strlen(good_mesh)}, &mesh, &why));
  ck_assert(!read_mesh_file(&pool, &(file_content){"a.STL", "\1\2", 2}, &mesh, &why));
  ck_assert_ptr_nonnull(strstr(why.message, "a.STL: this is an STL surface"));
  ck_assert(!read_mesh_file(&pool, &(file_content){"a.su2", "\1\2", 2}, &mesh, &why));
  ck_assert_ptr_nonnull(strstr(why.message, "there is no NDIME="));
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

void add_tests(TCase *tests) {
  tcase_add_test(tests, folded_cell_is_refused_unless_its_corners_suffice);
  tcase_add_loop_test(tests, mesh_mistake_is_named, 0, LENGTH(mesh_mistakes));
  tcase_add_loop_test(tests, other_format_is_known_by_its_content, 0, LENGTH(other_formats));
  tcase_add_test(tests, name_decides_only_if_the_content_does_not);
  tcase_add_test(tests, mesh_cut_anywhere_is_refused);
  tcase_add_test(tests, damaged_files_load_or_are_refused_with_a_place);
}
