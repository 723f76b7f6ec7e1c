/* Datasets of several files, and the cells that are left out of them. */
#include "verify/vtk/tests/texts.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define LIST(type, entries) "<VTKFile type='" type "'><" type ">\n" entries "</" type "></VTKFile>"
#define PVD(entries) LIST("Collection", entries)
#define PVTU(entries) LIST("PUnstructuredGrid", entries)
#define VTM(entries) LIST("vtkMultiBlockDataSet", entries)
#define AT(time, part, file) "<DataSet timestep='" #time "' part='" #part "' file='" file "'/>\n"

START_TEST(parts_of_the_last_time_are_joined) {
  arena pool = {0};
  const vtk_dataset d = dataset_of(
      &pool, FILES("d/f", PVD(AT(2, 0, "a") AT(2, 1, "b") AT(1, 0, "absent")), "d/a", xml_square,
                   "d/b", edited(&pool, legacy_square, "c 1 3", "other 1 3")));
  ck_assert(d.time == 2 && d.point_count == 8 && d.cell_count == 4 && d.offsets[4] == 12);
  ck_assert(d.points[11] == 7 && d.array_count == 1 && array_of(&d, "p")->values[7] == 4);
  arena_release(&pool);
}
END_TEST

START_TEST(fields_of_one_part_are_merged) {
  static const char list[] = PVD(AT(0, 0, "a") AT(0, 0, "b"));
  arena pool = {0};
  const char *other = edited(&pool, edited(&pool, xml_square, "'p'", "'q'"), "5 6 7", "8 8 8");
  const vtk_dataset d = dataset_of(&pool, FILES("f", list, "a", xml_square, "b", other));
  ck_assert(d.cell_count == 2 && d.array_count == 3 && array_of(&d, "c")->values[0] == 8);
  assert_vtk_refused(FILES("f", list, "a", xml_square, "b", edited(&pool, other, "1 1 0", "2 1 0")),
                     "f:3: b has the time and part of an earlier file, but other points");
  arena_release(&pool);
}
END_TEST

START_TEST(blocks_of_lower_dimension_are_left_out) {
  arena pool = {0};
  const char *solid = edited(&pool, edited(&pool, xml_square, "5 3 5", "5 3 10"), "'p'", "'q'");
  const vtk_dataset d = dataset_of(
      &pool, FILES("f",
                   VTM("<Block><DataSet/><DataSet file='a'/><Block><DataSet file='b'/></Block>"
                       "</Block><DataSet file='absent.vtp'/><DataSet file='c'/>"),
                   "a", xml_square, "b", solid, "c", LIST("PolyData", "")));
  ck_assert(d.dim == 3 && d.cell_count == 1 && array_of(&d, "q"));
  assert_close(array_of(&d, "c")->values[0], 7, 0);
  arena_release(&pool);
}
END_TEST

static const struct {
  const char *from, *to;
  int cells;
} ghosts[] = {
    {"'c' format='ascii'>5 6 7", "'vtkGhostType' format='ascii'>0 0 1", 1},
    {"'c' format='ascii'>5 6 7", "'vtkGhostType' format='ascii'>16 0 32", 1},
    {"'c' format='ascii'>5 6 7", "'vtkGhostLevels' format='ascii'>0 0 2", 1},
    {"'p' format='ascii'>1 2 3 4", "'vtkGhostType' format='ascii'>0 0 0 2", 1},
    {"'p' format='ascii'>1 2 3 4", "'vtkGhostType' format='ascii'>1 1 1 1", 2},
};

static bool is_never_wanted(const vtk_array *array, const void *context) {
  (void)array, (void)context;
  return false;
}

START_TEST(ghost_cells_are_left_out) {
  arena pool = {0};
  vtk_dataset d;
  ck_assert(read_texts(&pool, FILES("f", edited(&pool, xml_square, ghosts[_i].from, ghosts[_i].to)),
                       (vtk_request){is_never_wanted}, &d, &(failure){0}));
  ck_assert(d.cell_count == ghosts[_i].cells && d.points[1] == 1);
  ck_assert(d.array_count == 0 && d.unread_count == 1);
  arena_release(&pool);
}
END_TEST

START_TEST(time_in_single_precision_is_the_decimal) {
  arena pool = {0};
  const char *text = edited(&pool, legacy_square, "POINTS",
                            "FIELD data 2 CYCLE 1 1 int 7 TIME 1 1 float 0.100000001 POINTS");
  assert_close(dataset_of(&pool, FILES("f", text)).time, 0.1, 0);
  arena_release(&pool);
}
END_TEST

static const struct {
  const char *list, *message;
} bad_lists[] = {
    {PVD(AT(0, 0, "f")), "f:2: f is listed twice, or includes itself"},
    {VTM("<DataSet file='a'/>\n<DataSet file='a'/>"), "f:3: a is listed twice"},
    {PVTU("<Piece/>"), "f:2: the entry names no file"},
    {PVTU("<Piece Source='times'/>"), "times:1: a collection in time cannot be part of another"},
    {PVD(AT(inf, 0, "a")), "f:2: the timestep is inf"},
    {PVD(""), "f: there are no cells"},
    {"{\"files\": [\n{\"name\": \"a\"", "f:2: the JSON of the series is damaged"},
    {"{\"files\": [{\"name\": \"a\"}]}", "f: a series must have \"files\", each with"},
};

START_TEST(bad_list_is_refused) {
  assert_vtk_refused(FILES("f", bad_lists[_i].list, "a", xml_square, "times", PVD("")),
                     bad_lists[_i].message);
}
END_TEST

static void assert_piece_refused(const char *folder, const char *piece, const char *message) {
  arena pool = {0};
  const char *text = arena_format(&pool, PVTU("<Piece Source='%s'/>"), piece);
  const char *path = arena_format(&pool, "%s/f", folder);
  failure why;
  ck_assert(save_file(folder, &(file_content){"f", text, strlen(text)}, &why));
  ck_assert(!read_vtk_file(&pool, path, NULL, &(vtk_dataset){0}, &why));
  ck_assert_msg(strstr(why.message, "/f:2: ") && strstr(why.message, message), "%s", why.message);
  remove(path);
  arena_release(&pool);
}

START_TEST(piece_must_be_a_plain_file) {
  arena pool = {0};
  char folder[] = "vtk-pieces-XXXXXX";
  ck_assert(mkdtemp(folder));
  const char *piece = arena_format(&pool, "%s/piece", folder);
  assert_piece_refused(folder, "piece", "No such file");
  assert_piece_refused(folder, ".", "is a folder");
  assert_piece_refused(folder, "/dev/null", "is a device or a pipe");
  assert_piece_refused(folder, "././f", "includes itself");
  ck_assert(mkfifo(piece, 0600) == 0);
  assert_piece_refused(folder, "piece", "is a device or a pipe");
  remove(piece);
  ck_assert(save_file(folder, &(file_content){"piece", "", 0}, &(failure){0}));
  assert_piece_refused(folder, "piece", "is empty");
  ck_assert(truncate(piece, (off_t)3 << 30) == 0);
  assert_piece_refused(folder, "piece", "is larger than the limit");
  remove(piece);
  remove(folder);
  arena_release(&pool);
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_test(tests, parts_of_the_last_time_are_joined);
  tcase_add_test(tests, fields_of_one_part_are_merged);
  tcase_add_test(tests, blocks_of_lower_dimension_are_left_out);
  tcase_add_loop_test(tests, ghost_cells_are_left_out, 0, LENGTH(ghosts));
  tcase_add_test(tests, time_in_single_precision_is_the_decimal);
  tcase_add_loop_test(tests, bad_list_is_refused, 0, LENGTH(bad_lists));
  tcase_add_test(tests, piece_must_be_a_plain_file);
}
