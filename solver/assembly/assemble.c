/* Deals the cells to the threads. Strips of one parity share no node, so no two add to one entry.
 */
#include "solver/assembly/system.h"

#include <string.h>

static void assemble_strip(const wf_system *system, wf_range cells, wf_assembly task) {
  for (task.shape = 0; task.shape < WF_SHAPE_LIMIT; task.shape++)
    if (system->problem.mesh->has_shape[task.shape]) {
      const wf_kernels *kernels = wf_kernels_for_shape(&system->problem, task.shape);
      kernels->assemble_cells(system, cells, &task);
      kernels->assemble_faces(system, cells, &task);
    }
}

static void assemble(const wf_system *system, const wf_assembly *task) {
  const wf_mesh *mesh = system->problem.mesh;
  WF_FOR_STRIPS(k, mesh)
    assemble_strip(system, mesh->strips[k], *task);
}

static void clear(const wf_mesh *mesh, double vector[]) {
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->part_count; k++) {
    const wf_range nodes = wf_slots_of_part(mesh, k);
    memset(&vector[wf_unknown(mesh, nodes.first, 0)], 0,
           wf_unknown(mesh, nodes.end - nodes.first, 0) * sizeof *vector);
  }
}

void wf_assemble_residual(const wf_system *system, const double u[], double residual[]) {
  const wf_mesh *mesh = system->problem.mesh;
  clear(mesh, residual);
  assemble(system, &(wf_assembly){.u = u, .out = residual});
  /* Tested with χ = 1, the equations of a closed domain sum to ∫ vD·n, which must vanish. */
  if (system->expansion != 0)
    for (int node = 0; node < mesh->node_count; node++)
      residual[wf_unknown(mesh, node, mesh->dim)] -= system->expansion * system->node_volume[node];
  wf_add_to_originals(mesh, residual);
  wf_lumped_residual(&system->lumped, &system->now, u, residual);
}

void wf_assemble_change(const wf_system *system, const double u[], wf_linearisation kind,
                        const double du[], double change[]) {
  clear(system->problem.mesh, change);
  assemble(system, &(wf_assembly){.u = u, .du = du, .out = change, .kind = kind});
  wf_add_to_originals(system->problem.mesh, change);
  wf_lumped_change(&system->lumped, &system->now, du, change);
}

void wf_assemble_jacobian(const wf_system *system, const double u[], wf_linearisation kind,
                          wf_matrix *jacobian) {
  wf_matrix_clear(jacobian);
  assemble(system, &(wf_assembly){.u = u, .jacobian = jacobian, .kind = kind});
}
