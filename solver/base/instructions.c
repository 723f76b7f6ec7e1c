#include "solver/base/instructions.h"

bool wf_uses_avx2(wf_instructions wanted) {
#ifdef HAVE_AVX2_KERNELS
  return wanted == WF_BEST_INSTRUCTIONS && __builtin_cpu_supports("avx2") &&
         __builtin_cpu_supports("fma");
#else
  (void)wanted;
  return false;
#endif
}

const char *wf_instructions_name(const wf_problem *problem) {
  return wf_uses_avx2(problem->instructions) ? "avx2" : "portable";
}
