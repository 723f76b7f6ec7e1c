/* A batch of cells, one in each lane: their mapping from the reference cell, and the finite element
 * functions on them. */
#ifndef WF_BATCH_H
#define WF_BATCH_H

#include "solver/mesh.h"
#include "solver/terms.h"
#include "solver/vector.h"

/* Lanes for which there is no cell left repeat the last one, with no weight. */
typedef struct {
  int cell[WF_LANES];
  const int *nodes[WF_LANES];
  wf_real weight;                        /* 1 or 0 */
  wf_reals origin, offset[WF_MAX_NODES]; /* differences keep their digits far from the origin */
} wf_batch;

/* A value for each node and component of a cell. */
typedef struct {
  wf_real at[WF_MAX_NODES][WF_MAX_WIDTH];
} wf_local;

/* The image of a reference point. Its weight includes the signed volume. */
typedef struct {
  wf_reals x, n; /* the outward normal on a side, zero inside */
  wf_real weight;
  double N[WF_MAX_NODES];
  wf_reals grad_N[WF_MAX_NODES];
  wf_reals grad_xi[WF_MAX_DIM];
} wf_point;

/* The first cells of the range. */
static inline void wf_load_batch(const wf_element *element, const wf_mesh *mesh, wf_range cells,
                                 wf_batch *batch) {
  batch->weight = wf_all(1);
  for (int lane = 0; lane < WF_LANES; lane++) {
    const bool is_spare = cells.first + lane >= cells.end;
    batch->cell[lane] = is_spare ? cells.end - 1 : cells.first + lane;
    batch->nodes[lane] = mesh->cells[batch->cell[lane]].nodes;
    if (is_spare)
      WF_LANE(batch->weight, lane) = 0;
  }
  for (int a = 0; a < element->nodes; a++) {
    const double *x[WF_LANES];
    for (int lane = 0; lane < WF_LANES; lane++)
      x[lane] = mesh->x[batch->nodes[lane][a]];
    for (int i = 0; i < element->dim; i++) {
      if (a == 0)
        batch->origin[i] = wf_gather(x, i);
      batch->offset[a][i] = wf_gather(x, i) - batch->origin[i];
    }
  }
}

static inline void wf_load_local(const wf_element *element, const wf_batch *batch, const double u[],
                                 wf_local *local) {
  const size_t width = element->dim + 1;
  for (int a = 0; a < element->nodes; a++) {
    const double *values[WF_LANES];
    for (int lane = 0; lane < WF_LANES; lane++)
      values[lane] = &u[batch->nodes[lane][a] * width];
    for (int i = 0; i <= element->dim; i++)
      local->at[a][i] = wf_gather(values, i);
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
static inline wf_point wf_map(const wf_element *element, const wf_batch *batch,
                              const wf_reference *reference) {
  const int dim = element->dim;
  wf_point point = {0};
  wf_reals tangent[WF_MAX_DIM] = {0}, cofactor[WF_MAX_DIM] = {0};
  for (int i = 0; i < dim; i++) {
    for (int a = 1; a < element->nodes; a++) {
      point.x[i] += reference->N[a] * batch->offset[a][i];
      for (int j = 0; j < dim; j++)
        tangent[j][i] += reference->grad_N[a][j] * batch->offset[a][i];
    }
    point.x[i] += batch->origin[i];
  }
  for (int j = 0; j < dim; j++)
    for (int i = 0; i < dim; i++)
      cofactor[j][i] = wf_cofactor(dim, tangent, j, i);
  const wf_real det = wf_inner(dim, tangent[0], cofactor[0]), inverse = 1 / det;
  point.weight = reference->weight * batch->weight * det;
  for (int j = 0; j < dim; j++)
    for (int i = 0; i < dim; i++) {
      point.grad_xi[j][i] = inverse * cofactor[j][i];
      for (int a = 0; a < element->nodes; a++)
        point.grad_N[a][i] += reference->grad_N[a][j] * point.grad_xi[j][i];
    }
  for (int a = 0; a < element->nodes; a++)
    point.N[a] = reference->N[a];
  return point;
}

#if WF_LANES == 1
/* The same on a side, by Nanson's formula: n ds = det J⁻ᵀ n̂ dŝ. */
static inline wf_point wf_map_side(const wf_element *element, const wf_batch *batch,
                                   const wf_reference *reference) {
  wf_point point = wf_map(element, batch, reference);
  wf_vector normal = {0};
  for (int j = 0; j < element->dim; j++)
    wf_add(normal, reference->n[j], point.grad_xi[j]);
  wf_add(point.n, 1 / wf_length(normal), normal);
  point.weight *= wf_length(normal);
  return point;
}
#endif

/* The function with the nodal values u, whose derivative in time has the nodal values `rate`. */
static inline wf_state wf_interpolate(const wf_element *element, const wf_point *point,
                                      const wf_local *u, const wf_local *rate) {
  const int dim = element->dim;
  wf_state state = {0};
  for (int a = 0; a < element->nodes; a++) {
    state.p += u->at[a][dim] * point->N[a];
    for (int i = 0; i < dim; i++) {
      state.v[i] += u->at[a][i] * point->N[a];
      state.dt_v[i] += rate->at[a][i] * point->N[a];
      state.grad_p[i] += u->at[a][dim] * point->grad_N[a][i];
      for (int j = 0; j < dim; j++)
        state.grad_v[i][j] += u->at[a][i] * point->grad_N[a][j];
    }
  }
  return state;
}

#endif
