/* The lines of a mesh's picture, by their total length. */
#include "reports/plots/mesh_lines.h"
#include "solver/tests/testing.h"
#include "verify/run/prepare.h"

#include <string.h>

#define WALLS "fluid: {viscosity: 1}\nboundaries: {left: wall, right: wall, bottom: wall, top: wall"

static void load(const char *text, const char *mesh, int degree, flow_case *c) {
  const char *overrides[] = {degree == 2 ? "method.degree=2" : "method.degree=1"};
  const file_content files[] = {{"c.yaml", text, strlen(text)}, {"m.su2", mesh, strlen(mesh)}, {0}};
  failure why = {0};
  ck_assert_msg(case_load(&(case_source){"c.yaml", files, {1, overrides}}, c, &why) &&
                    case_refine(c, &why),
                "%s", why.message);
}

/* The pixels must be square. The segments, if they are kept, must agree with the ink. */
static double length_in(flow_case *c, wf_raster grid, bool is_dense) {
  const mesh_lines lines = mesh_lines_in(&c->pool, c->mesh, grid);
  double ink = 0, length = 0;
  for (int k = 0; k < raster_size(&grid); k++)
    ink += lines.ink[k] * pixel_size(&grid, 0);
  ck_assert_int_eq(lines.count > MOST_SEGMENTS, is_dense);
  for (const line_segment *s = lines.segments; !is_dense && s < lines.segments + lines.count; s++)
    length += hypot(s->ends[1].at[0] - s->ends[0].at[0], s->ends[1].at[1] - s->ends[0].at[1]);
  assert_close(is_dense ? ink : length, ink, 1e-4 * ink);
  return ink;
}

/* The second window has 7 upright lines and 8 level ones, or of the dense mesh 58 and 64. */
START_TEST(each_edge_counts_once_as_far_as_it_is_in_the_window) {
  const bool is_dense = _i / 2;
  flow_case c;
  load(is_dense ? "mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 7}\n" WALLS "}"
                : "mesh: {grid: {x: [0, 1], y: [0, 1]}, refine: 4}\n" WALLS "}",
       "", 1 + _i % 2, &c);
  const int n = is_dense ? 128 : 16;
  assert_close(length_in(&c, (wf_raster){60, 60, {-0.1, -0.1}, {1.1, 1.1}}, is_dense), 2 * (n + 1),
               1e-3);
  assert_close(length_in(&c, (wf_raster){45, 50, {0.201, 0.301}, {0.651, 0.801}}, false),
               (is_dense ? 58 : 7) * 0.5 + (is_dense ? 64 : 8) * 0.45, 1e-4);
  case_release(&c);
}

/* The rim's eight edges are parabolas close to the unit circle, and the four inner ones are radii.
 */
START_TEST(curved_edges_are_curved) {
  flow_case c;
  load("constants: {a: 1/sqrt(2)}\nmesh: {grid: {x: [-a, a], y: [-a, a]}, refine: 1,\n"
       "  circles: {left: &s {centre: [0, 0], radius: 1}, right: *s, bottom: *s, top: *s}}\n" WALLS
       "}",
       "", 1 + _i, &c);
  assert_close(length_in(&c, (wf_raster){400, 400, {-2, -2}, {2, 2}}, false),
               4 + (_i ? 2 * M_PI : 16 * sin(M_PI / 8)), _i ? 0.01 : 1e-4);
  case_release(&c);
}

/* One cell each, cut at z = 0.25. */
static const struct {
  const char *cell, *points, *faces;
  int point_count, face_count;
  double perimeter;
} solids[] = {{"12 0 1 2 3 4 5 6 7", "0 0 0\n1 0 0\n1 1 0\n0 1 0\n0 0 1\n1 0 1\n1 1 1\n0 1 1",
               "9 0 1 2 3\n9 4 5 6 7\n9 0 1 5 4\n9 1 2 6 5\n9 2 3 7 6\n9 3 0 4 7", 8, 6, 4},
              {"10 0 1 2 3", "0 0 0\n0.8 0 0\n0 0.6 0\n0 0 1", "5 0 1 2\n5 0 1 3\n5 1 2 3\n5 2 0 3",
               4, 4, 0.75 * 2.4},
              {"13 0 1 2 3 4 5", "0 0 0\n0 0.6 0\n0.8 0 0\n0 0 1\n0 0.6 1\n0.8 0 1",
               "5 0 1 2\n5 3 4 5\n9 0 1 4 3\n9 1 2 5 4\n9 2 0 3 5", 6, 5, 2.4},
              {"14 0 1 2 3 4", "0 0 0\n1 0 0\n1 1 0\n0 1 0\n0.4 0.5 1",
               "9 0 1 2 3\n5 0 1 4\n5 1 2 4\n5 2 3 4\n5 3 0 4", 5, 5, 3}};

START_TEST(a_slice_of_a_cell_has_its_perimeter) {
  arena pool = {0};
  flow_case c;
  const int k = _i / 2;
  load("mesh: {file: m.su2}\nfluid: {viscosity: 1}\nboundaries: {all: wall}",
       arena_format(&pool,
                    "NDIME= 3\nNELEM= 1\n%s\nNPOIN= %d\n%s\nNMARK= 1\nMARKER_TAG= all\n"
                    "MARKER_ELEMS= %d\n%s\n",
                    solids[k].cell, solids[k].point_count, solids[k].points, solids[k].face_count,
                    solids[k].faces),
       1 + _i % 2, &c);
  assert_close(length_in(&c, (wf_raster){30, 30, {-1, -1}, {2, 2}, WF_XY, 0.25}, false),
               solids[k].perimeter, 1e-5);
  case_release(&c);
  arena_release(&pool);
}

/* The plane is one of the grid's, and has three lines of length 2 and five of length 1. */
START_TEST(a_slice_along_faces_shows_them_once) {
  static const double levels[] = {0, 0.5, 1};
  flow_case c;
  load("mesh: {grid: {x: [0, 1, 2], y: [0, 1], z: [0, 1]}, refine: 1}\n" WALLS
       ", back: wall, front: wall}",
       "", 1 + _i % 2, &c);
  assert_close(length_in(&c, (wf_raster){40, 30, {-1, -1}, {3, 2}, WF_XZ, levels[_i / 2]}, false),
               3 * 2 + 5, 1e-5);
  case_release(&c);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, each_edge_counts_once_as_far_as_it_is_in_the_window, 0, 4);
  tcase_add_loop_test(tests, curved_edges_are_curved, 0, 2);
  tcase_add_loop_test(tests, a_slice_of_a_cell_has_its_perimeter, 0, 2 * LENGTH(solids));
  tcase_add_loop_test(tests, a_slice_along_faces_shows_them_once, 0, 6);
}
