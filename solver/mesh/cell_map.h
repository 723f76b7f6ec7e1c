/* A batch of cells of one shape, one in each SIMD lane, and their mapping from the reference cell.
 */
#ifndef WF_MESH_CELL_MAP_H
#define WF_MESH_CELL_MAP_H

#include "solver/base/simd.h"
#include "solver/base/vector.h"
#include "solver/mesh/mesh.h"

/* The nodes that a cell's arrays have room for. A family of kernels asks for no more than it needs,
 * so these types, like wf_real, never pass between files. */
#ifndef WF_NODE_CAPACITY
#define WF_NODE_CAPACITY WF_MAX_NODES
#endif

/* The lengths of the loops, which unroll where these are constants. */
typedef struct {
  int dim, degree, nodes;
  bool is_axisymmetric;
} wf_layout;

/* Lanes past the count repeat the last cell, with no weight. */
typedef struct {
  int count, cell[WF_LANES];
  const int *nodes[WF_LANES];
  wf_real weight;                            /* 1 or 0 */
  wf_reals origin, offset[WF_NODE_CAPACITY]; /* differences keep their digits far from the origin */
} wf_batch;

/* The image of a reference point. Its weight includes the signed volume. */
typedef struct {
  wf_reals x, n; /* the outward normal on a side, zero inside */
  wf_real weight;
  wf_reals grad_xi[WF_MAX_DIM];
} wf_point;

/* What a point stands for in an integral: in axisymmetric flow, a whole ring. */
static inline wf_real wf_measure_of(bool is_axisymmetric, const wf_point *point) {
  return is_axisymmetric ? 2 * 3.14159265358979323846 * point->x[1] * point->weight : point->weight;
}

/* The first cells of the range, as far as they have one shape. */
static inline void wf_load_batch(wf_layout layout, const wf_mesh *mesh, wf_range cells,
                                 wf_batch *batch) {
  int count = 1;
  while (count < WF_LANES && cells.first + count < cells.end &&
         mesh->shapes[cells.first + count] == mesh->shapes[cells.first])
    count++;
  batch->count = count;
  batch->weight = wf_all(1);
  for (int lane = 0; lane < WF_LANES; lane++) {
    batch->cell[lane] = cells.first + (lane < count ? lane : count - 1);
    batch->nodes[lane] = wf_nodes_of(mesh, batch->cell[lane]);
    if (lane >= count)
      WF_LANE(batch->weight, lane) = 0;
  }
  const double *x[WF_LANES];
  for (int lane = 0; lane < WF_LANES; lane++)
    x[lane] = mesh->x[batch->nodes[lane][0]];
  for (int i = 0; i < layout.dim; i++)
    batch->origin[i] = wf_gather(x, i);
  for (int a = 1; a < layout.nodes; a++) {
    for (int lane = 0; lane < WF_LANES; lane++)
      x[lane] = mesh->x[batch->nodes[lane][a]];
    for (int i = 0; i < layout.dim; i++)
      batch->offset[a][i] = wf_gather(x, i) - batch->origin[i];
  }
}

/* Row j of the cofactors of a matrix, whose row j is t[j]. */
static inline wf_real wf_cofactor(int dim, wf_reals t[], int j, int i) {
  if (dim == 2)
    return i == j ? t[1 - j][1 - i] : -t[1 - j][1 - i];
  const int j1 = (j + 1) % 3, j2 = (j + 2) % 3, i1 = (i + 1) % 3, i2 = (i + 2) % 3;
  return t[j1][i1] * t[j2][i2] - t[j1][i2] * t[j2][i1];
}

/* With tangent[j] = ∂x/∂ξⱼ, ∇ξⱼ = cofactor[j] / det. */
static inline wf_point wf_map(wf_layout layout, const wf_batch *batch,
                              const wf_reference *reference) {
  const int dim = layout.dim;
  wf_point point = {0};
  wf_reals tangent[WF_MAX_DIM] = {0}, cofactor[WF_MAX_DIM] = {0};
  for (int a = 1; a < layout.nodes; a++)
    for (int i = 0; i < dim; i++) {
      point.x[i] += reference->N[a] * batch->offset[a][i];
      for (int j = 0; j < dim; j++)
        tangent[j][i] += reference->grad_N[a][j] * batch->offset[a][i];
    }
  for (int j = 0; j < dim; j++) {
    point.x[j] += batch->origin[j];
    for (int i = 0; i < dim; i++)
      cofactor[j][i] = wf_cofactor(dim, tangent, j, i);
  }
  const wf_real det = wf_inner(dim, tangent[0], cofactor[0]), inverse = 1 / det;
  point.weight = reference->weight * batch->weight * det;
  for (int j = 0; j < dim; j++)
    for (int i = 0; i < dim; i++)
      point.grad_xi[j][i] = inverse * cofactor[j][i];
  return point;
}

#if WF_LANES == 1
/* The same on a side, by Nanson's formula: n ds = det J⁻ᵀ n̂ dŝ. */
static inline wf_point wf_map_side(wf_layout layout, const wf_batch *batch,
                                   const wf_reference *reference) {
  wf_point point = wf_map(layout, batch, reference);
  wf_vector normal = {0};
  for (int j = 0; j < layout.dim; j++)
    wf_add(normal, reference->n[j], point.grad_xi[j]);
  wf_add(point.n, 1 / wf_length(normal), normal);
  point.weight *= wf_length(normal);
  return point;
}
#endif

#endif
