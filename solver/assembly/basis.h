/* The finite element functions on a batch of cells, at one point of each. */
#ifndef WF_ASSEMBLY_BASIS_H
#define WF_ASSEMBLY_BASIS_H

#include "solver/mesh/cell_map.h"
#include "solver/physics/terms.h"

/* A value for each node and component of a cell. */
typedef struct {
  wf_real at[WF_NODE_CAPACITY][WF_MAX_WIDTH];
} wf_local;

/* The basis functions at a point. Those of degree 1 are given no Laplacian. */
typedef struct {
  double N[WF_NODE_CAPACITY];
  wf_reals grad_N[WF_NODE_CAPACITY];
  wf_real lap_N[WF_NODE_CAPACITY];
  wf_real over_r; /* 1/r in axisymmetric flow */
} wf_basis;

static inline void wf_load_local(wf_layout layout, const wf_batch *batch, const double u[],
                                 wf_local *local) {
  const size_t width = layout.dim + 1;
  for (int a = 0; a < layout.nodes; a++) {
    const double *values[WF_LANES];
    for (int lane = 0; lane < WF_LANES; lane++)
      values[lane] = &u[batch->nodes[lane][a] * width];
    for (int i = 0; i <= layout.dim; i++)
      local->at[a][i] = wf_gather(values, i);
  }
}

/* ΔN = L N − L x·∇N, where L = Σ (∇ξⱼ·∇ξₖ) ∂²/∂ξⱼ∂ξₖ. The second part is the mapping's. */
static inline void wf_find_laplacians(wf_layout layout, const wf_batch *batch,
                                      const wf_reference *reference, const wf_point *point,
                                      wf_basis *basis) {
  const int dim = layout.dim;
  wf_reals metric[WF_MAX_DIM] = {0}, L_x = {0};
  for (int j = 0; j < dim; j++)
    for (int k = 0; k <= j; k++)
      metric[j][k] = (k < j ? 2 : 1) * wf_inner(dim, point->grad_xi[j], point->grad_xi[k]);
  for (int a = 0; a < layout.nodes; a++) {
    wf_real L_N = wf_all(0);
    for (int j = 0; j < dim; j++)
      for (int k = 0; k <= j; k++)
        L_N += reference->hessian_N[a][j][k] * metric[j][k];
    basis->lap_N[a] = L_N;
    if (a > 0)
      for (int i = 0; i < dim; i++)
        L_x[i] += L_N * batch->offset[a][i];
  }
  for (int a = 0; a < layout.nodes; a++)
    basis->lap_N[a] -= wf_inner(dim, L_x, basis->grad_N[a]);
}

static inline void wf_find_basis(wf_layout layout, const wf_batch *batch,
                                 const wf_reference *reference, const wf_point *point,
                                 wf_basis *basis) {
  for (int a = 0; a < layout.nodes; a++) {
    basis->N[a] = reference->N[a];
    for (int i = 0; i < layout.dim; i++) {
      wf_real slope = reference->grad_N[a][0] * point->grad_xi[0][i];
      for (int j = 1; j < layout.dim; j++)
        slope += reference->grad_N[a][j] * point->grad_xi[j][i];
      basis->grad_N[a][i] = slope;
    }
  }
  if (layout.degree > 1)
    wf_find_laplacians(layout, batch, reference, point, basis);
  if (!layout.is_axisymmetric)
    return;
  basis->over_r = 1 / point->x[1];
  if (layout.degree > 1)
    for (int a = 0; a < layout.nodes; a++)
      basis->lap_N[a] += basis->over_r * basis->grad_N[a][1];
}

/* A radial velocity stretches its ring: ∇v gains v_r/r, and Δv loses v_r/r² along the radius. */
static inline void wf_add_hoop_strain(wf_layout layout, const wf_basis *basis, wf_state *u) {
  if (layout.is_axisymmetric)
    u->grad_v[2][2] = basis->over_r * u->v[1];
  if (layout.is_axisymmetric && layout.degree > 1)
    u->lap_v[1] -= basis->over_r * u->grad_v[2][2];
}

/* The same for the test function φ, which moves those factors to that of φ_r. */
static inline void wf_add_hoop_stress(wf_layout layout, const wf_basis *basis, wf_integrand *of) {
  if (layout.is_axisymmetric)
    of->phi[1] += basis->over_r * of->grad_phi[2][2];
  if (layout.is_axisymmetric && layout.degree > 1)
    of->phi[1] -= basis->over_r * basis->over_r * of->lap_phi[1];
}

/* The function with the nodal values u, whose derivative in time has the nodal values `rate`. */
static inline wf_state wf_interpolate(wf_layout layout, const wf_basis *basis, const wf_local *u,
                                      const wf_local *rate) {
  const int dim = layout.dim;
  wf_state state = {0};
  for (int a = 0; a < layout.nodes; a++) {
    state.p += u->at[a][dim] * basis->N[a];
    for (int i = 0; i < dim; i++) {
      state.v[i] += u->at[a][i] * basis->N[a];
      state.dt_v[i] += rate->at[a][i] * basis->N[a];
      state.grad_p[i] += u->at[a][dim] * basis->grad_N[a][i];
      for (int j = 0; j < dim; j++)
        state.grad_v[i][j] += u->at[a][i] * basis->grad_N[a][j];
    }
  }
  if (layout.degree > 1)
    for (int a = 0; a < layout.nodes; a++)
      for (int i = 0; i < dim; i++)
        state.lap_v[i] += u->at[a][i] * basis->lap_N[a];
  wf_add_hoop_strain(layout, basis, &state);
  return state;
}

#endif
