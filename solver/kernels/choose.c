#include "solver/kernels/kernels.h"

static bool uses_avx2(const wf_problem *problem) {
#ifdef HAVE_AVX2_KERNELS
  return problem->instructions == WF_BEST_INSTRUCTIONS && __builtin_cpu_supports("avx2") &&
         __builtin_cpu_supports("fma");
#else
  (void)problem;
  return false;
#endif
}

#ifdef HAVE_AVX2_KERNELS
#define BEST(family) (uses_avx2(problem) ? &wf_##family##_avx2 : &wf_##family##_portable)
#else
#define BEST(family) (&wf_##family##_portable)
#endif

const wf_kernels *wf_kernels_for(const wf_problem *problem) {
  const wf_mesh *mesh = problem->mesh;
  if (mesh->dim == 3)
    return BEST(spatial);
  return mesh->degree == 1 && !mesh->has_shape[WF_TRIANGLE] ? BEST(bilinear) : BEST(planar);
}

const char *wf_instructions_name(const wf_problem *problem) {
  return uses_avx2(problem) ? "avx2" : "portable";
}
