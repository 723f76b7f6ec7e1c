/* No polynomials match both a hexahedron's on the base and a tetrahedron's on the other sides.
 * Degree 1 therefore spans 1, x, y, z and the rational function r = xy/(1 − z), and degree 2 all
 * products of two of those. Each holds the polynomials of its degree, even if the base is warped.
 */
#include "solver/element/pyramid_basis.h"

#include "solver/base/vector.h"

enum { CORNERS = 5, NODES = 14 };

/* The function constant + slope·ξ + twist r. */
typedef struct {
  double constant;
  wf_vector slope;
  double twist;
} factor;

static const factor linear[CORNERS] = {{1, {-1, -1, -1}, 1},
                                       {0, {1, 0, 0}, -1},
                                       {0, {0, 0, 0}, 1},
                                       {0, {0, 1, 0}, -1},
                                       {0, {0, 0, 1}}};

/* With L the functions of degree 1, one of degree 2 is L[corner] Σ weight[c] L[c]. */
static const struct {
  int corner;
  double weight[CORNERS];
} quadratic[NODES] = {{0, {1, -1, 1, -1, -1}}, {1, {-1, 1, -1, 1, -1}},  {2, {1, -1, 1, -1, -1}},
                      {3, {-1, 1, -1, 1, -1}}, {4, {-1, -1, -1, -1, 1}}, {0, {0, 4, -4, 0, 0}},
                      {0, {0, 0, -4, 4, 0}},   {0, {0, 0, 0, 0, 4}},     {2, {-4, 4, 0, 0, 0}},
                      {1, {0, 0, 0, 0, 4}},    {2, {-4, 0, 0, 4, 0}},    {2, {0, 0, 0, 0, 4}},
                      {3, {0, 0, 0, 0, 4}},    {0, {0, 0, 16, 0, 0}}};

/* A function's value and derivatives at a point. */
typedef struct {
  double value;
  wf_vector grad, hessian[WF_MAX_DIM];
} jet;

/* x/(1 − z) lies between 0 and 1 in the cell, and at the apex is given its limit along the axis.
 * The bounds keep r finite where a search strays outside. */
static double share_of_width(double x, double width) {
  return width == 0 ? 0.5 : wf_min(wf_max(-1, x / width), 2);
}

static jet rational_at(const wf_vector xi) {
  const double width = 1 - xi[2], k = width == 0 ? 0 : 1 / width;
  const double s = share_of_width(xi[0], width), t = share_of_width(xi[1], width);
  return (jet){
      width * s * t, {t, s, s * t}, {{0, k, k * t}, {k, 0, k * s}, {k * t, k * s, 2 * k * s * t}}};
}

static void add_factor(jet *sum, double weight, const factor *f, const wf_vector xi, const jet *r) {
  sum->value += weight * (f->constant + wf_dot(f->slope, xi) + f->twist * r->value);
  wf_add(sum->grad, weight, f->slope);
  wf_add(sum->grad, weight * f->twist, r->grad);
  for (int i = 0; i < WF_MAX_DIM; i++)
    wf_add(sum->hessian[i], weight * f->twist, r->hessian[i]);
}

static void set_product(const jet *f, const jet *g, int a, wf_reference *point) {
  point->N[a] = f->value * g->value;
  for (int i = 0; i < WF_MAX_DIM; i++) {
    point->grad_N[a][i] = f->grad[i] * g->value + f->value * g->grad[i];
    for (int j = 0; j < WF_MAX_DIM; j++)
      point->hessian_N[a][i][j] = f->hessian[i][j] * g->value + f->value * g->hessian[i][j] +
                                  f->grad[i] * g->grad[j] + f->grad[j] * g->grad[i];
  }
}

void wf_pyramid_basis(const wf_element *element, const wf_vector xi, wf_reference *point) {
  const jet r = rational_at(xi);
  jet L[CORNERS] = {0};
  for (int c = 0; c < CORNERS; c++) {
    add_factor(&L[c], 1, &linear[c], xi, &r);
    point->N[c] = L[c].value;
    wf_copy(point->grad_N[c], L[c].grad);
  }
  for (int a = 0; element->degree > 1 && a < NODES; a++) {
    jet sum = {0};
    for (int c = 0; c < CORNERS; c++)
      if (quadratic[a].weight[c] != 0)
        add_factor(&sum, quadratic[a].weight[c], &linear[c], xi, &r);
    set_product(&L[quadratic[a].corner], &sum, a, point);
  }
}
