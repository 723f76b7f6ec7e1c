/* Deals the cells to the threads. Parts of one parity share no node, so no two add to one entry. */
#include "solver/assembly/system.h"

#include <string.h>

static void assemble(const wf_system *system, const wf_assembly *task) {
  const wf_mesh *mesh = system->problem.mesh;
  for (int parity = 0; parity <= 1; parity++) {
    WF_PARALLEL_FOR_DYNAMIC(mesh)
    for (int k = parity; k < mesh->part_count; k += 2) {
      system->kernels->assemble_cells(system, mesh->parts[k].cells, task);
      system->kernels->assemble_faces(system, mesh->parts[k].cells, task);
    }
  }
}

static void clear(const wf_mesh *mesh, double vector[]) {
  WF_PARALLEL_FOR(mesh)
  for (int k = 0; k < mesh->part_count; k++) {
    const wf_range nodes = wf_part_range(mesh, mesh->node_count, k);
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
}

void wf_assemble_change(const wf_system *system, const double u[], wf_linearisation kind,
                        const double du[], double change[]) {
  clear(system->problem.mesh, change);
  assemble(system, &(wf_assembly){.u = u, .du = du, .out = change, .kind = kind});
}

void wf_assemble_jacobian(const wf_system *system, const double u[], wf_linearisation kind,
                          wf_matrix *jacobian) {
  wf_matrix_clear(jacobian);
  assemble(system, &(wf_assembly){.u = u, .jacobian = jacobian, .kind = kind});
}
