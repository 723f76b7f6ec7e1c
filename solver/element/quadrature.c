#include "solver/element/quadrature.h"

#include "solver/base/vector.h"

#include <stdlib.h>

/* On the side, or on the cell if that is NULL. */
static bool make_rule(wf_rule *rule, const wf_element *element, const wf_reference_side *side,
                      int degree) {
  wf_rule_function *find_rule = element->shape->rule;
  if (side)
    find_rule = side->corners == 3 ? wf_simplex_rule : wf_cube_rule;
  wf_weighted_points f = {0};
  if (!find_rule(element->dim - (side != NULL), degree, &f) || f.count == 0)
    return false;
  rule->points = calloc(f.count, sizeof *rule->points);
  if (!rule->points)
    return false;
  for (; rule->size < f.count; rule->size++) {
    wf_reference *point = &rule->points[rule->size];
    const double *s = f.xi[rule->size];
    wf_vector xi = {0};
    if (side) {
      wf_add(xi, 1 - s[0] - s[1], element->node[side->nodes[0]]);
      wf_add(xi, s[0], element->node[side->nodes[1]]);
      wf_add(xi, s[1], element->node[side->nodes[side->corners - 1]]);
    }
    wf_reference_point(element, side ? xi : s, point);
    point->weight = f.weight[rule->size];
    if (side)
      wf_copy(point->n, side->n);
  }
  return true;
}

/* For the norms a cube has degree + 2 points in each direction. */
static int exact_degree(const wf_element *element, wf_purpose purpose, bool is_side) {
  if (purpose == WF_FOR_FLUX)
    return 2 * wf_flux_points(element->dim) - 1;
  if (purpose == WF_FOR_PRECONDITIONER && element->degree == 1)
    return wf_is_simplex(element) ? 1 : 2;
  if (purpose == WF_FOR_NORMS)
    return 2 * element->degree + 3;
  return (is_side ? element->side_rule_degree : element->cell_rule_degree) +
         (purpose == WF_FOR_AXISYMMETRIC_TERMS);
}

static int larger(int a, int b) { return a > b ? a : b; }

wf_error wf_quadrature_init(wf_quadrature *q, const bool has_shape[WF_SHAPE_LIMIT], int degree,
                            wf_purpose purpose) {
  *q = (wf_quadrature){0};
  bool ok = true;
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    const wf_element *element = wf_element_of(shape, degree);
    if (!has_shape[shape])
      continue;
    if (purpose != WF_FOR_FLUX)
      ok &= make_rule(&q->cell[shape], element, NULL, exact_degree(element, purpose, false));
    q->cell_points = larger(q->cell_points, q->cell[shape].size);
    if (purpose == WF_FOR_NORMS || purpose == WF_FOR_PRECONDITIONER)
      continue;
    for (int s = 0; s < element->sides; s++) {
      ok &= make_rule(&q->side[shape][s], element, &element->side[s],
                      exact_degree(element, purpose, true));
      q->side_points = larger(q->side_points, q->side[shape][s].size);
    }
  }
  return ok ? WF_OK : WF_NO_MEMORY;
}

void wf_quadrature_release(wf_quadrature *quadrature) {
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++) {
    free(quadrature->cell[shape].points);
    for (int s = 0; s < WF_MAX_SIDES; s++)
      free(quadrature->side[shape][s].points);
  }
}
