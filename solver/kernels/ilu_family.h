/* The smoother's kernels, for the dimension that the including file has chosen. */
#include "solver/kernels/factor.h"
#include "solver/kernels/sweeps.h"

#ifdef WF_AVX2
#define WF_TABLE WF_FAMILY(avx2)
#else
#define WF_TABLE WF_FAMILY(portable)
#endif

const wf_ilu_kernels WF_TABLE = {factor,   first_forward,     forward,
                                 backward, restrict_residual, correct};
