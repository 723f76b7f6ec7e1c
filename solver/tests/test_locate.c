/* The search tree against a look at every cell, and pictures against the search. */
#include "solver/base/vector.h"
#include "solver/mesh/locate.h"
#include "solver/tests/box_fixtures.h"

#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

/* The first cell that holds x, in the order start, start − 1, start + 1, …; or −1. */
static int scan(const wf_mesh *mesh, const wf_vector x, int start) {
  const int count = mesh->cell_count;
  for (int k = 0; k < count; k++) {
    wf_location at = {(start + (k % 2 ? count - (k + 1) / 2 : k / 2)) % count};
    const wf_box b = wf_bounding_box(mesh, at.cell);
    if (wf_box_holds(&b, x) && wf_find_in_cell(mesh, x, b.slack, &at))
      return at.cell;
  }
  return -1;
}

/* A node lies in several cells, and with eight digits it may lie just outside all of them. */
static void near_random_node(const wf_mesh *mesh, uint64_t *seed, wf_vector x) {
  wf_copy(x, mesh->x[random_below(seed, mesh->node_count)]);
  const double reach = random_below(seed, 2) ? 1e-8 : 0.1;
  for (int i = 0; i < WF_MAX_DIM; i++)
    x[i] += i < mesh->dim ? reach * random_signed(seed) : 0;
}

/* The domain has no curves, and so no slivers. */
START_TEST(tree_finds_the_cell_that_a_scan_finds) {
  wf_mesh *mesh = make_box((box){_i, &slanted, 3, 4 - element_of(_i)->dim, 0.2});
  uint64_t seed = 5;
  int outside = 0;
  for (int trial = 0; trial < 200; trial++) {
    wf_vector x;
    near_random_node(mesh, &seed, x);
    wf_location at = {random_below(&seed, mesh->cell_count)};
    const int expected = scan(mesh, x, at.cell);
    ck_assert_int_eq(wf_mesh_locate(mesh, x, &at) ? at.cell : -1, expected);
    outside += expected < 0;
  }
  ck_assert(outside > 0 && outside < 100);
  ck_assert(!wf_mesh_locate(mesh, (wf_vector){NAN}, &(wf_location){0}));
  wf_mesh_destroy(mesh);
}

static int count_misses(const wf_mesh *mesh) {
  int misses = 0;
#pragma omp parallel for num_threads(4) reduction(+ : misses)
  for (int cell = 0; cell < mesh->cell_count; cell++) {
    wf_location at = {0};
    misses += !wf_mesh_locate(mesh, wf_cell_centre(mesh, cell).x, &at) || at.cell != cell;
  }
  return misses;
}

START_TEST(tree_is_grown_on_demand_by_any_thread_and_follows_new_numbers) {
  wf_mesh *mesh = make_box((box){MIXED_SOLIDS, &shell, 4, 2, 0.2});
  ck_assert_ptr_null(atomic_load(&mesh->trees->of_cells));
  ck_assert_int_eq(count_misses(mesh), 0);
  ck_assert_ptr_nonnull(atomic_load(&mesh->trees->of_cells));
  ck_assert_ptr_null(atomic_load(&mesh->trees->of_faces));
  ck_assert_int_eq(wf_mesh_renumber(mesh, 0, NULL, NULL), WF_OK);
  ck_assert_int_eq(count_misses(mesh), 0);
  wf_mesh_destroy(mesh);
}

/* The velocity is the place. A pixel is one tangent from a known point, within 1e-4 of its cell. */
START_TEST(picture_has_every_pixel_of_curved_cells) {
  enum { PIXELS = 40 };
  wf_mesh *mesh = make_box((box){_i, &shell, 3, 0, 0.2});
  double *u = calloc(wf_unknown_count(mesh), sizeof *u);
  for (int node = 0; node < mesh->node_count; node++)
    memcpy(&u[wf_unknown(mesh, node, 0)], mesh->x[node], mesh->dim * sizeof *u);
  const double side = 0.5; /* of a square well inside the shell */
  const wf_raster raster = {PIXELS, PIXELS, {1.2, -0.25}, {1.2 + side, -0.25 + side}};
  wf_sample samples[PIXELS][PIXELS] = {0};
  wf_probe_raster(mesh, u, &raster, *samples);
  for (int row = 0; row < PIXELS; row++)
    for (int column = 0; column < PIXELS; column++) {
      const wf_vector x = {raster.lower[0] + (column + 0.5) * side / PIXELS,
                           raster.lower[1] + (row + 0.5) * side / PIXELS};
      assert_close(wf_distance(samples[row][column].velocity, x), 0, 1e-8);
    }
  free(u);
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, tree_finds_the_cell_that_a_scan_finds, 0, KINDS);
  tcase_add_test(tests, tree_is_grown_on_demand_by_any_thread_and_follows_new_numbers);
  tcase_add_loop_test(tests, picture_has_every_pixel_of_curved_cells, 0, KINDS);
}
