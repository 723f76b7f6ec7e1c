#include "solver/element/element.h"

#include "solver/base/simd.h"
#include "solver/base/vector.h"

#include <string.h>

#define H 0.5
static const wf_vector quadrilateral[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {H, 0},
                                          {1, H}, {H, 1}, {0, H}, {H, H}};
static const wf_vector triangle[] = {{0, 0}, {1, 0}, {0, 1}, {H, 0}, {H, H}, {0, H}};
static const wf_vector hexahedron[] = {
    {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1},
    {0, 1, 1}, {H, 0, 0}, {0, H, 0}, {0, 0, H}, {1, H, 0}, {1, 0, H}, {H, 1, 0},
    {1, 1, H}, {0, 1, H}, {H, 0, 1}, {0, H, 1}, {1, H, 1}, {H, 1, 1}, {H, H, 0},
    {H, 0, H}, {0, H, H}, {1, H, H}, {H, 1, H}, {H, H, 1}, {H, H, H}};
static const wf_vector tetrahedron[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {H, 0, 0},
                                        {H, H, 0}, {0, H, 0}, {0, 0, H}, {0, H, H}, {H, 0, H}};
#undef H

static const wf_reference_side quadrilateral_sides[] = {
    {{0, 1, 4}, {0, -1}}, {{1, 2, 5}, {1, 0}, 1}, {{2, 3, 6}, {0, 1}, 1}, {{3, 0, 7}, {-1, 0}}};
static const wf_reference_side triangle_sides[] = {
    {{0, 1, 3}, {0, -1}}, {{1, 2, 4}, {1, 1}, 1}, {{2, 0, 5}, {-1, 0}}};
static const wf_reference_side hexahedron_sides[] = {
    {{0, 3, 2, 1, 9, 13, 11, 8, 20}, {0, 0, -1}},
    {{0, 1, 5, 4, 8, 12, 16, 10, 21}, {0, -1, 0}},
    {{0, 4, 7, 3, 10, 17, 15, 9, 22}, {-1, 0, 0}},
    {{1, 2, 6, 5, 11, 14, 18, 12, 23}, {1, 0, 0}, 1},
    {{2, 3, 7, 6, 13, 15, 19, 14, 24}, {0, 1, 0}, 1},
    {{4, 5, 6, 7, 16, 18, 19, 17, 25}, {0, 0, 1}, 1}};
static const wf_reference_side tetrahedron_sides[] = {{{0, 2, 1, 6, 5, 4}, {0, 0, -1}},
                                                      {{0, 1, 3, 4, 9, 7}, {0, -1, 0}},
                                                      {{0, 3, 2, 7, 8, 6}, {-1, 0, 0}},
                                                      {{1, 2, 3, 5, 8, 9}, {1, 1, 1}, 1}};

const wf_element wf_elements[WF_SHAPES][WF_MAX_DEGREE] = {
    [WF_QUADRILATERAL] = {{2, 1, 4, 4, 4, 2, 2, quadrilateral, quadrilateral_sides},
                          {2, 2, 4, 9, 4, 2, 3, quadrilateral, quadrilateral_sides}},
    [WF_TRIANGLE] = {{2, 1, 3, 3, 3, 2, 2, triangle, triangle_sides},
                     {2, 2, 3, 6, 3, 2, 3, triangle, triangle_sides}},
    [WF_HEXAHEDRON] = {{3, 1, 8, 8, 6, 4, 4, hexahedron, hexahedron_sides},
                       {3, 2, 8, 27, 6, 4, 9, hexahedron, hexahedron_sides}},
    [WF_TETRAHEDRON] = {{3, 1, 4, 4, 4, 3, 3, tetrahedron, tetrahedron_sides},
                        {3, 2, 4, 10, 4, 3, 6, tetrahedron, tetrahedron_sides}}};

int wf_shape_nodes(wf_shape shape, int degree) {
  const bool exists = (unsigned)shape < WF_SHAPES && degree >= 1 && degree <= WF_MAX_DEGREE;
  return exists ? wf_element_of(shape, degree)->nodes : 0;
}

int wf_node_at(const wf_element *element, const wf_vector xi) {
  const wf_element *raised = element + (WF_MAX_DEGREE - element->degree);
  for (int a = 0; a < raised->nodes; a++)
    if (wf_distance(raised->node[a], xi) == 0)
      return a;
  return -1;
}

int wf_mirrored_node(const wf_element *element, int a) {
  const double *xi = element->node[a];
  return wf_node_at(element, (wf_vector){xi[1], xi[0], xi[2]});
}

wf_parent_corners wf_parent_corners_of(const wf_element *element, int a) {
  wf_parent_corners of = {0};
  int opposite[WF_MAX_CORNERS], pairs = 0;
  for (int c = 0; c < element->corners; c++) {
    wf_vector across = {0};
    wf_add(across, 2, element->node[a]);
    wf_add(across, -1, element->node[c]);
    const int other = wf_node_at(element, across);
    if (other >= c && other < element->corners) {
      of.corner[pairs] = c;
      opposite[pairs++] = other;
    }
  }
  of.count = a < element->corners ? 1 : 2 * pairs;
  for (int k = 0; k < pairs; k++)
    of.corner[of.count - 1 - k] = opposite[k];
  return of;
}

void wf_reference_centre(const wf_element *element, wf_vector xi) {
  for (int i = 0; i < WF_MAX_DIM; i++)
    xi[i] = i >= element->dim ? 0 : wf_is_simplex(element) ? 1.0 / element->corners : 0.5;
}

bool wf_clamp_to_cell(const wf_element *element, wf_vector xi) {
  const wf_vector given = {xi[0], xi[1], xi[2]};
  for (int i = 0; i < WF_MAX_DIM; i++)
    xi[i] = wf_min(wf_max(0, xi[i]), 1);
  const double sum = xi[0] + xi[1] + xi[2];
  for (int i = 0; wf_is_simplex(element) && sum > 1 && i < WF_MAX_DIM; i++)
    xi[i] /= sum;
  return xi[0] != given[0] || xi[1] != given[1] || xi[2] != given[2];
}

/* Multiplies N_a by the linear function with this value and gradient. */
static void multiply(const wf_element *element, int a, double value, const wf_vector slope,
                     wf_reference *point) {
  double *grad = point->grad_N[a];
  for (int i = 0; element->degree > 1 && i < element->dim; i++)
    for (int j = 0; j < element->dim; j++)
      point->hessian_N[a][i][j] =
          point->hessian_N[a][i][j] * value + grad[i] * slope[j] + grad[j] * slope[i];
  for (int i = 0; i < element->dim; i++)
    grad[i] = grad[i] * value + point->N[a] * slope[i];
  point->N[a] *= value;
}

/* Silvester's product serves every shape. With λ = degree × (height − n·ξ) for each side, N_a has
 * the factors (λ − j)/(j + 1) for the whole numbers j below λ at node a. */
static void evaluate_basis(const wf_element *element, const wf_vector xi, wf_reference *point) {
  const int degree = element->degree;
  for (int a = 0; a < element->nodes; a++) {
    point->N[a] = 1;
    memset(point->grad_N[a], 0, sizeof point->grad_N[a]);
    if (degree > 1)
      memset(point->hessian_N[a], 0, sizeof point->hessian_N[a]);
    for (int s = 0; s < element->sides; s++) {
      const wf_reference_side *side = &element->side[s];
      const double lambda = degree * (side->height - wf_dot(side->n, xi));
      const int factors = (int)(degree * (side->height - wf_dot(side->n, element->node[a])));
      for (int j = 0; j < factors; j++) {
        wf_vector slope = {0};
        wf_add(slope, -degree / (j + 1.0), side->n);
        multiply(element, a, (lambda - j) / (j + 1), slope, point);
      }
    }
  }
}

/* The commonest element has its loops unrolled. */
WF_FLATTEN void wf_reference_point(const wf_element *element, const wf_vector xi,
                                   wf_reference *point) {
  const wf_element *bilinear = wf_element_of(WF_QUADRILATERAL, 1);
  memset(point->n, 0, sizeof point->n);
  point->weight = 1;
  if (element == bilinear)
    evaluate_basis(bilinear, xi, point);
  else
    evaluate_basis(element, xi, point);
}

void wf_reference_at_centre(const wf_element *element, wf_reference *point) {
  wf_vector xi;
  wf_reference_centre(element, xi);
  wf_reference_point(element, xi, point);
}

/* A cube's basis is a product of those along its axes, which are indexed by twice their node. */
void wf_reference_tangent(const wf_element *element, const wf_vector xi, wf_reference *point) {
  if (wf_is_simplex(element)) {
    wf_reference_point(element, xi, point);
    return;
  }
  struct factor {
    double value, slope;
  } along[WF_MAX_DIM][3] = {[2] = {{1, 0}}};
  for (int i = 0; i < element->dim; i++) {
    const double s = xi[i], bend = element->degree > 1 ? 2 : 0;
    along[i][1] = (struct factor){2 * bend * s * (1 - s), 2 * bend * (1 - 2 * s)};
    along[i][0] = (struct factor){1 - s - along[i][1].value / 2, -1 - along[i][1].slope / 2};
    along[i][2] = (struct factor){s - along[i][1].value / 2, 1 - along[i][1].slope / 2};
  }
  wf_copy(point->n, (wf_vector){0});
  point->weight = 1;
  for (int a = 0; a < element->nodes; a++) {
    const double *at = element->node[a];
    const struct factor x = along[0][(int)(2 * at[0])], y = along[1][(int)(2 * at[1])],
                        z = along[2][(int)(2 * at[2])];
    point->N[a] = x.value * y.value * z.value;
    wf_copy(point->grad_N[a], (wf_vector){x.slope * y.value * z.value, x.value * y.slope * z.value,
                                          x.value * y.value * z.slope});
  }
}
