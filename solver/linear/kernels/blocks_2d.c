/* Blocks of 3 × 3. */
#define WF_FAMILY(name) wf_blocks_2d_##name
#define WF_DIM 2

#include "solver/linear/kernels/instantiate.h"
