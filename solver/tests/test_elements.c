/* Every element's basis and quadrature, and refining and searching its meshes. */
#include "solver/base/vector.h"
#include "solver/mesh/curved_boundary.h"
#include "solver/mesh/mapping.h"
#include "solver/tests/box_fixtures.h"

#include <stdlib.h>
#include <string.h>

/* Of sums of up to some thousand terms of size 1. */
static const double round_off = 1e-13;

static void random_point(const wf_element *element, uint64_t *seed, wf_vector xi) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    xi[i] = i < element->dim ? 0.5 + 0.6 * random_signed(seed) : 0;
  wf_clamp_to_cell(element, xi);
}

START_TEST(basis_is_nodal) {
  const wf_element *element = element_of(_i);
  for (int a = 0; a < element->nodes; a++) {
    wf_reference at;
    wf_reference_point(element, element->node[a], &at);
    for (int b = 0; b < element->nodes; b++)
      assert_close(at.N[b], a == b, 0);
  }
}

/* No polynomial is more than quadratic along an axis, so central differences are exact. A pyramid's
 * rational functions need a short step, and miss by about its square. */
static void assert_derivatives(const wf_element *element, const wf_vector xi, int axis) {
  const bool is_rational = element->shape == &wf_shapes[WF_PYRAMID];
  const double step = is_rational ? 1e-6 : 0.5, slack = is_rational ? 1e-7 : round_off;
  wf_reference at[3];
  for (int k = 0; k < 3; k++) {
    wf_vector moved = {xi[0], xi[1], xi[2] * (is_rational ? 0.9 : 1)}; /* off the apex */
    moved[axis] += (k - 1) * step;
    wf_reference_point(element, moved, &at[k]);
  }
  for (int a = 0; a < element->nodes; a++) {
    assert_close(at[1].grad_N[a][axis], (at[2].N[a] - at[0].N[a]) / (2 * step), slack);
    for (int j = 0; element->degree > 1 && j < element->dim; j++)
      assert_close(at[1].hessian_N[a][j][axis],
                   (at[2].grad_N[a][j] - at[0].grad_N[a][j]) / (2 * step), slack);
  }
}

/* Neighbours agree on a side if the functions of its nodes are there those of the plane element,
 * and all others vanish. */
START_TEST(basis_on_a_side_is_that_of_the_plane_element) {
  const wf_element *element = element_of(_i);
  uint64_t seed = 4;
  for (int s = 0; element->dim == 3 && s < element->sides; s++) {
    const wf_reference_side *side = &element->side[s];
    const wf_element *plane =
        wf_element_of(side->corners == 3 ? WF_TRIANGLE : WF_QUADRILATERAL, element->degree);
    wf_vector on_side = {0.3 + 0.2 * random_signed(&seed), 0.3 + 0.2 * random_signed(&seed)},
              xi = {0};
    wf_reference flat, solid;
    wf_reference_point(plane, on_side, &flat);
    double expected[WF_MAX_NODES] = {0};
    for (int k = 0; k < plane->nodes; k++) {
      wf_add(xi, flat.N[k], element->node[side->nodes[k]]);
      expected[side->nodes[k]] = flat.N[k];
    }
    wf_reference_point(element, xi, &solid);
    for (int a = 0; a < element->nodes; a++)
      assert_close(solid.N[a], expected[a], round_off);
  }
}

/* (1 + c·ξ)^power; the power 0 asks for a partition of unity. */
START_TEST(basis_holds_its_polynomials_and_has_its_derivatives) {
  const wf_element *element = element_of(_i);
  const wf_vector c = {0.7, -0.4, 0.9};
  uint64_t seed = 1;
  for (int trial = 0; trial < 12; trial++) {
    const int power = trial % (element->degree + 1);
    wf_vector xi;
    wf_reference at;
    random_point(element, &seed, xi);
    wf_reference_point(element, xi, &at);
    double sum = 0;
    for (int a = 0; a < element->nodes; a++)
      sum += at.N[a] * pow(1 + wf_dot(c, element->node[a]), power);
    assert_close(sum, pow(1 + wf_dot(c, xi), power), round_off);
    assert_derivatives(element, xi, trial / 2 % element->dim);
  }
}

/* ∫ ξ^powers over the reference cell. */
static double moment(const wf_element *element, const int p[WF_MAX_DIM]) {
  const double factorials = tgamma(p[0] + 1) * tgamma(p[1] + 1), base = (p[0] + 1) * (p[1] + 1);
  const int total = p[0] + p[1] + p[2];
  if (wf_is_simplex(element))
    return factorials * tgamma(p[2] + 1) / tgamma(total + element->dim + 1);
  if (element->shape == &wf_shapes[WF_PRISM])
    return factorials / tgamma(p[0] + p[1] + 3) / (p[2] + 1);
  if (element->shape == &wf_shapes[WF_PYRAMID])
    return tgamma(p[2] + 1) * tgamma(p[0] + p[1] + 3) / tgamma(total + 4) / base;
  return 1 / base / (p[2] + 1);
}

/* The rule's ∫ ξ^powers, with the factor n₀ on a side. */
static double apply_rule(const wf_element *element, const wf_rule *rule,
                         const int powers[WF_MAX_DIM]) {
  double sum = 0;
  for (const wf_reference *at = rule->points; at < rule->points + rule->size; at++) {
    wf_vector xi = {0};
    for (int a = 0; a < element->nodes; a++)
      wf_add(xi, at->N[a], element->node[a]);
    sum += at->weight * (wf_length(at->n) > 0 ? at->n[0] : 1) * pow(xi[0], powers[0]) *
           pow(xi[1], powers[1]) * pow(xi[2], powers[2]);
  }
  return sum;
}

/* The sides are tried by Gauss's theorem. */
START_TEST(rules_are_exact_to_their_degrees) {
  wf_mesh *mesh = make_box((box){_i, &slanted, 1});
  const wf_element *element = wf_cell_element(mesh, 0);
  wf_quadrature terms, norms;
  ck_assert_int_eq(wf_quadrature_init(&terms, mesh->has_shape, mesh->degree, WF_FOR_TERMS), WF_OK);
  ck_assert_int_eq(wf_quadrature_init(&norms, mesh->has_shape, mesh->degree, WF_FOR_NORMS), WF_OK);
  ck_assert_int_le(norms.cell_points, WF_MAX_POINTS);
  const int k = element->degree, shape = mesh->shapes[0];
  const bool is_cube = element->corners == 1 << element->dim;
  for (int code = 0; code < 1 << 3 * element->dim; code++) {
    const int p[WF_MAX_DIM] = {code % 8, code / 8 % 8, code / 64};
    const int degree = is_cube ? (int)fmax(p[0], fmax(p[1], p[2])) : p[0] + p[1] + p[2];
    if (degree <= 2 * k + 3)
      assert_close(apply_rule(element, &norms.cell[shape], p), moment(element, p), round_off);
    if (degree <= (is_cube ? 2 * k + 1 : 3 * k - wf_is_simplex(element)))
      assert_close(apply_rule(element, &terms.cell[shape], p), moment(element, p), round_off);
    if (degree > (is_cube ? 2 * k + 1 : 3 * k))
      continue;
    double flux = 0;
    for (int s = 0; s < element->sides; s++)
      flux += apply_rule(element, &terms.side[shape][s], p);
    assert_close(flux, p[0] ? p[0] * moment(element, (int[]){p[0] - 1, p[1], p[2]}) : 0, round_off);
  }
  wf_quadrature_release(&terms);
  wf_quadrature_release(&norms);
  wf_mesh_destroy(mesh);
}

/* Asserts that the faces enclose as much as the cells fill. */
static double volume_of(const wf_mesh *mesh) {
  wf_quadrature rules;
  ck_assert_int_eq(wf_quadrature_init(&rules, mesh->has_shape, mesh->degree, WF_FOR_TERMS), WF_OK);
  double filled = 0, enclosed = 0;
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_rule *rule = wf_cell_rule(&rules, mesh, c);
    for (int q = 0; q < rule->size; q++)
      filled += fabs(wf_map_point(mesh, c, &rule->points[q]).weight);
  }
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    const wf_rule *rule = wf_face_rule(&rules, mesh, face);
    for (int q = 0; q < rule->size; q++) {
      const wf_point point = wf_map_point(mesh, face->cell, &rule->points[q]);
      enclosed += point.weight * wf_dot(point.x, point.n) / mesh->dim;
    }
  }
  wf_quadrature_release(&rules);
  assert_close(enclosed, filled, 10 * round_off);
  return filled;
}

START_TEST(refinement_keeps_the_volume_and_shares_its_nodes) {
  const wf_element *element = element_of(_i);
  wf_mesh *finest = make_box((box){_i, &slanted, 2, 1, 0.25});
  assert_close(finest->node_count, pow(4 * element->degree + 1, element->dim), 0);
  for (const wf_mesh *mesh = finest; mesh; mesh = mesh->coarser)
    assert_close(volume_of(mesh), 1, round_off);
  wf_mesh_destroy(finest);
}

static double distance_from_circles(const wf_mesh *mesh) {
  double largest = 0;
  for (const wf_face *face = mesh->faces; face < mesh->faces + mesh->face_count; face++) {
    const wf_circle *circle = &mesh->circles[face->boundary];
    if (circle->radius == 0)
      continue;
    for (int k = 0; k < wf_face_node_count(mesh, face); k++) {
      wf_vector ray;
      wf_copy(ray, mesh->x[wf_face_node(mesh, face, k)]);
      wf_add(ray, -1, circle->centre);
      if (wf_length(circle->axis) > 0)
        wf_add(ray, -wf_dot(ray, circle->axis) / wf_dot(circle->axis, circle->axis), circle->axis);
      largest = fmax(largest, fabs(wf_length(ray) - circle->radius));
    }
  }
  return largest;
}

/* The order is 2 × degree, and on meshes as coarse as these within a tenth of that. */
START_TEST(refinement_follows_circles_cylinders_and_spheres) {
  const wf_element *element = element_of(_i / 2);
  const domain *curved = _i % 2 ? &shell : &pipe_wall;
  wf_mesh *mesh = make_box((box){_i / 2, curved, 2, 1});
  const double volume = curved->volume[element->dim - 2], miss = volume_of(mesh) - volume;
  ck_assert_int_eq(wf_mesh_refine(&mesh, &(wf_fault){0}), WF_OK);
  assert_close(distance_from_circles(mesh), 0, round_off);
  assert_close(log2(miss / (volume_of(mesh) - volume)), 2 * element->degree, 0.2 * element->degree);
  wf_mesh_destroy(mesh);
}

/* The same curved cells, with every other one mirrored, and without their circles. */
static wf_mesh *copy_of(const wf_mesh *mesh) {
  wf_cell *cells = calloc(mesh->cell_count, sizeof *cells);
  wf_face_tag *tags = calloc(mesh->face_count, sizeof *tags);
  for (int c = 0; c < mesh->cell_count; c++) {
    const wf_element *element = wf_cell_element(mesh, c);
    cells[c] = wf_mesh_cell(mesh, c);
    for (int a = 0; c % 2 && a < element->nodes; a++)
      cells[c].nodes[a] = wf_nodes_of(mesh, c)[wf_mirrored_node(element, a)];
  }
  for (int f = 0; f < mesh->face_count; f++)
    tags[f] = wf_mesh_face(mesh, f);
  const wf_mesh_source source = {.dim = mesh->dim,
                                 .node_count = mesh->node_count,
                                 .cell_count = mesh->cell_count,
                                 .tag_count = mesh->face_count,
                                 .boundary_count = mesh->boundary_count,
                                 .coordinates = (const double *)mesh->x,
                                 .cells = cells,
                                 .tags = tags,
                                 .geometry = WF_CURVED};
  wf_mesh *copy = NULL;
  ck_assert_int_eq(wf_mesh_create(&source, &copy, &(wf_fault){0}), WF_OK);
  free(cells);
  free(tags);
  return copy;
}

START_TEST(curved_cells_keep_their_shapes) {
  wf_mesh *mesh = make_box((box){kind_of(_i, 2), &shell, 2, 0, 0.2}), *copy = copy_of(mesh);
  assert_close(volume_of(copy), volume_of(mesh), round_off);
  ck_assert_int_eq(wf_mesh_refine(&copy, &(wf_fault){0}), WF_OK);
  assert_close(volume_of(copy), volume_of(mesh), round_off);
  wf_mesh_destroy(mesh);
  wf_mesh_destroy(copy);
}

/* With the coordinates as the velocity, a probe gives its own place. At the apex of a curved
 * pyramid the mapping has no derivative, so Newton's method is left with its last step. */
START_TEST(points_of_curved_cells_are_found) {
  wf_mesh *mesh = make_box((box){_i / 2, _i % 2 ? &shell : &pipe_wall, 3, 0, 0.2});
  double *u = calloc(wf_unknown_count(mesh), sizeof *u);
  for (int node = 0; node < mesh->node_count; node++)
    memcpy(&u[wf_unknown(mesh, node, 0)], mesh->x[node], mesh->dim * sizeof *u);
  const double slack = mesh->has_shape[WF_PYRAMID] && mesh->degree > 1 ? 1e-9 : round_off;
  uint64_t seed = 2;
  for (int trial = 0; trial < 100; trial++) {
    const int cell = random_below(&seed, mesh->cell_count);
    wf_vector xi;
    random_point(wf_cell_element(mesh, cell), &seed, xi);
    const wf_point point = wf_map_at(mesh, cell, xi);
    assert_close(wf_distance(probe(mesh, u, point.x).velocity, point.x), 0, slack);
  }
  free(u);
  wf_mesh_destroy(mesh);
}

/* Points of the true domain that the faces miss by a little, and points beyond it. */
START_TEST(search_ends_at_the_curved_boundary) {
  const domain *curved = _i % 2 ? &shell : &pipe_wall;
  wf_mesh *mesh = make_box((box){_i / 2, curved, 3, 0, 0.2});
  uint64_t seed = 3;
  for (int trial = 0; trial < 100; trial++) {
    static const double depths[] = {0, 1, 0.0002, -0.2, 1.05};
    wf_vector x = {depths[trial % 5], fabs(random_signed(&seed)), fabs(random_signed(&seed))};
    curved->place(mesh->dim, x);
    ck_assert_msg(wf_mesh_locate(mesh, x, &(wf_location){0}) == (trial % 5 < 3),
                  "(%g, %g, %g) at depth %g", x[0], x[1], x[2], depths[trial % 5]);
  }
  wf_mesh_destroy(mesh);
}

void add_tests(TCase *tests) {
  tcase_add_loop_test(tests, basis_is_nodal, 0, KINDS);
  tcase_add_loop_test(tests, basis_holds_its_polynomials_and_has_its_derivatives, 0, KINDS);
  tcase_add_loop_test(tests, basis_on_a_side_is_that_of_the_plane_element, 0, KINDS);
  tcase_add_loop_test(tests, rules_are_exact_to_their_degrees, 0, KINDS);
  tcase_add_loop_test(tests, refinement_keeps_the_volume_and_shares_its_nodes, 0, KINDS);
  tcase_add_loop_test(tests, refinement_follows_circles_cylinders_and_spheres, 0, 2 * KINDS);
  tcase_add_loop_test(tests, curved_cells_keep_their_shapes, 0, CUTS);
  tcase_add_loop_test(tests, points_of_curved_cells_are_found, 0, 2 * KINDS);
  tcase_add_loop_test(tests, search_ends_at_the_curved_boundary, 0, 2 * KINDS);
}
