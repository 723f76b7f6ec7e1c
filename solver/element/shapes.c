/* The descriptor of each shape of cell.
 *
 * In a split, corner a of child k lies halfway between its parent's corners a and k. That leaves of
 * a triangle its middle, and of a tetrahedron an octahedron.
 *
 * On a simplex the rules make the convection of the element's own polynomials exact, on its sides
 * too, and so they do on an affine prism or pyramid. A cube has degree + 1 points in each
 * direction. */
#include "solver/base/simd.h"
#include "solver/element/lagrange.h"
#include "solver/element/pyramid_basis.h"

#define H 0.5

static void clamp_to_cube(wf_vector xi) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    xi[i] = wf_min(wf_max(0, xi[i]), 1);
}

static void clamp_to_simplex(wf_vector xi) {
  clamp_to_cube(xi);
  const double sum = xi[0] + xi[1] + xi[2];
  if (sum > 1)
    for (int i = 0; i < WF_MAX_DIM; i++)
      xi[i] /= sum;
}

/* ---- Quadrilateral ---- */

static const wf_vector quadrilateral_nodes[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {H, 0},
                                                {1, H}, {H, 1}, {0, H}, {H, H}};
static const wf_reference_side quadrilateral_sides[] = {{2, {0, 1, 4}, {0, -1}},
                                                        {2, {1, 2, 5}, {1, 0}, 1},
                                                        {2, {2, 3, 6}, {0, 1}, 1},
                                                        {2, {3, 0, 7}, {-1, 0}}};
static const wf_split quadrilateral_split = {4,
                                             {{WF_QUADRILATERAL, {0, 4, 8, 7}},
                                              {WF_QUADRILATERAL, {4, 1, 5, 8}},
                                              {WF_QUADRILATERAL, {8, 5, 2, 6}},
                                              {WF_QUADRILATERAL, {7, 8, 6, 3}}}};

/* For the commonest element the loops are unrolled. */
WF_FLATTEN static void quadrilateral_basis(const wf_element *element, const wf_vector xi,
                                           wf_reference *point) {
  if (element->degree == 1)
    wf_silvester_basis(wf_element_of(WF_QUADRILATERAL, 1), xi, point);
  else
    wf_silvester_basis(element, xi, point);
}

/* ---- Triangle ---- */

static const wf_vector triangle_nodes[] = {{0, 0}, {1, 0}, {0, 1}, {H, 0}, {H, H}, {0, H}};
static const wf_reference_side triangle_sides[] = {
    {2, {0, 1, 3}, {0, -1}}, {2, {1, 2, 4}, {1, 1}, 1}, {2, {2, 0, 5}, {-1, 0}}};
static const wf_split triangle_split = {4,
                                        {{WF_TRIANGLE, {0, 3, 5}},
                                         {WF_TRIANGLE, {3, 1, 4}},
                                         {WF_TRIANGLE, {5, 4, 2}},
                                         {WF_TRIANGLE, {3, 4, 5}}}};

/* ---- Hexahedron ---- */

static const wf_vector hexahedron_nodes[] = {
    {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1},
    {0, 1, 1}, {H, 0, 0}, {0, H, 0}, {0, 0, H}, {1, H, 0}, {1, 0, H}, {H, 1, 0},
    {1, 1, H}, {0, 1, H}, {H, 0, 1}, {0, H, 1}, {1, H, 1}, {H, 1, 1}, {H, H, 0},
    {H, 0, H}, {0, H, H}, {1, H, H}, {H, 1, H}, {H, H, 1}, {H, H, H}};
static const wf_reference_side hexahedron_sides[] = {
    {4, {0, 3, 2, 1, 9, 13, 11, 8, 20}, {0, 0, -1}},
    {4, {0, 1, 5, 4, 8, 12, 16, 10, 21}, {0, -1, 0}},
    {4, {0, 4, 7, 3, 10, 17, 15, 9, 22}, {-1, 0, 0}},
    {4, {1, 2, 6, 5, 11, 14, 18, 12, 23}, {1, 0, 0}, 1},
    {4, {2, 3, 7, 6, 13, 15, 19, 14, 24}, {0, 1, 0}, 1},
    {4, {4, 5, 6, 7, 16, 18, 19, 17, 25}, {0, 0, 1}, 1}};
static const wf_split hexahedron_split = {8,
                                          {{WF_HEXAHEDRON, {0, 8, 20, 9, 10, 21, 26, 22}},
                                           {WF_HEXAHEDRON, {8, 1, 11, 20, 21, 12, 23, 26}},
                                           {WF_HEXAHEDRON, {20, 11, 2, 13, 26, 23, 14, 24}},
                                           {WF_HEXAHEDRON, {9, 20, 13, 3, 22, 26, 24, 15}},
                                           {WF_HEXAHEDRON, {10, 21, 26, 22, 4, 16, 25, 17}},
                                           {WF_HEXAHEDRON, {21, 12, 23, 26, 16, 5, 18, 25}},
                                           {WF_HEXAHEDRON, {26, 23, 14, 24, 25, 18, 6, 19}},
                                           {WF_HEXAHEDRON, {22, 26, 24, 15, 17, 25, 19, 7}}}};

/* ---- Tetrahedron ---- */

static const wf_vector tetrahedron_nodes[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1},
                                              {H, 0, 0}, {H, H, 0}, {0, H, 0}, {0, 0, H},
                                              {0, H, H}, {H, 0, H}};
static const wf_reference_side tetrahedron_sides[] = {{3, {0, 2, 1, 6, 5, 4}, {0, 0, -1}},
                                                      {3, {0, 1, 3, 4, 9, 7}, {0, -1, 0}},
                                                      {3, {0, 3, 2, 7, 8, 6}, {-1, 0, 0}},
                                                      {3, {1, 2, 3, 5, 8, 9}, {1, 1, 1}, 1}};

/* The octahedron is cut into four round one of its axes: 4–8, 6–9 or 7–5. */
static const wf_split tetrahedron_splits[] = {{8,
                                               {{WF_TETRAHEDRON, {0, 4, 6, 7}},
                                                {WF_TETRAHEDRON, {4, 1, 5, 9}},
                                                {WF_TETRAHEDRON, {6, 5, 2, 8}},
                                                {WF_TETRAHEDRON, {7, 9, 8, 3}},
                                                {WF_TETRAHEDRON, {4, 8, 6, 7}},
                                                {WF_TETRAHEDRON, {4, 8, 7, 9}},
                                                {WF_TETRAHEDRON, {4, 8, 9, 5}},
                                                {WF_TETRAHEDRON, {4, 8, 5, 6}}}},
                                              {8,
                                               {{WF_TETRAHEDRON, {0, 4, 6, 7}},
                                                {WF_TETRAHEDRON, {4, 1, 5, 9}},
                                                {WF_TETRAHEDRON, {6, 5, 2, 8}},
                                                {WF_TETRAHEDRON, {7, 9, 8, 3}},
                                                {WF_TETRAHEDRON, {6, 9, 7, 4}},
                                                {WF_TETRAHEDRON, {6, 9, 4, 5}},
                                                {WF_TETRAHEDRON, {6, 9, 5, 8}},
                                                {WF_TETRAHEDRON, {6, 9, 8, 7}}}},
                                              {8,
                                               {{WF_TETRAHEDRON, {0, 4, 6, 7}},
                                                {WF_TETRAHEDRON, {4, 1, 5, 9}},
                                                {WF_TETRAHEDRON, {6, 5, 2, 8}},
                                                {WF_TETRAHEDRON, {7, 9, 8, 3}},
                                                {WF_TETRAHEDRON, {7, 5, 4, 6}},
                                                {WF_TETRAHEDRON, {7, 5, 6, 8}},
                                                {WF_TETRAHEDRON, {7, 5, 8, 9}},
                                                {WF_TETRAHEDRON, {7, 5, 9, 4}}}}};

/* The axis between the longest pair of edges is short, so the cells' shapes do not decay. The six
 * tetrahedra of a cube have children like themselves. Ties go by order, not by round-off. */
static int choose_axis(const wf_vector x[], const int n[]) {
  static const int opposite_edges[3][4] = {{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}};
  int axis = 0;
  double longest = 0;
  for (int k = 0; k < 3; k++) {
    const int *e = opposite_edges[k];
    const double length = wf_distance(x[n[e[0]]], x[n[e[1]]]) + wf_distance(x[n[e[2]]], x[n[e[3]]]);
    if (length > (1 + 1e-6) * longest) {
      longest = length;
      axis = k;
    }
  }
  return axis;
}

/* ---- Prism ---- */

static const wf_vector prism_nodes[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1},
                                        {0, 1, 1}, {H, 0, 0}, {0, H, 0}, {0, 0, H}, {H, H, 0},
                                        {1, 0, H}, {0, 1, H}, {H, 0, 1}, {0, H, 1}, {H, H, 1},
                                        {H, 0, H}, {0, H, H}, {H, H, H}};
static const wf_reference_side prism_sides[] = {{3, {0, 2, 1, 7, 9, 6}, {0, 0, -1}},
                                                {3, {3, 4, 5, 12, 14, 13}, {0, 0, 1}, 1},
                                                {4, {0, 1, 4, 3, 6, 10, 12, 8, 15}, {0, -1, 0}},
                                                {4, {0, 3, 5, 2, 8, 13, 11, 7, 16}, {-1, 0, 0}},
                                                {4, {1, 2, 5, 4, 9, 11, 14, 10, 17}, {1, 1, 0}, 1}};
static const wf_split prism_split = {8,
                                     {{WF_PRISM, {0, 6, 7, 8, 15, 16}},
                                      {WF_PRISM, {6, 1, 9, 15, 10, 17}},
                                      {WF_PRISM, {7, 9, 2, 16, 17, 11}},
                                      {WF_PRISM, {8, 15, 16, 3, 12, 13}},
                                      {WF_PRISM, {15, 10, 17, 12, 4, 14}},
                                      {WF_PRISM, {16, 17, 11, 13, 14, 5}},
                                      {WF_PRISM, {6, 9, 7, 15, 17, 16}},
                                      {WF_PRISM, {15, 17, 16, 12, 14, 13}}}};

static void clamp_to_prism(wf_vector xi) {
  clamp_to_cube(xi);
  const double sum = xi[0] + xi[1];
  if (sum > 1)
    for (int i = 0; i < 2; i++)
      xi[i] /= sum;
}

/* ---- Pyramid ---- */

static const wf_vector pyramid_nodes[] = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1},
                                          {H, 0, 0}, {0, H, 0}, {0, 0, H}, {1, H, 0}, {H, 0, H},
                                          {H, 1, 0}, {H, H, H}, {0, H, H}, {H, H, 0}};
static const wf_reference_side pyramid_sides[] = {{4, {0, 3, 2, 1, 6, 10, 8, 5, 13}, {0, 0, -1}},
                                                  {3, {0, 1, 4, 5, 9, 7}, {0, -1, 0}},
                                                  {3, {0, 4, 3, 7, 12, 6}, {-1, 0, 0}},
                                                  {3, {1, 2, 4, 8, 11, 9}, {1, 0, 1}, 1},
                                                  {3, {2, 3, 4, 10, 12, 11}, {0, 1, 1}, 1}};

/* The children at the corners leave a pyramid that stands on its apex, and a tetrahedron beside
 * each of its triangles. */
static const wf_split pyramid_split = {10,
                                       {{WF_PYRAMID, {0, 5, 13, 6, 7}},
                                        {WF_PYRAMID, {5, 1, 8, 13, 9}},
                                        {WF_PYRAMID, {13, 8, 2, 10, 11}},
                                        {WF_PYRAMID, {6, 13, 10, 3, 12}},
                                        {WF_PYRAMID, {7, 9, 11, 12, 4}},
                                        {WF_PYRAMID, {7, 12, 11, 9, 13}},
                                        {WF_TETRAHEDRON, {5, 13, 7, 9}},
                                        {WF_TETRAHEDRON, {8, 13, 9, 11}},
                                        {WF_TETRAHEDRON, {10, 13, 11, 12}},
                                        {WF_TETRAHEDRON, {6, 13, 12, 7}}}};

static void clamp_to_pyramid(wf_vector xi) {
  clamp_to_cube(xi);
  for (int i = 0; i < 2; i++)
    xi[i] = wf_min(xi[i], 1 - xi[2]);
}

/* An element is its shape, dim, degree, corners, nodes and sides; its tables; and the degrees of
 * its rules in the cell and on a side. */
/* clang-format off */
const wf_shape_descriptor wf_shapes[WF_SHAPE_LIMIT] = {
    [WF_QUADRILATERAL] = {
        .traits = {"quadrilateral", .dim = 2, .corners = 4, .edges = 4,
                   {{0, 1}, {1, 2}, {2, 3}, {3, 0}}},
        .element = {{&wf_shapes[WF_QUADRILATERAL], 2, 1, 4, 4, 4,
                     quadrilateral_nodes, quadrilateral_sides, 3, 3},
                    {&wf_shapes[WF_QUADRILATERAL], 2, 2, 4, 9, 4,
                     quadrilateral_nodes, quadrilateral_sides, 5, 5}},
        .centre = {H, H},
        .cells_in_box = 1,
        .basis = quadrilateral_basis,
        .basis_without_hessians = wf_tensor_basis,
        .clamp = clamp_to_cube,
        .rule = wf_cube_rule,
        .split_count = 1,
        .splits = &quadrilateral_split},
    [WF_TRIANGLE] = {
        .traits = {"triangle", .dim = 2, .corners = 3, .edges = 3,
                   {{0, 1}, {1, 2}, {2, 0}}},
        .element = {{&wf_shapes[WF_TRIANGLE], 2, 1, 3, 3, 3,
                     triangle_nodes, triangle_sides, 2, 3},
                    {&wf_shapes[WF_TRIANGLE], 2, 2, 3, 6, 3,
                     triangle_nodes, triangle_sides, 5, 6}},
        .centre = {1.0 / 3, 1.0 / 3},
        .cells_in_box = 2, /* of a square */
        .basis = wf_silvester_basis,
        .basis_without_hessians = wf_silvester_basis,
        .clamp = clamp_to_simplex,
        .rule = wf_simplex_rule,
        .split_count = 1,
        .splits = &triangle_split},
    [WF_HEXAHEDRON] = {
        .traits = {"hexahedron", .dim = 3, .corners = 8, .edges = 12,
                   {{0, 1}, {0, 3}, {0, 4}, {1, 2}, {1, 5}, {2, 3},
                    {2, 6}, {3, 7}, {4, 5}, {4, 7}, {5, 6}, {6, 7}}},
        .element = {{&wf_shapes[WF_HEXAHEDRON], 3, 1, 8, 8, 6,
                     hexahedron_nodes, hexahedron_sides, 3, 3},
                    {&wf_shapes[WF_HEXAHEDRON], 3, 2, 8, 27, 6,
                     hexahedron_nodes, hexahedron_sides, 5, 5}},
        .centre = {H, H, H},
        .cells_in_box = 1,
        .basis = wf_silvester_basis,
        .basis_without_hessians = wf_tensor_basis,
        .clamp = clamp_to_cube,
        .rule = wf_cube_rule,
        .split_count = 1,
        .splits = &hexahedron_split},
    [WF_TETRAHEDRON] = {
        .traits = {"tetrahedron", .dim = 3, .corners = 4, .edges = 6,
                   {{0, 1}, {1, 2}, {2, 0}, {3, 0}, {3, 2}, {3, 1}}},
        .element = {{&wf_shapes[WF_TETRAHEDRON], 3, 1, 4, 4, 4,
                     tetrahedron_nodes, tetrahedron_sides, 2, 3},
                    {&wf_shapes[WF_TETRAHEDRON], 3, 2, 4, 10, 4,
                     tetrahedron_nodes, tetrahedron_sides, 5, 6}},
        .centre = {0.25, 0.25, 0.25},
        .cells_in_box = 6,
        .basis = wf_silvester_basis,
        .basis_without_hessians = wf_silvester_basis,
        .clamp = clamp_to_simplex,
        .rule = wf_simplex_rule,
        .split_count = 3,
        .splits = tetrahedron_splits,
        .choose_split = choose_axis},
    [WF_PRISM] = {
        .traits = {"prism", .dim = 3, .corners = 6, .edges = 9,
                   {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 4}, {2, 5}, {3, 4}, {3, 5}, {4, 5}}},
        .element = {{&wf_shapes[WF_PRISM], 3, 1, 6, 6, 5,
                     prism_nodes, prism_sides, 3, 3},
                    {&wf_shapes[WF_PRISM], 3, 2, 6, 18, 5,
                     prism_nodes, prism_sides, 6, 6}},
        .centre = {1.0 / 3, 1.0 / 3, H},
        .cells_in_box = 2,
        .basis = wf_silvester_basis,
        .basis_without_hessians = wf_silvester_basis,
        .clamp = clamp_to_prism,
        .rule = wf_prism_rule,
        .split_count = 1,
        .splits = &prism_split},
    [WF_PYRAMID] = {
        .traits = {"pyramid", .dim = 3, .corners = 5, .edges = 8,
                   {{0, 1}, {0, 3}, {0, 4}, {1, 2}, {1, 4}, {2, 3}, {2, 4}, {3, 4}}},
        .element = {{&wf_shapes[WF_PYRAMID], 3, 1, 5, 5, 5,
                     pyramid_nodes, pyramid_sides, 3, 3},
                    {&wf_shapes[WF_PYRAMID], 3, 2, 5, 14, 5,
                     pyramid_nodes, pyramid_sides, 6, 6}},
        .centre = {0.375, 0.375, 0.25},
        .cells_in_box = 3,
        .basis = wf_pyramid_basis,
        .basis_without_hessians = wf_pyramid_basis,
        .clamp = clamp_to_pyramid,
        .rule = wf_pyramid_rule,
        .split_count = 1,
        .splits = &pyramid_split},
};
/* clang-format on */
