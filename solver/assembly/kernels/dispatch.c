#include "solver/assembly/kernels/table.h"
#include "solver/base/instructions.h"

const wf_kernels *wf_kernels_for(const wf_problem *problem) {
  const wf_mesh *mesh = problem->mesh;
  if (mesh->dim == 3)
    return WF_BEST_TABLE(wf_general_3d, problem->instructions);
  if (mesh->degree == 1 && !mesh->has_shape[WF_TRIANGLE])
    return WF_BEST_TABLE(wf_quad_q1, problem->instructions);
  return WF_BEST_TABLE(wf_general_2d, problem->instructions);
}
