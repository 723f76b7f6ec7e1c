#include "solver/element.h"

#include "solver/vector.h"

#include <gsl/gsl_integration.h>
#include <stdlib.h>

/* The tensor Gauss rule on the cell (n = 0), or on the side with outward normal n. */
static bool gauss_rule(wf_rule *rule, const wf_element *element, const wf_vector n, int points) {
  rule->size = 1;
  for (int i = 0; i < element->dim; i++)
    rule->size *= n[i] == 0 ? points : 1;
  rule->points = calloc(rule->size, sizeof *rule->points);
  gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc(points);
  for (int q = 0; table && rule->points && q < rule->size; q++) {
    wf_vector xi = {0};
    double weight = 1;
    for (int i = 0, digits = q; i < element->dim; i++) {
      double factor = 1;
      if (n[i] == 0) {
        gsl_integration_glfixed_point(0, 1, digits % points, &xi[i], &factor, table);
        digits /= points;
      } else {
        xi[i] = (1 + n[i]) / 2;
      }
      weight *= factor;
    }
    rule->points[q] = wf_reference_point(element, xi);
    rule->points[q].weight = weight;
    wf_copy(rule->points[q].n, n);
  }
  if (!table)
    return false;
  gsl_integration_glfixed_table_free(table);
  return rule->points != NULL;
}

wf_error wf_quadrature_init(wf_quadrature *quadrature, int cell_points, int side_points) {
  *quadrature = (wf_quadrature){0};
  bool ok = true;
  for (int shape = 0; ok && shape < WF_SHAPES; shape++) {
    const wf_element *element = wf_element_of(shape);
    ok = gauss_rule(&quadrature->cell[shape], element, (wf_vector){0}, cell_points);
    for (int s = 0; ok && s < element->sides; s++)
      ok = gauss_rule(&quadrature->side[shape][s], element, element->normal[s], side_points);
  }
  return ok ? WF_OK : WF_NO_MEMORY;
}

void wf_quadrature_release(wf_quadrature *quadrature) {
  for (int shape = 0; shape < WF_SHAPES; shape++) {
    free(quadrature->cell[shape].points);
    for (int s = 0; s < WF_MAX_SIDES; s++)
      free(quadrature->side[shape][s].points);
  }
}
