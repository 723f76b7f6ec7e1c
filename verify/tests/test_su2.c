/* SU2's meshes as other programs than Gmsh write them, and their mistakes. */
#include "verify/meshio/mesh_file.h"
#include "verify/tests/sample_case.h"

/* The two squares of good_mesh. */
#define CELLS "NELEM= 2\n9 0 1 4 3 0\n9 1 2 5 4 1\n"
#define POINTS "NPOIN= 6\n0 0 0\n1 0 1\n2 0 2\n0 1 3\n1 1 4\n2 1 5\n"
#define MARKERS                                                                                    \
  "NMARK= 3\nMARKER_TAG= in\nMARKER_ELEMS= 1\n3 0 3\nMARKER_TAG= out\nMARKER_ELEMS= 1\n3 2 5\n"    \
  "MARKER_TAG= side walls\nMARKER_ELEMS= 4\n3 0 1\n3 1 2\n3 3 4\n3 4 5\n"

static const char plain[] = "NDIME= 2\n" CELLS POINTS MARKERS;

static const char *const rewordings[][2] = {
    {"", ""},
    {"NDIME= 2\n" CELLS POINTS, POINTS "NDIME= 2\n" CELLS},
    {"NDIME= 2", "\xEF\xBB\xBF% NDIME= 3, caf\xC3\xA9\n%\n\nNZONE= 1\nIZONE= 1\n  NDIME\t=2 % "
                 "flat\nAOA_OFFSET= 0"},
    {"9 0 1 4 3 0\n9 1 2 5 4 1\n", "\t9\t0\t1\t4\t3\r\n% a = b\r\n 9  1 2 5 4 \r\n"},
    {"NPOIN= 6\n0 0 0\n1 0 1\n", "NPOIN=6\t6\n0.0E+00 -0\n+1. .0\n"},
    {"TAG= in\nMARKER_ELEMS= 1\n3 0 3", "TAG=in % left\n%\nMARKER_ELEMS=1\n3 0 3 0"},
    {"3 4 5\n", "3 4 5"},
    {"NMARK= 3", "NMARK= 5\nMARKER_TAG= empty\nMARKER_ELEMS= 0"},
    {"3 4 5\n", "3 4 5\nMARKER_TAG= SEND_RECEIVE\nMARKER_ELEMS= 1\nSEND_TO= -1\n1 2 0\n"
                "NPERIODIC= 1\nPERIODIC_INDEX= 0\n0 0 0\n0 0 0\n0 0 0\n"},
    {"3 4 5\n", "3 4 5\nFFD_NBOX= 1\nFFD_TAG= box\nFFD_CORNER_POINTS= 1\n-1 0\n"
                "FFD_SURFACE_POINTS= 1\nin\t0\t0.5\t0.5\n"},
};

static raw_mesh read_text(arena *pool, const char *text) {
  raw_mesh mesh;
  failure why = {0};
  ck_assert_msg(read_mesh_file(pool, &(file_content){"m", text, strlen(text)}, &mesh, &why), "%s",
                why.message);
  return mesh;
}

static void assert_same_nodes(int count, const raw_mesh *a, const int of_a[], const raw_mesh *b,
                              const int of_b[]) {
  for (int k = 0; k < count; k++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      assert_close(a->x[of_a[k]][i], b->x[of_b[k]][i], 0);
}

START_TEST(rewording_gives_the_mesh_of_gmshs_file) {
  arena pool = {0};
  const raw_mesh su2 = read_text(&pool, edited(&pool, plain, rewordings[_i][0], rewordings[_i][1]));
  const raw_mesh gmsh = read_text(&pool, good_mesh);
  ck_assert(su2.cell_count == gmsh.cell_count && su2.face_count == gmsh.face_count);
  for (int c = 0; c < gmsh.cell_count; c++)
    assert_same_nodes(4, &su2, su2.cells[c].nodes, &gmsh, gmsh.cells[c].nodes);
  for (int f = 0; f < gmsh.face_count; f++) {
    assert_same_nodes(2, &su2, su2.faces[f].nodes, &gmsh, gmsh.faces[f].nodes);
    ck_assert_str_eq(su2.groups.names[su2.faces[f].group], gmsh.groups.names[gmsh.faces[f].group]);
  }
  arena_release(&pool);
}

static const mistake mistakes[] = {
    {"NDIME= 2", "NDIME= 1", "two.msh:1: NDIME must be 2 or 3"},
    {"NDIME= 2", "%", "there is no NDIME="},
    {"NDIME= 2", "NDIME= 3", "two.msh:3: with NDIME= 3, a quadrilateral cannot be a cell"},
    {"NELEM= 2", "NELEM= 3", "two.msh:5: the section NELEM holds less than it announces"},
    {"NPOIN= 6", "NPOIN= 5", "two.msh:11: the section NPOIN holds more than it announces"},
    {CELLS, "NELEM= 0\n", "two.msh:2: the mesh has no cells"},
    {CELLS, CELLS CELLS, "two.msh:5: NELEM= is repeated within a zone"},
    {POINTS, "", "there is no NPOIN="},
    {MARKERS, "NMARK= 0\n", "the mesh has no markers"},
    {"9 1 2 5 4", "9 1 2 6 4", "two.msh:4: the element uses point 6, but there are 6 points"},
    {"9 1 2 5 4", "20205 1 2 5 4", "two.msh:4: cannot read elements of type 20205"},
    {"9 1 2 5 4", "9 1 2 4 5", "two.msh:4: the cell at (1.5, 0.5) is degenerate"},
    {"2 0 2", "2,0 0 2", "two.msh:8: expected a coordinate, not '2,0'"},
    {"3 2 5", "5 2 5 4", "two.msh:18: with NDIME= 2, a triangle cannot be in a marker"},
    {"MARKER_ELEMS= 1\n", "", "two.msh:14: expected MARKER_ELEMS="},
    {"3 4 5\n", "", "the file ends within the section MARKER_ELEMS; it is truncated"},
    {"3 4 5", "3 3 4", "is on the boundary but in no marker"},
    {"3 4 5", "3 1 4", "not on the boundary. A thin wall (a baffle) needs its own points"},
};

START_TEST(mistake_is_named) {
  arena pool = {0};
  assert_refused(good_case, edited(&pool, plain, mistakes[_i].from, mistakes[_i].to), NULL,
                 mistakes[_i].message);
  arena_release(&pool);
}

START_TEST(one_of_several_zones_must_be_chosen) {
  arena pool = {0};
  const char *zones =
      arena_format(&pool, "NZONE= 2\nIZONE= 1\n%sIZONE= 2\n%s", plain,
                   edited(&pool, edited(&pool, plain, "2 0 2", "3 0 2"), "9 0 1 4 3", "9 3 4 1 0"));
  assert_refused(good_case, zones, NULL, "the zones '1' and '2' of d/two.msh share no points");
  assert_refused(good_case, zones, "mesh.regions=[1, 2]", "choose it as in 'mesh.regions: [1]'");
  assert_refused(good_case, zones, "mesh.regions=[3]", "no cells in a zone '3'");
  flow_case c;
  ck_assert(load(good_case, zones, "mesh.regions=[2]", &c, &(failure){0}));
  assert_close(wf_mesh_extent_of(c.mesh).upper[0], 3, 0);
  case_release(&c);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, rewording_gives_the_mesh_of_gmshs_file, 0, LENGTH(rewordings));
  tcase_add_loop_test(tests, mistake_is_named, 0, LENGTH(mistakes));
  tcase_add_test(tests, one_of_several_zones_must_be_chosen);
}
