/* Blocks of 4 × 4. */
#define WF_FAMILY(name) wf_blocks_3d_##name
#define WF_DIM 3

#include "solver/linear/kernels/instantiate.h"
