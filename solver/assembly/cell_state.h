/* A batch of cells with a solution on them: all that the terms need at a point. */
#ifndef WF_ASSEMBLY_CELL_STATE_H
#define WF_ASSEMBLY_CELL_STATE_H

#include "solver/assembly/basis.h"
#include "solver/assembly/system.h"

typedef struct {
  wf_batch batch;
  wf_coefficients k;
  wf_local u, rate; /* the nodal values of the unknowns, and of ∂t v */
  wf_vector drive;  /* the uniform force that holds a periodic flow at its rate */
} wf_cell_state;

/* A family that defines WF_DEGREE_1 has a single element, and every loop has a constant length. */
#if defined WF_DEGREE_1
static inline wf_layout wf_layout_of(const wf_mesh *mesh, int cell) {
  (void)mesh;
  (void)cell;
  return (wf_layout){WF_DIM, 1, WF_NODE_CAPACITY};
}
#elif defined WF_REVOLVES
static inline wf_layout wf_layout_of(const wf_mesh *mesh, int cell) {
  return (wf_layout){WF_DIM, mesh->degree, wf_cell_element(mesh, cell)->nodes,
                     .is_axisymmetric = true};
}
#elif defined WF_DIM
static inline wf_layout wf_layout_of(const wf_mesh *mesh, int cell) {
  return (wf_layout){WF_DIM, mesh->degree, wf_cell_element(mesh, cell)->nodes};
}
#endif

/* The first cells of the range. */
static inline void wf_load_cell_state(wf_layout layout, const wf_system *system, wf_range cells,
                                      const double u[], wf_cell_state *on) {
  const wf_instant *now = &system->now;
  wf_load_batch(layout, system->problem.mesh, cells, &on->batch);
  const double *size[WF_LANES];
  for (int lane = 0; lane < WF_LANES; lane++)
    size[lane] = &system->cell_size[on->batch.cell[lane]];
  on->k =
      wf_cell_coefficients(&system->problem, layout.dim, wf_gather(size, 0), wf_step_in_theta(now));
  on->k.is_axisymmetric = layout.is_axisymmetric;
  wf_find_drive(&system->lumped, u, on->drive);
  wf_load_local(layout, &on->batch, u, &on->u);
  if (!now->past) {
    for (int a = 0; a < layout.nodes; a++)
      for (int i = 0; i < layout.dim; i++)
        on->rate.at[a][i] = wf_all(0);
    return;
  }
  wf_load_local(layout, &on->batch, now->past, &on->rate);
  for (int a = 0; a < layout.nodes; a++)
    for (int i = 0; i < layout.dim; i++)
      on->rate.at[a][i] = now->weight * (on->u.at[a][i] - on->rate.at[a][i]);
}

/* A copy in which the compiler sees the family's constants, and so unrolls the terms' loops. */
static inline wf_coefficients wf_coefficients_on(wf_layout layout, const wf_cell_state *on) {
  wf_coefficients k = on->k;
  k.dim = layout.dim;
  k.is_axisymmetric = layout.is_axisymmetric;
  return k;
}

/* The force at point q of the cells' rule. */
static inline void wf_load_force(wf_layout layout, const wf_system *system, const wf_cell_state *on,
                                 int q, wf_reals f) {
  for (int i = 0; i < layout.dim; i++)
    f[i] = wf_all(on->drive[i]);
  if (!system->force)
    return;
  const double *force[WF_LANES];
  for (int lane = 0; lane < WF_LANES; lane++)
    force[lane] =
        &system->force[((size_t)on->batch.cell[lane] * system->rules.cell_points + q) * layout.dim];
  for (int i = 0; i < layout.dim; i++)
    f[i] += wf_gather(force, i);
}

#endif
