/* Quadrilaterals of degree 1, for which every loop has a constant length. */
#define WF_FAMILY(name) wf_bilinear_##name
#define WF_DIM 2
#define WF_ROOM 4

#include "solver/assembly/kernels/instantiate.h"
