/* All elements in three dimensions. */
#define WF_FAMILY(name) wf_spatial_##name
#define WF_DIM 3
#define WF_ROOM 27

#include "solver/assembly/kernels/instantiate.h"
