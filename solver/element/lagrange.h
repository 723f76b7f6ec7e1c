/* Lagrange's basis functions, as a shape's descriptor takes them. */
#ifndef WF_ELEMENT_LAGRANGE_H
#define WF_ELEMENT_LAGRANGE_H

#include "solver/base/vector.h"
#include "solver/element/shape.h"

#include <string.h>

/* Multiplies N_a by the linear function with this value and gradient. */
static inline void wf_multiply_basis(const wf_element *element, int a, double value,
                                     const wf_vector slope, wf_reference *point) {
  double *grad = point->grad_N[a];
  if (element->degree > 1)
    for (int i = 0; i < element->dim; i++)
      for (int j = 0; j < element->dim; j++)
        point->hessian_N[a][i][j] =
            point->hessian_N[a][i][j] * value + grad[i] * slope[j] + grad[j] * slope[i];
  for (int i = 0; i < element->dim; i++)
    grad[i] = grad[i] * value + point->N[a] * slope[i];
  point->N[a] *= value;
}

/* Silvester's product serves simplices and their products. With λ = degree × (height − n·ξ) for
 * each side, N_a has the factors (λ − j)/(j + 1) for the whole numbers j below λ at node a. */
static inline void wf_silvester_basis(const wf_element *element, const wf_vector xi,
                                      wf_reference *point) {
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
        wf_multiply_basis(element, a, (lambda - j) / (j + 1), slope, point);
      }
    }
  }
}

/* A cube's basis is a product of those along its axes, which are indexed by twice their node.
 * This is quicker, and sets no Hessians. */
static inline void wf_tensor_basis(const wf_element *element, const wf_vector xi,
                                   wf_reference *point) {
  struct factor {
    double value, slope;
  } along[WF_MAX_DIM][3] = {[2] = {{1, 0}}};
  for (int i = 0; i < element->dim; i++) {
    const double s = xi[i], bend = element->degree > 1 ? 2 : 0;
    along[i][1] = (struct factor){2 * bend * s * (1 - s), 2 * bend * (1 - 2 * s)};
    along[i][0] = (struct factor){1 - s - along[i][1].value / 2, -1 - along[i][1].slope / 2};
    along[i][2] = (struct factor){s - along[i][1].value / 2, 1 - along[i][1].slope / 2};
  }
  for (int a = 0; a < element->nodes; a++) {
    const double *at = element->node[a];
    const struct factor x = along[0][(int)(2 * at[0])], y = along[1][(int)(2 * at[1])],
                        z = along[2][(int)(2 * at[2])];
    point->N[a] = x.value * y.value * z.value;
    wf_copy(point->grad_N[a], (wf_vector){x.slope * y.value * z.value, x.value * y.slope * z.value,
                                          x.value * y.value * z.slope});
  }
}

#endif
