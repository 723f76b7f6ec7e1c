/* Rasters and outlines of curved cells, against the ball that they stand for; and axes. */
#include "reports/plots/panel_layout.h"
#include "reports/plots/raster.h"
#include "reports/plots/streamlines.h"
#include "solver/tests/testing.h"
#include "verify/run/prepare.h"

#include <stdlib.h>
#include <string.h>

enum { ELEMENTS = 8, PIXELS = 24 };

#define SIDES "left: *s, right: *s, bottom: *s, top: *s"
#define WALLS "left: wall, right: wall, bottom: wall, top: wall"

/* A square or a cube whose sides are bent onto the unit sphere. */
static const char *const balls[] = {
    "constants: {a: 1/sqrt(2)}\nfluid: {viscosity: 1}\nboundaries: {" WALLS "}\n"
    "mesh: {grid: {x: [-a, a], y: [-a, a]}, refine: 2,\n"
    "  circles: {left: &s {centre: [0, 0], radius: 1}, right: *s, bottom: *s, top: *s}}",
    "constants: {a: 1/sqrt(3)}\nfluid: {viscosity: 1}\n"
    "boundaries: {" WALLS ", back: wall, front: wall}\n"
    "mesh: {grid: {x: [-a, a], y: [-a, a], z: [-a, a]}, refine: 2,\n"
    "  spheres: {front: &s {centre: [0, 0, 0], radius: 1}, back: *s, " SIDES "}}"};

static void load_ball(int element, flow_case *c) {
  const char *text = balls[element / 4];
  const char *overrides[] = {element % 2 ? "method.degree=2" : "method.degree=1",
                             element / 2 % 2 ? "mesh.simplices=true" : "mesh.simplices=false"};
  const file_content files[] = {{"ball.yaml", text, strlen(text)}, {0}};
  failure why = {0};
  ck_assert_msg(case_load(&(case_source){"ball.yaml", files, {2, overrides}}, c, &why) &&
                    case_refine(c, &why),
                "%s", why.message);
}

/* The sagitta of the longest edge, which spans 36°; a parabola through it misses far less. */
static double gap_to_sphere(const flow_case *c) { return c->degree == 1 ? 0.05 : 0.002; }

static wf_raster slice_of(const flow_case *c) {
  return (wf_raster){
      PIXELS, PIXELS, {-1, -1}, {1, 1}, c->dim == 3 ? WF_YZ : WF_XY, c->dim == 3 ? 0.3 : 0};
}

/* The velocity is the place, which every element holds however it is bent. */
static field field_of_places(flow_case *c) {
  const int nodes = wf_mesh_extent_of(c->mesh).nodes;
  double *u = arena_allocate(&c->pool, nodes, (c->dim + 1) * sizeof *u);
  for (size_t n = 0; n < (size_t)nodes; n++)
    memcpy(&u[n * (c->dim + 1)], wf_mesh_node(c->mesh, (int)n), c->dim * sizeof *u);
  return (field){c->mesh, u};
}

START_TEST(raster_has_the_field_at_every_pixel_inside) {
  flow_case c;
  load_ball(_i, &c);
  const field places = field_of_places(&c);
  const raster r = raster_sample(&c.pool, &places, slice_of(&c));
  for (int k = 0; k < PIXELS * PIXELS; k++) {
    const wf_vector x = {pixel_coordinate(&r.grid, 0, k % PIXELS),
                         pixel_coordinate(&r.grid, 1, floor((double)k / PIXELS)), r.grid.level};
    const double radius = hypot(hypot(x[0], x[1]), x[2]);
    if (radius > 1 + gap_to_sphere(&c))
      ck_assert(isnan(r.pixels[k].pressure));
    for (int i = 0; radius < 1 - gap_to_sphere(&c) && i < WF_MAX_DIM; i++)
      assert_close(r.pixels[k].velocity[i], x[i], 1e-7); /* a picture keeps no more digits */
  }
  case_release(&c);
}

START_TEST(outline_goes_once_round_the_slice) {
  flow_case c;
  load_ball(_i, &c);
  const wf_raster grid = slice_of(&c);
  const double radius = sqrt(1 - grid.level * grid.level);
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  write_outline(out, c.mesh, &grid, WF_CARTESIAN);
  fclose(out);
  double angle = 0, before = NAN;
  for (char *at = text; *at; at++) {
    if (*at == '\n') {
      before = NAN;
      continue;
    }
    const double x = strtod(at, &at), y = strtod(at, &at);
    assert_close(hypot(x, y), radius, gap_to_sphere(&c));
    angle += isnan(before) ? 0 : fabs(remainder(atan2(y, x) - before, 2 * M_PI));
    before = atan2(y, x);
  }
  assert_close(angle, 2 * M_PI, 1e-6); /* the points have nine digits */
  free(text);
  case_release(&c);
}

START_TEST(flow_through_a_slice_has_streamlines_only_if_it_swirls) {
  const double swirl = _i ? 0.1 : 0.001;
  wf_sample pixels[PIXELS * PIXELS];
  const raster r = {{PIXELS, PIXELS, {-1, -1}, {1, 1}, WF_YZ}, pixels};
  for (int k = 0; k < PIXELS * PIXELS; k++)
    pixels[k] = (wf_sample){{swirl, 0, 1}};
  ck_assert_int_eq(write_streamlines(NULL, &r, &r, 6) > 0, _i);
}

/* Map coordinates, and the very small and large. */
static const interval windows[] = {{5432100, 5432110}, {5432100, 5432100.001}, {-432100.2, -432100},
                                   {0, 2e-9},          {-3e12, 1e12},          {101325, 101325.3}};

START_TEST(labels_are_true_and_have_room) {
  const interval range = windows[_i];
  const double span = range.high - range.low;
  for (axis_room room = {430, 50, 9}; room.length < 1300; room.length += 100) {
    const tics t = choose_tics(range, room);
    int count = 0;
    for (; t.first + count * t.step < range.high + 1e-4 * span; count++) {
      char label[32];
      const int letters = snprintf(label, sizeof label, "%.*g", t.digits, t.first + count * t.step);
      assert_close(strtod(label, NULL), t.first + count * t.step, span / room.length / 10);
      ck_assert_double_lt(letters * room.letter, t.step / span * room.length);
    }
    ck_assert(count >= 2 && t.first > range.low - 1e-4 * span);
  }
}

START_TEST(positions_keep_their_pixel) {
  const interval w = windows[_i];
  const wf_raster grid = {1000, 1000, {w.low, w.low}, {w.high, w.high}};
  const double x = pixel_coordinate(&grid, 0, 100 * M_PI);
  char text[64] = "";
  FILE *out = fmemopen(text, sizeof text, "w");
  write_position(out, &grid, x, x);
  fclose(out);
  char *at = text;
  for (int i = 0; i < 2; i++)
    assert_close(strtod(at, &at), x, pixel_size(&grid, i) / 100); /* no eye sees that */
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, labels_are_true_and_have_room, 0, LENGTH(windows));
  tcase_add_loop_test(tests, positions_keep_their_pixel, 0, LENGTH(windows));
  tcase_add_loop_test(tests, raster_has_the_field_at_every_pixel_inside, 0, ELEMENTS);
  tcase_add_loop_test(tests, outline_goes_once_round_the_slice, 0, ELEMENTS);
  tcase_add_loop_test(tests, flow_through_a_slice_has_streamlines_only_if_it_swirls, 0, 2);
}
