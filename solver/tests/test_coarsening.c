/* The algebraic levels: their weights, their matrices and their parts. */
#include "solver/assembly/system.h"
#include "solver/linear/galerkin.h"
#include "solver/mesh/graph.h"
#include "solver/tests/box_fixtures.h"

#include <stdlib.h>

/* A weight, or a sum of a few hundred products, in single precision. */
static const double round_off = 2e-5;

typedef struct {
  wf_mesh *mesh;
  wf_system system;
  wf_matrix fine, coarse;
  wf_galerkin galerkin;
} fixture;

static const wf_condition duct[BOX_SIDES] = {{WF_INFLOW},   {WF_OUTFLOW},  {WF_WALL},
                                             {WF_SYMMETRY}, {WF_SYMMETRY}, {WF_WALL}};

/* The Jacobian of a random flow, whose entries are about 1. */
static void set_up(fixture *f, wf_mesh *mesh, wf_instructions instructions) {
  *f = (fixture){mesh};
  wf_problem problem = make_problem(mesh, 1, 0.1, duct);
  problem.instructions = instructions;
  ck_assert(!wf_system_init(&f->system, &problem) &&
            !wf_system_set_instant(&f->system, wf_steady, NULL) &&
            !wf_matrix_init(&f->fine, mesh, WF_SINGLE) &&
            !wf_galerkin_below_mesh(&f->galerkin, &problem, false, &f->fine, &f->coarse));
  double *u = calloc(wf_unknown_count(mesh), sizeof *u);
  uint64_t seed = 4;
  for (size_t i = 0; i < wf_unknown_count(mesh); i++)
    u[i] = 1 + random_signed(&seed) / 4;
  wf_assemble_jacobian(&f->system, u, WF_WITHOUT_E, &f->fine);
  free(u);
  wf_galerkin_multiply(&f->galerkin, 0);
}

static void tear_down(fixture *f) {
  wf_galerkin_release(&f->galerkin);
  wf_matrix_release(&f->coarse);
  wf_matrix_release(&f->fine);
  wf_system_release(&f->system);
  wf_mesh_destroy(f->mesh);
}

static wf_mesh *make_slanted(int kind) {
  const wf_element *element = element_of(kind);
  return make_box((box){kind, &slanted, 3, 4 - element->dim - (element->degree - 1), 0.1});
}

/* Cells 50 times as long in x as they are high. */
static wf_mesh *make_stretched(wf_shape shape, int degree) {
  const double x[] = {0, 50}, y[] = {0, 1};
  wf_mesh *coarse = NULL, *mesh = NULL;
  ck_assert(!wf_mesh_create_grid(&(wf_grid){shape, {2, 2}, {x, y}}, &coarse, NULL) &&
            !wf_mesh_create_refined(coarse, 5 - degree, degree, &mesh, NULL));
  wf_mesh_destroy(coarse);
  return mesh;
}

static wf_nodal *make_random(const wf_matrix *A, uint64_t seed) {
  wf_nodal *x = calloc(A->rows.node_count, sizeof *x);
  for (int node = 0; node < A->rows.node_count; node++)
    for (int i = 0; i < A->width; i++)
      x[node].at[i] = (float)random_signed(&seed);
  return x;
}

static wf_nodal *prolong(const fixture *f, const wf_nodal coarse[]) {
  wf_nodal *fine = calloc(f->mesh->node_count, sizeof *fine);
  wf_galerkin_correct(&f->galerkin, coarse, fine);
  return fine;
}

typedef struct {
  double value, size; /* of y·A x, and the root of its terms' squares */
} product;

static product multiply(const wf_nodal y[], const wf_matrix *A, const wf_nodal x[]) {
  product sum = {0};
  for (int row = 0; row < A->rows.node_count; row++)
    for (int k = 0; k < wf_matrix_row_length(A, row); k++) {
      const wf_block block = wf_matrix_get(A, row, k);
      for (int i = 0; i < A->width; i++)
        for (int j = 0; j < A->width; j++) {
          const double term = y[row].at[i] * block.entry[i][j] * x[block.column].at[j];
          sum = (product){sum.value + term, hypot(sum.size, term)};
        }
    }
  return sum;
}

START_TEST(coarse_matrix_is_the_galerkin_product) {
  fixture f;
  set_up(&f, make_slanted(_i / 2), _i % 2);
  ck_assert_int_lt(2L * f.coarse.rows.node_count, f.mesh->node_count);
  wf_nodal *x = make_random(&f.coarse, 1), *y = make_random(&f.coarse, 2);
  wf_nodal *P_x = prolong(&f, x), *P_y = prolong(&f, y);
  const product fine = multiply(P_y, &f.fine, P_x);
  ck_assert(fine.size > 0.01);
  assert_close(multiply(y, &f.coarse, x).value, fine.value, 10 * round_off * fine.size);
  free(x);
  free(y);
  free(P_x);
  free(P_y);
  tear_down(&f);
}

START_TEST(restriction_is_the_transpose) {
  fixture f;
  set_up(&f, make_slanted(_i / 2), _i % 2);
  wf_nodal *y = make_random(&f.coarse, 1), *P_y = prolong(&f, y), *r = make_random(&f.fine, 2);
  wf_nodal *restricted = make_random(&f.coarse, 3);
  double miss = 0;
  for (int node = 0; node < f.mesh->node_count; node++) {
    f.galerkin.residual[node] = r[node];
    for (int i = 0; i < f.fine.width; i++)
      miss += P_y[node].at[i] * r[node].at[i];
  }
  wf_galerkin_restrict(&f.galerkin, restricted);
  for (int node = 0; node < f.coarse.rows.node_count; node++)
    for (int i = 0; i < f.fine.width; i++)
      miss -= y[node].at[i] * restricted[node].at[i];
  assert_close(miss, 0, round_off);
  free(y);
  free(P_y);
  free(r);
  free(restricted);
  tear_down(&f);
}

/* A uniform coarse flow keeps its pressure everywhere, stops at a wall, and turns along the top. */
START_TEST(corrections_keep_to_the_boundaries) {
  fixture f;
  set_up(&f, make_box((box){WF_TRIANGLE, &slanted, 4, 2}), _i);
  wf_nodal *ones = make_random(&f.coarse, 1);
  for (int node = 0; node < f.coarse.rows.node_count; node++)
    ones[node] = (wf_nodal){{1, 1, 1}};
  wf_nodal *x = prolong(&f, ones);
  for (int node = 0; node < f.mesh->node_count; node++)
    assert_close(x[node].at[2], 1, round_off);
  double fastest[SIDES] = {0};
  for (const wf_face *face = f.mesh->faces; face < f.mesh->faces + f.mesh->face_count; face++) {
    const float *v = x[wf_face_node(f.mesh, face, 0)].at;
    const double *n = wf_data_of_face(&f.system, face)->n;
    fastest[face->boundary] = fmax(fastest[face->boundary], hypotf(v[0], v[1]));
    if (face->boundary == TOP)
      assert_close(v[0] * n[0] + v[1] * n[1], 0, 2e-3); /* the share that is always left */
  }
  ck_assert(fastest[BOTTOM] < 0.05 && fastest[TOP] > 0.5 && fastest[RIGHT] > 1);
  free(ones);
  free(x);
  tear_down(&f);
}

START_TEST(stretched_cells_coarsen_only_across) {
  fixture f;
  set_up(&f, make_stretched(_i % 2 ? WF_TRIANGLE : WF_QUADRILATERAL, 1 + _i / 2), 0);
  const wf_coarsening *c = &f.galerkin.coarsening;
  ck_assert_int_lt(c->node_count, f.mesh->node_count);
  for (int node = 0; node < f.mesh->node_count; node++)
    WF_FOR_ROW(at, &c->prolongation.pattern, node)
      assert_close(c->x[c->prolongation.pattern.index[at]][0], f.mesh->x[node][0], 1e-12);
  tear_down(&f);
}

START_TEST(dropped_midpoints_are_interpolated_linearly) {
  const wf_element *element = element_of(kind_of(_i, 2));
  wf_mesh *mesh = make_box((box){kind_of(_i, 2), &channel, 2});
  wf_coarsening c = {0};
  ck_assert(!wf_drop_midpoints(mesh, &c));
  ck_assert(c.node_count > mesh->coarser->node_count && c.node_count < mesh->node_count);
  for (int node = 0; node < mesh->node_count; node++)
    for (int i = 0; i < element->dim; i++) {
      double x = 0;
      WF_FOR_ROW(at, &c.prolongation.pattern, node)
        x += c.prolongation.weights[at].at[i] * c.x[c.prolongation.pattern.index[at]][i];
      assert_close(x, mesh->x[node][i], 1e-12);
    }
  wf_coarsening_release(&c);
  wf_mesh_destroy(mesh);
}

START_TEST(upwinding_adds_diffusion_that_a_uniform_flow_does_not_feel) {
  fixture f;
  set_up(&f, make_slanted(WF_TRIANGLE), 0);
  wf_nodal *x = make_random(&f.coarse, 1), *ones = make_random(&f.coarse, 1);
  for (int node = 0; node < f.coarse.rows.node_count; node++)
    ones[node] = (wf_nodal){{1, 1, 1}};
  const product rough = multiply(x, &f.coarse, x), uniform = multiply(x, &f.coarse, ones);
  wf_galerkin_multiply(&f.galerkin, 4);
  ck_assert(multiply(x, &f.coarse, x).value > 1.2 * rough.value);
  assert_close(multiply(x, &f.coarse, ones).value, uniform.value, 10 * round_off * uniform.size);
  free(x);
  free(ones);
  tear_down(&f);
}

/* ---- Parts ---- */

enum { POINTS = 4000 };

typedef struct {
  wf_row_source source;
  wf_vector x[POINTS];
} cloud;

static void list_near(const wf_row_source *self, int row, wf_rows *rows) {
  const cloud *c = (const cloud *)self;
  for (int node = 0; node < POINTS; node++)
    if (wf_distance(c->x[node], c->x[row]) < 0.2)
      wf_rows_insert(rows, node);
}

/* Random points in a box, which is long in one direction. Their own order is no sweep. */
START_TEST(only_separators_join_the_parts_of_a_graph) {
  static cloud c = {{list_near}};
  static int order[POINTS], range_of[POINTS];
  uint64_t seed = 1 + _i;
  for (int node = 0; node < POINTS; node++)
    for (int i = 0; i < WF_MAX_DIM; i++)
      c.x[node][i] = random_signed(&seed) * (i == _i ? 4 : 0.3);
  wf_graph graph;
  wf_part parts[WF_MAX_PARTS];
  wf_partition all = {POINTS, 16};
  ck_assert(!wf_graph_build(&graph, all, &c.source) &&
            !wf_cut_graph(&graph, (const wf_vector *)c.x, &all, parts, order));
  ck_assert_int_eq(all.part_count, 8);
  int sum = 0;
  for (int k = 0; k < 2 * all.part_count; k++) {
    const wf_range range = k % 2 ? parts[k / 2].separator : parts[k / 2].interior;
    for (int n = range.first; n < range.end; n++) {
      range_of[order[n]] = k;
      sum += order[n] + 1;
    }
  }
  ck_assert_int_eq(sum, POINTS * (POINTS + 1) / 2);
  int clashes = 0;
  for (int node = 0; node < POINTS; node++)
    WF_FOR_ROW(at, &graph, node) {
      const int own = range_of[node], other = range_of[graph.index[at]];
      clashes += own != other && own % 2 == other % 2;
    }
  ck_assert_int_eq(clashes, 0);
  wf_graph_release(&graph);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, coarse_matrix_is_the_galerkin_product, 0, 2 * KINDS);
  tcase_add_loop_test(tests, restriction_is_the_transpose, 0, 2 * KINDS);
  tcase_add_loop_test(tests, corrections_keep_to_the_boundaries, 0, 2);
  tcase_add_loop_test(tests, stretched_cells_coarsen_only_across, 0, 4);
  tcase_add_loop_test(tests, dropped_midpoints_are_interpolated_linearly, 0, CUTS);
  tcase_add_test(tests, upwinding_adds_diffusion_that_a_uniform_flow_does_not_feel);
  tcase_add_loop_test(tests, only_separators_join_the_parts_of_a_graph, 0, WF_MAX_DIM);
}
