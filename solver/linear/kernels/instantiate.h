/* The multigrid's kernels, for the dimension that the including file has chosen. */
#include "solver/linear/kernels/galerkin_loops.h"
#include "solver/linear/kernels/ilu_factor.h"
#include "solver/linear/kernels/ilu_solve.h"

#ifdef WF_AVX2
#define WF_TABLE WF_FAMILY(avx2)
#else
#define WF_TABLE WF_FAMILY(portable)
#endif

const wf_multigrid_kernels WF_TABLE = {factor,        first_forward,     forward, backward,
                                       find_residual, restrict_residual, correct, relax,
                                       multiply_rows, constrain,         gather,  prolong};
