#include "solver/kernels/kernels.h"

const wf_kernels WF_KERNEL(kernels) = {.name = WF_LANES > 1 ? "avx2" : "portable",
                                       WF_KERNEL(measure),
                                       WF_KERNEL(assemble_cells),
                                       WF_KERNEL(sum_budgets),
                                       WF_KERNEL(sum_errors),
                                       WF_KERNEL(factor),
                                       WF_KERNEL(first_forward),
                                       WF_KERNEL(forward),
                                       WF_KERNEL(backward),
                                       WF_KERNEL(restrict_residual),
                                       WF_KERNEL(correct)};

#ifndef WF_AVX2
const wf_kernels *wf_kernels_for(const wf_problem *problem) {
#ifdef HAVE_AVX2_KERNELS
  if (problem->instructions == WF_BEST_INSTRUCTIONS && __builtin_cpu_supports("avx2") &&
      __builtin_cpu_supports("fma"))
    return &wf_avx2_kernels;
#endif
  (void)problem;
  return &wf_portable_kernels;
}

const char *wf_instructions_name(const wf_problem *problem) {
  return wf_kernels_for(problem)->name;
}
#endif
