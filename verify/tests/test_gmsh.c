/* Gmsh files: binary ones as other machines write them, whole and damaged, and repeated numbers. */
#include "solver/tests/testing.h"
#include "verify/meshio/mesh_file.h"
#include "verify/meshio/scanner.h"

#include <stdlib.h>
#include <string.h>

/* In these patterns @i, @z and @d start an int, a size_t and a double, each of which ends at a
 * space, and @w is the width of a size_t. Both hold one cell of order 3, of which only the
 * corners are defined, with a face in the group 7. In format 2.2 another has the tag 0. */
#define NAMES "$PhysicalNames\n1\n1 7 \"caf\xE9\"\n$EndPhysicalNames\n"
#define UNKNOWN "$Novel\n@i0 @i10 @d-1 \n$EndNovel\n"

static const char *const patterns[] = {
    "$MeshFormat\n2.2 1 8\n@i1 \n$EndMeshFormat\n" NAMES UNKNOWN "$ParametricNodes\n4\n"
    "@i10 @d0 @d0 @d0 @i0 @i1 @i2573 @d2 @d0 @d0 @i1 @i1 @d0.5 "
    "@i30 @d2 @d1.5 @d0 @i2 @i1 @d0.5 @d0.5 @i40 @d0 @d1 @d0 @i3 @i1 "
    "\n$EndParametricNodes\n$Elements\n3\n"
    "@i1 @i2 @i2 @i1 @i0 @i1 @i10 @i40 @i2 @i-7 @i2 @i2573 @i30 "
    "@i39 @i1 @i0 @i3 @i10 @i2573 @i30 @i40 @i1 @i2 @i3 @i4 @i5 @i6 @i7 @i8 \n$EndElements\n",

    "$MeshFormat\n4.1 1 @w\n@i1 \n$EndMeshFormat\n" NAMES "$Entities\n@z1 @z1 @z0 @z0 "
    "@i2 @d0 @d0 @d0 @z1 @i9 @i2 @d0 @d0 @d0 @d1 @d1 @dinf @z1 @i-7 @z2 @i1 @i-2 "
    "\n$EndEntities\n" UNKNOWN "$Nodes\n@z2 @z4 @z10 @z2573 "
    "@i1 @i2 @i0 @z2 @z2573 @z30 @d2 @d0 @d0 @d2 @d1.5 @d0 "
    "@i2 @i1 @i1 @z2 @z10 @z40 @d0 @d0 @d0 @d0.5 @d0.5 @d0 @d1 @d0 @d0.5 @d0.5 "
    "\n$EndNodes\n$Elements\n@z2 @z2 @z1 @z2 @i1 @i2 @i1 @z1 @z1 @z2573 @z30 "
    "@i2 @i1 @i39 @z1 @z2 @z10 @z2573 @z30 @z40 @z1 @z2 @z3 @z4 @z5 @z6 @z7 @z8 "
    "\n$EndElements\n"};

enum { LAYOUTS = 4, FILES = LAYOUTS * LENGTH(patterns) };

static uint64_t bits_of(char kind, double number) {
  const union {
    double real;
    uint64_t bits;
  } both = {number};
  return kind == 'd' ? both.bits : (uint64_t)(int64_t)number;
}

static file_content binary_file(arena *pool, int index) {
  const bool is_big_endian = index % 2;
  const int size_bytes = index / 2 % 2 ? 4 : 8;
  const char *from = patterns[index / LAYOUTS];
  char *bytes = arena_allocate(pool, strlen(from), sizeof(double)), *to = bytes;
  for (; *from; from++)
    if (*from != '@') {
      *to++ = *from;
    } else if (*++from == 'w') {
      *to++ = (char)('0' + size_bytes);
    } else {
      const int width = *from == 'i' ? 4 : *from == 'z' ? size_bytes : 8;
      const uint64_t bits = bits_of(*from, strtod(from + 1, NULL));
      for (int k = 0; k < width; k++)
        *to++ = (char)(bits >> 8 * (is_big_endian ? width - 1 - k : k));
      from = strchr(from, ' ');
    }
  return (file_content){"m.msh", bytes, to - bytes};
}

START_TEST(every_layout_gives_the_mesh) {
  static const double corners[][2] = {{0, 0}, {2, 0}, {2, 1.5}, {0, 1}};
  arena pool = {0};
  const file_content file = binary_file(&pool, _i);
  raw_mesh mesh;
  failure why = {0};
  ck_assert_msg(read_gmsh(&pool, &file, &mesh, &why), "%s", why.message);
  ck_assert(mesh.cell_count == 1 && mesh.face_count == (_i < LAYOUTS ? 2 : 1));
  const raw_face *named = &mesh.faces[mesh.face_count - 1];
  for (int a = 0; a < LENGTH(corners); a++)
    for (int i = 0; i < 2; i++)
      assert_close(mesh.x[mesh.cells[0].nodes[a]][i], corners[a][i], 0);
  ck_assert_mem_eq(named->nodes, &mesh.cells[0].nodes[1], 2 * sizeof(int));
  ck_assert_str_eq(mesh.groups.names[named->group], "café");
  arena_release(&pool);
}

START_TEST(file_cut_anywhere_is_said_to_be_truncated) {
  arena pool = {0};
  const file_content whole = binary_file(&pool, _i);
  for (size_t size = 0; size + 1 < whole.size; size++) {
    const file_content cut = {whole.path, arena_copy(&pool, whole.bytes, size), size};
    failure why = {0};
    ck_assert(!read_gmsh(&pool, &cut, &(raw_mesh){0}, &why));
    ck_assert_msg(strstr(why.message, "truncated"), "at %zu: %s", size, why.message);
    ck_assert_msg(size < strlen("$MeshFormat\n2.2 1 8\n") || strstr(why.message, "m.msh: byte "),
                  "at %zu: %s", size, why.message);
  }
  arena_release(&pool);
}

/* Under the sanitizers this also shows that no damage makes the reader misuse memory. */
START_TEST(damaged_file_is_read_or_refused_with_a_place) {
  static const char damages[] = {0, 1, '\n', '\r', '$', 0x7F, (char)0x80, (char)0xFF};
  arena pool = {0};
  const file_content whole = binary_file(&pool, _i);
  for (size_t at = 0; at < whole.size; at++)
    for (int k = 0; k < LENGTH(damages); k++) {
      arena scratch = {0};
      char *bytes = arena_copy(&scratch, whole.bytes, whole.size);
      bytes[at] = damages[k];
      failure why = {0};
      if (!read_gmsh(&scratch, &(file_content){"m.msh", bytes, whole.size}, &(raw_mesh){0}, &why) &&
          (why.status != EXIT_BAD_INPUT || strncmp(why.message, "m.msh:", 6) != 0))
        ck_abort_msg("at %zu: %s", at, why.message);
      arena_release(&scratch);
    }
  arena_release(&pool);
}

/* One triangle. Its node 3 is given twice, and the number 7 to a point, a curve and a surface. */
static file_content text_file(arena *pool, double second_z) {
  const char *text = arena_format(
      pool,
      "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
      "$PhysicalNames\n3\n0 7 \"point\"\n2 7 \"fluid\"\n1 7 \"wall\"\n$EndPhysicalNames\n"
      "$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 0 1 0\n3 0 1 %g\n$EndNodes\n"
      "$Elements\n2\n1 1 2 7 1 1 2\n2 2 2 7 1 1 2 3\n$EndElements\n",
      second_z);
  return (file_content){"m.msh", text, strlen(text)};
}

START_TEST(face_is_named_in_its_own_dimension_and_a_node_may_not_move) {
  arena pool = {0};
  const file_content same = text_file(&pool, 0), moved = text_file(&pool, 1);
  raw_mesh mesh;
  failure why = {0};
  ck_assert_msg(read_mesh_file(&pool, &same, &mesh, &why), "%s", why.message);
  ck_assert_str_eq(mesh.groups.names[mesh.faces[0].group], "wall");
  ck_assert(!read_mesh_file(&pool, &moved, &mesh, &why));
  ck_assert_msg(strstr(why.message, "node 3 is also defined"), "%s", why.message);
  arena_release(&pool);
}

/* What the reader of another format might let through. */
START_TEST(raw_mesh_needs_cells_faces_and_their_nodes) {
  static const char *const messages[] = {"m.msh: the mesh has no cells", "no named boundaries",
                                         "m.msh:19: the face uses a node",
                                         "m.msh:20: the cell uses a node"};
  arena pool = {0};
  const file_content file = text_file(&pool, 0);
  raw_mesh mesh;
  failure why = {0};
  ck_assert(read_mesh_file(&pool, &file, &mesh, &why));
  int *const places[] = {&mesh.cell_count, &mesh.face_count, &mesh.faces->nodes[1],
                         &mesh.cells->nodes[2]};
  *places[_i] = (int[]){0, 0, 3, -1}[_i];
  ck_assert(!check_raw_mesh(&pool, &mesh, &why));
  ck_assert_msg(strstr(why.message, messages[_i]), "%s", why.message);
  arena_release(&pool);
}

/* Up to 21 digits, which are more than a double or a 64-bit integer holds. */
START_TEST(reals_are_read_to_the_last_bit) {
  uint64_t seed = 6;
  for (int trial = 0; trial < 20000; trial++) {
    char text[64];
    const double number = random_signed(&seed) * pow(10, random_below(&seed, 24) - 4);
    snprintf(text, sizeof text, trial % 2 ? "%.*g\n" : "%.*f ", random_below(&seed, 22), number);
    scanner s = scanner_start(&(file_content){"m.msh", text, strlen(text)}, &(failure){0});
    const double read = scan_real(&s, "a real"), expected = strtod(text, NULL);
    if (s.failed || read != expected || signbit(read) != signbit(expected))
      ck_abort_msg("%s is read as %.17g", text, read);
  }
}

/* Four tetrahedra, some of which start alike; the second is also listed mirrored. The nodes' tags
 * are close together or far apart. */
START_TEST(cells_are_sorted_and_listed_once_whatever_the_file_does) {
  static const char *const listed[] = {"1 2 3 4", "1 2 3 5", "2 1 3 5", "1 2 4 5", "2 3 4 5"};
  static const int expected[][4] = {{0, 1, 2, 3}, {0, 1, 2, 4}, {0, 1, 3, 4}, {1, 2, 3, 4}};
  const char *zeros = _i % 2 ? "000000000000" : "";
  arena pool = {0};
  char *text = arena_format(&pool,
                            "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n5\n5%s 1 1 1\n"
                            "1 0 0 0\n2 1 0 0\n3 0 1 0\n4 0 0 1\n$EndNodes\n$Elements\n6\n"
                            "1 2 1 7 1 2 3\n",
                            zeros);
  for (int k = 0; k < LENGTH(listed); k++) {
    const char *nodes = listed[(_i / 2 + 4 * k) % LENGTH(listed)];
    text = arena_format(&pool, "%s%d 4 1 9 %s%s\n", text, k + 2, nodes,
                        strchr(nodes, '5') ? zeros : "");
  }
  text = arena_format(&pool, "%s$EndElements\n", text);
  raw_mesh mesh;
  failure why = {0};
  ck_assert_msg(read_gmsh(&pool, &(file_content){"m.msh", text, strlen(text)}, &mesh, &why), "%s",
                why.message);
  ck_assert_int_eq(mesh.cell_count, LENGTH(expected));
  for (int c = 0; c < LENGTH(expected); c++)
    ck_assert_mem_eq(mesh.cells[c].nodes, expected[c], sizeof expected[c]);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_test(tests, reals_are_read_to_the_last_bit);
  tcase_add_loop_test(tests, cells_are_sorted_and_listed_once_whatever_the_file_does, 0, 10);
  tcase_add_test(tests, face_is_named_in_its_own_dimension_and_a_node_may_not_move);
  tcase_add_loop_test(tests, raw_mesh_needs_cells_faces_and_their_nodes, 0, 4);
  tcase_add_loop_test(tests, every_layout_gives_the_mesh, 0, FILES);
  tcase_add_loop_test(tests, file_cut_anywhere_is_said_to_be_truncated, 0, FILES);
  tcase_add_loop_test(tests, damaged_file_is_read_or_refused_with_a_place, 0, FILES);
}
