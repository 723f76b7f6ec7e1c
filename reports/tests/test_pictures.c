/* Rasters and outlines of curved cells, against the ball that they stand for. */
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
  write_outline(out, c.mesh, &grid);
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

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, raster_has_the_field_at_every_pixel_inside, 0, ELEMENTS);
  tcase_add_loop_test(tests, outline_goes_once_round_the_slice, 0, ELEMENTS);
  tcase_add_loop_test(tests, flow_through_a_slice_has_streamlines_only_if_it_swirls, 0, 2);
}
