/* Files that other programs wrote. write_files.py gives their flow. */
#include "verify/base/text.h"
#include "verify/vtk/tests/texts.h"

#include <float.h>

enum { QUAD = 9, HEXAHEDRON = 12, POLYHEDRON = 42 };

static const struct {
  const char *name;
  int dim, cells, last_type;
  double time;
} files[] = {
    {"dolfinx/cube.pvd", 3, 1, 72, 1},
    {"dolfinx/square.pvd", 2, 6, 69, 1},
    {"freefem-ascii.vtk", 2, 6, 5, NAN},
    {"freefem-ascii.vtu", 2, 6, 5, NAN},
    {"freefem-binary.vtk", 2, 6, 5, NAN},
    {"freefem-binary.vtu", 2, 6, 5, NAN},
    {"freefem-single.vtk", 2, 6, 5, NAN},
    {"meshio-ascii.vtu", 2, 4, 5, NAN},
    {"meshio-binary.vtk", 2, 4, 5, NAN},
    {"meshio-inline.vtu", 2, 4, 5, NAN},
    {"meshio-zlib.vtu", 2, 4, 5, NAN},
    {"openfoam-ascii.vtk", 3, 3, HEXAHEDRON, 2},
    {"openfoam-binary.vtk", 3, 3, HEXAHEDRON, 2},
    {"openfoam/cube.vtm.series", 3, 3, HEXAHEDRON, 2},
    {"openfoam/cube_0.vtm", 3, 3, HEXAHEDRON, 2},
    {"vtk-42-ascii.vtk", 2, 3, QUAD, 0.75},
    {"vtk-42-polyhedra.vtk", 3, 3, POLYHEDRON, 0.75},
    {"vtk-42-types.vtk", 2, 3, QUAD, 0.75},
    {"vtk-51-ascii.vtk", 2, 3, QUAD, 0.75},
    {"vtk-51-polyhedra.vtk", 3, 3, POLYHEDRON, 0.75},
    {"vtk-51-types.vtk", 2, 3, QUAD, 0.75},
    {"vtk-appended-zlib.vtu", 2, 3, QUAD, 0.75},
    {"vtk-appended.vtu", 2, 3, QUAD, 0.75},
    {"vtk-ascii.vtu", 2, 3, QUAD, 0.75},
    {"vtk-grid.vtk", 3, 2, HEXAHEDRON, 0.75},
    {"vtk-grid.vts", 3, 2, HEXAHEDRON, 0.75},
    {"vtk-image.vti", 2, 2, QUAD, 0.75},
    {"vtk-image.vtk", 2, 2, QUAD, 0.75},
    {"vtk-inline-zlib.vtu", 2, 3, QUAD, 0.75},
    {"vtk-inline.vtu", 2, 3, QUAD, 0.75},
    {"vtk-lagrange.vtu", 3, 1, 72, 0.75},
    {"vtk-lines.vtk", 3, 2, HEXAHEDRON, 0.75},
    {"vtk-lines.vtr", 3, 2, HEXAHEDRON, 0.75},
    {"vtk-polyhedra.vtu", 3, 3, POLYHEDRON, 0.75},
    {"vtk-raw-zlib.vtu", 2, 3, QUAD, 0.75},
    {"vtk-types.vtu", 2, 3, QUAD, 0.75},
    {"vtk94-polyhedra.vtu", 3, 3, POLYHEDRON, 0.75},
};

static vtk_dataset read_written(arena *pool, const char *name, const vtk_request *request) {
  vtk_dataset d;
  failure why = {0};
  ck_assert(is_vtk_file(written_file(pool, name)));
  ck_assert_msg(read_vtk_file(pool, written_file(pool, name), request, &d, &why), "%s",
                why.message);
  return d;
}

static void find_middle(const vtk_dataset *d, const int points[], int64_t count, wf_vector x) {
  for (int i = 0; i < 3; i++) {
    x[i] = 0;
    for (int64_t a = 0; a < count; a++)
      x[i] += d->x[points[a]][i] / (double)count;
  }
}

/* The tolerance is the rounding that the reader owns to, with the writer's round-off. */
static void assert_flow(const vtk_dataset *d, const vtk_array *a) {
  const double shift = 6 * (d->x_rounding.relative + d->x_rounding.absolute) + 16 * DBL_EPSILON;
  for (int k = 0; k < (a->location == VTK_AT_POINTS ? d->point_count : d->cell_count); k++) {
    wf_vector x;
    if (a->location == VTK_AT_POINTS)
      find_middle(d, &k, 1, x);
    else
      find_middle(d, d->points + d->offsets[k], d->offsets[k + 1] - d->offsets[k], x);
    const double flow[] = {x[0] + 2 * x[1] + 3 * x[2], x[1], x[0] + x[2], 1 - x[0]};
    for (int i = 0; i < a->components && i < 3; i++) {
      const double exact = flow[a->components == 1 ? 0 : 1 + i];
      assert_close(a->values[k * a->components + i], exact,
                   shift + a->rounding.relative * fabs(exact) + a->rounding.absolute);
    }
  }
}

START_TEST(file_holds_the_flow) {
  arena pool = {0};
  const vtk_dataset d = read_written(&pool, files[_i].name, NULL);
  ck_assert(d.dim == files[_i].dim && d.cell_count == files[_i].cells);
  ck_assert(d.types[d.cell_count - 1] == files[_i].last_type);
  ck_assert(!d.faces == (files[_i].last_type != POLYHEDRON));
  ck_assert(isnan(files[_i].time) ? isnan(d.time) : d.time == files[_i].time);
  const vtk_array *u = array_of(&d, starts_with(files[_i].name, "openfoam") ? "U" : "u");
  ck_assert(u && u->components == 3 && u->rounding.relative < 1e-5 && d.x_rounding.relative < 1e-5);
  assert_flow(&d, u);
  if (!starts_with(files[_i].name, "dolfinx"))
    assert_flow(&d, array_of(&d, "p"));
  arena_release(&pool);
}
END_TEST

/* A legacy file may end after any array, and even within its last number. */
START_TEST(cut_file_is_refused_or_has_whole_arrays) {
  arena pool = {0};
  file_content whole;
  failure why;
  ck_assert(read_file(&pool, NULL, written_file(&pool, files[_i].name), 1 << 20, (place){0}, &whole,
                      &why));
  const vtk_dataset uncut = read_written(&pool, files[_i].name, NULL);
  uint64_t seed = _i;
  for (int trial = 0; trial < 300; trial++) {
    const size_t size = random_below(&seed, (int)whole.size - 2);
    const file_content bundle[] = {{"cut", arena_copy(&pool, whole.bytes, size), size}, {0}};
    vtk_dataset d;
    if (!read_vtk_file(&pool, "cut", &(vtk_request){.bundle = bundle}, &d, &why)) {
      ck_assert_msg(starts_with(why.message, "cut:"), "%s", why.message);
      continue;
    }
    ck_assert(ends_with(files[_i].name, ".vtk") && d.point_count == uncut.point_count);
    for (int k = 0; k < d.array_count; k++)
      assert_close(d.arrays[k].values[0], uncut.arrays[k].values[0], 0);
  }
  arena_release(&pool);
}
END_TEST

static const char *const typed[] = {"vtk-types.vtu", "vtk-42-types.vtk", "vtk-51-ascii.vtk"};

START_TEST(every_type_is_read) {
  static const char *const names[] = {"i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4"};
  arena pool = {0};
  const vtk_dataset d = read_written(&pool, typed[_i], NULL);
  for (int k = 0; k < LENGTH(names); k++) {
    assert_close(array_of(&d, names[k])->values[1], 100, 0);
    assert_close(array_of(&d, names[k])->values[2], *names[k] == 'u' ? 200 : -100, 0);
  }
  ck_assert_int_eq(array_of(&d, "the stress")->components, 9);
  arena_release(&pool);
}
END_TEST

static bool has_name(const vtk_array *array, const void *name) {
  return strcmp(array->name, name) == 0;
}

START_TEST(unwanted_arrays_are_only_listed) {
  arena pool = {0};
  const vtk_dataset d = read_written(&pool, typed[_i], &(vtk_request){has_name, "u"});
  ck_assert(d.array_count == 1 && d.unread_count == 11 && !d.unread[0].values);
  ck_assert_str_eq(d.unread[0].name, "p");
  assert_flow(&d, &d.arrays[0]);
  arena_release(&pool);
}
END_TEST

START_TEST(polyhedra_are_alike_in_every_layout) {
  static const char *const names[] = {"vtk-polyhedra.vtu", "vtk94-polyhedra.vtu",
                                      "vtk-42-polyhedra.vtk", "vtk-51-polyhedra.vtk"};
  static const int last_face[] = {4, 10, 11, 15, 14};
  arena pool = {0};
  const char *two = "<VTKFile type='PUnstructuredGrid'><PUnstructuredGrid><Piece "
                    "Source='a'/><Piece Source='b'/></PUnstructuredGrid></VTKFile>";
  file_content piece;
  ck_assert(read_file(&pool, NULL, written_file(&pool, names[_i]), 1 << 20, (place){0}, &piece,
                      &(failure){0}));
  const vtk_dataset d = dataset_of(&pool, FILES("two", two, "a", piece.bytes, "b", piece.bytes));
  ck_assert(d.cell_count == 6 && d.offsets[6] == 48 && d.faces[d.face_offsets[5]] == 6);
  for (int k = 0; k < LENGTH(last_face); k++)
    ck_assert_int_eq(d.faces[d.face_offsets[5] + 26 + k], last_face[k] + (k ? 16 : 0));
  arena_release(&pool);
}
END_TEST

/* In VTK 9 node 18 lies between corners 2 and 6, and in VTK 8 between 3 and 7. */
static void assert_node_18_between(const vtk_dataset *d, int a, int b) {
  wf_vector x;
  find_middle(d, (int[]){d->points[a], d->points[b]}, 2, x);
  for (int i = 0; i < 3; i++)
    assert_close(d->x[d->points[18]][i], x[i], 1e-15);
}

START_TEST(old_hexahedra_are_renumbered) {
  arena pool = {0};
  const vtk_dataset vtk = read_written(&pool, "vtk-lagrange.vtu", NULL);
  const vtk_dataset dolfinx = read_written(&pool, "dolfinx/cube.pvd", NULL);
  assert_node_18_between(&vtk, 2, 6);
  assert_node_18_between(&dolfinx, 2, 6);
  file_content file;
  ck_assert(read_file(&pool, NULL, vtk.path, 1 << 20, (place){0}, &file, &(failure){0}));
  const vtk_dataset old = dataset_of(&pool, FILES("old", edited(&pool, file.bytes, "2.2", "2.0")));
  for (int a = 0; a < 27; a++)
    ck_assert_int_eq(old.points[a], vtk.points[a == 18 ? 19 : a == 19 ? 18 : a]);
  arena_release(&pool);
}
END_TEST

START_TEST(grid_has_the_corners_of_vtk) {
  arena pool = {0};
  const vtk_dataset d = read_written(&pool, "vtk-lines.vtr", NULL);
  ck_assert_mem_eq(d.points + 8, ((int[]){1, 2, 5, 4, 7, 8, 11, 10}), 8 * sizeof(int));
  const vtk_dataset upright =
      dataset_of(&pool, FILES("xz", "# vtk DataFile Version 2.0\n\nASCII\nDATASET "
                                    "STRUCTURED_POINTS\nDIMENSIONS 2 1 3\n"));
  ck_assert_mem_eq(upright.points + 4, ((int[]){2, 3, 5, 4}), 4 * sizeof(int));
  assert_close(upright.x[5][2], 2, 0);
  arena_release(&pool);
}
END_TEST

START_TEST(earlier_time_can_be_chosen) {
  arena pool = {0};
  const char *path = written_file(&pool, "dolfinx/square.pvd");
  vtk_times listed;
  failure why;
  ck_assert(list_vtk_times(&pool, path, &listed, &why));
  ck_assert(listed.count == 2 && listed.times[0] == 0.5 && listed.times[1] == 1);
  vtk_request request = {.has_time = true, .time = 0.5000001};
  vtk_dataset d = read_written(&pool, "dolfinx/square.pvd", &request);
  assert_close(d.time, 0.5, 0);
  assert_close(array_of(&d, "u")->values[2], (1 - d.x[0][0]) / 2, 1e-15);
  request.time = 0.6;
  ck_assert(!read_vtk_file(&pool, path, &request, &d, &why));
  ck_assert(strstr(why.message, "no time 0.6; the nearest is 0.5, of 2 from 0.5 to 1"));
  ck_assert(list_vtk_times(&pool, written_file(&pool, "openfoam/cube.vtm.series"), &listed, &why));
  ck_assert(listed.count == 1 && listed.times[0] == 2);
  arena_release(&pool);
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, file_holds_the_flow, 0, LENGTH(files));
  tcase_add_loop_test(tests, cut_file_is_refused_or_has_whole_arrays, 0, LENGTH(files));
  tcase_add_loop_test(tests, every_type_is_read, 0, LENGTH(typed));
  tcase_add_loop_test(tests, unwanted_arrays_are_only_listed, 0, LENGTH(typed));
  tcase_add_loop_test(tests, polyhedra_are_alike_in_every_layout, 0, 4);
  tcase_add_test(tests, old_hexahedra_are_renumbered);
  tcase_add_test(tests, grid_has_the_corners_of_vtk);
  tcase_add_test(tests, earlier_time_can_be_chosen);
}
