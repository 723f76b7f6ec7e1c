/* Polygons and their prisms, wherever they lie and whatever their size. */
#include "solver/tests/testing.h"
#include "verify/geometry/curves.h"

/* A regular polygon, whose sides are cut into equal faces. */
typedef struct {
  int sides, cuts;
  bool is_curve;
} polygon;

static const polygon polygons[] = {{4, 1, false},  {6, 1, false},  {6, 5, false}, {8, 3, false},
                                   {7, 1, true},   {12, 1, true},  {12, 3, true}, {24, 1, true},
                                   {200, 1, true}, {10, 3, false}, {11, 3, true}};

enum { RIM, ENDS, BOUNDARIES };

/* Its axes may be left-handed. */
typedef struct {
  vector origin, axes[3];
  double size;
} frame;

static vector random_vector(uint64_t *seed, int dim) {
  vector v = {0};
  for (int i = 0; i < dim; i++)
    v.at[i] = random_signed(seed);
  return v;
}

static frame random_frame(uint64_t *seed, int dim) {
  frame f = {.size = pow(10, 6 * random_signed(seed))};
  f.origin = times(100 * f.size, random_vector(seed, dim));
  f.axes[0] = unit(random_vector(seed, dim));
  f.axes[1] = unit(across(random_vector(seed, dim), f.axes[0]));
  f.axes[2] = times(random_below(seed, 2) ? 1 : -1, cross(f.axes[0], f.axes[1]));
  return f;
}

static vector corner_of(const frame *f, polygon p, int k) {
  const double angle = 2 * M_PI * k / p.sides;
  return plus(plus(f->origin, f->size * cos(angle), f->axes[0]), f->size * sin(angle), f->axes[1]);
}

/* A fan of triangles round node n, or one layer of prisms on it. */
static wf_mesh *mesh_of(arena *pool, const frame *f, polygon p, int dim) {
  const int n = p.sides * p.cuts, up = n + 1;
  vector *x = arena_allocate(pool, up, 2 * sizeof *x);
  wf_cell *cells = arena_allocate(pool, n, sizeof *cells);
  wf_face_tag *tags = arena_allocate(pool, n, 3 * sizeof *tags);
  x[n] = f->origin;
  for (int k = 0; k < n; k++) {
    const int next = (k + 1) % n, side = k / p.cuts;
    x[k] = between(corner_of(f, p, side), corner_of(f, p, side + 1), (double)k / p.cuts - side);
    cells[k] =
        (wf_cell){dim == 2 ? WF_TRIANGLE : WF_PRISM, {k, next, n, up + k, up + next, up + n}};
    tags[k] = (wf_face_tag){RIM, {k, next, up + next, up + k}, dim == 2 ? 2 : 4};
    tags[n + k] = (wf_face_tag){ENDS, {k, next, n}, 3};
    tags[2 * n + k] = (wf_face_tag){ENDS, {up + k, up + next, up + n}, 3};
  }
  for (int k = 0; k < up; k++)
    x[up + k] = plus(x[k], f->size, f->axes[2]);
  const wf_mesh_source source = {.dim = dim,
                                 .node_count = dim == 2 ? up : 2 * up,
                                 .cell_count = n,
                                 .tag_count = dim == 2 ? n : 3 * n,
                                 .boundary_count = dim == 2 ? 1 : BOUNDARIES,
                                 .coordinates = (const double *)x,
                                 .cells = cells,
                                 .tags = tags};
  wf_mesh *mesh = NULL;
  ck_assert_int_eq(wf_mesh_create(&source, &mesh, NULL), WF_OK);
  return mesh;
}

/* The fit is rounded to seven digits. */
static void assert_fits(const frame *f, const wf_circle *round, int dim) {
  assert_close(round->radius / f->size, 1, 1e-6);
  assert_close(norm(across(minus(vector_of(round->centre), f->origin), f->axes[2])) / f->size, 0,
               2e-6);
  ck_assert(is_cylinder(round) == (dim == 3));
  assert_close(norm(across(vector_of(round->axis), f->axes[2])), 0, 1e-6);
}

START_TEST(only_the_shape_decides_what_is_a_curve) {
  const polygon p = polygons[_i];
  uint64_t seed = 1 + _i;
  for (int trial = 0; trial < 20; trial++) {
    const int dim = 2 + trial % 2;
    arena pool = {0};
    const frame f = random_frame(&seed, dim);
    wf_mesh *mesh = mesh_of(&pool, &f, p, dim);
    const outline o = outline_of(&pool, mesh);
    FOR_HINGES(h, &o)
      ck_assert_msg(h->turn < 1e-9, "a convex domain has no corner that juts into it");
    const curve_shape *found = find_curves(&pool, mesh, &o).of_boundary;
    ck_assert(found[RIM].is_polygon == p.is_curve);
    ck_assert_int_eq(found[RIM].pieces, p.is_curve ? p.sides : 0);
    ck_assert(dim == 2 || found[ENDS].pieces == 0);
    if (p.is_curve && p.cuts == 1)
      assert_fits(&f, &found[RIM].round, dim);
    else
      ck_assert(found[RIM].round.radius == 0);
    wf_mesh_destroy(mesh);
    arena_release(&pool);
  }
}

/* One edge of a quadratic tetrahedron rises by 1/8000 of its length, or a little more or less. */
START_TEST(a_bent_edge_bends_both_its_faces) {
  const wf_shape_traits *traits = wf_shape_traits_of(WF_TETRAHEDRON);
  const int bent = _i / 2, *ends = traits->edge[bent];
  const bool is_enough = _i % 2;
  vector x[10] = {{{1, 1, 1}}, {{4, 1, 1}}, {{1, 3, 1}}, {{1, 1, 5}}};
  for (int e = 0; e < 6; e++)
    x[4 + e] = between(x[traits->edge[e][0]], x[traits->edge[e][1]], 0.45);
  const vector chord = minus(x[ends[1]], x[ends[0]]);
  x[4 + bent] = plus(x[4 + bent], (is_enough ? 1.02 : 0.98) * norm(chord) / 8000,
                     unit(cross(chord, (vector){{1, 2, 3}})));
  const wf_mesh_source source = {
      .dim = 3,
      .node_count = 10,
      .cell_count = 1,
      .tag_count = 4,
      .boundary_count = 4,
      .coordinates = (const double *)x,
      .cells = &(wf_cell){WF_TETRAHEDRON, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9}},
      .tags =
          (wf_face_tag[]){
              {0, {1, 2, 3}, 3}, {1, {0, 2, 3}, 3}, {2, {0, 1, 3}, 3}, {3, {0, 1, 2}, 3}},
      .geometry = WF_CURVED};
  wf_mesh *mesh = NULL;
  ck_assert_int_eq(wf_mesh_create(&source, &mesh, NULL), WF_OK);
  arena pool = {0};
  const outline o = outline_of(&pool, mesh);
  const curve_shape *found = find_curves(&pool, mesh, &o).of_boundary;
  for (int opposite = 0; opposite < 4; opposite++) {
    ck_assert_int_eq(found[opposite].pieces,
                     is_enough && opposite != ends[0] && opposite != ends[1]);
    ck_assert(!found[opposite].is_polygon && found[opposite].round.radius == 0);
  }
  wf_mesh_destroy(mesh);
  arena_release(&pool);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, a_bent_edge_bends_both_its_faces, 0, 12);
  tcase_add_loop_test(tests, only_the_shape_decides_what_is_a_curve, 0, LENGTH(polygons));
}
