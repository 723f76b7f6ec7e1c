/* Obstacles, and the windows round them, on meshes that are drawn as rows of unit squares. */
#include "solver/tests/testing.h"
#include "verify/measure/case_views.h"
#include "verify/pictures/windows.h"
#include "verify/run/prepare.h"

#include <stdlib.h>

/* A letter is a square of the body with that name. The sides are a wall named by `floor`, one
 * letter for each square, with `-` for symmetry; and `far` for the other three. Rows go upwards,
 * and beyond them the fluid goes on to a width of 60 and a height of 30. */
typedef struct {
  const char *rows[4], *floor;
  const char *found; /* each obstacle's name and box */
} drawing;

enum { WIDTH = 60, HEIGHT = 30 };

static char letter_at(const drawing *d, int i, int j) {
  if (i < 0 || i >= WIDTH || j >= HEIGHT)
    return '*';
  const char *row = j < 0 ? d->floor : j < LENGTH(d->rows) && d->rows[j] ? d->rows[j] : "";
  return (char)((size_t)i < strlen(row) ? row[i] : j < 0 ? row[0] : ' ');
}

static int node_at(int i, int j) { return j * (WIDTH + 1) + i; }

/* The faces between the fluid and this letter, as lines of an SU2 file. */
static int write_faces(FILE *out, const drawing *d, char letter) {
  static const int across[] = {0, 1, 1, 0, 0}, up[] = {0, 0, 1, 1, 0};
  static const int beyond[][2] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
  int count = 0;
  for (int c = 0; c < WIDTH * HEIGHT; c++)
    for (int k = 0, i = c % WIDTH, j = c / WIDTH; k < 4 && letter_at(d, i, j) == ' '; k++) {
      const bool has = letter_at(d, i + beyond[k][0], j + beyond[k][1]) == letter;
      count += has;
      if (has && out)
        fprintf(out, "3 %d %d\n", node_at(i + across[k], j + up[k]),
                node_at(i + across[k + 1], j + up[k + 1]));
    }
  return count;
}

static const char *mesh_of(arena *pool, const drawing *d, const char **boundaries) {
  static const char letters[] = "*-abcw";
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  int cells = 0, marks = 0;
  for (int c = 0; c < WIDTH * HEIGHT; c++)
    cells += letter_at(d, c % WIDTH, c / WIDTH) == ' ';
  fprintf(out, "NDIME= 2\nNELEM= %d\n", cells);
  for (int c = 0; c < WIDTH * HEIGHT; c++) {
    const int i = c % WIDTH, j = c / WIDTH;
    if (letter_at(d, i, j) == ' ')
      fprintf(out, "9 %d %d %d %d\n", node_at(i, j), node_at(i + 1, j), node_at(i + 1, j + 1),
              node_at(i, j + 1));
  }
  fprintf(out, "NPOIN= %d\n", node_at(0, HEIGHT + 1));
  for (int n = 0; n < node_at(0, HEIGHT + 1); n++)
    fprintf(out, "%d %d\n", n % (WIDTH + 1), n / (WIDTH + 1));
  for (const char *c = letters; *c; c++)
    marks += write_faces(NULL, d, *c) > 0;
  fprintf(out, "NMARK= %d\n", marks);
  for (const char *c = letters; *c; c++) {
    const char *name = *c == '*' ? "far" : *c == '-' ? "plane" : arena_copy(pool, c, 1);
    if (write_faces(NULL, d, *c) == 0)
      continue;
    fprintf(out, "MARKER_TAG= %s\nMARKER_ELEMS= %d\n", name, write_faces(NULL, d, *c));
    write_faces(out, d, *c);
    *boundaries = arena_format(pool, "%s\n  %s: %s", *boundaries, name,
                               *c == '*'   ? "outflow"
                               : *c == '-' ? "symmetry"
                                           : "wall");
  }
  fclose(out);
  const char *copy = arena_copy(pool, text, size);
  free(text);
  return copy;
}

static json_t *views_of(const char *text, const char *mesh) {
  const file_content files[] = {{"c.yaml", text, strlen(text)}, {"m.su2", mesh, strlen(mesh)}, {0}};
  flow_case c;
  failure why = {0};
  ck_assert_msg(case_load(&(case_source){"c.yaml", files}, &c, &why), "%s", why.message);
  json_t *views = describe_views(&c);
  case_release(&c);
  return views;
}

static const drawing drawings[] = {
    {{""}, "w", ""},
    {{"", "", "  a      aa      a"}, "w", "a 9 2 11 3; a 2 2 3 3; a 17 2 18 3; "},
    {{"", "", "  aabb"}, "w", "a, b 2 2 6 3; "},
    /* A flap belongs to its foil only while the gap is under half the foil's length. */
    {{"", "", "  aaaa b"}, "w", "a, b 2 2 8 3; "},
    {{"", "", "  aaaa  b"}, "w", "a 2 2 6 3; b 8 2 9 3; "},
    {{"", "", "  aaaaaaaaaaaaa b"}, "w", "a 2 2 15 3; b 16 2 17 3; "},
    {{"   aa"}, "-", "a 3 0 5 1; "},
    {{"   aa"}, "w", "a 3 0 5 1; "},
    {{"   ww"}, "w", ""},
    {{""}, "---aa-", "a 3 0 5 0; "},
    {{""}, "wwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwwaa", ""}};

START_TEST(bodies_are_found_whatever_their_names) {
  arena pool = {0};
  const char *text = "mesh: {file: m.su2}\nfluid: {viscosity: 1}\nboundaries:", *found = "";
  const char *mesh = mesh_of(&pool, &drawings[_i], &text);
  json_t *views = views_of(text, mesh);
  FOR_SCENES(s, &(run_view){.views = views})
  if (s.kind == OBSTACLE_SCENE)
    found = arena_format(&pool, "%s%s %g %g %g %g; ", found, s.name, s.box.lower[0], s.box.lower[1],
                         s.box.upper[0], s.box.upper[1]);
  ck_assert_str_eq(found, drawings[_i].found);
  json_decref(views);
  arena_release(&pool);
}

/* A run of this dimension in the cube from −size to size, with unit cubes in a row. */
static json_t *run_with_cubes(int dim, double size, int cubes) {
  const double depth = dim == 3;
  json_t *views = json_array();
  scene s = {NULL,
             DOMAIN_SCENE,
             "",
             {{-size, -size, -size * depth}, {size, size, size * depth}},
             .plane = WF_PLANES};
  for (int k = 0; k <= cubes; k++) {
    json_array_append_new(views, describe_scene(&s, dim));
    s = (scene){NULL,
                OBSTACLE_SCENE,
                "cube",
                {{3 * k, 0, 0}, {3 * k + 1, 1, depth}},
                {3 * k + 0.5, 0.4, 0.3},
                WF_PLANES};
  }
  return json_pack("{si so s{si si si} s{si}}", "dimension", dim, "views", views, "values",
                   "momentum.x", -2, "momentum.y", 0, "momentum.z", 0, "scales", "momentum.x", 10);
}

static void assert_window(const json_t *entry, int count, int k, const double corners[4]) {
  arena pool = {0};
  const run_view run = view_run(entry);
  const window_list list = windows_of(&pool, &run);
  ck_assert_int_eq(list.count, count);
  for (int i = 0; i < 4; i++)
    assert_close(list.at[k].options.window[i], corners[i], 1e-12);
  arena_release(&pool);
}

START_TEST(the_wake_lies_downstream_and_is_longer_in_time) {
  json_t *run = run_with_cubes(2, 50, 1);
  assert_window(run, 2, 1, (double[]){-5, -1, 2, 2});
  json_object_set_new(run, "history", json_object());
  assert_window(run, 2, 1, (double[]){-9, -1, 2, 2});
  json_object_set_new(json_object_get(run, "scales"), "momentum.x", json_real(201));
  assert_window(run, 2, 1, (double[]){-1, -1, 2, 2});
  json_decref(run);
}

/* The window is 3 high, and the domain must be over twice that. */
START_TEST(a_close_view_must_enlarge) {
  json_t *run = run_with_cubes(2, _i ? 3.01 : 2.99, 1);
  assert_window(run, 1 + _i, _i, _i ? (double[]){-3.01, -1, 2, 2} : (double[4]){0});
  json_decref(run);
}

START_TEST(a_body_on_the_axis_is_seen_whole) {
  json_t *run = run_with_cubes(2, 50, 1);
  json_object_set_new(run, "settings", json_pack("{sb}", "mesh.axisymmetric", true));
  assert_window(run, 2, 1, (double[]){-1.4 - 5, -2.4, 2.4, 2.4});
  json_decref(run);
}

START_TEST(only_so_many_obstacles_are_pictured) {
  const int dim = 2 + _i / 2, planes = dim == 2 ? 1 : 3, most = dim == 2 ? 4 : 2;
  arena pool = {0};
  json_t *entry = run_with_cubes(dim, 50, most + _i % 2);
  const run_view run = view_run(entry);
  const window_list list = windows_of(&pool, &run);
  const int expected = planes * (1 + most);
  ck_assert_int_eq(list.count, expected);
  ck_assert_int_eq(list.has_more, _i % 2);
  ck_assert_int_eq(list.at[list.count - 1].number, most);
  for (int k = 0; dim == 3 && k < planes; k++)
    ck_assert_double_eq(list.at[planes + k].options.level, ((double[]){0.3, 0.4, 0.5})[k]);
  json_decref(entry);
  arena_release(&pool);
}

/* A small ramp, which the plane of symmetry z = 1 halves. */
START_TEST(a_half_body_is_sliced_in_its_plane_of_symmetry) {
  const char *mesh = "NDIME= 3\nNELEM= 2\n12 0 1 4 3 6 7 10 9\n12 1 2 5 4 7 8 11 10\nNPOIN= 12\n"
                     "0 0 1\n1 0.2 1\n30 0.2 1\n0 9 1\n1 9 1\n30 9 1\n"
                     "0 0 1.5\n1 0.2 1.5\n30 0.2 9\n0 9 9\n1 9 9\n30 9 9\nNMARK= 3\n"
                     "MARKER_TAG= ramp\nMARKER_ELEMS= 1\n9 0 1 7 6\n"
                     "MARKER_TAG= plane\nMARKER_ELEMS= 2\n9 0 1 4 3\n9 1 2 5 4\n"
                     "MARKER_TAG= far\nMARKER_ELEMS= 7\n9 1 2 8 7\n9 0 3 9 6\n9 2 5 11 8\n"
                     "9 3 4 10 9\n9 4 5 11 10\n9 6 7 10 9\n9 7 8 11 10\n";
  json_t *views = views_of("mesh: {file: m.su2}\nfluid: {viscosity: 1}\n"
                           "boundaries: {ramp: wall, plane: symmetry, far: outflow}",
                           mesh);
  const scene ramp = view_scene(json_array_get(views, 1));
  ck_assert_str_eq(ramp.name, "ramp");
  for (int i = 0; i < 3; i++)
    ck_assert_double_eq(ramp.through[i], ((double[]){0.5, 0.1, 1})[i]);
  json_decref(views);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, bodies_are_found_whatever_their_names, 0, LENGTH(drawings));
  tcase_add_test(tests, the_wake_lies_downstream_and_is_longer_in_time);
  tcase_add_loop_test(tests, a_close_view_must_enlarge, 0, 2);
  tcase_add_test(tests, a_body_on_the_axis_is_seen_whole);
  tcase_add_loop_test(tests, only_so_many_obstacles_are_pictured, 0, 4);
  tcase_add_test(tests, a_half_body_is_sliced_in_its_plane_of_symmetry);
}
