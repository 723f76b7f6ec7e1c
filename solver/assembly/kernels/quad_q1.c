/* Quadrilaterals of degree 1, for which every loop has a constant length. */
#define WF_FAMILY(name) wf_quad_q1_##name
#define WF_DIM 2
#define WF_NODE_CAPACITY 4

#include "solver/assembly/kernels/instantiate.h"
