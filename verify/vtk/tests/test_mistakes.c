/* One file, written in other ways or wrongly. */
#include "verify/vtk/reading.h"
#include "verify/vtk/tests/texts.h"

#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>
#include <zlib.h>

#define P_AS_TEXT "type='Float64' Name='p' format='ascii'>1 2 3 4"
#define P_AS_BYTES "type='UInt8' Name='p' format='binary'>"

static const struct {
  const char *text, *from, *to;
} rewordings[] = {
    {xml_square, "<?xml", "\xEF\xBB\xBF<?xml"},
    {xml_square, "1 2 3 4", "\r\n+1. <!-- a remark -->20E-1\t<![CDATA[.3e1]]> 4.000"},
    {xml_square, P_AS_TEXT, P_AS_BYTES "BAAAAAECAwQ="},
    {xml_square, P_AS_TEXT, P_AS_BYTES " BAAAAA==\n AQID\r\nBA=="},
    {xml_square, "<Piece", "<Piece NumberOfPoints='0' NumberOfCells='0'/><Piece"},
    {xml_square, "<PointData>", "<PointData><DataArray type='String' Name='s'/>"},
    {legacy_square, "# vtk", "\xEF\xBB\xBF# vtk"},
    {legacy_square, "square\nASCII\nDATASET", "\r\nascii\r\n\r\ndataset"},
    {legacy_square, "double 1\nLOOKUP_TABLE default\n", "float\n"},
    {legacy_square, "double 1\nLOOKUP_TABLE default\n", "double lookup_table default "},
    {legacy_square, "5 6 7\n", "5 6 7"},
    {legacy_square, "data 1\n", "data 3\nNULL_ARRAY\nb 1 3 bit\n0 1 0\n"},
    {legacy_square, "FIELD", "COLOR_SCALARS red 1\n0 .5 1\nLOOKUP_TABLE one 1\n0 0 0 1\nFIELD"},
};

START_TEST(rewording_gives_the_same_dataset) {
  arena pool = {0};
  const char *text = edited(&pool, rewordings[_i].text, rewordings[_i].from, rewordings[_i].to);
  const vtk_dataset d = dataset_of(&pool, FILES("f", text));
  ck_assert(d.dim == 2 && d.cell_count == 2 && d.array_count == 2);
  ck_assert(memcmp(d.points, (int[]){0, 1, 2, 0, 2, 3}, 6 * sizeof(int)) == 0);
  for (int k = 0; k < 4; k++)
    assert_close(array_of(&d, "p")->values[k], k + 1, 0);
  assert_close(array_of(&d, "c")->values[1], 7, 0);
  arena_release(&pool);
}
END_TEST

static const mistake in_xml[] = {
    {"<?xml", "?xml", "f: this is not a VTK file"},
    {"<?xml", "\x89HDF", "f: cannot read HDF5"},
    {"<VTKFile", "<html><VTKFile", "f:2: this is XML, but its root is not VTKFile"},
    {"<VTKFile", "<!DOCTYPE a [<!ENTITY b 'c'>]><VTKFile", "f:2: a VTK file has no DOCTYPE"},
    {"<VTKFile", "<!DOCTYPE a SYSTEM 'a.dtd'><VTKFile", "f:2: a VTK file has no DOCTYPE"},
    {"1 2 3 4", "&b;", "f:11: the XML is damaged at column 62: undefined entity"},
    {"</VTKFile>", "</VTK", "f:13: the file ends before </VTKFile>"},
    {"</VTKFile>", "<AppendedData>_", "f:13: the file ends within the appended data"},
    {"version='1.0'>", "header_type='Int16'>",
     "f:2: header_type is 'Int16', but must be UInt32 or"},
    {"type='UnstructuredGrid'", "type='Table'", "f:2: the VTKFile has the type 'Table', but no"},
    {"'UnstructuredGrid' version='1.0'>", "'PolyData'><PolyData/>", "f:2: cannot read PolyData"},
    {"Points='4'", "Points='-4'", "f:3: NumberOfPoints is '-4', but must be a whole number"},
    {"Points='4'", "Points='2000000000'",
     "f:4: the array 'Points' is too short for its 6000000000"},
    {"NumberOfCells='3'", "", "f:3: the Piece has no NumberOfCells"},
    {"1 1 0 0", "1 1,0 0", "f:6: expected number 8 of 12 in the array 'Points', but found '1,0'"},
    {"1 1 0 0", "1 nan 0 0", "f:3: point 2 has the coordinate nan"},
    {"0 2 3<", "0 2 4<", "f:3: cell 2 uses point 4, but there are 4 points"},
    {"0 2 3<", "0 2 2.5<", "cell 2 uses point 2.5"},
    {"3 5 8", "5 3 8", "f:3: the offset 3 of cell 1 is out of order"},
    {"3 5 8", "3 5 1e30", "f:9: the array 'offsets' holds 1e+30, which is out of range"},
    {"'offsets'", "'ends'", "f:7: the Cells have no array 'offsets'"},
    {"5 3 5", "5 3 17", "cell 2 has the type 17, which VTK does not define"},
    {"5 3 5", "5 3 42", "the faces of cell 2, a polyhedron, are missing or damaged"},
    {"5 3 5", "4 3 4", "f: there are no cells of two or three dimensions"},
    {"1 2 3 4", "1 2 3    ", "f:11: the array 'p' ends after 3 of its 4 numbers"},
    {"1 2 3 4", "1 2 3 4 5", "f:11: the array 'p' holds more than its 4 numbers"},
    {"Float64' Name='p'", "Real' Name='p'", "the array 'p' has the type 'Real'"},
    {"Name='p'", "Name='p' TimeStep='0'", "f:11: the file holds several times"},
    {"'p' format='ascii'", "'p' format='appended'",
     "is appended, but the file has no AppendedData"},
    {P_AS_TEXT, P_AS_BYTES "BQAAAAECAwQ=", "announces 5 bytes, but its 4 numbers take 4"},
    {P_AS_TEXT, P_AS_BYTES "BAAAAAEC", "f:11: the data of the array 'p' end early"},
    {P_AS_TEXT, P_AS_BYTES "BAAAAAE*AwQ=", "the array 'p' has the byte 0x2A, which is not base64"},
};

START_TEST(mistake_in_xml_is_named) {
  arena pool = {0};
  assert_vtk_refused(FILES("f", edited(&pool, xml_square, in_xml[_i].from, in_xml[_i].to)),
                     in_xml[_i].message);
  arena_release(&pool);
}
END_TEST

static const mistake in_legacy[] = {
    {"square\n", "", "f:3: expected ASCII or BINARY after the title"},
    {"UNSTRUCTURED_GRID", "POLYDATA", "f:4: cannot read a DATASET 'POLYDATA'"},
    {"POINTS 4", "POINTS four", "f:5: the number of points is 'four'"},
    {"POINTS 4", "POINTS 3", "f:7: did not expect '0' here"},
    {"POINTS 4", "POINTS 5", "f:8: expected number 13 of 15 in POINTS, but found 'CELLS'"},
    {"POINTS 4", "POINTS 2000000000", "f:5: POINTS is too short for its 6000000000 numbers"},
    {"ASCII", "BINARY", "f: at byte 180: did not expect"},
    {"CELLS 3", "CELLS 2000000000", "f:8: cell 3 does not fit into the 11 numbers of CELLS"},
    {"CELLS 3", "CELLS 2", "f:8: CELLS has more numbers than its 2 cells use"},
    {"3 11\n", "2 3 OFFSETS int 1 3\n", "f:8: OFFSETS must run from 0 to 3"},
    {"CELL_TYPES 3\n5 3 5\n", "", "f: there is no CELL_TYPES"},
    {"TYPES 3\n5 3 5", "TYPES 2\n5 3", "f: CELL_TYPES has 2 rows, but the mesh needs 3"},
    {"3 int\n5 6 7", "2 int\n5 6", "f:20: the array 'c' has 2 rows, but its section has 3"},
    {"CELL_DATA", "POINT_DATA", "f:18: this section has 3 rows, but an earlier one had 4"},
    {"3\nFIELD data 1\nc 1 3 int\n5 6 7", "2", "f: CELL_DATA has 2 rows, but the mesh needs 3"},
    {"3 int", "3 whole", "f:20: the array 'c' has the unknown type 'whole'"},
    {"data 1", "data 2", "the file ends before the number of components; it is truncated"},
    {"UNSTRUCTURED_GRID", "STRUCTURED_GRID DIMENSIONS 9e4 9e4 1",
     "the grid has 90000 × 90000 × 1 points"},
};

START_TEST(mistake_in_legacy_file_is_named) {
  arena pool = {0};
  assert_vtk_refused(FILES("f", edited(&pool, legacy_square, in_legacy[_i].from, in_legacy[_i].to)),
                     in_legacy[_i].message);
  arena_release(&pool);
}
END_TEST

static bool read_bytes(arena *pool, const char *bytes, size_t size, vtk_dataset *d, failure *why) {
  const file_content bundle[2] = {{"f", arena_copy(pool, bytes, size), size}};
  return read_vtk_file(pool, "f", &(vtk_request){.bundle = bundle}, d, why);
}

static const char *const cuts[] = {"CII", "SET", "_GRID", "nt\n5 6 7"};

START_TEST(cut_within_a_word_is_called_so) {
  arena pool = {0};
  failure why;
  const size_t size = strstr(legacy_square, cuts[_i]) - legacy_square;
  ck_assert(!read_bytes(&pool, legacy_square, size, &(vtk_dataset){0}, &why));
  ck_assert_msg(strstr(why.message, "it is truncated"), "%s", why.message);
  arena_release(&pool);
}
END_TEST

START_TEST(zeros_in_place_of_text_are_named) {
  arena pool = {0};
  failure why;
  char *text = arena_format(&pool, "%s", legacy_square);
  memset(strstr(text, " 2 3 4"), 0, 4);
  ck_assert(!read_bytes(&pool, text, strlen(legacy_square), &(vtk_dataset){0}, &why));
  ck_assert_str_eq(why.message, "f:17: the array 'p' holds a NUL character; the file is damaged");
  arena_release(&pool);
}
END_TEST

/* Binary files are marked as UTF-8, and the others become UTF-16, whatever they declare. */
static const struct {
  const char *name;
  bool is_binary;
} marked_files[] = {{"vtk-raw-zlib.vtu", true},
                    {"vtk-51-types.vtk", true},
                    {"vtk-appended-zlib.vtu", false},
                    {"vtk-51-ascii.vtk", false}};

START_TEST(byte_order_mark_changes_nothing) {
  arena pool = {0};
  file_content file;
  failure why;
  ck_assert(read_file(&pool, NULL, written_file(&pool, marked_files[_i].name), 1 << 20, (place){0},
                      &file, &why));
  const bool is_binary = marked_files[_i].is_binary;
  if (!is_binary && *file.bytes == '<') {
    file.bytes = edited(&pool, file.bytes, "?>", " encoding='UTF-8'?>");
    file.size = strlen(file.bytes);
  }
  char *bytes = arena_allocate(&pool, file.size + 2, 2);
  char *next = stpcpy(bytes, is_binary ? "\xEF\xBB\xBF" : "\xFF\xFE");
  for (size_t k = 0; k < file.size; k++, next += is_binary ? 1 : 2)
    *next = file.bytes[k];
  vtk_dataset d;
  ck_assert_msg(read_bytes(&pool, bytes, next - bytes, &d, &why), "%s", why.message);
  ck_assert_int_eq(d.cell_count, 3);
  assert_close(array_of(&d, "p")->values[1], 1.5, 1e-7);
  arena_release(&pool);
}
END_TEST

static const struct {
  const char *head, *message;
} large_files[] = {{"", "this is not a VTK file"},
                   {"\x89HDF", "cannot read HDF5"},
                   {"<VTKFile>", "at byte 1073741824: the file ends without </VTKFile>"}};

START_TEST(large_file_is_refused_unread) {
  arena pool = {0};
  char path[] = "vtk-large-XXXXXX";
  const int file = mkstemp(path);
  const char *head = large_files[_i].head;
  ck_assert(file >= 0 && write(file, head, strlen(head)) >= 0 && ftruncate(file, 1 << 30) == 0);
  close(file);
  failure why;
  const bool is_read = read_vtk_file(&pool, path, NULL, &(vtk_dataset){0}, &why);
  remove(path);
  ck_assert_msg(!is_read && strstr(why.message, large_files[_i].message), "%s", why.message);
  struct rusage usage;
  ck_assert(getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_maxrss < 1 << 19); /* KiB */
  arena_release(&pool);
}
END_TEST

START_TEST(large_file_that_is_whole_is_read) {
  arena pool = {0};
  char path[] = "vtk-large-XXXXXX";
  FILE *out = fdopen(mkstemp(path), "w");
  const char *rest = strstr(xml_square, "1 2 3 4");
  fprintf(out, "%.*s%*s%s", (int)(rest - xml_square), xml_square, 17 << 20, "", rest);
  fclose(out);
  vtk_dataset d;
  failure why;
  const bool is_read = read_vtk_file(&pool, path, NULL, &d, &why);
  remove(path);
  ck_assert_msg(is_read, "%s", why.message);
  assert_close(array_of(&d, "p")->values[3], 4, 0);
  arena_release(&pool);
}
END_TEST

/* A constant flow on it takes 113 KiB with zlib. */
START_TEST(grid_of_128_cubed_cells_is_in_proportion) {
  const double cells = 128 * 128 * 128, points = 129 * 129 * 129;
  vtk_reading r = {.why = &(failure){0}, .bytes_read = 113 << 10, .most_numbers = 1e9};
  ck_assert(vtk_afford(&r, (3 + 4) * points + (8 + 2) * cells, "the grid"));
  ck_assert(!vtk_afford(&r, 3 * cells, "more"));
}
END_TEST

START_TEST(other_compressor_is_refused) {
  arena pool = {0};
  failure why;
  ck_assert(
      !read_vtk_file(&pool, written_file(&pool, "bad-vtk-lz4.vtu"), NULL, &(vtk_dataset){0}, &why));
  ck_assert(strstr(why.message, "by vtkLZ4DataCompressor, but only zlib is read. Write the file"));
  arena_release(&pool);
}
END_TEST

START_TEST(grid_without_data_is_limited) {
  assert_vtk_refused(FILES("f", "<VTKFile type='ImageData'><ImageData><Piece "
                                "Extent='0 999 0 999 0 999'/></ImageData></VTKFile>"),
                     "out of all proportion");
}
END_TEST

static void put_header(FILE *out, uint32_t number) {
  for (int k = 0; k < 4; k++)
    fputc((int)(number >> 8 * k & 0xFF), out);
}

/* Blocks of zeros, whose true size is 1 MiB, as an array on a grid of 1024 × `rows` cells. */
static void read_zeros(int rows, uint32_t blocks, uint32_t announced, failure *why) {
  enum { BLOCK = 1 << 20 };
  arena pool = {0};
  uint8_t packed[2048];
  uLongf size = sizeof packed;
  ck_assert(compress(packed, &size, arena_allocate(&pool, BLOCK, 1), BLOCK) == Z_OK);
  char *text = NULL;
  file_content bundle[2] = {{"f"}};
  FILE *out = open_memstream(&text, &bundle->size);
  fprintf(out,
          "<VTKFile type='ImageData' compressor='vtkZLibDataCompressor'><ImageData><Piece "
          "Extent='0 1024 0 %d 0 0'><CellData><DataArray type='Int8' Name='z' format='appended' "
          "offset='0'/></CellData></Piece></ImageData><AppendedData encoding='raw'>_",
          rows);
  for (uint32_t k = 0; k < 3 + blocks; k++)
    put_header(out, k == 0 ? blocks : k < 3 ? announced : (uint32_t)size);
  for (uint32_t k = 0; k < blocks; k++)
    fwrite(packed, 1, size, out);
  fputs("</AppendedData></VTKFile>", out);
  fclose(out);
  bundle->bytes = text;
  ck_assert(!read_vtk_file(&pool, "f", &(vtk_request){.bundle = bundle}, &(vtk_dataset){0}, why));
  free(text);
  arena_release(&pool);
}

START_TEST(compression_bomb_is_refused) {
  failure why;
  read_zeros(1 << 20, 1 << 10, 1 << 20, &why);
  ck_assert_msg(strstr(why.message, "would unpack to 8"), "%s", why.message);
  read_zeros(1, 1 << 10, 1 << 20, &why);
  ck_assert_msg(strstr(why.message, "announces 1073741824 bytes"), "%s", why.message);
  read_zeros(1, 1, 1 << 10, &why);
  ck_assert_msg(strstr(why.message, "block 1 of the array 'z' is damaged"), "%s", why.message);
}
END_TEST

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, rewording_gives_the_same_dataset, 0, LENGTH(rewordings));
  tcase_add_loop_test(tests, mistake_in_xml_is_named, 0, LENGTH(in_xml));
  tcase_add_loop_test(tests, mistake_in_legacy_file_is_named, 0, LENGTH(in_legacy));
  tcase_add_loop_test(tests, cut_within_a_word_is_called_so, 0, LENGTH(cuts));
  tcase_add_test(tests, zeros_in_place_of_text_are_named);
  tcase_add_loop_test(tests, byte_order_mark_changes_nothing, 0, LENGTH(marked_files));
  tcase_add_loop_test(tests, large_file_is_refused_unread, 0, LENGTH(large_files));
  tcase_add_test(tests, large_file_that_is_whole_is_read);
  tcase_add_test(tests, grid_of_128_cubed_cells_is_in_proportion);
  tcase_add_test(tests, other_compressor_is_refused);
  tcase_add_test(tests, grid_without_data_is_limited);
  tcase_add_test(tests, compression_bomb_is_refused);
}
