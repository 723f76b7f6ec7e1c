/* VTK's cells as finite elements: their nodes, their bases, and rules to integrate over them. */
#ifndef VERIFY_FOREIGN_CELL_KIND_H
#define VERIFY_FOREIGN_CELL_KIND_H

#include "verify/base/arena.h"
#include "verify/foreign/reference_cell.h"

#include <stdint.h>

/* Each node brings one term to the space: the product over the facets of ℓᵣ(f), where f is the
 * facet's function, r is the node's rank there, and ℓᵣ(f) = ∏ (k f − m)/(m + 1) for 0 ≤ m < r.
 *
 * In a Lagrange cell k is the degree and r = k f(node), so the terms are the nodal basis. In other
 * cells k = 1, and r is 1 unless the node lies on the facet. That gives the serendipity spaces and
 * the bubbles, and the inverse of the Vandermonde matrix then gives the basis. A pyramid's terms
 * are divided by a power of 1 − ζ, which leaves them polynomials on its faces. */
typedef struct {
  const reference_cell *cell;
  int type, node_count, degree, steps; /* `steps` is k */
  wf_vector *nodes;
  uint8_t (*ranks)[MOST_FACETS];
  const double *inverse; /* [node][term], or NULL for the identity */
} cell_kind;

/* Such as "quadratic triangle"; NULL if the type has no kind. Polyhedra have none. */
const char *cell_type_name(int type);

/* NULL if no cell of this type has so many points. Polygons of 3 or 4 points have a kind. */
const cell_kind *cell_kind_create(arena *pool, int type, int64_t points);

/* The same space with its nodes elsewhere; NULL if those do not determine a function in it. */
const cell_kind *cell_kind_moved(arena *pool, const cell_kind *kind, const wf_vector nodes[]);

/* Sets each node's basis function at ξ, with its gradient along ξ. */
void cell_basis(const cell_kind *kind, const wf_vector xi, jet basis[]);

typedef struct {
  int size;
  const double *weights;
  const jet *basis; /* [point][node] */
} cell_rule;

/* A product of Gauss–Jacobi rules, which is exact to the degree 2 per_axis − 1. */
cell_rule cell_rule_create(arena *pool, const cell_kind *kind, int per_axis);

#endif
