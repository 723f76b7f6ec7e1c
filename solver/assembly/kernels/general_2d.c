/* All other elements in two dimensions. */
#define WF_FAMILY(name) wf_planar_##name
#define WF_DIM 2
#define WF_ROOM 9

#include "solver/assembly/kernels/instantiate.h"
