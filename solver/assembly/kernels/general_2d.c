/* All other elements in two dimensions. */
#define WF_FAMILY(name) wf_general_2d_##name
#define WF_DIM 2
#define WF_NODE_CAPACITY 9

#include "solver/assembly/kernels/instantiate.h"
