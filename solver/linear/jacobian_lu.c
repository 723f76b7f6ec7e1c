#include "solver/linear/jacobian_lu.h"

wf_error wf_jacobian_lu_init(wf_jacobian_lu *lu, const wf_mesh *mesh) {
  lu->direct = NULL;
  const wf_error error = wf_matrix_init(&lu->matrix, mesh, WF_DOUBLE);
  return error ? error : wf_direct_create(&lu->matrix, &lu->direct);
}

void wf_jacobian_lu_release(wf_jacobian_lu *lu) {
  wf_matrix_release(&lu->matrix);
  wf_direct_destroy(lu->direct);
}

/* In a closed domain constant pressures span the kernel of J and of Jᵀ, and every residual r is
 * orthogonal to them. Add c to the diagonal entry of one node's pressure: the sum of the pressure
 * rows of (J + c e eᵀ) x = r then says c p = 0 there, and so J x = r. The entry itself is a c of
 * the right size and units. */
static void pin_pressure(wf_matrix *jacobian, int node) {
  const int diagonal = wf_matrix_diagonal(jacobian, node), p = jacobian->width - 1;
  wf_block block = wf_matrix_get(jacobian, node, diagonal);
  block.entry[p][p] += block.entry[p][p];
  wf_matrix_set(jacobian, node, diagonal, &block);
}

wf_error wf_jacobian_lu_factor(wf_jacobian_lu *lu, const wf_system *system, const double u[],
                               wf_linearisation kind, wf_regularity *found) {
  wf_assemble_jacobian(system, u, kind, &lu->matrix);
  wf_constrain_jacobian(&system->constraints, &lu->matrix);
  if (system->closed)
    pin_pressure(&lu->matrix, 0);
  return wf_direct_factor(lu->direct, &lu->matrix, found);
}
