/* All other elements in three dimensions. */
#define WF_FAMILY(name) wf_general_3d_##name
#define WF_DIM 3
#define WF_NODE_CAPACITY 27

#include "solver/assembly/kernels/instantiate.h"
