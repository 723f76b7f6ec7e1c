#include "solver/assembly/kernels/table.h"
#include "solver/base/instructions.h"

static const wf_kernels *general_kernels(const wf_problem *problem) {
  if (wf_is_axisymmetric(problem))
    return WF_BEST_TABLE(wf_axisymmetric, problem->instructions);
  return problem->mesh->dim == 2 ? WF_BEST_TABLE(wf_general_2d, problem->instructions)
                                 : WF_BEST_TABLE(wf_general_3d, problem->instructions);
}

const wf_kernels *wf_kernels_for_shape(const wf_problem *problem, wf_shape shape) {
  switch (problem->mesh->degree == 1 && !wf_is_axisymmetric(problem) ? shape : WF_NO_SHAPE) {
  case WF_QUADRILATERAL:
    return WF_BEST_TABLE(wf_quad_q1, problem->instructions);
  case WF_TRIANGLE:
    return WF_BEST_TABLE(wf_triangle_p1, problem->instructions);
  case WF_TETRAHEDRON:
    return WF_BEST_TABLE(wf_tetrahedron_p1, problem->instructions);
  case WF_PRISM:
    return WF_BEST_TABLE(wf_prism_p1, problem->instructions);
  default:
    return general_kernels(problem);
  }
}

const wf_kernels *wf_kernels_for(const wf_problem *problem) {
  int shapes = 0;
  for (int shape = 0; shape < WF_SHAPE_LIMIT; shape++)
    shapes += problem->mesh->has_shape[shape];
  return shapes == 1 ? wf_kernels_for_shape(problem, problem->mesh->shapes[0])
                     : general_kernels(problem);
}
