/* Tetrahedra of degree 1. */
#define WF_FAMILY(name) wf_tetrahedron_p1_##name
#define WF_DIM 3
#define WF_NODE_CAPACITY 4
#define WF_DEGREE_1

#include "solver/assembly/kernels/instantiate.h"
